package backcast.model.steps;

import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.tables.Column;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A row of the user's input, to cite. */
public record InputRow(TableRow row) {

  /** The rows that a series has between two slots, both included. */
  public static List<InputRow> of(
      Table table, OperatingDay day, @Nullable Series series, int first, int last) {
    List<InputRow> rows = new ArrayList<>();
    for (int slot = first; slot <= last; slot++) {
      if (series != null && series.has(slot)) {
        rows.add(of(table, day, slot, series, slot));
      }
    }
    return rows;
  }

  /** The hour's rows of a series by interval or by hour. */
  public static List<InputRow> inHour(
      Table table, OperatingDay day, @Nullable Series series, int hour) {
    return table.isByHour()
        ? of(table, day, series, hour, hour)
        : of(table, day, series, OperatingDay.firstInterval(hour), OperatingDay.lastInterval(hour));
  }

  /** A slot differs from the row's own interval in the evening before. */
  public static InputRow of(Table table, OperatingDay day, int time, Series series, int slot) {
    List<Object> values = new ArrayList<>(List.of(day.date(), time));
    values.addAll(series.names());
    for (int i = 0; i < table.seriesValues(); i++) {
      values.add(Micros.decimal(series.at(slot, i)));
    }
    return new InputRow(TableRow.of(table, values.toArray()));
  }

  public Map<String, Object> key() {
    return cells(Column::key);
  }

  /** The other columns that are not empty. */
  public Map<String, Object> values() {
    return cells(column -> !column.key());
  }

  /** Dates and decimals are text; whole numbers and flags are themselves. */
  private Map<String, Object> cells(Predicate<Column> chosen) {
    Map<String, Object> cells = new LinkedHashMap<>();
    List<Column> columns = row.table().columns();
    for (int i = 0; i < columns.size(); i++) {
      Object value = row.value(i);
      if (value != null && chosen.test(columns.get(i))) {
        cells.put(columns.get(i).name(), plain(value));
      }
    }
    return cells;
  }

  private static Object plain(Object value) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    return value instanceof Integer || value instanceof Boolean ? value : value.toString();
  }
}
