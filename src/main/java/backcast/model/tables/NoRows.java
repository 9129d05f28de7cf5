package backcast.model.tables;

import backcast.model.Micros;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Keeps nothing, but refuses a number that a result table would. */
public enum NoRows implements RowWriter {
  WRITER;

  @Override
  public RowWriter date(LocalDate value) {
    return this;
  }

  @Override
  public RowWriter whole(int value) {
    return this;
  }

  @Override
  public RowWriter text(@Nullable String value) {
    return this;
  }

  @Override
  public RowWriter micros(long value) {
    if (value <= -Micros.LIMIT || value >= Micros.LIMIT) {
      throw new ArithmeticException("a result needs more than 18 digits");
    }
    return this;
  }

  @Override
  public RowWriter cents(long value) {
    return micros(value);
  }

  @Override
  public RowWriter flag(boolean value) {
    return this;
  }

  @Override
  public RowWriter empty() {
    return this;
  }

  @Override
  public void end() {}
}
