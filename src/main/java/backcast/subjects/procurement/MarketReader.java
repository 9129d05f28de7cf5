package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_MARKETS;
import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_PLANS;
import static backcast.subjects.procurement.ProcurementTables.CSC_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;

import backcast.model.Names;
import backcast.model.day.MarketDay;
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
import java.util.stream.Stream;

/**
 * Reads and checks one day's markets. Each has the needs of the one before it, except where it has
 * rows of its own.
 */
final class MarketReader {
  private final MarketDay day;
  private final UnitReader units;
  private final List<String> zones;
  private final Map<Integer, Needs> needs = new TreeMap<>();
  private final Map<Integer, String> snapshots = new HashMap<>();

  private MarketReader(MarketDay day, ClearingRules rules) {
    this.day = day;
    units = new UnitReader(day, rules);
    zones =
        Stream.of(ZONE_PLANS, ADJUSTMENT_PLANS)
            .flatMap(table -> day.tables().series(table).stream())
            .map(plan -> plan.names().get(plan.names().size() - 1))
            .distinct()
            .sorted(Names.ORDER)
            .toList();
  }

  /** In the order in which they clear. */
  static List<RprsMarket> read(MarketDay day, ClearingRules rules) {
    MarketReader reader = new MarketReader(day, rules);
    reader.checkMarketNames();
    List<RprsMarket> markets = new ArrayList<>();
    Timetable.of(day).forEach(timetable -> markets.add(reader.next(timetable)));
    return markets;
  }

  private void checkMarketNames() {
    List<String> known =
        day.tables().rows(ADJUSTMENT_MARKETS).stream().map(row -> row.text("market")).toList();
    for (Table table : List.of(ADJUSTMENT_PLANS, ADJUSTMENT_LOCAL_NEEDS)) {
      for (Series series : day.tables().series(table)) {
        if (!known.contains(series.name(0))) {
          day.error(
              table,
              "unknown market",
              series.name(0) + " has no row in adjustment_markets on " + day.day());
        }
      }
    }
  }

  private RprsMarket next(Timetable timetable) {
    boolean isDayAhead = timetable.equals(Timetable.DAY_AHEAD);
    Table planTable = isDayAhead ? ZONE_PLANS : ADJUSTMENT_PLANS;
    Table localTable = isDayAhead ? LOCAL_NEEDS : ADJUSTMENT_LOCAL_NEEDS;
    Map<String, Series> plans = ownSeries(planTable, timetable);
    Map<String, Series> localNeeds = ownSeries(localTable, timetable);
    for (String constraint : localNeeds.keySet()) {
      if (!units.isRelieved(constraint)) {
        day.warn(
            localTable,
            "no relief",
            constraint + " has no resource in local_relief on " + day.day());
      }
    }
    for (int hour = timetable.firstHour(); hour <= day.day().hours(); hour++) {
      Needs before = needs.getOrDefault(hour, Needs.NONE);
      Map<String, Double> local = new HashMap<>(before.local());
      for (Map.Entry<String, Series> need : localNeeds.entrySet()) {
        if (need.getValue().has(hour)) {
          local.put(need.getKey(), Solved.of(need.getValue().at(hour)));
        }
      }
      Grid grid = before.grid();
      if (hasHour(plans, hour)) {
        grid = grid(planTable, plans, hour).ifShort();
        snapshots.put(hour, timetable.market());
      } else if (isDayAhead && !plans.isEmpty()) {
        day.warn(
            ZONE_PLANS,
            "part of a day",
            day.day() + " has hours with no plan, in which no capacity is sought");
      }
      needs.put(hour, new Needs(grid, local));
    }
    needs.values().removeIf(Needs::isEmpty);
    return new RprsMarket(
        timetable,
        day.day().hours(),
        zones,
        unitsInKnownZones(timetable),
        new TreeMap<>(needs),
        Map.copyOf(snapshots));
  }

  private List<Unit> unitsInKnownZones(Timetable timetable) {
    List<Unit> offered = units.in(timetable);
    for (Unit unit : offered) {
      if (!zones.isEmpty() && !zones.contains(unit.zone())) {
        day.error(
            ZONE_PLANS,
            "unknown zone",
            unit.zone() + ", the zone of " + unit.name() + ", has no plan on " + day.day());
      }
    }
    return offered;
  }

  /** The market's series, by zone or constraint. */
  private Map<String, Series> ownSeries(Table table, Timetable timetable) {
    Map<String, Series> own = new TreeMap<>(Names.ORDER);
    for (Series series : day.tables().series(table)) {
      if (!table.has("market") || series.name(0).equals(timetable.market())) {
        own.put(series.name(table.seriesNames() - 1), series);
      }
    }
    for (int hour = 1; hour < timetable.firstHour(); hour++) {
      if (hasHour(own, hour)) {
        day.error(
            table,
            "too late",
            timetable.market()
                + " has a row for "
                + day.hourText(hour)
                + ", but it buys an hour after its notice, when that hour has begun");
      }
    }
    return own;
  }

  private static boolean hasHour(Map<String, Series> series, int hour) {
    return series.values().stream().anyMatch(it -> it.has(hour));
  }

  private Grid grid(Table table, Map<String, Series> plans, int hour) {
    List<Grid.ZoneNeed> planned = new ArrayList<>();
    for (String zone : zones) {
      Series plan = plans.get(zone);
      if (plan != null && plan.has(hour)) {
        planned.add(new Grid.ZoneNeed(zone, Solved.of(plan.at(hour)), Solved.of(plan.at(hour, 1))));
      } else {
        day.error(table, "missing", zone + " has no plan for " + day.hourText(hour));
      }
    }
    return new Grid(planned, cscs(hour));
  }

  private List<Grid.CscLimit> cscs(int hour) {
    List<Grid.CscLimit> cscs = new ArrayList<>();
    for (Series limit : day.tables().series(CSC_LIMITS)) {
      String name = limit.name(0);
      if (limit.has(hour)) {
        Map<String, Double> factors = new HashMap<>();
        zones.forEach(it -> factors.put(it, Congestion.shiftFactor(day, name, it).doubleValue()));
        cscs.add(new Grid.CscLimit(name, Solved.of(limit.at(hour)), limit.at(hour, 1), factors));
      }
    }
    cscs.sort(Comparator.comparing(Grid.CscLimit::name, Names.ORDER));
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
    return cscs;
  }
}
