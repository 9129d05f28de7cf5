package backcast.subjects.ruc;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Split;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RucInterval.RunGaps;
import backcast.subjects.ruc.RucKeys.CapacityCredit;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * One run's capacity-short charge in one interval (Nodal Protocols 5.7.4.1). MW are in millionths.
 */
final class RunCharge {
  private final RunTotals totals;
  private final RunGaps gaps;
  private final Settings settings;
  private final long[] shortMw;
  private final long totalShortMw;
  private final long collected;
  private final long[] charges;

  /** The credits are each QSE's from the earlier runs. */
  RunCharge(
      RucInterval interval, RunTotals totals, RunGaps gaps, long[] credits, Settings settings) {
    this.totals = totals;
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
    collected = costShare();
    charges =
        posted == null
            ? Split.of(collected, shortMw)
            : IntervalCharges.sharesOfTotal(collected, shortMw, totalShortMw);
  }

  /** {@code round(C × min(1, cap_multiple × Σ short / K))}. */
  private long costShare() {
    BigDecimal committed = Micros.decimal(totals.committedMw());
    BigDecimal covered =
        settings.of(RucKeys.CAP_MULTIPLE).multiply(Micros.decimal(totalShortMw)).min(committed);
    return Cents.round(Cents.dollars(-totals.makeWhole()).multiply(covered), committed);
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

  /** Cents from all short QSEs. */
  long collected() {
    return collected;
  }

  /** RUCCSAMT in cents, by QSE. */
  long[] charges() {
    return charges;
  }

  /** RUCCAPCREDIT. */
  long credit(int qse) {
    if (shortMw[qse] == 0
        || (charges[qse] == 0
            && settings.of(RucKeys.CAPACITY_CREDIT) == CapacityCredit.WHEN_CHARGED)) {
      return 0;
    }
    return totalShortMw <= totals.committedMw()
        ? shortMw[qse]
        : IntervalCharges.share(totals.committedMw(), shortMw[qse], totalShortMw);
  }
}
