package backcast.model.tables;

import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One operating day's rows of every table, each key once. They come in no particular order. */
public final class DayTables {
  /** How much of the day before a start-up's ramp can reach (6.8.2.2). */
  public static final int EVENING_INTERVALS = 12;

  private final OperatingDay day;
  private final int hours;
  private final Map<Table, Map<List<String>, Series>> series = new HashMap<>();
  private final Map<Table, Map<List<String>, Series>> evening = new HashMap<>();
  private final Map<Table, KeyedRows> rows = new HashMap<>();
  private @Nullable DayTables dayBefore;

  public DayTables(OperatingDay day) {
    this.day = day;
    this.hours = day.hours();
  }

  public OperatingDay day() {
    return day;
  }

  /** The whole previous day of the tables in {@link Table.Trait#DAY_BEFORE}; empty until filled. */
  public DayTables dayBefore() {
    if (dayBefore == null) {
      dayBefore = new DayTables(day.previous());
    }
    return dayBefore;
  }

  /** The tables with rows on this day. */
  public Set<Table> tables() {
    Set<Table> tables = new HashSet<>(series.keySet());
    tables.addAll(rows.keySet());
    return tables;
  }

  /** For a table that {@link Table#isSeries is a series}. */
  public Collection<Series> series(Table table) {
    return series.getOrDefault(table, Map.of()).values();
  }

  public @Nullable Series find(Table table, String... names) {
    return series.getOrDefault(table, Map.of()).get(List.of(names));
  }

  /** The last 12 intervals of the day before, as slots 1 to 12. */
  public @Nullable Series findEveningBefore(Table table, String... names) {
    return evening.getOrDefault(table, Map.of()).get(List.of(names));
  }

  public boolean hasEveningBefore(Table table) {
    return evening.containsKey(table);
  }

  /** For a table that is not a series. */
  public Collection<TableRow> rows(Table table) {
    KeyedRows found = rows.get(table);
    return found == null ? List.of() : found.all();
  }

  /** The rows of every table that has the trait and is not a series. */
  public List<TableRow> rows(Table.Trait trait) {
    return rows.keySet().stream()
        .filter(table -> table.is(trait))
        .flatMap(table -> rows(table).stream())
        .toList();
  }

  /** The series to fill, made empty if it is new. */
  public Series open(Table table, List<String> names) {
    int slots = table.isByInterval() ? OperatingDay.INTERVALS_PER_HOUR * hours : hours;
    return open(series, table, names, slots);
  }

  public Series openEveningBefore(Table table, List<String> names) {
    return open(evening, table, names, EVENING_INTERVALS);
  }

  private static Series open(
      Map<Table, Map<List<String>, Series>> in, Table table, List<String> names, int slots) {
    return in.computeIfAbsent(table, absent -> new LinkedHashMap<>())
        .computeIfAbsent(
            names, absent -> new Series(names, slots, table.columns().size() - 2 - names.size()));
  }

  /** Adds a row of this day, of any table. */
  public void add(TableRow row, Problems problems) {
    Table table = row.table();
    if (!table.isSeries()) {
      rows.computeIfAbsent(table, absent -> new KeyedRows()).add(row, problems);
      return;
    }
    String[] names = new String[table.seriesNames()];
    for (int i = 0; i < names.length; i++) {
      names[i] = (String) Objects.requireNonNull(row.value(2 + i));
    }
    Series target = open(table, List.of(names));
    int slot = (Integer) Objects.requireNonNull(row.value(1));
    if (target.has(slot)) {
      KeyedRows.reportTwice(table, row.keyText(), row.origin(), problems);
    }
    for (int i = 0; i < table.seriesValues(); i++) {
      BigDecimal value = (BigDecimal) Objects.requireNonNull(row.value(2 + names.length + i));
      target.set(slot, i, Micros.of(value));
    }
  }
}
