package backcast.files.text;

import static backcast.files.text.Header.ABSENT;
import static backcast.model.OperatingDay.INTERVALS_PER_HOUR;

import backcast.files.text.TimeColumns.Form;
import backcast.model.OperatingDay;
import backcast.model.tables.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Places a row whose time is a timestamp: the start or end of its interval or hour. */
final class Timestamps {
  private static final Pattern SMALL_NUMBER = Pattern.compile("-?\\d{1,4}([.,]\\d{1,9})?");

  private final TimeColumns columns;
  private final Cursor row;
  private final Dates dates;
  private final Lookahead lookahead;
  private final Duration length;
  private final boolean inUtc;
  private final int end;
  private @Nullable Boolean marksRepeats;
  private boolean afterJump;

  Timestamps(
      Table table,
      Header header,
      TimeColumns columns,
      Cursor row,
      Dates dates,
      Lookahead lookahead) {
    this.columns = columns;
    this.row = row;
    this.dates = dates;
    this.lookahead = lookahead;
    boolean quarterHour = table.isByInterval() && columns.form() != Form.HOUR_ENDING;
    length = quarterHour ? Duration.ofMinutes(15) : Duration.ofHours(1);
    inUtc = columns.time() != ABSENT && Header.fold(header.name(columns.time())).endsWith("utc");
    end = columns.form() == Form.START ? header.find(TimeColumns.ends()) : ABSENT;
  }

  /** What one timestamp stands for. */
  Duration length() {
    return length;
  }

  /** False when the current row has a day and, beside it, a number or a time of day. */
  boolean isStamped() {
    return switch (columns.form()) {
      case START, END -> columns.day() == ABSENT || !isUndated(row.required(columns.time()));
      case HOUR_ENDING -> columns.day() == ABSENT || hasDate(row.optional(columns.time()));
      default -> false;
    };
  }

  private static boolean isUndated(Object cell) {
    return ClockHour.isTimeOfDay(cell) || SMALL_NUMBER.matcher(Cells.plain(cell)).matches();
  }

  /** Whether the current row calls the end of spring's second hour 03:00. */
  boolean endsAfterJump() {
    return afterJump;
  }

  private static boolean hasDate(@Nullable Object cell) {
    return cell instanceof Instant
        || cell instanceof LocalDateTime
        || cell instanceof TimeInDoubt
        || (cell instanceof String text
            && text.length() >= "1/1/06 1:00".length()
            && !ClockHour.isTimeOfDay(text));
  }

  /** When the current row's hour or interval begins. */
  Instant start() {
    Stamp stamp = stamp(columns.time());
    boolean ends = columns.form() != Form.START;
    LocalDateTime clock = ends ? stamp.clock().minus(length) : stamp.clock();
    List<Instant> moments = new Stamp(clock, stamp.offset(), false).moments();
    afterJump = moments.isEmpty();
    if (stamp.offset() != null) {
      return moments.get(0);
    }
    boolean repeated = row.isSet(columns.flag()) || stamp.starred();
    row.required(columns.time());
    if (moments.isEmpty()) {
      // What ends as the clock jumps may be stamped 03:00.
      if (ends && !stamp.moments().isEmpty() && !repeated) {
        return stamp.moments().get(0).minus(length);
      }
      throw new BadValue("hour the day does not have", "is skipped when the clocks go forward");
    }
    if (repeated && moments.size() == 1) {
      throw ClockHour.notRepeated(clock.toLocalDate());
    }
    if (moments.size() == 2 && !repeated && columns.flag() == ABSENT && !marksRepeats()) {
      throw BadValue.ambiguous(
          "comes twice when the clocks go back: add its offset, or a repeated_hour_flag column");
    }
    return moments.get(repeated ? 1 : 0);
  }

  private Stamp stamp(int column) {
    Object cell = row.required(column);
    if (columns.day() == ABSENT && isUndated(cell)) {
      throw BadValue.unreadable("has no date in it, and no column such as operating_day gives one");
    }
    Stamp stamp = dates.stamp(cell).toTheSecond();
    if (cell instanceof LocalDate || (cell instanceof String text && !text.contains(":"))) {
      throw BadValue.unreadable("has no time of day");
    }
    return inUtc && stamp.offset() == null
        ? new Stamp(stamp.clock(), ZoneOffset.UTC, false)
        : stamp;
  }

  private boolean marksRepeats() {
    if (marksRepeats == null) {
      marksRepeats =
          lookahead.anyRow(
              cells ->
                  Cells.at(cells, columns.time()) instanceof String text
                      && text.matches("(?i).*(DST|\\*)"));
    }
    return marksRepeats;
  }

  /** The elapsed hour or interval that begins at {@code start}. */
  int period(LocalDate day, Instant start) {
    long seconds = Duration.between(new OperatingDay(day).start(), start).toSeconds();
    if (seconds % length.toSeconds() != 0) {
      throw offTheGrid();
    }
    if (row.optional(end) != null) {
      Stamp until = stamp(end);
      boolean agrees =
          until.moments().contains(start.plus(length))
              || until.clock().equals(stamp(columns.time()).clock().plus(length));
      if (!agrees) {
        row.required(end);
        throw BadValue.unreadable("is not " + length.toMinutes() + " minutes after the start");
      }
    }
    int period = (int) (seconds / length.toSeconds()) + 1;
    if (columns.quarter() == ABSENT) {
      return period;
    }
    int quarter = Cells.whole(row.required(columns.quarter()));
    if (quarter < 1 || quarter > INTERVALS_PER_HOUR) {
      throw new BadValue("interval the day does not have", "is not an interval from 1 to 4");
    }
    return OperatingDay.firstInterval(period) + quarter - 1;
  }

  BadValue offTheGrid() {
    return BadValue.unreadable(
        "is not on " + (length.toHours() == 1 ? "an hour" : "a quarter hour") + " of the day");
  }
}
