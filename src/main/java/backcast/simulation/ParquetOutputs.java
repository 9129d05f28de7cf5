package backcast.simulation;

import backcast.files.lake.ParquetRows;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** One file in each table's folder, hidden until it is whole. */
final class ParquetOutputs implements InventedTables {
  private final Path folder;
  private final Configuration hadoop;
  private final String hiddenName = "." + UUID.randomUUID() + ".tmp";
  private final Map<Table, ParquetRows> files = new HashMap<>();

  private ParquetOutputs(Path folder, Configuration hadoop) {
    this.folder = folder;
    this.hadoop = hadoop;
  }

  /** Writes {@code folder/<table>/<name>.parquet}, and returns the rows by table. */
  static SortedMap<String, Long> write(
      Path folder, String name, Configuration hadoop, Consumer<InventedTables> rows)
      throws IOException {
    ParquetOutputs outputs = new ParquetOutputs(folder, hadoop);
    try {
      rows.accept(outputs);
    } finally {
      for (ParquetRows file : outputs.files.values()) {
        file.close();
      }
    }
    return outputs.reveal(name + ".parquet");
  }

  @Override
  public RowWriter of(Table table) {
    return files.computeIfAbsent(table, this::open);
  }

  private ParquetRows open(Table table) {
    try {
      return new ParquetRows(table.columns(), path(table, hiddenName), hadoop);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private SortedMap<String, Long> reveal(String name) throws IOException {
    FileSystem fs = folder.getFileSystem(hadoop);
    SortedMap<String, Long> rows = new TreeMap<>();
    for (Map.Entry<Table, ParquetRows> file : files.entrySet()) {
      Path hidden = path(file.getKey(), hiddenName);
      Path target = path(file.getKey(), name);
      // Another attempt at this task may have got there first, with the same rows.
      if (!fs.rename(hidden, target) && !(fs.exists(target) && fs.delete(hidden, false))) {
        throw new IOException("Cannot rename " + hidden + " to " + target);
      }
      rows.put(file.getKey().name(), file.getValue().rows());
    }
    return rows;
  }

  private Path path(Table table, String name) {
    return new Path(new Path(folder, table.name()), name);
  }
}
