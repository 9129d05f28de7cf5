package backcast.files.importing;

import backcast.files.importing.ImportOptions.Changed;
import backcast.files.importing.ImportOptions.Duplicates;
import backcast.files.importing.layouts.PricePoints;
import backcast.files.text.Cells;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.tables.InputTables;
import backcast.model.tables.KeyedRows;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Merges new rows into one table's old ones, a day at a time, and counts what that changes. */
final class DayMerge {
  private final Table table;
  private final Predicate<TableRow> isCorrection;
  private final ImportOptions options;
  private final Problems problems;
  private final KeySpellings spellings;
  private long added;
  private long unchanged;
  private long repeated;
  private long replaced;
  private long kept;
  private long removed;
  private long corrected;

  DayMerge(
      Table table, Predicate<TableRow> isCorrection, ImportOptions options, Problems problems) {
    this.table = table;
    this.isCorrection = isCorrection;
    this.options = options;
    this.problems = problems;
    spellings = new KeySpellings(problems);
  }

  /** Grows whenever a day comes out differently from how it went in. */
  long changes() {
    return added + replaced + removed;
  }

  Collection<TableRow> merge(List<TableRow> old, List<TableRow> incoming) {
    Map<List<@Nullable Object>, TableRow> rows = new LinkedHashMap<>();
    for (TableRow row : old) {
      spellings.check(row);
      if (rows.put(row.key(), row) != null) {
        KeyedRows.reportTwice(table, row.keyText(), row.origin(), problems);
      }
    }
    warnOfNewZones(old, incoming);
    for (var entry : distinct(incoming).entrySet()) {
      TableRow row = entry.getValue();
      TableRow there = rows.putIfAbsent(entry.getKey(), row);
      if (there == null) {
        added++;
      } else if (there.equals(row)) {
        unchanged++;
      } else if (replaces(
          "changed value",
          row.keyText()
              + " has "
              + values(there, row)
              + " in the table and "
              + values(row, there)
              + row.origin())) {
        rows.put(entry.getKey(), row);
        replaced++;
      } else {
        kept++;
      }
    }
    return rows.values();
  }

  /** For load that covers all of ERCOT: a day divided in two ways would count its load twice. */
  Collection<TableRow> mergeWholeSystem(List<TableRow> old, List<TableRow> incoming) {
    Set<String> before = zones(old);
    Set<String> now = zones(incoming);
    if (now.containsAll(before) || before.containsAll(now)) {
      return merge(old, incoming);
    }
    TableRow first = incoming.get(0);
    if (replaces(
        "other zones",
        first.day()
            + " has zones "
            + String.join(", ", before)
            + " in the table and "
            + String.join(", ", now)
            + TableRow.origin(first.file(), 0))) {
      removed += old.size();
      return merge(List.of(), incoming);
    }
    kept += old.size();
    return old;
  }

  /** A zone under a second name would leave the old values in use. */
  private void warnOfNewZones(List<TableRow> old, List<TableRow> incoming) {
    if (old.isEmpty() || !table.isByDay() || !table.has("zone")) {
      return;
    }
    Set<String> known = zones(old);
    String beside = String.join(", ", known);
    for (TableRow row : incoming) {
      if (known.add(row.text("zone"))) {
        problems.warn(
            table.name(),
            "new zone",
            row.text("zone")
                + " is a new zone on "
                + row.day()
                + ", beside "
                + beside
                + ", and replaces nothing"
                + row.origin());
      }
    }
  }

  private static Set<String> zones(List<TableRow> rows) {
    Set<String> zones = new TreeSet<>();
    rows.forEach(row -> zones.add(row.text("zone")));
    return zones;
  }

  private boolean replaces(String kind, String difference) {
    switch (options.changed()) {
      case REFUSE ->
          problems.error(
              table.name(), kind, difference + "; --replace takes the new, --keep the old");
      case KEEP -> problems.warn(table.name(), kind, difference + "; the old is kept");
      case REPLACE -> problems.warn(table.name(), kind, difference + "; the old is replaced");
    }
    return options.changed() == Changed.REPLACE;
  }

  private Map<List<@Nullable Object>, TableRow> distinct(List<TableRow> incoming) {
    Map<List<@Nullable Object>, TableRow> rows = new LinkedHashMap<>();
    for (TableRow row : incoming) {
      spellings.check(row);
      TableRow first = rows.putIfAbsent(row.key(), row);
      if (first == null) {
        continue;
      }
      repeated++;
      boolean corrects = isCorrection.test(row);
      if (corrects != isCorrection.test(first)) {
        corrected += first.equals(row) ? 0 : 1;
        rows.put(row.key(), corrects ? row : first);
        continue;
      }
      if (first.equals(row)) {
        continue;
      }
      String both =
          row.keyText()
              + " has two values, "
              + values(first, row)
              + first.origin()
              + " and "
              + values(row, first)
              + row.origin();
      if (options.duplicates() == Duplicates.REFUSE) {
        problems.error(table.name(), "two values", both + "; " + howToChoose(row));
      } else {
        problems.warn(
            table.name(), "two values", both + "; the " + options.duplicates() + " is taken");
      }
      if (options.duplicates() == Duplicates.LAST) {
        rows.put(row.key(), row);
      }
    }
    return rows;
  }

  private String howToChoose(TableRow row) {
    if (mayBeRepeatedHour(row)) {
      return "the clocks go back that day: if one is of the second hour ending 02:00, mark it Y"
          + " in a DSTFlag column, or else take one with --duplicates first or --duplicates last";
    }
    String byOrder = "take one by its order with --duplicates first or --duplicates last";
    return table.equals(InputTables.ENERGY_PRICES)
            && !isCorrection.test(row)
            && options.prices() != PricePoints.HUBS
        ? "use --prices hubs, or ERCOT's own file, which labels each load zone's two prices, or "
            + byOrder
        : byOrder;
  }

  private boolean mayBeRepeatedHour(TableRow row) {
    return (table.isByHour() || table.isByInterval())
        && new OperatingDay(row.day()).hours() > 24
        && row.value(1) instanceof Integer period
        && (table.isByHour() ? period : OperatingDay.hourOf(period)) == 2;
  }

  /** The values of a row that the other does not share. */
  private String values(TableRow row, TableRow other) {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < table.columns().size(); i++) {
      Object value = row.value(i);
      if (!Objects.equals(value, other.value(i))) {
        text.add(
            table.columns().get(i).name() + " " + (value == null ? "empty" : Cells.shown(value)));
      }
    }
    return text.toString();
  }

  String summary() {
    List<String> parts = new ArrayList<>(List.of(Reading.count(added, "row") + " added"));
    part(parts, unchanged, "already there");
    part(parts, replaced, "replaced");
    part(parts, removed, "removed");
    part(parts, kept, "kept as they were");
    part(parts, corrected, "taken from a correction");
    part(parts, repeated, "read more than once");
    return String.join(", ", parts);
  }

  private static void part(List<String> parts, long count, String what) {
    if (count > 0) {
      parts.add(String.format(Locale.US, "%,d %s", count, what));
    }
  }
}
