package backcast.model;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** A range of months, both ends included. */
public record Months(YearMonth first, YearMonth last) implements Serializable {
  public static final Months ALL =
      new Months(YearMonth.from(OperatingDay.EARLIEST), YearMonth.from(OperatingDay.LATEST));

  public Months {
    if (first.isAfter(last)) {
      throw new Refusal("The first month, " + first + ", is after the last, " + last + ".");
    }
  }

  public LocalDate firstDay() {
    return first.atDay(1);
  }

  public LocalDate lastDay() {
    return last.atEndOfMonth();
  }

  public boolean contains(YearMonth month) {
    return !month.isBefore(first) && !month.isAfter(last);
  }

  public List<YearMonth> list() {
    return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
        .toList();
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }
}
