package backcast.files.text;

import static backcast.model.OperatingDay.INTERVALS_PER_HOUR;

import backcast.files.text.TimeColumns.Form;
import backcast.model.OperatingDay;
import backcast.model.tables.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the time as a row gives it into an operating day and an elapsed hour or interval. */
final class RowTime {
  private final TimeColumns columns;
  private final Cursor row;
  private final Dates dates;
  private final HourNumbering numbering;
  private final boolean byInterval;
  private final Timestamps stamps;
  private final Map<LocalDate, Integer> hoursByDay = new HashMap<>();
  private final Map<Object, ClockHour> clockHours = new HashMap<>();
  private LocalDate day = OperatingDay.EARLIEST;
  private int hours = 24;
  private final boolean wholeHours;
  private boolean afterJump;

  /** The start of the row's hour or interval, when the row gives a timestamp. */
  private @Nullable Instant start;

  RowTime(
      Table table,
      Header header,
      TimeColumns columns,
      Cursor row,
      Dates dates,
      Lookahead lookahead,
      Consumer<String> warning) {
    this.columns = columns;
    this.row = row;
    this.dates = dates;
    numbering = new HourNumbering(columns, dates, lookahead, warning);
    byInterval = table.isByInterval();
    wholeHours =
        columns.form() == Form.START && Header.fold(header.name(columns.time())).startsWith("hour");
    stamps = new Timestamps(table, header, columns, row, dates, lookahead);
  }

  /** Reads the current row's day. Call it before {@link #period}. */
  LocalDate day() {
    start = null;
    afterJump = false;
    LocalDate found;
    if (stamps.isStamped()) {
      start = stamps.start();
      afterJump = stamps.endsAfterJump();
      found = Dates.inRange(LocalDate.ofInstant(start, OperatingDay.CENTRAL));
    } else {
      found = dates.date(row.required(columns.day()));
    }
    if (!found.equals(day)) {
      hours = hoursByDay.computeIfAbsent(Dates.inRange(found), d -> new OperatingDay(d).hours());
      day = found;
    }
    return found;
  }

  /** The hour, or in a table by interval the interval. */
  int period() {
    if (start != null) {
      return stamps.period(day, start);
    }
    if (columns.form() == Form.ELAPSED && byInterval) {
      return interval(Cells.whole(row.required(columns.time())));
    }
    if (columns.form() == Form.START || columns.form() == Form.END) {
      return timeOfDayPeriod();
    }
    if (!byInterval) {
      return hour();
    }
    int quarter = interval(Cells.whole(row.required(columns.quarter())));
    if (quarter <= INTERVALS_PER_HOUR) {
      return OperatingDay.firstInterval(hour()) + quarter - 1;
    }
    // Counted through the day, so the hour beside it adds nothing, but must not contradict it.
    int hour = ClockHour.parse(row.required(columns.time())).ending();
    if (Math.abs(hour - OperatingDay.hourOf(quarter)) > Math.abs(hours - 24)) {
      throw new BadValue(
          "interval the day does not have",
          "does not hold interval " + quarter + "; within an hour, intervals run from 1 to 4");
    }
    return quarter;
  }

  /**
   * For a period of spring's second hour, the hour ending that the row calls it: 2 or 3. For any
   * other, 0.
   */
  int springName(int period) {
    boolean second = hours < 24 && (byInterval ? OperatingDay.hourOf(period) : period) == 2;
    return !second ? 0 : afterJump ? 3 : 2;
  }

  /** An elapsed hour of the current day. */
  int elapsedHour(Object cell) {
    if (ClockHour.isTimeOfDay(cell)) {
      return unsaidHour(cell);
    }
    int hour = Cells.whole(cell);
    if (hour < 1 || hour > hours) {
      throw new BadValue(
          "hour the day does not have", "is not an hour of " + day + ", which has " + hours);
    }
    return hour;
  }

  /** An hour ending with no flag beside it. */
  int hourEnding(Object cell) {
    return ClockHour.parse(cell).elapsed(day, hours);
  }

  int interval(int interval) {
    int intervals = hours * INTERVALS_PER_HOUR;
    if (interval < 1 || interval > intervals) {
      throw new BadValue(
          "interval the day does not have",
          "is not an interval of " + day + ", which has " + intervals);
    }
    return interval;
  }

  private int hour() {
    if (columns.form() == Form.HOUR_ENDING) {
      boolean flagged = row.isSet(columns.flag());
      ClockHour hour = clockHours.computeIfAbsent(row.required(columns.time()), ClockHour::parse);
      return elapsed(flagged ? new ClockHour(hour.ending(), true) : hour);
    }
    Object cell = row.required(columns.time());
    return columns.form() == Form.UNSAID_HOUR ? unsaidHour(cell) : elapsedHour(cell);
  }

  private int unsaidHour(Object cell) {
    ClockHour hour = ClockHour.parse(cell);
    if (hours != 24 && hour.ending() > 2 && !numbering.isCounted(day)) {
      throw BadValue.ambiguous(
          "may be an hour ending or a count of elapsed hours, which differ on "
              + day
              + ": name the column hour_ending, or operating_hour and give whole numbers");
    }
    return elapsed(hour);
  }

  private int elapsed(ClockHour hour) {
    afterJump = hour.ending() > 2;
    return hours == 24 || hour.ending() <= 2
        ? hour.elapsed(day, hours)
        : numbering.elapsed(hour, day, hours);
  }

  private int timeOfDayPeriod() {
    boolean flagged = row.isSet(columns.flag());
    int length = (int) stamps.length().toMinutes();
    Object cell = row.required(columns.time());
    int minutes =
        wholeHours && !ClockHour.isTimeOfDay(cell)
            ? 60 * ClockHour.beginning(cell)
            : ClockHour.minutes(Cells.plain(cell));
    int from = columns.form() == Form.START ? minutes : minutes - length;
    if (from < 0) {
      throw BadValue.ambiguous("may end this day or the day before: write it as 24:00");
    }
    if (from % length != 0 || from >= 24 * 60) {
      throw stamps.offTheGrid();
    }
    afterJump = from >= 2 * 60;
    int hour = new ClockHour(from / 60 + 1, flagged).elapsed(day, hours);
    return byInterval ? OperatingDay.firstInterval(hour) + from % 60 / length : hour;
  }
}
