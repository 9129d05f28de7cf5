package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.CSC_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;

import backcast.model.Names;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.capacity.Congestion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * One day's RPRS market, checked.
 *
 * @param zones in name order
 * @param units in name order
 * @param needs by hour, for the hours in which planned capacity is not enough
 */
record Market(int hours, List<String> zones, List<Unit> units, Map<Integer, Needs> needs) {

  static Market read(MarketDay day, Settings settings) {
    UnitReader reader = new UnitReader(day, settings);
    List<Unit> units = reader.units();
    List<Series> plans = sorted(day, ZONE_PLANS);
    List<String> zones = plans.stream().map(plan -> plan.name(0)).toList();
    for (Unit unit : units) {
      if (!zones.isEmpty() && !zones.contains(unit.zone())) {
        day.error(
            ZONE_PLANS,
            "unknown zone",
            unit.zone() + ", the zone of " + unit.name() + ", has no plan on " + day.day());
      }
    }
    Map<Integer, Needs> needs = new TreeMap<>();
    int hours = day.day().hours();
    for (int hour = 1; hour <= hours; hour++) {
      Map<String, Double> local = new HashMap<>();
      for (Series need : day.tables().series(LOCAL_NEEDS)) {
        local.put(need.name(0), Solved.of(need.orZero(hour)));
        if (!reader.isRelieved(need.name(0))) {
          day.warn(
              LOCAL_NEEDS,
              "no relief",
              need.name(0) + " has no resource in local_relief on " + day.day());
        }
      }
      needs.put(hour, new Needs(grid(day, plans, hour).ifShort(), local));
    }
    needs.values().removeIf(Needs::isEmpty);
    return new Market(hours, zones, units, needs);
  }

  /** The same market with other needs in the hours that have any. */
  Market changing(BiFunction<Integer, Needs, Needs> change) {
    Map<Integer, Needs> changed = new TreeMap<>(needs);
    changed.replaceAll(change);
    changed.values().removeIf(Needs::isEmpty);
    return new Market(hours, zones, units, changed);
  }

  /** What is still needed once these awards are on line. */
  Market after(List<Award> awards) {
    return changing(
        (hour, need) -> need.after(awards.stream().filter(it -> it.hour() == hour).toList()));
  }

  Needs needs(int hour) {
    return needs.getOrDefault(hour, Needs.of(Grid.NONE));
  }

  private static Grid grid(MarketDay day, List<Series> plans, int hour) {
    if (plans.stream().noneMatch(plan -> plan.has(hour))) {
      if (!plans.isEmpty()) {
        day.warn(
            ZONE_PLANS,
            "part of a day",
            day.day() + " has hours with no plan, in which no capacity is sought");
      }
      return Grid.NONE;
    }
    List<Grid.Zone> zones = new ArrayList<>();
    for (Series plan : plans) {
      if (plan.has(hour)) {
        zones.add(
            new Grid.Zone(plan.name(0), Solved.of(plan.at(hour)), Solved.of(plan.at(hour, 1))));
      } else {
        day.error(ZONE_PLANS, "missing", plan.name(0) + " has no plan for " + day.hourText(hour));
      }
    }
    List<Grid.Csc> cscs = new ArrayList<>();
    for (Series limit : sorted(day, CSC_LIMITS)) {
      String name = limit.name(0);
      if (limit.has(hour)) {
        Map<String, Double> factors = new HashMap<>();
        zones.forEach(
            it ->
                factors.put(it.name(), Congestion.shiftFactor(day, name, it.name()).doubleValue()));
        cscs.add(new Grid.Csc(name, Solved.of(limit.at(hour)), limit.at(hour, 1), factors));
      }
    }
    if (cscs.size() < day.tables().series(CSC_LIMITS).size()) {
      day.warn(
          CSC_LIMITS,
          "part of a day",
          day.day() + " has planned hours in which a CSC has no limit, and so none is kept");
    } else if (cscs.isEmpty()
        && !day.references().tables().rows(CapacityTables.SHIFT_FACTORS).isEmpty()) {
      day.warn(
          CSC_LIMITS, "none", day.day() + " has no limits, so flows between zones are unlimited");
    }
    return new Grid(zones, cscs);
  }

  private static List<Series> sorted(MarketDay day, Table table) {
    return day.tables().series(table).stream()
        .sorted(Comparator.comparing(series -> series.name(0), Names.ORDER))
        .toList();
  }
}
