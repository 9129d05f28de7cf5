package backcast.subjects.ruc;

import backcast.model.rules.Settings;
import backcast.subjects.ruc.RucKeys.RucAllocation;
import backcast.subjects.ruc.RucKeys.ShortPayFor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The totals of an input that is the whole market. */
record SummedTotals(RucDay day, Settings settings) implements TotalsSource {
  @Override
  public Set<Integer> hours() {
    return day.hours();
  }

  @Override
  public IntervalTotals of(RucInterval interval) {
    List<UnitHour> units = day.units(interval.hour());
    List<RunTotals> runs = new ArrayList<>();
    if (settings.of(RucKeys.ALLOCATION) != RucAllocation.LOAD_RATIO_SHARE) {
      chargeable(units, settings)
          .collect(Collectors.groupingBy(unit -> unit.commitment().text("ruc")))
          .forEach(
              (ruc, own) ->
                  runs.add(
                      new RunTotals(
                          ruc,
                          sequence(ruc),
                          sum(own, UnitHour::addedMw),
                          interval.partOf(sum(own, UnitHour::makeWhole)),
                          null)));
      runs.sort(Comparator.comparingInt(RunTotals::sequence));
    }
    return new IntervalTotals(
        interval.partOf(sum(units, UnitHour::makeWhole)),
        interval.partOf(sum(units, unit -> unit.clawback(settings.of(RucKeys.CLAWBACK)))),
        interval.partOf(sum(units, UnitHour::decommitment)),
        runs,
        null,
        OptionalLong.empty());
  }

  /** The commitments that short QSEs pay for. */
  static Stream<UnitHour> chargeable(List<UnitHour> units, Settings settings) {
    return units.stream()
        .filter(
            settings.of(RucKeys.SHORT_PAY_FOR) == ShortPayFor.ALL
                ? UnitHour::isCommitted
                : UnitHour::isForCapacity);
  }

  static long sum(List<UnitHour> units, ToLongFunction<UnitHour> amount) {
    return units.stream().mapToLong(amount).reduce(0, Math::addExact);
  }

  private int sequence(String ruc) {
    Integer sequence = day.sequence(ruc);
    if (sequence == null) {
      day.market()
          .error(
              RucTables.RUC_RUNS,
              "unknown run",
              "run "
                  + ruc
                  + " committed a resource on "
                  + day.market().day()
                  + ", but has no row, and the capacity-short charge needs its sequence");
      return 0;
    }
    return sequence;
  }
}
