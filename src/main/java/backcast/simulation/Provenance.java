package backcast.simulation;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.ZONE_LOAD;

import backcast.model.OperatingDay;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a simulation took from the public data and what it invented, as phrases for the user. */
record Provenance(List<String> taken, List<String> invented, List<String> unused) {

  static Provenance of(Simulation simulation) {
    Provenance all = new Provenance(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    all.invented.add(
        simulation.nodal() != null
            ? "every QSE, unit, commitment, offer, forecast and snapshot, and each node's difference from its zone's price"
            : "every QSE, unit, schedule, trade, forecast, constraint, "
                + (simulation.bids() == null ? "award and MCPC" : "plan and bid"));
    all.addSeries(simulation, ZONE_LOAD);
    all.addSeries(simulation, ENERGY_PRICES);
    all.addFuel(simulation);
    Span span = simulation.span();
    Set<String> others = simulation.data().zoneNames(ENERGY_PRICES, span.first(), span.last());
    simulation.market().zones().forEach(zone -> others.remove(zone.name()));
    if (!others.isEmpty()) {
      all.unused.add(ENERGY_PRICES + " of zones with no load: " + String.join(", ", others));
    }
    return all;
  }

  private void addSeries(Simulation simulation, Table table) {
    long values = 0;
    long missing = 0;
    TreeSet<LocalDate> days = new TreeSet<>();
    Set<String> zones = new LinkedHashSet<>();
    for (InventedZone zone : simulation.market().zones()) {
      for (OperatingDay day : simulation.span().days()) {
        int slots = table.isByHour() ? day.hours() : day.intervals();
        long[] series = simulation.data().values(table, day.date(), zone.name(), slots);
        long absent = Arrays.stream(series).filter(value -> value == Series.ABSENT).count();
        values += slots;
        missing += absent;
        if (absent > 0) {
          days.add(day.date());
          zones.add(zone.name());
        }
      }
    }
    add(table, values, missing, " in " + String.join(", ", zones), days);
  }

  private void addFuel(Simulation simulation) {
    Fuel fuel = simulation.fuel();
    List<LocalDate> days = fuel.days(simulation.span().first(), simulation.span().last());
    TreeSet<LocalDate> missing = new TreeSet<>(days);
    missing.removeAll(fuel.published().keySet());
    add(FUEL_PRICES, days.size(), missing.size(), "", missing);
  }

  private void add(
      Table table, long values, long missing, String where, SortedSet<LocalDate> days) {
    if (missing == 0) {
      taken.add(table.name());
    } else if (missing == values) {
      invented.add(table.name());
    } else {
      String when =
          days.size() == 1
              ? "on " + days.first()
              : "between " + days.first() + " and " + days.last();
      taken.add(
          String.format(Locale.US, "%s (%,d of %,d values)", table, values - missing, values));
      invented.add(
          String.format(
              Locale.US, "%s (%,d of %,d values%s, %s)", table, missing, values, where, when));
    }
  }
}
