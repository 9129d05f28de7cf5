package backcast.model.rules;

import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The result rows without which a rule played no part, so that the report leaves it out. */
public interface Evidence {
  Evidence ALWAYS = results -> true;

  /** For a rule that only the input shows, so that an explanation cites it but no report can. */
  Evidence NEVER = results -> false;

  boolean isIn(Function<Table, List<TableRow>> results);

  /** Any row. The report reads the table whole, so prefer one that is by month. */
  static Evidence of(Table table) {
    return of(table, row -> true);
  }

  static Evidence of(Table table, String column, String... values) {
    List<String> wanted = Arrays.asList(values);
    return of(table, row -> wanted.contains(row.textOrNull(column)));
  }

  static Evidence of(Table table, Predicate<TableRow> row) {
    return results -> results.apply(table).stream().anyMatch(row);
  }
}
