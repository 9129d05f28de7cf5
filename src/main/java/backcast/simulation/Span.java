package backcast.simulation;

import backcast.model.Months;
import backcast.model.OperatingDay;
import backcast.model.Refusal;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** The days to simulate, both ends included. */
record Span(LocalDate first, LocalDate last) implements Serializable {
  private static final int DEFAULT_MONTHS = 3;
  private static final YearMonth DEFAULT_LAST = YearMonth.of(2006, 9);

  /** An end that is not given is the public data's, or else makes a span of three months. */
  static Span of(@Nullable YearMonth from, @Nullable YearMonth to, NavigableSet<LocalDate> known) {
    check(from);
    check(to);
    if (from != null && to != null) {
      return of(new Months(from, to));
    }
    if (!known.isEmpty()) {
      LocalDate first = from == null ? known.first() : from.atDay(1);
      LocalDate last = to == null ? known.last() : to.atEndOfMonth();
      if (first.isAfter(last)) {
        throw new Refusal(
            "The public data runs from "
                + known.first()
                + " to "
                + known.last()
                + ". To simulate months outside it, give both --from and --to.");
      }
      return new Span(first, last);
    }
    YearMonth last =
        from != null ? from.plusMonths(DEFAULT_MONTHS - 1) : to != null ? to : DEFAULT_LAST;
    YearMonth first = last.minusMonths(DEFAULT_MONTHS - 1);
    check(first);
    check(last);
    return of(new Months(first, last));
  }

  private static Span of(Months months) {
    return new Span(months.firstDay(), months.lastDay());
  }

  private static void check(@Nullable YearMonth month) {
    if (month != null && !Months.ALL.contains(month)) {
      throw new Refusal("Cannot simulate " + month + ": months run from " + Months.ALL + ".");
    }
  }

  Months months() {
    return new Months(YearMonth.from(first), YearMonth.from(last));
  }

  List<OperatingDay> days() {
    return first.datesUntil(last.plusDays(1)).map(OperatingDay::new).toList();
  }

  List<OperatingDay> days(YearMonth month) {
    return days().stream().filter(day -> day.month().equals(month)).toList();
  }
}
