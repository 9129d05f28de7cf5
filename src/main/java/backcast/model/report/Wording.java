package backcast.model.report;

import backcast.model.Months;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers, months and lists as a reader of a study sees them. */
public final class Wording {
  private static final int LISTED = 8;

  private Wording() {}

  /** Two decimals, with thousands marked. */
  public static String number(BigDecimal value) {
    return String.format(Locale.US, "%,.2f", value);
  }

  /** A change: any but zero shows its sign. */
  public static String signed(BigDecimal value) {
    return (value.signum() > 0 ? "+" : "") + number(value);
  }

  public static String percent(@Nullable BigDecimal value) {
    return value == null ? "-" : signed(value) + "%";
  }

  /** For a sentence. */
  public static String dollars(BigDecimal amount) {
    return (amount.signum() < 0 ? "-$" : "$") + number(amount.abs());
  }

  /** Such as "1 QSE" and "1,200 QSEs". */
  public static String count(long number, String noun) {
    return String.format(Locale.US, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Such as "2006-04 to 2006-09 and 2007-01". */
  public static String months(Collection<YearMonth> months) {
    List<Months> spans = new ArrayList<>();
    for (YearMonth month : new TreeSet<>(months)) {
      int last = spans.size() - 1;
      if (last >= 0 && spans.get(last).last().plusMonths(1).equals(month)) {
        spans.set(last, new Months(spans.get(last).first(), month));
      } else {
        spans.add(new Months(month, month));
      }
    }
    return all(spans);
  }

  /** Such as "a, b and c". */
  public static String all(Collection<?> items) {
    List<String> texts = items.stream().map(String::valueOf).toList();
    int last = texts.size() - 1;
    return last < 1
        ? String.join("", texts)
        : String.join(", ", texts.subList(0, last)) + " and " + texts.get(last);
  }

  /** The first few of a list that may be long. */
  public static String some(Collection<?> items) {
    if (items.size() <= LISTED) {
      return all(items);
    }
    return all(
        Stream.concat(items.stream().limit(LISTED), Stream.of((items.size() - LISTED) + " more"))
            .toList());
  }

  /** A constant of a table, such as FORECAST_ERROR. */
  public static String cause(String name) {
    return name.charAt(0)
        + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ').replace("nder ", "nder-");
  }

  /** Such as "$5.00 under zonal and $2.00 under prr666", or "$5.00 under both". */
  public static String underEach(List<Outcome> pair, Function<Outcome, BigDecimal> amount) {
    if (pair.size() == 2 && amount.apply(pair.get(0)).compareTo(amount.apply(pair.get(1))) == 0) {
      return dollars(amount.apply(pair.get(0))) + " under both";
    }
    return all(
        pair.stream().map(side -> dollars(amount.apply(side)) + " under " + side.name()).toList());
  }
}
