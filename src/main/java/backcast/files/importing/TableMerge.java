package backcast.files.importing;

import backcast.files.importing.Store.Staged;
import backcast.files.lake.ParquetRows;
import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;

/** Works out one table's new months on local disk, and publishes them only when told to. */
final class TableMerge {
  private final Table table;
  private final Batch batch;
  private final Spool incoming;
  private final Store store;
  private final Problems problems;
  private final DayMerge merge;
  private final Coverage coverage;
  private final Set<YearMonth> months = new TreeSet<>();
  private final List<Staged> staged = new ArrayList<>();

  TableMerge(Batch batch, Spool incoming, Store store, ImportOptions options, Problems problems) {
    this.table = incoming.table();
    this.batch = batch;
    this.incoming = incoming;
    this.store = store;
    this.problems = problems;
    merge = new DayMerge(table, batch::isCorrection, options, problems);
    coverage = new Coverage(table);
    incoming.days().forEach(day -> months.add(YearMonth.from(day)));
    months.addAll(store.scattered());
  }

  void stage(Path scratch, Configuration hadoop) throws IOException {
    Set<YearMonth> scattered = store.scattered();
    for (YearMonth month : months) {
      Spool old = new Spool(table, scratch);
      store.read(month, old, problems);
      if (!old.days().equals(old.days(month))) {
        problems.error(
            table.name(), "misplaced rows", "the file for " + month + " holds other months' rows");
      }
      Set<LocalDate> days = new TreeSet<>(old.days());
      days.addAll(incoming.days(month));
      long before = merge.changes();
      Path file = Files.createTempDirectory(scratch, "month").resolve("rows.parquet");
      try (ParquetRows out =
          new ParquetRows(table.columns(), new org.apache.hadoop.fs.Path(file.toUri()), hadoop)) {
        for (LocalDate day : days) {
          Collection<TableRow> rows =
              batch.isWholeSystem(table, day)
                  ? merge.mergeWholeSystem(old.rows(day), incoming.rows(day))
                  : merge.merge(old.rows(day), incoming.rows(day));
          rows.forEach(row -> row.writeTo(out));
          coverage.add(day, rows);
        }
        if (merge.changes() > before || scattered.contains(month)) {
          staged.add(new Staged(month, file, out.rows()));
        }
      }
      old.discard();
    }
    if (merge.changes() > 0) {
      store.check(staged);
    }
  }

  void publish() throws IOException {
    if (merge.changes() > 0) {
      store.doubt().ifPresent(doubt -> problems.warn(table.name(), "racing imports", doubt));
      store.publish(staged);
    }
  }

  List<String> lines() {
    Set<YearMonth> untouched = new TreeSet<>(store.months());
    untouched.removeAll(months);
    List<String> lines = new ArrayList<>();
    lines.add(table + " (" + store.format() + "): " + merge.summary());
    lines.addAll(coverage.lines(untouched));
    return lines;
  }
}
