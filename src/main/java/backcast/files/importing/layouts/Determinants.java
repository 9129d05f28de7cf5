package backcast.files.importing.layouts;

import backcast.files.text.CsvRows;
import backcast.files.text.RowParser;
import backcast.model.Bundled;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** The map from an extract's bill determinants to input tables. */
public final class Determinants {
  private static final Table TABLE =
      new Table(
          "determinants",
          "",
          Column.key("determinant"),
          Column.text("table").orEmpty(),
          Column.text("set").orEmpty(),
          Column.number("factor").orEmpty());

  /** The user's rows come first. */
  private final List<Determinant> mapped = new ArrayList<>();

  private final Set<String> ignored = new HashSet<>();

  private Determinants() {}

  /** The built-in map, as a file that {@link #read} takes. */
  public static String builtIn() {
    return Bundled.text(Determinants.class, "determinants.csv");
  }

  /** The built-in map, with the file's laid over it. */
  public static Determinants read(@Nullable String file, Configuration hadoop) throws IOException {
    Problems problems = new Problems();
    Map<String, TableRow> rows = new LinkedHashMap<>();
    for (TableRow row :
        file == null ? List.<TableRow>of() : CsvRows.small(TABLE, file, hadoop, problems)) {
      if (rows.put(fold(row.text("determinant")), row) != null) {
        problems.error(TABLE.name(), "key twice", row.keyText() + " is given twice" + row.origin());
      }
    }
    RowParser parser = RowParser.trial(TABLE, TABLE.columnNames());
    builtIn()
        .lines()
        .skip(1)
        .map(line -> Objects.requireNonNull(parser.parse(line.split(",", -1), 0)))
        .forEach(row -> rows.putIfAbsent(fold(row.text("determinant")), row));
    Determinants all = new Determinants();
    rows.forEach(
        (name, row) -> {
          try {
            if (row.has("table")) {
              all.mapped.add(Determinant.of(row));
            } else {
              all.ignored.add(name);
            }
          } catch (Refusal bad) {
            problems.error(
                TABLE.name(),
                "unusable row",
                String.join(" ", bad.reasons()).replaceFirst("\\.$", "") + row.origin());
          }
        });
    problems.throwIfErrors();
    return all;
  }

  private static String fold(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** In the order to try them. */
  List<Determinant> mapped() {
    return mapped;
  }

  boolean ignores(String name) {
    return ignored.contains(fold(name));
  }
}
