package backcast.model.tables;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Takes rows value by value, in the table's column order, with no object for each row. */
public interface RowWriter {
  RowWriter date(LocalDate value);

  RowWriter whole(int value);

  RowWriter text(@Nullable String value);

  RowWriter micros(long value);

  RowWriter cents(long value);

  RowWriter flag(boolean value);

  RowWriter empty();

  /** Ends the row. */
  void end();
}
