package backcast.files.text;

import backcast.model.OperatingDay;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An hour named by the clock time at which it ends.
 *
 * @param repeated the second hour ending 02:00 on the day the clocks go back
 */
record ClockHour(int ending, boolean repeated) {
  static final int EXTRA_HOUR = 25;
  private static final int REPEATED_ENDING = 2;
  private static final long NANOS_PER_MINUTE = 60_000_000_000L;
  private static final Pattern TIME = Pattern.compile(Stamp.TIME, Pattern.CASE_INSENSITIVE);
  private static final Pattern MARKED =
      Pattern.compile("(?:HE ?)?(.+?) ?(\\*|DST)?", Pattern.CASE_INSENSITIVE);

  /** Reads 1, 01:00, 0100, HE01 and 2*. */
  static ClockHour parse(Object cell) {
    Matcher parts = MARKED.matcher(Cells.plain(cell));
    if (!parts.matches()) {
      throw notAnHour();
    }
    String text = parts.group(1);
    int ending;
    if (text.contains(":")) {
      int minutes = minutes(text);
      if (minutes % 60 != 0) {
        throw notAnHour();
      }
      ending = minutes / 60;
    } else {
      ending = Cells.whole(text);
      ending = ending % 100 == 0 ? ending / 100 : ending;
    }
    if (ending < 1 || ending > EXTRA_HOUR) {
      throw notAnHour();
    }
    return new ClockHour(ending, parts.group(2) != null);
  }

  /** Reads an hour beginning: 0 to 23, or 0000 to 2300. */
  static int beginning(Object cell) {
    int number = Cells.whole(cell);
    int hour = number % 100 == 0 ? number / 100 : number;
    if (hour < 0 || hour > 23) {
      throw new BadValue(
          "hour the day does not have", "is not an hour beginning from 0 to 23, or 00:00 to 23:00");
    }
    return hour;
  }

  static boolean isTimeOfDay(Object cell) {
    return cell instanceof LocalTime
        || (cell instanceof String text && TIME.matcher(text).matches());
  }

  /** The minutes from midnight to a time of day, which may pass 24:00. */
  static int minutes(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches() || Stamp.nanosOfDay(parts) % NANOS_PER_MINUTE != 0) {
      throw BadValue.unreadable("is not a time of day such as 01:00");
    }
    return (int) (Stamp.nanosOfDay(parts) / NANOS_PER_MINUTE);
  }

  private static BadValue notAnHour() {
    return new BadValue(
        "hour the day does not have", "is not an hour ending from 1 to 24, or 01:00 to 24:00");
  }

  static BadValue notRepeated(LocalDate day) {
    return new BadValue(
        "hour the day does not have",
        "is flagged as the repeated hour, but the clocks do not repeat it on " + day);
  }

  /**
   * The elapsed hour. The second hour of a short day ends as the clock jumps from 02:00 to 03:00,
   * and ERCOT has published it under each name.
   */
  int elapsed(LocalDate day, int hoursInDay) {
    if (repeated) {
      if (hoursInDay != EXTRA_HOUR || (ending != REPEATED_ENDING && ending != EXTRA_HOUR)) {
        throw notRepeated(day);
      }
      return REPEATED_ENDING + 1;
    }
    if (ending == EXTRA_HOUR) {
      throw hoursInDay == EXTRA_HOUR
          ? BadValue.ambiguous(
              "shows that the day's hours are counted from 1 to 25, not read from the clock:"
                  + " name the column operating_hour, or flag the repeated hour instead")
          : new BadValue(
              "hour the day does not have",
              "is not an hour of " + new OperatingDay(day) + ", which has " + hoursInDay);
    }
    return ending <= REPEATED_ENDING ? ending : ending + hoursInDay - 24;
  }
}
