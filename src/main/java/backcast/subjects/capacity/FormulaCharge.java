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
import org.jspecify.annotations.Nullable;

/**
 * {@code allocation: formula}: what the names in a rule file's {@code charge} stand for in one
 * hour.
 */
final class FormulaCharge {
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

  private final MarketHour hour;
  private final Payments payments;
  private final UnderScheduledCharge underScheduling;
  private final Settings settings;
  private final UserCharge charge;
  private final Map<String, BigDecimal> ofMarket = new HashMap<>();
  private long @Nullable [] atClearingPrice;

  FormulaCharge(
      MarketHour hour, Payments payments, UnderScheduledCharge underScheduling, Settings settings) {
    this.hour = hour;
    this.payments = payments;
    this.underScheduling = underScheduling;
    this.settings = settings;
    charge = new UserCharge(hour.market(), Keys.CHARGE, settings);
  }

  long[] charges() {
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

  Step explain(Step step, int qse) {
    return appliesTo(qse)
        ? charge.explain(step, name -> value(name, qse))
        : step.note("The formula is not applied to a QSE with neither load nor a short position.");
  }

  private BigDecimal value(String name, int qse) {
    return switch (name) {
      case "short_mw" -> Micros.decimal(underScheduling.shortMw()[qse]);
      case "load_mwh" -> Micros.decimal(hour.load()[qse]);
      case "at_clearing_price" -> Cents.dollars(atClearingPrice()[qse]);
      default -> ofMarket.computeIfAbsent(name, this::marketValue);
    };
  }

  private BigDecimal marketValue(String name) {
    return switch (name) {
      case "price" -> Micros.decimal(hour.prices().highest());
      case "cost" -> Cents.dollars(payments.cost());
      case "market_cost" -> Cents.dollars(payments.marketCost());
      case "bought_mw" -> Micros.decimal(payments.bought());
      case "total_short_mw" -> Micros.decimal(Cents.sum(underScheduling.shortMw()));
      case "total_load_mwh" -> Micros.decimal(Cents.sum(hour.loadWeights()));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private long[] atClearingPrice() {
    if (atClearingPrice == null) {
      atClearingPrice = underScheduling.atClearingPrice();
    }
    return atClearingPrice;
  }
}
