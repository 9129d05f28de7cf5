package backcast.engine;

import backcast.model.report.Posting;
import backcast.model.subject.Catalog;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A run's small tables added up over time, for the closing summary. Signs are kept apart. */
public final class Totals implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Set<Table> OF_AMOUNTS =
      Catalog.SUBJECTS.stream()
          .flatMap(subject -> subject.amounts().stream())
          .flatMap(amount -> amount.postings().stream())
          .map(Posting::table)
          .collect(Collectors.toSet());

  /** Every result table starts with rule_set and month. */
  private static final int MONTH = 1;

  private final Map<List<@Nullable Object>, TableRow> sums = new LinkedHashMap<>();

  static boolean keeps(Table table) {
    return !table.has(Column.DAY.name()) || OF_AMOUNTS.contains(table);
  }

  public List<TableRow> rows(String ruleSet, Table table) {
    return sums.values().stream()
        .filter(row -> row.table().equals(table) && ruleSet.equals(row.value(0)))
        .toList();
  }

  void add(TableRow row) {
    List<@Nullable Object> key = new ArrayList<>(List.of(row.table()));
    for (int i = 0; i < row.table().columns().size(); i++) {
      Object value = row.value(i);
      switch (row.table().columns().get(i).type()) {
        case TEXT, FLAG -> key.add(i == MONTH ? null : value);
        case MONEY, NUMBER -> key.add(value instanceof BigDecimal number ? number.signum() : null);
        default -> {}
      }
    }
    sums.merge(key, row, Totals::sum);
  }

  void addAll(Totals other) {
    other.sums.forEach((key, row) -> sums.merge(key, row, Totals::sum));
  }

  private static TableRow sum(TableRow first, TableRow second) {
    @Nullable Object[] values = new Object[first.table().columns().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = first.value(i);
      if (values[i] instanceof BigDecimal a && second.value(i) instanceof BigDecimal b) {
        values[i] = a.add(b);
      } else if (first.table().columns().get(i).type() == Column.Type.COUNT
          && values[i] instanceof Integer a
          && second.value(i) instanceof Integer b) {
        values[i] = a + b;
      }
    }
    return TableRow.of(first.table(), values);
  }
}
