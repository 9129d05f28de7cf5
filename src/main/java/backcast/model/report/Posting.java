package backcast.model.report;

import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.Collection;
import java.util.function.Predicate;

/** One column of a result table, in all its rows or in some. */
public record Posting(Table table, String column, Predicate<TableRow> only) {
  public static Posting of(Table table, String column) {
    return new Posting(table, column, row -> true);
  }

  public Posting where(String key, Collection<String> values) {
    return new Posting(table, column, only.and(row -> values.contains(row.text(key))));
  }

  public boolean covers(TableRow row) {
    return row.table().equals(table) && only.test(row);
  }
}
