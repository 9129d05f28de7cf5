package backcast.files.importing;

import backcast.files.importing.layouts.Join;
import backcast.model.Problems;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Runs one join over the batch, and reports what it made. */
final class Joining implements Join.Workbench {
  private final Batch batch;
  private final Problems problems;
  private final Reading reading;
  private final Map<Table, Long> added = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  private Joining(Join join, Batch batch, Problems problems) {
    this.batch = batch;
    this.problems = problems;
    reading = new Reading("Joining " + join.name());
  }

  static void runAll(Batch batch, Problems problems, Consumer<String> report) throws IOException {
    // A join would report a refused row again, as one that is missing.
    for (Join join : problems.hasErrors() ? Set.<Join>of() : batch.joins()) {
      Joining joining = new Joining(join, batch, problems);
      join.run(joining);
      joining.added.forEach((table, rows) -> joining.reading.took("joined", table.name(), rows));
      List<String> lines = joining.reading.lines();
      (lines.isEmpty() ? List.of("Joining " + join.name() + " gave no rows") : lines)
          .forEach(report);
      joining.notes.forEach(note -> report.accept("  " + note));
    }
    batch.spools().removeIf(spool -> !Catalog.INPUTS.contains(spool.table()));
  }

  private Optional<Spool> spool(Table part) {
    return batch.spools().stream().filter(spool -> spool.table().equals(part)).findFirst();
  }

  @Override
  public NavigableSet<LocalDate> days(Table part) {
    return spool(part).map(Spool::days).orElseGet(TreeSet::new);
  }

  @Override
  public List<TableRow> rows(Table part, LocalDate day) throws IOException {
    Optional<Spool> spool = spool(part);
    return spool.isPresent() ? spool.get().rows(day) : List.of();
  }

  @Override
  public List<TableRow> rows(Table part) throws IOException {
    return rows(part, Spool.NO_DAY);
  }

  @Override
  public void add(TableRow row) throws IOException {
    batch.add(row);
    added.merge(row.table(), 1L, Long::sum);
  }

  @Override
  public void skip(String reason, String example) {
    reading.skip(reason, example);
  }

  @Override
  public void note(String text) {
    notes.add(text);
  }

  @Override
  public Problems problems() {
    return problems;
  }
}
