package backcast.files.text;

import backcast.model.OperatingDay;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The dates and timestamps of one file. */
public final class Dates {
  private static final String YEAR = "(?<y>\\d{4}|\\d\\d)";
  private static final Pattern US =
      Pattern.compile("(?<m>\\d\\d?)([/-])(?<d>\\d\\d?)\\2" + YEAR + "(?!\\d)");
  private static final Pattern DOTTED =
      Pattern.compile("(?<d>\\d\\d?)\\.(?<m>\\d\\d?)\\.(?<y>\\d{4})");
  private static final List<Pattern> PLAIN_FORMS =
      List.of(
          Pattern.compile("(?<y>\\d{4})([-/.])(?<m>\\d\\d?)\\2(?<d>\\d\\d?)"),
          Pattern.compile("(?<y>\\d{4})(?<m>\\d\\d)(?<d>\\d\\d)"),
          DOTTED,
          Pattern.compile("(?<d>\\d\\d?)[- ]?(?<m>[A-Za-z]{3,9})[- ]?" + YEAR),
          Pattern.compile("(?:[A-Za-z]+day, )?(?<m>[A-Za-z]{3,9})\\.? (?<d>\\d\\d?),? " + YEAR));
  private static final Pattern MONTH =
      Pattern.compile("\\d{4}-\\d\\d|(\\d\\d?/|[A-Za-z]{3,9}[- ])\\d{4}");
  private static final int MONTHS = 12;
  private static final int REMEMBERED = 50_000;

  private final Dialect dialect;
  private final Lookahead lookahead;
  private final List<Integer> positions;
  private final Map<Object, LocalDate> known = new HashMap<>();
  private @Nullable Pattern order;
  private boolean caughtUp;
  private @Nullable Boolean showsMonthFirst;

  public Dates(Dialect dialect, Lookahead lookahead) {
    this(dialect, lookahead, List.of());
  }

  /** The positions are where the file keeps its dates. */
  Dates(Dialect dialect, Lookahead lookahead, List<Integer> positions) {
    this.positions = positions;
    this.dialect = dialect;
    this.lookahead = lookahead;
  }

  /** A date, or a timestamp at midnight. */
  public LocalDate date(Object cell) {
    if (cell instanceof LocalDate date) {
      return date;
    }
    LocalDate date = known.get(cell);
    if (date == null) {
      date = midnight(stamp(cell instanceof TimeInDoubt time ? time.ifUtc() : cell));
      if (known.size() < REMEMBERED) {
        known.put(cell, date);
      }
    }
    return date;
  }

  /** A date alone is its midnight. */
  public Stamp stamp(Object cell) {
    if (cell instanceof TimeInDoubt) {
      throw TimeInDoubt.refusal();
    }
    if (cell instanceof Instant instant) {
      if (Math.abs(instant.getEpochSecond()) > LocalDate.MAX.toEpochDay()) {
        throw BadValue.unreadable("is not a date");
      }
      return new Stamp(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), ZoneOffset.UTC, false);
    }
    if (cell instanceof LocalDateTime clock) {
      return new Stamp(clock, null, false);
    }
    String text = Cells.plain(cell);
    Stamp stamp = Stamp.parse(text, this);
    return stamp != null ? stamp : new Stamp(dateAlone(text).atStartOfDay(), null, false);
  }

  public static LocalDate inRange(LocalDate date) {
    if (date.isBefore(OperatingDay.EARLIEST) || date.isAfter(OperatingDay.LATEST)) {
      throw new BadValue(
          "date out of range",
          "is not between " + OperatingDay.EARLIEST + " and " + OperatingDay.LATEST);
    }
    return date;
  }

  private static LocalDate midnight(Stamp stamp) {
    if (stamp.clock().toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return stamp.clock().toLocalDate();
    }
    if (stamp.central().toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return stamp.central().toLocalDate();
    }
    throw BadValue.unreadable("has a time of day, where a date alone is needed");
  }

  LocalDate dateAlone(String text) {
    for (Pattern form : PLAIN_FORMS) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        checkOneOrder(form);
        return assemble(parts);
      }
    }
    Matcher parts = US.matcher(text);
    if (!parts.matches()) {
      if (MONTH.matcher(text).matches()) {
        throw BadValue.unreadable("is a month, where a day is needed");
      }
      throw BadValue.unreadable(
          text.matches("\\d{5}([.,]\\d+)?")
              ? "looks like a spreadsheet's day number: format the column as dates and save again"
              : "is not a date such as 2006-07-18 or 7/18/2006");
    }
    int month = Integer.parseInt(parts.group("m"));
    int day = Integer.parseInt(parts.group("d"));
    if (month > MONTHS) {
      throw BadValue.unreadable("is not a date as month/day/year: write dates as YYYY-MM-DD");
    }
    if (dialect == Dialect.EUROPEAN && day <= MONTHS && day != month && !showsMonthFirst()) {
      throw BadValue.ambiguous(
          "may be month/day or day/month in a file with semicolons: write dates as YYYY-MM-DD");
    }
    checkOneOrder(US);
    return assemble(parts);
  }

  /** A European spreadsheet swaps the US dates that it can, and leaves the rest as they were. */
  private void checkOneOrder(Pattern form) {
    if (form.equals(US) || form.equals(DOTTED)) {
      if (!caughtUp) {
        caughtUp = true;
        lookahead.catchUp(positions, this::stamp, () -> order != null);
      }
      order = order == null ? form : order;
      if (!form.equals(order)) {
        throw BadValue.ambiguous(
            "is in a file with both day.month.year and month/day/year: a spreadsheet may have"
                + " swapped some days and months");
      }
    }
  }

  private boolean showsMonthFirst() {
    if (showsMonthFirst == null) {
      showsMonthFirst =
          lookahead.anyRow(
              cells ->
                  Cells.texts(cells).stream()
                      .map(US::matcher)
                      .anyMatch(us -> us.lookingAt() && Integer.parseInt(us.group("d")) > MONTHS));
    }
    return showsMonthFirst;
  }

  private static LocalDate assemble(Matcher parts) {
    int year = Integer.parseInt(parts.group("y"));
    if (parts.group("y").length() == 2) {
      year += 1900 + year < OperatingDay.EARLIEST.getYear() ? 2000 : 1900;
    }
    try {
      return LocalDate.of(year, month(parts.group("m")), Integer.parseInt(parts.group("d")));
    } catch (DateTimeException e) {
      throw BadValue.unreadable("is not a date in the calendar");
    }
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    for (Month month : Month.values()) {
      if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    throw BadValue.unreadable("is not a date such as 2006-07-18 or 7/18/2006");
  }
}
