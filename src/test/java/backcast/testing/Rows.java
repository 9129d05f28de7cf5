package backcast.testing;

import backcast.files.lake.ParquetRows;
import backcast.files.text.RowParser;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Input rows written as CSV lines. Trailing optional values may be left off. */
public final class Rows {
  private final List<TableRow> rows = new ArrayList<>();

  public Rows add(Table table, String... lines) {
    Problems problems = new Problems();
    RowParser parser = RowParser.of(table, table.columnNames(), "", Months.ALL, problems);
    for (String line : lines) {
      TableRow row =
          parser.parse(
              Arrays.copyOf(line.split(",", -1), table.columns().size(), Object[].class), 0);
      problems.throwIfErrors();
      rows.add(row);
    }
    return this;
  }

  /** The same rest of the line in each interval from first to last. */
  public Rows intervals(Table table, Object day, int first, int last, String rest) {
    for (int interval = first; interval <= last; interval++) {
      add(table, day + "," + interval + "," + rest);
    }
    return this;
  }

  public Rows hour(Table table, Object day, int hour, String rest) {
    return intervals(table, day, 4 * hour - 3, 4 * hour, rest);
  }

  public Rows without(Table table, Predicate<TableRow> chosen) {
    rows.removeIf(row -> row.table().equals(table) && chosen.test(row));
    return this;
  }

  public Rows without(Table table) {
    return without(table, row -> true);
  }

  public List<TableRow> list() {
    return rows;
  }

  /** One file for each table, {@code <table>/<name>.parquet}. */
  public static void writeParquet(List<TableRow> rows, Path folder, String name)
      throws IOException {
    for (Map.Entry<Table, List<TableRow>> table :
        rows.stream().collect(Collectors.groupingBy(TableRow::table)).entrySet()) {
      Path file = folder.resolve(table.getKey().name()).resolve(name + ".parquet");
      try (ParquetRows out =
          new ParquetRows(
              table.getKey().columns(),
              new org.apache.hadoop.fs.Path(file.toUri()),
              Spark.session().sparkContext().hadoopConfiguration())) {
        table.getValue().forEach(row -> row.writeTo(out));
      }
    }
  }
}
