package backcast.model.tables;

import backcast.model.Cents;
import backcast.model.Micros;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One checked row. {@link Column.Type} gives each value's class. Equality ignores the origin. */
public final class TableRow implements Serializable {
  private static final long serialVersionUID = 1;

  private final Table table;
  private final @Nullable Object[] values;
  private final String file;
  private final long line;

  /**
   * A row with its origin.
   *
   * @param file empty when unknown
   * @param line 0 when the file has no lines
   */
  public TableRow(Table table, @Nullable Object[] values, String file, long line) {
    if (values.length != table.columns().size()) {
      throw new IllegalArgumentException(table + " cannot take " + values.length + " values");
    }
    this.table = table;
    this.values = values;
    this.file = file;
    this.line = line;
  }

  /** Values in the table's column order. */
  public static TableRow of(Table table, @Nullable Object... values) {
    return new TableRow(table, values, "", 0);
  }

  /** Such as " (loads.csv line 7)", ready to end a message; empty when the file is unknown. */
  public static String origin(String file, long line) {
    return file.isEmpty() ? "" : " (" + file + (line > 0 ? " line " + line : "") + ")";
  }

  public String origin() {
    return origin(file, line);
  }

  public Table table() {
    return table;
  }

  public String file() {
    return file;
  }

  public long line() {
    return line;
  }

  public @Nullable Object value(int index) {
    return values[index];
  }

  public List<@Nullable Object> values() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  public boolean has(String column) {
    return values[table.indexOf(column)] != null;
  }

  public LocalDate day() {
    return date(Column.DAY.name());
  }

  public int hour() {
    return whole(Column.HOUR.name());
  }

  public int interval() {
    return whole(Column.INTERVAL.name());
  }

  public LocalDate date(String column) {
    return (LocalDate) required(column);
  }

  public int whole(String column) {
    return (Integer) required(column);
  }

  public String text(String column) {
    return (String) required(column);
  }

  public @Nullable String textOrNull(String column) {
    return (String) values[table.indexOf(column)];
  }

  public BigDecimal decimal(String column) {
    return (BigDecimal) required(column);
  }

  public @Nullable BigDecimal decimalOrNull(String column) {
    return (BigDecimal) values[table.indexOf(column)];
  }

  public long micros(String column) {
    return Micros.of(decimal(column));
  }

  public long cents(String column) {
    return Cents.round(decimal(column));
  }

  public boolean flag(String column) {
    return (Boolean) required(column);
  }

  /** The values of the key columns. */
  public List<@Nullable Object> key() {
    List<@Nullable Object> key = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (table.columns().get(i).key()) {
        key.add(values[i]);
      }
    }
    return key;
  }

  /** The values of the text keys. */
  public List<String> names() {
    return key().stream().filter(String.class::isInstance).map(String.class::cast).toList();
  }

  /** Such as "operating_day 2006-07-18, operating_hour 17, resource UNIT_1". */
  public String keyText() {
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < values.length; i++) {
      if (table.columns().get(i).key() && values[i] != null) {
        text.add(table.columns().get(i).name() + " " + values[i]);
      }
    }
    return text.toString();
  }

  public void writeTo(RowWriter out) {
    writeTo(out, 0);
  }

  /** Leaves out the first columns, as a partitioned table's files do. */
  public void writeTo(RowWriter out, int firstColumn) {
    for (int i = firstColumn; i < values.length; i++) {
      Object value = values[i];
      if (value == null) {
        out.empty();
        continue;
      }
      switch (table.columns().get(i).type()) {
        case DATE -> out.date((LocalDate) value);
        case INTERVAL, HOUR, COUNT -> out.whole((Integer) value);
        case TEXT -> out.text((String) value);
        case NUMBER -> out.micros(Micros.of((BigDecimal) value));
        case MONEY -> out.cents(Cents.round((BigDecimal) value));
        case FLAG -> out.flag((Boolean) value);
      }
    }
    out.end();
  }

  private Object required(String column) {
    Object value = values[table.indexOf(column)];
    if (value == null) {
      throw new IllegalStateException(table + " has no " + column + " for " + keyText());
    }
    return value;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TableRow row
        && table.equals(row.table)
        && Arrays.equals(values, row.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(table, Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return table + Arrays.toString(values);
  }
}
