package backcast.engine;

import backcast.model.Problems;
import backcast.model.subject.Catalog;
import backcast.model.tables.InputTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Checks of dated reference rows that {@code run} makes only on the days that use them. */
public final class ReferenceChecks {
  private static final String FROM = InputTables.VALID_FROM.name();
  private static final String TO = InputTables.VALID_TO.name();

  private ReferenceChecks() {}

  public static void checkAll(ReferenceTables references, Problems problems) {
    for (Table table : Catalog.INPUTS) {
      if (table.has(FROM) && table.has(TO)) {
        Map<List<String>, List<TableRow>> byNames =
            references.rows(table).stream().collect(Collectors.groupingBy(TableRow::names));
        byNames.values().forEach(rows -> checkPeriods(rows, problems));
      }
    }
  }

  private static void checkPeriods(List<TableRow> rows, Problems problems) {
    TableRow latest = null;
    for (TableRow row :
        rows.stream().sorted(Comparator.comparing(ReferenceChecks::from)).toList()) {
      String table = row.table().name();
      if (latest != null && !to(latest).isBefore(from(row))) {
        problems.error(
            table,
            "overlap",
            row.keyText()
                + " overlaps an earlier row, so two rows are valid on "
                + from(row)
                + latest.origin()
                + row.origin());
      }
      if (latest == null || to(row).isAfter(to(latest))) {
        latest = row;
      }
    }
  }

  private static LocalDate from(TableRow row) {
    return row.has(FROM) ? row.date(FROM) : LocalDate.MIN;
  }

  private static LocalDate to(TableRow row) {
    return row.has(TO) ? row.date(TO) : LocalDate.MAX;
  }
}
