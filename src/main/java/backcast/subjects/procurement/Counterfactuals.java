package backcast.subjects.procurement;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;

import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.Split;
import backcast.model.day.MarketDay;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.subjects.capacity.Books;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.MarketHour;
import backcast.subjects.capacity.ShortPositions;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The day's market as it would have been without each cause. This is the project's method. */
final class Counterfactuals {
  private final MarketDay day;
  private final DaySettlement settlement;

  Counterfactuals(MarketDay day) {
    this.day = day;
    // Only positions are wanted. The day's old awards, and any faults in them, are being replaced.
    settlement = new DaySettlement(new MarketDay(day.tables(), day.references(), new Problems()));
  }

  /** False, with a warning, when an hour that needs capacity lacks its loads or its schedules. */
  boolean areKnown(RprsMarket market) {
    return market.needs().entrySet().stream()
        .allMatch(it -> !it.getValue().hasGrid() || isKnown(market, it.getKey()));
  }

  RprsMarket of(RprsMarket market, Scenario scenario) {
    return market.changing(
        (hour, needs) -> {
          if (!needs.hasGrid()) {
            return needs;
          }
          Grid grid =
              switch (scenario) {
                case ACTUAL -> needs.grid();
                case NO_UNDER_SCHEDULING -> fullyScheduled(market, hour);
                case NO_FORECAST_ERROR -> withoutOverForecast(needs.grid(), hour);
                case NEITHER -> withoutOverForecast(fullyScheduled(market, hour), hour);
              };
          return new Needs(grid.ifShort(), needs.local());
        });
  }

  /**
   * Each short QSE schedules its system-wide short MW, in the zones where it is short, and each MW
   * scheduled brings a MW of planned capacity there. Long QSEs stay long.
   */
  private Grid fullyScheduled(RprsMarket market, int hour) {
    Books books = settlement.books();
    ShortPositions positions = settlement.hour(hour).positions(List.of(market.snapshot(hour)));
    long[][] inZones = new long[books.qses().size()][books.zones().size()];
    for (int b = 0; b < books.all().size(); b++) {
      inZones[books.all().get(b).qse()][books.all().get(b).zone()] = positions.inZone(b);
    }
    long[] shortMw = positions.systemWide(Keys.Mismatch.NETTED);
    long[] added = new long[books.zones().size()];
    for (int q = 0; q < shortMw.length; q++) {
      long[] parts = Split.of(shortMw[q], inZones[q]);
      for (int z = 0; z < added.length; z++) {
        added[z] = Math.addExact(added[z], parts[z]);
      }
    }
    Grid scheduled = market.needs(hour).grid();
    for (int z = 0; z < added.length; z++) {
      scheduled = scheduled.withCapacity(books.zones().get(z), Solved.of(added[z]));
    }
    return scheduled;
  }

  /** What the forecast had above the hour's peak load comes off the zones forecast too high. */
  private Grid withoutOverForecast(Grid grid, int hour) {
    Map<String, Double> peak =
        intervals(hour)
            .mapToObj(this::zoneLoads)
            .max(Comparator.comparing(Counterfactuals::total))
            .orElseThrow();
    Map<String, Double> over = new HashMap<>();
    double error = 0;
    for (Grid.ZoneNeed zone : grid.zones()) {
      double difference = zone.forecast() - peak.getOrDefault(zone.name(), 0.0);
      over.put(zone.name(), Math.max(0, difference));
      error += difference;
    }
    Grid corrected = grid;
    if (error > 0) {
      for (Map.Entry<String, Double> zone : over.entrySet()) {
        corrected = corrected.withLessLoad(zone.getKey(), error * zone.getValue() / total(over));
      }
    }
    return corrected;
  }

  /** MW. Summed exactly, so that the order of the input cannot matter. */
  private Map<String, Double> zoneLoads(int interval) {
    Map<String, Long> mwh = new HashMap<>();
    for (Series load : day.tables().series(METERED_LOAD)) {
      mwh.merge(load.name(1), load.at(interval), Math::addExact);
    }
    Map<String, Double> mw = new HashMap<>();
    mwh.forEach((zone, sum) -> mw.put(zone, OperatingDay.INTERVALS_PER_HOUR * Solved.of(sum)));
    return mw;
  }

  private static double total(Map<String, Double> byZone) {
    return byZone.values().stream().sorted().mapToDouble(Double::doubleValue).sum();
  }

  private boolean isKnown(RprsMarket market, int hour) {
    Grid grid = market.needs(hour).grid();
    MarketHour marketHour = settlement.hour(hour);
    if (!marketHour.positions(List.of(market.snapshot(hour))).isKnown()
        || day.tables().series(SCHEDULED_LOAD).stream()
            .mapToLong(series -> intervals(hour).filter(series::has).count())
            .anyMatch(present -> present % OperatingDay.INTERVALS_PER_HOUR != 0)) {
      return lacks(
          SCHEDULED_LOAD,
          "its " + market.snapshot(hour) + " schedules are missing or partial",
          hour);
    }
    if (!day.tables().series(METERED_LOAD).stream()
        .allMatch(series -> intervals(hour).allMatch(series::has))) {
      return lacks(METERED_LOAD, "a QSE's load is missing", hour);
    }
    Map<String, Double> loads = zoneLoads(OperatingDay.firstInterval(hour));
    for (Grid.ZoneNeed zone : grid.zones()) {
      if (zone.forecast() > 0 && !loads.containsKey(zone.name())) {
        return lacks(METERED_LOAD, zone.name() + " has no load", hour);
      }
    }
    List<String> unplanned =
        settlement.books().zones().stream().filter(it -> !market.zones().contains(it)).toList();
    return unplanned.isEmpty()
        || lacks(METERED_LOAD, unplanned.get(0) + " has no row in zone_plans", hour);
  }

  private boolean lacks(Table table, String cause, int hour) {
    day.warn(
        table,
        "no counterfactual",
        day.day() + " has no counterfactual: " + cause + " in hour " + hour);
    return false;
  }

  private static IntStream intervals(int hour) {
    return IntStream.rangeClosed(OperatingDay.firstInterval(hour), OperatingDay.lastInterval(hour));
  }
}
