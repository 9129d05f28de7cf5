package backcast.subjects.ruc;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Split;
import backcast.model.rules.Settings;
import backcast.model.steps.UserCharge;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RucInterval.RunGaps;
import backcast.subjects.ruc.RucKeys.CapacityCredit;
import backcast.subjects.ruc.RucKeys.RucAllocation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * One run's capacity-short charge in one interval (Nodal Protocols 5.7.4.1). MW are in millionths.
 */
final class RunCharge {
  /** What a rule file's {@code charge} can read. */
  static final List<String> NAMES =
      List.of(
          "short_mw",
          "load_mwh",
          "at_cost_share",
          "cost",
          "committed_mw",
          "total_short_mw",
          "total_load_mwh");

  private final RucInterval interval;
  private final RunTotals totals;
  private final long totalLoad;
  private final RunGaps gaps;
  private final Settings settings;
  private final long[] shortMw;
  private final long totalShortMw;
  private final long[] atCostShare;
  private final long[] charges;

  /** The credits are each QSE's from the earlier runs. */
  RunCharge(
      RucInterval interval,
      RunTotals totals,
      long totalLoad,
      RunGaps gaps,
      long[] credits,
      Settings settings) {
    this.interval = interval;
    this.totals = totals;
    this.totalLoad = totalLoad;
    this.gaps = gaps;
    this.settings = settings;
    shortMw = new long[credits.length];
    Arrays.setAll(shortMw, q -> Math.max(0, gaps.of(q) - credits[q]));
    long own = Cents.sum(shortMw);
    TableRow posted = totals.posted();
    if (posted != null) {
      new RucChecks(interval.market())
          .require(
              posted.micros("short_mw") >= own,
              posted,
              "has a short_mw below the participant's own");
    }
    totalShortMw = posted == null ? own : Math.max(own, posted.micros("short_mw"));
    atCostShare =
        posted == null
            ? Split.of(costShare(), shortMw)
            : IntervalCharges.sharesOfTotal(costShare(), shortMw, totalShortMw);
    charges = isByFormula() ? byFormula() : atCostShare;
  }

  /** {@code round(C × min(1, cap_multiple × Σ short / K))}. */
  long costShare() {
    BigDecimal committed = Micros.decimal(totals.committedMw());
    BigDecimal covered =
        settings.of(RucKeys.CAP_MULTIPLE).multiply(Micros.decimal(totalShortMw)).min(committed);
    return Cents.round(Cents.dollars(-totals.makeWhole()).multiply(covered), committed);
  }

  boolean isByFormula() {
    return settings.of(RucKeys.ALLOCATION) == RucAllocation.FORMULA;
  }

  UserCharge formula() {
    return new UserCharge(interval.market(), RucKeys.CHARGE, settings);
  }

  private long[] byFormula() {
    UserCharge formula = formula();
    long[] cents = new long[shortMw.length];
    Arrays.setAll(
        cents, q -> formulaAppliesTo(q) ? formula.cents(name -> value(name, q), () -> whom(q)) : 0);
    return cents;
  }

  /** Otherwise a fixed fee would fall on whoever appears in any snapshot that day. */
  boolean formulaAppliesTo(int qse) {
    return interval.load()[qse] != 0 || shortMw[qse] != 0;
  }

  private String whom(int qse) {
    return "QSE " + interval.qses().get(qse) + " and run " + totals.ruc() + " in " + interval;
  }

  /** Of one of {@link #NAMES}. */
  BigDecimal value(String name, int qse) {
    return switch (name) {
      case "short_mw" -> Micros.decimal(shortMw[qse]);
      case "load_mwh" -> Micros.decimal(interval.load()[qse]);
      case "at_cost_share" -> Cents.dollars(atCostShare[qse]);
      case "cost" -> Cents.dollars(-totals.makeWhole());
      case "committed_mw" -> Micros.decimal(totals.committedMw());
      case "total_short_mw" -> Micros.decimal(totalShortMw);
      case "total_load_mwh" -> Micros.decimal(totalLoad);
      default -> throw new IllegalArgumentException(name);
    };
  }

  RunTotals totals() {
    return totals;
  }

  RunGaps gaps() {
    return gaps;
  }

  /** RUCSF, by QSE. */
  long[] shortMw() {
    return shortMw;
  }

  /** RUCSFTOT. */
  long totalShortMw() {
    return totalShortMw;
  }

  /** Cents from all short QSEs. Of a formula, only from those in the input. */
  long collected() {
    return isByFormula() ? Cents.sum(charges) : costShare();
  }

  /** RUCCSAMT in cents, by QSE. */
  long[] charges() {
    return charges;
  }

  /** Whether the run credits a QSE, as far as its charge goes. */
  boolean credits(int qse) {
    return charges[qse] != 0 || settings.of(RucKeys.CAPACITY_CREDIT) == CapacityCredit.ALWAYS;
  }

  /** RUCCAPCREDIT. */
  long credit(int qse) {
    if (shortMw[qse] == 0 || !credits(qse)) {
      return 0;
    }
    return totalShortMw <= totals.committedMw()
        ? shortMw[qse]
        : IntervalCharges.share(totals.committedMw(), shortMw[qse], totalShortMw);
  }
}
