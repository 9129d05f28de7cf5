package backcast.model.day;

import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The reference tables, indexed once for all the days that a task settles. */
public final class References {
  private final ReferenceTables tables;
  private final Map<Table, Map<List<String>, List<TableRow>>> byNames = new HashMap<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();

  public References(ReferenceTables tables) {
    this.tables = tables;
  }

  public ReferenceTables tables() {
    return tables;
  }

  /** An index of a subject's own, made when it is first asked for. */
  public <T> T shared(Class<T> type, Function<ReferenceTables, T> index) {
    return type.cast(shared.computeIfAbsent(type, absent -> index.apply(tables)));
  }

  /** The rows of a dated table that have these text keys and are valid on the day. */
  public List<TableRow> validOn(Table table, LocalDate day, String... names) {
    return byNames
        .computeIfAbsent(
            table,
            absent -> tables.rows(table).stream().collect(Collectors.groupingBy(TableRow::names)))
        .getOrDefault(List.of(names), List.of())
        .stream()
        .filter(row -> ReferenceTables.isValidOn(row, day))
        .toList();
  }
}
