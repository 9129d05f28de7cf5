package backcast.model.rules;

import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The result rows without which a rule played no part, so that the report leaves it out. */
public record Evidence(Table table, Predicate<TableRow> row) {
  /** Any row. The report reads the table whole, so prefer one that is by month. */
  public static Evidence of(Table table) {
    return new Evidence(table, row -> true);
  }

  public static Evidence of(Table table, String column, String... values) {
    List<String> wanted = Arrays.asList(values);
    return new Evidence(table, row -> wanted.contains(row.textOrNull(column)));
  }
}
