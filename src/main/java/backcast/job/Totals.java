package backcast.job;

import static backcast.tables.ResultTables.COST_BY_CAUSE;
import static backcast.tables.ResultTables.COST_CAUSATION;
import static backcast.tables.ResultTables.MARKET_MONTHLY;

import backcast.tables.Column;
import backcast.tables.Table;
import backcast.tables.TableRow;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A run's monthly tables summed over its months, for the closing summary. */
public final class Totals implements Serializable {
  private static final long serialVersionUID = 1;
  static final List<Table> SUMMED = List.of(MARKET_MONTHLY, COST_BY_CAUSE, COST_CAUSATION);

  private final Map<List<String>, Map<String, BigDecimal>> sums = new HashMap<>();

  /** By {@code market_monthly} column. */
  public Map<String, BigDecimal> market(String ruleSet) {
    return of(ruleSet, MARKET_MONTHLY);
  }

  public Map<String, BigDecimal> costByCause(String ruleSet) {
    return of(ruleSet, COST_BY_CAUSE);
  }

  public Map<String, BigDecimal> totalChargeByQse(String ruleSet) {
    return of(ruleSet, COST_CAUSATION);
  }

  private Map<String, BigDecimal> of(String ruleSet, Table table) {
    return sums.getOrDefault(List.of(ruleSet, table.name()), Map.of());
  }

  void add(TableRow row) {
    Map<String, BigDecimal> sum =
        sums.computeIfAbsent(
            List.of(row.text("rule_set"), row.table().name()), absent -> new TreeMap<>());
    if (row.table().equals(COST_BY_CAUSE)) {
      sum.merge(row.text("cause"), row.decimal("cost"), BigDecimal::add);
    } else if (row.table().equals(COST_CAUSATION)) {
      sum.merge(row.text("qse"), row.decimal("total_charge"), BigDecimal::add);
    } else {
      MARKET_MONTHLY.columns().stream()
          .filter(column -> column.type() == Column.Type.MONEY)
          .forEach(column -> sum.merge(column.name(), row.decimal(column.name()), BigDecimal::add));
    }
  }

  void addAll(Totals other) {
    other.sums.forEach(
        (key, theirs) -> {
          Map<String, BigDecimal> ours = sums.computeIfAbsent(key, absent -> new TreeMap<>());
          theirs.forEach((name, amount) -> ours.merge(name, amount, BigDecimal::add));
        });
  }
}
