package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.ruc.RucTables.ADJUSTMENT;
import static backcast.subjects.ruc.RucTables.RUC_CAPACITY;
import static java.lang.Math.addExact;
import static java.lang.Math.max;
import static java.lang.Math.subtractExact;

import backcast.model.Cents;
import backcast.model.OperatingDay;
import backcast.model.Split;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.subjects.ruc.QseBooks.Holding;
import backcast.subjects.ruc.QseBooks.Meter;
import backcast.subjects.ruc.RucKeys.Clawback;
import backcast.subjects.ruc.RucKeys.ShortPayFor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The QSEs' load and capacity in one interval, in millionths. Its arrays are shared: never change
 * one.
 */
final class RucInterval {
  /**
   * One snapshot, by QSE. Firm is every component but the other two, less the ancillary position.
   */
  private final class Cover {
    private final long[] firm = new long[load.length];
    private final long[] renewables = new long[load.length];
    private final long[] ancillaryShort = new long[load.length];
  }

  /** What one snapshot lacked, by QSE. */
  static final class Gaps {
    /** Four times its load less its cover; negative where it is long. */
    private final long[] uncovered;

    private final long[] ancillaryShort;

    private Gaps(long[] uncovered, long[] ancillaryShort) {
      this.uncovered = uncovered;
      this.ancillaryShort = ancillaryShort;
    }

    long uncovered(int qse) {
      return uncovered[qse];
    }

    long ancillaryShort(int qse) {
      return ancillaryShort[qse];
    }

    long of(int qse) {
      return max(0, max(uncovered[qse], ancillaryShort[qse]));
    }

    /** Long QSEs offset short ones. */
    long ofAllAsOne() {
      return max(0, max(Cents.sum(uncovered), Cents.sum(ancillaryShort)));
    }
  }

  /** The two snapshots by which a run measures QSEs (Nodal Protocols 5.7.4.1.1). */
  record RunGaps(Gaps atRun, Gaps atAdjustment) {
    long of(int qse) {
      return max(atRun.of(qse), atAdjustment.of(qse));
    }

    long ofAllAsOne() {
      return max(atRun.ofAllAsOne(), atAdjustment.ofAllAsOne());
    }
  }

  private final MarketDay market;
  private final QseBooks books;
  private final int number;
  private final long[] load;
  private final long[] weights;
  private final Map<String, Optional<Cover>> covers = new HashMap<>();
  private final Map<String, Optional<RunGaps>> gaps = new HashMap<>();
  private final Map<Long, long[]> loadShares = new HashMap<>();
  private final Map<List<Object>, ShortCharges> shortCharges = new HashMap<>();

  RucInterval(MarketDay market, int number) {
    this.market = market;
    this.number = number;
    books = QseBooks.of(market);
    load = new long[books.qses().size()];
    for (Meter meter : books.meters()) {
      if (meter.mwh().has(number)) {
        load[meter.qse()] = addExact(load[meter.qse()], meter.mwh().at(number));
      } else {
        market.error(
            METERED_LOAD,
            "missing interval",
            meter.mwh().name(0)
                + " in "
                + meter.mwh().name(1)
                + " has no value for "
                + this
                + ", in settled hour "
                + hour());
      }
    }
    weights = Arrays.stream(load).map(mwh -> max(0, mwh)).toArray();
  }

  MarketDay market() {
    return market;
  }

  int number() {
    return number;
  }

  int hour() {
    return OperatingDay.hourOf(number);
  }

  List<String> qses() {
    return books.qses();
  }

  /** Metered MWh over all zones, not floored. */
  long[] load() {
    return load;
  }

  /** The same, floored at zero. */
  long[] weights() {
    return weights;
  }

  /** This interval's part of the hour's cents. */
  long partOf(long cents) {
    return Split.equally(cents, OperatingDay.INTERVALS_PER_HOUR)[
        number - OperatingDay.firstInterval(hour())];
  }

  /** {@code split(cents, load)}, among a whole market. */
  long[] splitByLoad(long cents) {
    return loadShares.computeIfAbsent(
        cents,
        absent -> {
          if (cents != 0 && Cents.sum(weights) == 0) {
            market.error(
                METERED_LOAD,
                "no load",
                this
                    + " has a RUC amount to share, but no load to bear it. To settle only the units, use 'allocation: none'");
            return new long[weights.length];
          }
          return Split.of(cents, weights);
        });
  }

  /** Rule sets share the work where they differ only in settings that act through the totals. */
  ShortCharges shortCharges(List<RunTotals> runs, long totalLoad, Settings settings) {
    Settings bearing =
        settings.with(RucKeys.CLAWBACK, Clawback.FULL).with(RucKeys.SHORT_PAY_FOR, ShortPayFor.ALL);
    return shortCharges.computeIfAbsent(
        List.of(runs, totalLoad, bearing),
        absent -> new ShortCharges(this, runs, totalLoad, settings));
  }

  /** Empty where either snapshot has no row. */
  Optional<RunGaps> gaps(String ruc) {
    return gaps.computeIfAbsent(
        ruc,
        absent ->
            cover(ruc)
                .flatMap(
                    run ->
                        cover(ADJUSTMENT)
                            .map(
                                adjusted ->
                                    new RunGaps(
                                        gaps(run, run.renewables),
                                        gaps(adjusted, run.renewables)))));
  }

  /** Empty, with an error, where either snapshot has no row. */
  Optional<RunGaps> requiredGaps(String ruc) {
    for (String snapshot : List.of(ruc, ADJUSTMENT)) {
      if (cover(snapshot).isEmpty()) {
        market.error(
            RUC_CAPACITY,
            "missing snapshot",
            "snapshot "
                + snapshot
                + " has no row in "
                + this
                + ", and the capacity-short charge needs it; every QSE would be wholly short");
      }
    }
    return gaps(ruc);
  }

  private Gaps gaps(Cover cover, long[] renewables) {
    long[] uncovered = new long[load.length];
    for (int q = 0; q < load.length; q++) {
      uncovered[q] =
          subtractExact(
              Math.multiplyExact(load[q], OperatingDay.INTERVALS_PER_HOUR),
              addExact(cover.firm[q], renewables[q]));
    }
    return new Gaps(uncovered, cover.ancillaryShort);
  }

  private Optional<Cover> cover(String snapshot) {
    return covers.computeIfAbsent(snapshot, this::read);
  }

  private Optional<Cover> read(String snapshot) {
    Cover cover = new Cover();
    boolean any = false;
    for (Holding holding : books.snapshot(snapshot)) {
      int q = holding.qse();
      long mw = holding.mw().orZero(number);
      any |= holding.mw().has(number);
      switch (holding.part()) {
        case RENEWABLES -> cover.renewables[q] = mw;
        case ANCILLARY_SHORT -> cover.ancillaryShort[q] = mw;
        case ANCILLARY_POSITION -> cover.firm[q] -= mw;
        // Seven inputs cannot overflow: each is below 10^18.
        default -> cover.firm[q] += mw;
      }
    }
    return any ? Optional.of(cover) : Optional.empty();
  }

  @Override
  public String toString() {
    return market.intervalText(number);
  }
}
