package backcast.engine.publish;

import backcast.files.lake.ParquetRows;
import backcast.model.tables.Column;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * Writes one rule set's month into the staging folder, a file for each table. Names are unique, so
 * a task that Spark runs twice harms nothing: only the files of the attempt it keeps are published.
 */
public final class MonthFiles {
  private record Open(Path path, ParquetRows rows) {}

  private final Path staging;
  private final Configuration hadoop;
  private final String ruleSet;
  private final YearMonth month;
  private final Map<Table, Open> open = new LinkedHashMap<>();

  public MonthFiles(Path staging, Configuration hadoop, String ruleSet, YearMonth month) {
    this.staging = staging;
    this.hadoop = hadoop;
    this.ruleSet = ruleSet;
    this.month = month;
  }

  /** Rows start after rule_set and month, which the Delta log holds. */
  public RowWriter of(Table table) {
    return open.computeIfAbsent(table, this::create).rows();
  }

  private Open create(Table table) {
    Path path = new Path(staging, "part-" + UUID.randomUUID() + ".snappy.parquet");
    List<Column> columns = table.columns();
    try {
      return new Open(
          path,
          new ParquetRows(
              columns.subList(ResultsFolder.PARTITIONS.size(), columns.size()), path, hadoop));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<StagedFile> finish() throws IOException {
    List<StagedFile> files = new ArrayList<>();
    for (Map.Entry<Table, Open> entry : open.entrySet()) {
      Open file = entry.getValue();
      file.rows().close();
      if (file.rows().rows() > 0) {
        files.add(
            new StagedFile(
                entry.getKey().name(),
                ruleSet,
                month,
                file.path().getName(),
                file.rows().bytes(),
                file.rows().rows()));
      }
    }
    open.clear();
    return files;
  }

  /** Lets go of the files unfinished. They go when the staging folder does. */
  public void discard() throws IOException {
    for (Open file : open.values()) {
      file.rows().abort();
    }
    open.clear();
  }
}
