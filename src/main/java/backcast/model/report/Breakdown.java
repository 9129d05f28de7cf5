package backcast.model.report;

import backcast.model.Cents;
import backcast.model.tables.Table;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A cost of the whole market, by cause.
 *
 * @param key its name in JSON
 * @param by the text column that names the cause
 * @param always the causes that are listed even with no cost, in order
 */
public record Breakdown(
    String key, String title, Table table, String by, String column, List<String> always) {
  public Map<String, BigDecimal> of(Outcome outcome) {
    Map<String, BigDecimal> costs = new LinkedHashMap<>();
    always.forEach(cause -> costs.put(cause, Cents.dollars(0)));
    outcome
        .rows(table)
        .forEach(row -> costs.merge(row.text(by), row.decimal(column), BigDecimal::add));
    return costs;
  }
}
