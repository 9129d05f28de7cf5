package backcast.engine;

import backcast.engine.publish.MonthFiles;
import backcast.engine.publish.StagedFile;
import backcast.model.Problems;
import backcast.model.tables.RowCollector;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;
import java.io.Closeable;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Sends one task's rows to staged files, and sums the monthly ones on the way. */
final class StagingSink implements Settler.Sink, Closeable {
  private final Path staging;
  private final Configuration hadoop;
  private final Problems problems;
  private final Map<String, MonthFiles> open = new HashMap<>();
  private final List<StagedFile> staged = new ArrayList<>();
  private final Totals totals = new Totals();

  StagingSink(Path staging, Configuration hadoop, Problems problems) {
    this.staging = staging;
    this.hadoop = hadoop;
    this.problems = problems;
  }

  List<StagedFile> staged() {
    return staged;
  }

  Totals totals() {
    return totals;
  }

  @Override
  public RowWriter of(String ruleSet, YearMonth month, Table table) {
    RowWriter file =
        open.computeIfAbsent(ruleSet, absent -> new MonthFiles(staging, hadoop, ruleSet, month))
            .of(table);
    if (!Totals.keeps(table)) {
      return file;
    }
    List<Object> partition = List.of(ruleSet, month.toString());
    return new RowCollector(
        table,
        partition,
        row -> {
          totals.add(row);
          row.writeTo(file, partition.size());
        });
  }

  @Override
  public void endMonth() throws IOException {
    if (!problems.hasErrors()) {
      for (MonthFiles files : open.values()) {
        staged.addAll(files.finish());
      }
    }
    close();
  }

  @Override
  public void close() throws IOException {
    for (MonthFiles files : open.values()) {
      files.discard();
    }
    open.clear();
  }
}
