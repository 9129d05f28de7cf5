package backcast.model.steps;

import backcast.model.Cents;
import backcast.model.day.MarketDay;
import backcast.model.rules.Formula;
import backcast.model.rules.Parameters;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A rule file's {@code charge}, worked out for one QSE at a time. Every market's formula goes
 * through it.
 */
public final class UserCharge {
  private static final BigDecimal LIMIT = BigDecimal.TEN.pow(16);

  private final MarketDay market;
  private final Formula formula;
  private final Map<String, BigDecimal> parameters;

  public UserCharge(MarketDay market, Setting<Formula> charge, Settings settings) {
    this.market = market;
    formula = settings.of(charge);
    parameters = settings.of(Parameters.SETTING).values();
  }

  /**
   * Rounded once. A formula that fails is an error of the day.
   *
   * @param values gives each of the market's names, and is asked only for those that are reached
   * @param whom such as "QSE A in hour 17 of 2006-07-18"
   */
  public long cents(Function<String, BigDecimal> values, Supplier<String> whom) {
    BigDecimal dollars = formula.value(withParameters(values));
    if (dollars == null) {
      return fail("divides by zero", whom, "Guard the division, as in if(x == 0, 0, y / x)");
    }
    return dollars.abs().compareTo(LIMIT) < 0
        ? Cents.round(dollars)
        : fail("is too large", whom, "An amount has at most 16 digits before the point");
  }

  private long fail(String kind, Supplier<String> whom, String advice) {
    market.error(
        "charge", kind, "'" + formula + "' " + kind + " for " + whom.get() + ". " + advice);
    return 0;
  }

  /** Shows the formula with its numbers. A name that was not reached stays a name. */
  public Step explain(Step step, Function<String, BigDecimal> values) {
    Map<String, BigDecimal> reached = new HashMap<>();
    formula.value(name -> reached.computeIfAbsent(name, withParameters(values)));
    String numbers =
        formula.with(
            name ->
                reached.containsKey(name) ? Quantity.of(reached.get(name), "").operand() : name);
    return step.is("round(" + formula + ")", "round(%s)", numbers)
        .note("The formula is the rule file's own, and no Protocol rule.");
  }

  private Function<String, BigDecimal> withParameters(Function<String, BigDecimal> values) {
    return name -> {
      BigDecimal own = parameters.get(name);
      return own == null ? values.apply(name) : own;
    };
  }
}
