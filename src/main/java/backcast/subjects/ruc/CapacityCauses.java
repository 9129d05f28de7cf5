package backcast.subjects.ruc;

import static java.lang.Math.addExact;
import static java.lang.Math.max;
import static java.lang.Math.subtractExact;

import backcast.model.Cents;
import backcast.model.OperatingDay;
import backcast.model.Split;
import backcast.model.tables.Series;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.ruc.RucInterval.RunGaps;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What caused the make-whole of one interval's capacity commitments. This is the project's method,
 * not a Protocol rule, and no setting changes it.
 */
final class CapacityCauses {
  static final List<RucCause> CAUSES =
      List.of(RucCause.CAPACITY_SHORTFALL, RucCause.FORECAST_ERROR, RucCause.OTHER_CAPACITY);

  private final long[] shortMw;
  private final long[] weights;
  private final long[] costs;
  private final long[] caused;

  /** Empty where a snapshot that it needs has no row. */
  static Optional<CapacityCauses> of(RucDay day, RucInterval interval) {
    List<UnitHour> units =
        day.units(interval.hour()).stream().filter(UnitHour::isForCapacity).toList();
    long cost = -interval.partOf(SummedTotals.sum(units, UnitHour::makeWhole));
    List<Optional<RunGaps>> runs =
        cost == 0
            ? List.of()
            : units.stream()
                .map(unit -> unit.commitment().text("ruc"))
                .distinct()
                .map(interval::gaps)
                .toList();
    return runs.contains(Optional.<RunGaps>empty())
        ? Optional.empty()
        : Optional.of(
            new CapacityCauses(
                cost,
                SummedTotals.sum(units, UnitHour::addedMw),
                forecastError(day, interval.hour()),
                runs.stream().flatMap(Optional::stream).toList(),
                interval.qses().size()));
  }

  private CapacityCauses(
      long cost, long committedMw, long forecastError, List<RunGaps> runs, int qses) {
    shortMw = new long[qses];
    long shortfall = 0;
    for (RunGaps gaps : runs) {
      shortfall = max(shortfall, gaps.ofAllAsOne());
      Arrays.setAll(shortMw, q -> max(shortMw[q], gaps.of(q)));
    }
    long other = max(0, subtractExact(committedMw, addExact(shortfall, forecastError)));
    weights = new long[] {shortfall, forecastError, other};
    costs = Split.of(cost, weights);
    caused = Split.of(costs[0], shortMw);
  }

  /** {@code max(0, load forecast − 4 × the system's highest interval load)}. */
  private static long forecastError(RucDay day, int hour) {
    Series forecast = day.market().tables().find(CapacityTables.LOAD_FORECAST);
    if (forecast == null || !forecast.has(hour)) {
      return 0;
    }
    long peak =
        day.intervals(hour).stream().mapToLong(each -> Cents.sum(each.load())).max().orElseThrow();
    return max(
        0,
        subtractExact(
            forecast.at(hour), Math.multiplyExact(peak, OperatingDay.INTERVALS_PER_HOUR)));
  }

  /** Each QSE's largest shortfall in the runs that committed for capacity, before credits. */
  long[] shortMw() {
    return shortMw;
  }

  /** MW in millionths, for one of {@link #CAUSES}. */
  long weight(RucCause cause) {
    return weights[CAUSES.indexOf(cause)];
  }

  /** Cents, for one of {@link #CAUSES}. */
  long cost(RucCause cause) {
    return costs[CAUSES.indexOf(cause)];
  }

  /** What is left of the interval's net cost, which load shares. */
  long rest(IntervalTotals totals) {
    return -Cents.sum(
        new long[] {
          totals.makeWhole(),
          totals.clawback(),
          totals.decommitment(),
          cost(RucCause.CAPACITY_SHORTFALL)
        });
  }

  /** Cents, by QSE. */
  long[] causedCosts(RucInterval interval, IntervalTotals totals) {
    long[] cents = interval.splitByLoad(rest(totals)).clone();
    Arrays.setAll(cents, q -> addExact(cents[q], caused[q]));
    return cents;
  }

  /** A QSE's cents of the shortfall's cost. */
  long causedBy(int qse) {
    return caused[qse];
  }
}
