package backcast.model.report;

import backcast.model.Cents;
import backcast.model.rules.Settings;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * One rule set's results over some months.
 *
 * @param settings those in force on any of its days
 */
public record Outcome(String name, Set<Settings> settings, Function<Table, List<TableRow>> tables) {

  /**
   * The rows of a table that is by month, or that an {@link Amount} reads. A run's summary has them
   * added up over time, so it can rely on their sums, by name and by sign, and on nothing else.
   */
  public List<TableRow> rows(Table table) {
    return tables.apply(table);
  }

  public List<TableRow> rows(Table table, String key, String value) {
    return rows(table).stream().filter(row -> value.equals(row.textOrNull(key))).toList();
  }

  public BigDecimal sum(Table table, String column) {
    return sum(rows(table), column);
  }

  /** By the text of another column, in name order. */
  public Map<String, BigDecimal> sums(Table table, String by, String column) {
    Map<String, BigDecimal> sums = new TreeMap<>();
    rows(table).forEach(row -> sums.merge(row.text(by), row.decimal(column), BigDecimal::add));
    return sums;
  }

  public static BigDecimal sum(List<TableRow> rows, String column) {
    return rows.stream().map(row -> row.decimal(column)).reduce(Cents.dollars(0), BigDecimal::add);
  }
}
