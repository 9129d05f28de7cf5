package backcast.files.importing;

import backcast.files.importing.layouts.SystemLoad;
import backcast.files.text.BadValue;
import backcast.files.text.CsvRows;
import backcast.model.Micros;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Split;
import backcast.model.tables.Column;
import backcast.model.tables.KeyedRows;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Shares each published zone's load among the user's zones. The system total stays exact. */
final class ZoneMap {
  private static final Table TABLE =
      new Table(
          "zone map",
          "The share of a published zone's load that falls in each of the user's zones",
          Column.key("from_zone"),
          Column.key("to_zone"),
          Column.number("weight").notNegative());

  /** Lets three weights of 0.333 pass for a whole. */
  private static final long TOLERANCE = Micros.ONE / 1000;

  private final Map<String, TreeMap<String, Long>> weights = new TreeMap<>();

  private ZoneMap() {}

  /** Refuses a map that would lose load or invent it. */
  static ZoneMap read(Path path, Configuration hadoop) throws IOException {
    Problems problems = new Problems();
    KeyedRows rows = new KeyedRows();
    CsvRows.read(
        TABLE,
        path,
        hadoop,
        path.getName(),
        Map.of(),
        Months.ALL,
        problems,
        row ->
            rows.add(
                new TableRow(
                    TABLE,
                    new Object[] {
                      SystemLoad.zone(row.text("from_zone")),
                      row.text("to_zone"),
                      row.decimal("weight")
                    },
                    row.file(),
                    row.line()),
                problems));
    problems.throwIfErrors();
    ZoneMap map = new ZoneMap();
    KeySpellings spellings = new KeySpellings(problems);
    for (TableRow row : rows.all()) {
      spellings.check(row);
      map.weights
          .computeIfAbsent(row.text("from_zone"), zone -> new TreeMap<>())
          .put(row.text("to_zone"), row.micros("weight"));
    }
    map.weights.forEach(
        (zone, shares) -> {
          long sum = shares.values().stream().reduce(0L, (a, b) -> Math.min(a + b, Micros.LIMIT));
          if (Math.abs(sum - Micros.ONE) > TOLERANCE) {
            problems.error(
                TABLE.name(),
                "weights",
                "the weights of "
                    + zone
                    + " add up to "
                    + Micros.text(sum)
                    + ", not 1"
                    + TableRow.origin(path.getName(), 0));
          }
        });
    problems.throwIfErrors();
    return map;
  }

  /** The published zones that the map leaves out. */
  List<String> lacking(Set<String> zones) {
    return zones.stream().filter(zone -> !weights.containsKey(zone)).toList();
  }

  /**
   * Maps one hour. A zone of the user's gets no row if part of its load is blank.
   *
   * @param published every zone that the file has a column for
   */
  List<TableRow> apply(List<TableRow> hour, Set<String> published) {
    Map<String, Long> sums = new TreeMap<>();
    Set<String> blank = new HashSet<>(published);
    for (TableRow row : hour) {
      blank.remove(row.text("zone"));
      Map<String, Long> shares = shares(row.text("zone"));
      long[] parts =
          Split.of(row.micros("mw"), shares.values().stream().mapToLong(Long::longValue).toArray());
      int next = 0;
      for (String zone : shares.keySet()) {
        if (Math.abs(sums.merge(zone, parts[next++], Long::sum)) >= Micros.LIMIT) {
          throw new BadValue(
              "number out of range",
              "the load of " + zone + " is beyond the limit of 12 digits before the decimal point");
        }
      }
    }
    blank.forEach(
        zone ->
            shares(zone)
                .forEach((to, weight) -> sums.compute(to, (k, sum) -> weight > 0 ? null : sum)));
    List<TableRow> mapped = new ArrayList<>();
    sums.forEach(
        (zone, micros) -> {
          TableRow first = hour.get(0);
          Object[] values = {first.day(), first.hour(), zone, Micros.decimal(micros)};
          mapped.add(new TableRow(first.table(), values, first.file(), first.line()));
        });
    return mapped;
  }

  private Map<String, Long> shares(String zone) {
    return weights.getOrDefault(zone, new TreeMap<>());
  }
}
