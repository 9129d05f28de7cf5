package backcast.subjects.procurement.job;

import backcast.files.lake.ParquetRows;
import backcast.model.tables.DayTables;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** One task's Parquet files. Their names are its own, so that a retried task doubles nothing. */
final class ProcurementFiles implements Closeable {
  private final Path staging;
  private final Configuration hadoop;
  private final String suffix = "-" + UUID.randomUUID() + ".parquet";
  private final Map<Table, ParquetRows> open = new HashMap<>();

  ProcurementFiles(Path staging, Configuration hadoop) {
    this.staging = staging;
    this.hadoop = hadoop;
  }

  void add(TableRow row) {
    row.writeTo(of(row.table()));
  }

  /** Writes the day's rows of the table as they stand. */
  void copy(DayTables day, Table table) {
    day.rows(table).forEach(this::add);
    for (Series series : day.series(table)) {
      for (int slot = 1; slot <= series.slots(); slot++) {
        if (series.has(slot)) {
          RowWriter out = of(table).date(day.day().date()).whole(slot);
          series.names().forEach(out::text);
          for (int number = 0; number < table.seriesValues(); number++) {
            out.micros(series.at(slot, number));
          }
          out.end();
        }
      }
    }
  }

  /** The name of each table's file. */
  Map<String, String> finish() throws IOException {
    Map<String, String> names = new HashMap<>();
    for (Map.Entry<Table, ParquetRows> file : open.entrySet()) {
      file.getValue().close();
      names.put(file.getKey().name(), file.getKey().name() + suffix);
    }
    open.clear();
    return names;
  }

  @Override
  public void close() throws IOException {
    for (ParquetRows file : open.values()) {
      file.abort();
    }
  }

  private RowWriter of(Table table) {
    return open.computeIfAbsent(
        table,
        absent -> {
          try {
            return new ParquetRows(
                table.columns(), new Path(staging, table.name() + suffix), hadoop);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
