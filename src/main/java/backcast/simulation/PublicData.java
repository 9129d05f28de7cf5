package backcast.simulation;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.ZONE_LOAD;

import backcast.model.Names;
import backcast.model.Refusal;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Real zone load, energy prices and gas prices: about 1.5 MB for a year of four zones. */
final class PublicData implements Serializable {
  static final List<Table> TABLES = List.of(ZONE_LOAD, ENERGY_PRICES, FUEL_PRICES);
  private static final long serialVersionUID = 1;

  private final TreeMap<LocalDate, Map<String, long[]>> load = new TreeMap<>();
  private final TreeMap<LocalDate, Map<String, long[]>> prices = new TreeMap<>();
  private final TreeMap<LocalDate, Long> fuel = new TreeMap<>();

  void add(DayTables day) {
    for (Table table : List.of(ZONE_LOAD, ENERGY_PRICES)) {
      for (Series series : day.series(table)) {
        long[] values = new long[series.slots()];
        Arrays.setAll(values, i -> series.at(i + 1));
        byDay(table)
            .computeIfAbsent(day.day().date(), absent -> new TreeMap<>())
            .put(series.name(0), values);
      }
    }
  }

  void add(ReferenceTables references) {
    references
        .rows(FUEL_PRICES)
        .forEach(row -> fuel.put(row.date("price_date"), row.micros("price")));
  }

  boolean isEmpty() {
    return load.isEmpty() && prices.isEmpty() && fuel.isEmpty();
  }

  NavigableMap<LocalDate, Long> fuel() {
    return fuel;
  }

  /** The days with load or, where there is none, with energy prices. */
  NavigableSet<LocalDate> days() {
    return (load.isEmpty() ? prices : load).navigableKeySet();
  }

  /** A copy of a zone's day of load or prices, with {@link Series#ABSENT} where it has none. */
  long[] values(Table table, LocalDate day, String zone, int slots) {
    long[] values = byDay(table).getOrDefault(day, Map.of()).get(zone);
    if (values != null) {
      return values.clone();
    }
    long[] absent = new long[slots];
    Arrays.fill(absent, Series.ABSENT);
    return absent;
  }

  Set<String> zoneNames(Table table, LocalDate first, LocalDate last) {
    Set<String> names = new TreeSet<>(Names.ORDER);
    byDay(table).subMap(first, true, last, true).values().forEach(d -> names.addAll(d.keySet()));
    return names;
  }

  /**
   * The zones that have load in a span, or in the nearest month with any. They are sized by all
   * their load, so that the span does not change the market.
   */
  List<InventedZone> zones(LocalDate first, LocalDate last) {
    if (load.isEmpty()) {
      return InventedZone.INVENTED;
    }
    LocalDate near = first.isAfter(load.lastKey()) ? load.lastKey() : load.ceilingKey(first);
    YearMonth month = YearMonth.from(near);
    Set<String> names = loadZones(month);
    for (YearMonth next = month; !next.atDay(1).isAfter(last); next = next.plusMonths(1)) {
      Set<String> others = loadZones(next);
      if (!others.isEmpty() && !others.equals(names)) {
        throw new Refusal(
            "zone_load has the zones "
                + String.join(", ", names)
                + " in "
                + month
                + ", but "
                + String.join(", ", others)
                + " in "
                + next
                + ". A simulated market has one set of zones: choose its months with --from and"
                + " --to.");
      }
    }
    return names.stream().map(name -> new InventedZone(name, meanMw(name))).toList();
  }

  private Set<String> loadZones(YearMonth month) {
    return zoneNames(ZONE_LOAD, month.atDay(1), month.atEndOfMonth());
  }

  private double meanMw(String zone) {
    double sum = 0;
    int hours = 0;
    for (Map<String, long[]> day : load.values()) {
      for (long mw : day.getOrDefault(zone, new long[0])) {
        if (mw != Series.ABSENT) {
          sum += Figures.value(mw);
          hours++;
        }
      }
    }
    return Math.max(1, sum / hours);
  }

  private NavigableMap<LocalDate, Map<String, long[]>> byDay(Table table) {
    return table.equals(ZONE_LOAD) ? load : prices;
  }
}
