package backcast.model.tables;

import backcast.model.Problems;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The small tables that are not by day, such as resources and fuel prices. Every task has them. */
public final class ReferenceTables implements Serializable {
  private static final long serialVersionUID = 1;
  private final Map<Table, KeyedRows> rows = new HashMap<>();

  /** For a table with valid_from and valid_to, both included and both optional. */
  public static boolean isValidOn(TableRow row, LocalDate day) {
    return !(row.has("valid_from") && day.isBefore(row.date("valid_from")))
        && !(row.has("valid_to") && day.isAfter(row.date("valid_to")));
  }

  public void add(TableRow row, Problems problems) {
    rows.computeIfAbsent(row.table(), absent -> new KeyedRows()).add(row, problems);
  }

  public Collection<TableRow> rows(Table table) {
    KeyedRows found = rows.get(table);
    return found == null ? List.of() : found.all();
  }
}
