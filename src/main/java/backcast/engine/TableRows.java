package backcast.engine;

import backcast.engine.scan.Days;
import backcast.model.rules.RuleSet;
import backcast.model.tables.NoRows;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.RowCollector;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;

/** One result table's rows from one partition, settled a day at a time as they are asked for. */
final class TableRows implements Iterator<TableRow> {
  private final Queue<TableRow> ready = new ArrayDeque<>();
  private final Days days;
  private final Settler settler;

  TableRows(Days days, ReferenceTables references, List<RuleSet> ruleSets, Table wanted) {
    this.days = days;
    settler =
        new Settler(
            references,
            ruleSets,
            days.findings().problems(),
            (ruleSet, month, table) ->
                table.equals(wanted)
                    ? new RowCollector(table, List.of(ruleSet, month.toString()), ready::add)
                    : NoRows.WRITER);
  }

  @Override
  public boolean hasNext() {
    try {
      while (ready.isEmpty() && days.hasNext()) {
        settler.add(days.next());
      }
      if (ready.isEmpty()) {
        settler.finish();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // Only input that changed after it was checked can fail here.
    days.findings().problems().throwIfErrors();
    return !ready.isEmpty();
  }

  @Override
  public TableRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }
}
