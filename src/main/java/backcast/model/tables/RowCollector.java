package backcast.model.tables;

import backcast.model.Cents;
import backcast.model.Micros;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A writer that hands each finished row on as a {@link TableRow}. */
public final class RowCollector implements RowWriter {
  private final Table table;
  private final List<Object> prefix;
  private final Consumer<TableRow> rows;
  private final List<@Nullable Object> values = new ArrayList<>();

  /** The prefix holds the first columns, which all rows share and the caller does not write. */
  public RowCollector(Table table, List<Object> prefix, Consumer<TableRow> rows) {
    this.table = table;
    this.prefix = prefix;
    this.rows = rows;
    values.addAll(prefix);
  }

  @Override
  public RowWriter date(LocalDate value) {
    return add(value);
  }

  @Override
  public RowWriter whole(int value) {
    return add(value);
  }

  @Override
  public RowWriter text(@Nullable String value) {
    return add(value);
  }

  @Override
  public RowWriter micros(long value) {
    return add(Micros.decimal(value));
  }

  @Override
  public RowWriter cents(long value) {
    return add(Cents.dollars(value));
  }

  @Override
  public RowWriter flag(boolean value) {
    return add(value);
  }

  @Override
  public RowWriter empty() {
    return add(null);
  }

  @Override
  public void end() {
    rows.accept(TableRow.of(table, values.toArray()));
    values.clear();
    values.addAll(prefix);
  }

  private RowWriter add(@Nullable Object value) {
    values.add(value);
    return this;
  }
}
