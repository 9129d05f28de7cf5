package backcast.engine;

import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.procurement.ProcurementTables;
import backcast.subjects.services.ServiceTables;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A run's monthly tables summed over its months, for the closing summary. */
public final class Totals implements Serializable {
  private static final long serialVersionUID = 1;

  /** Each table, and the column that its sums are kept by. */
  private static final Map<Table, String> SUBJECTS =
      Map.of(
          CapacityResults.MARKET_MONTHLY, Column.RULE_SET.name(),
          CapacityResults.COST_BY_CAUSE, "cause",
          CapacityResults.COST_CAUSATION, "qse",
          ServiceTables.SERVICE_MONTHLY, "service",
          ProcurementTables.COUNTERFACTUAL_COST, "cause");

  private final Map<List<String>, Map<String, BigDecimal>> sums = new HashMap<>();

  static boolean keeps(Table table) {
    return SUBJECTS.containsKey(table);
  }

  /** One money column, by cause, QSE or service. Empty when the run had no such rows. */
  public Map<String, BigDecimal> of(String ruleSet, Table table, String column) {
    return sums.getOrDefault(List.of(ruleSet, table.name(), column), Map.of());
  }

  /** One money column over all its rows. */
  public BigDecimal sum(String ruleSet, Table table, String column) {
    return of(ruleSet, table, column).values().stream()
        .reduce(new BigDecimal("0.00"), BigDecimal::add);
  }

  void add(TableRow row) {
    Table table = row.table();
    String subject = row.text(SUBJECTS.getOrDefault(table, ""));
    for (Column column : table.columns()) {
      if (column.type() == Column.Type.MONEY) {
        add(
            List.of(row.text(Column.RULE_SET.name()), table.name(), column.name()),
            subject,
            row.decimal(column.name()));
      }
    }
  }

  void addAll(Totals other) {
    other.sums.forEach(
        (key, theirs) -> theirs.forEach((subject, amount) -> add(key, subject, amount)));
  }

  private void add(List<String> key, String subject, BigDecimal amount) {
    sums.computeIfAbsent(key, absent -> new TreeMap<>()).merge(subject, amount, BigDecimal::add);
  }
}
