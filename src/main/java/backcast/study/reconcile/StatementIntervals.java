package backcast.study.reconcile;

import static backcast.study.reconcile.StatementValues.name;
import static backcast.study.reconcile.StatementValues.number;
import static backcast.study.reconcile.StatementValues.whole;

import backcast.files.text.BadFile;
import backcast.files.text.Cells;
import backcast.files.text.XmlElement;
import backcast.model.OperatingDay;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Places a charge's hourly or 15-minute values in the day's elapsed hours. */
final class StatementIntervals {
  private static final Pattern ENDING = Pattern.compile("(\\d\\d?)(?::?(00|15|30|45))?\\D?");
  private static final int HOUR = 60;
  private static final int QUARTER = 15;
  private static final int MIDNIGHT = 24 * HOUR;

  /** The clocks change at 02:00. */
  private static final int CHANGE = 2 * HOUR;

  private StatementIntervals() {}

  /** Empty when there are no values, or one for the whole day. */
  static Map<Integer, BigDecimal> byHour(List<XmlElement> intervals, OperatingDay day)
      throws BadFile {
    Set<Integer> numbers = new HashSet<>();
    for (XmlElement interval : intervals) {
      if (!numbers.add(whole(interval, "NUM"))) {
        throw new BadFile(
            "a charge has interval " + whole(interval, "NUM") + " twice", interval.line());
      }
    }
    int count = numbers.size();
    boolean counted = numbers.stream().allMatch(number -> number >= 1 && number <= count);
    Map<Integer, BigDecimal> hours = new TreeMap<>();
    if (counted && count == 1 && ending(intervals.get(0)) == MIDNIGHT) {
      return hours;
    }
    // The day's first 24 quarter hours are numbered just as its 24 hours are.
    boolean complete =
        counted && (count == day.intervals() || (count == day.hours() && endOnTheHour(intervals)));
    Set<Integer> filled = new HashSet<>();
    for (XmlElement interval : intervals) {
      BigDecimal value = number(interval, "IntervalValue");
      // Zeros may pad the hour that a day does not have.
      if (complete || value.signum() != 0) {
        int minute = complete ? byNumber(interval, day, count) : byClock(interval, day);
        if (!filled.add(minute)) {
          throw misplaced(interval, "ends when another does");
        }
        hours.merge((minute + HOUR - 1) / HOUR, value, BigDecimal::add);
      } else {
        hours.putIfAbsent(1, value);
      }
    }
    return hours;
  }

  /** Minutes elapsed at its end. The schema does not say how a change day's endings are written. */
  private static int byNumber(XmlElement interval, OperatingDay day, int count) throws BadFile {
    int minute = whole(interval, "NUM") * day.hours() * HOUR / count;
    if (day.hours() == 24 && ending(interval) != minute) {
      throw misplaced(interval, "is not that interval of " + count);
    }
    return minute;
  }

  /** The same, where some are left out. The number tells the repeated hour from the first. */
  private static int byClock(XmlElement interval, OperatingDay day) throws BadFile {
    int clock = ending(interval);
    int shift = (day.hours() - 24) * HOUR;
    // The second hour can also end at 01:00, since the clocks go back as it ends.
    if (shift > 0 && clock >= HOUR && clock <= CHANGE) {
      int number = whole(interval, "NUM");
      for (int minute : List.of(clock, clock + shift)) {
        if (number * HOUR == minute || number * QUARTER == minute) {
          return minute;
        }
      }
      throw misplaced(interval, "could be in either of the hours that end at 02:00 on " + day);
    }
    if (shift < 0 && clock > CHANGE && clock < CHANGE + HOUR) {
      throw misplaced(interval, "is in the hour that the clocks skip on " + day);
    }
    return clock > CHANGE ? clock + shift : clock;
  }

  private static boolean endOnTheHour(List<XmlElement> intervals) throws BadFile {
    for (XmlElement interval : intervals) {
      Matcher time = ENDING.matcher(interval.text("IntervalEnding"));
      if (time.matches() && time.group(2) != null && !time.group(2).equals("00")) {
        return false;
      }
    }
    return true;
  }

  private static int ending(XmlElement interval) throws BadFile {
    Matcher time = ENDING.matcher(name(interval, "IntervalEnding"));
    int minute =
        !time.matches()
            ? Integer.MAX_VALUE
            : Integer.parseInt(time.group(1)) * HOUR
                + (time.group(2) == null ? 0 : Integer.parseInt(time.group(2)));
    if (minute > MIDNIGHT) {
      throw misplaced(interval, "does not end on a quarter hour from 00:15 to 24:00");
    }
    return minute == 0 ? MIDNIGHT : minute;
  }

  private static BadFile misplaced(XmlElement interval, String why) throws BadFile {
    return new BadFile(
        "interval "
            + whole(interval, "NUM")
            + ", ending \""
            + Cells.shown(interval.text("IntervalEnding"))
            + "\", "
            + why,
        interval.line());
  }
}
