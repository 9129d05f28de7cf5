package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.rules.Settings;
import backcast.model.steps.Step;
import backcast.model.steps.UserCharge;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * {@code allocation: formula}: what the names in a rule file's {@code charge} stand for in one
 * hour.
 */
public final class FormulaCharge {
  static final List<String> NAMES =
      List.of(
          "short_mw",
          "load_mwh",
          "at_clearing_price",
          "price",
          "cost",
          "market_cost",
          "bought_mw",
          "total_short_mw",
          "total_load_mwh");

  /**
   * The whole market's, in cents and millionths. Only those that the formula names are asked for.
   */
  public record Sums(
      LongSupplier cost,
      LongSupplier marketCost,
      LongSupplier bought,
      LongSupplier shortMw,
      LongSupplier load) {}

  private final MarketHour hour;
  private final Sums sums;
  private final UnderScheduledCharge underScheduling;
  private final Settings settings;
  private final UserCharge charge;
  private final Map<String, BigDecimal> ofMarket = new HashMap<>();

  FormulaCharge(
      MarketHour hour, Sums sums, UnderScheduledCharge underScheduling, Settings settings) {
    this.hour = hour;
    this.sums = sums;
    this.underScheduling = underScheduling;
    this.settings = settings;
    charge = new UserCharge(hour.market(), Keys.CHARGE, settings);
  }

  public long[] charges() {
    if (!underScheduling.positions().isKnown()
        && settings.of(Keys.CHARGE).names().stream().anyMatch(name -> name.endsWith("short_mw"))) {
      hour.market()
          .warn(
              CapacityTables.SCHEDULED_LOAD,
              "missing snapshot under a formula",
              hour.market().hourText(hour.number())
                  + " has no schedules, so the formula takes every short position as zero");
    }
    long[] charges = new long[underScheduling.shortMw().length];
    Arrays.setAll(
        charges, q -> appliesTo(q) ? charge.cents(name -> value(name, q), () -> whom(q)) : 0);
    return charges;
  }

  /** Otherwise a fixed fee would fall on whoever appears in any table that day. */
  private boolean appliesTo(int qse) {
    return hour.load()[qse] != 0 || underScheduling.shortMw()[qse] != 0;
  }

  private String whom(int qse) {
    return "QSE " + hour.books().qses().get(qse) + " in " + hour.market().hourText(hour.number());
  }

  public Step explain(Step step, int qse) {
    return appliesTo(qse)
        ? charge.explain(step, name -> value(name, qse))
        : step.note("The formula is not applied to a QSE with neither load nor a short position.");
  }

  private BigDecimal value(String name, int qse) {
    return switch (name) {
      case "short_mw" -> Micros.decimal(underScheduling.shortMw()[qse]);
      case "load_mwh" -> Micros.decimal(hour.load()[qse]);
      case "at_clearing_price" -> Cents.dollars(underScheduling.atClearingPrice()[qse]);
      default -> ofMarket.computeIfAbsent(name, this::marketValue);
    };
  }

  private BigDecimal marketValue(String name) {
    return switch (name) {
      case "price" -> Micros.decimal(hour.prices().highest());
      case "cost" -> Cents.dollars(sums.cost().getAsLong());
      case "market_cost" -> Cents.dollars(sums.marketCost().getAsLong());
      case "bought_mw" -> Micros.decimal(sums.bought().getAsLong());
      case "total_short_mw" -> Micros.decimal(sums.shortMw().getAsLong());
      case "total_load_mwh" -> Micros.decimal(sums.load().getAsLong());
      default -> throw new IllegalArgumentException(name);
    };
  }
}
