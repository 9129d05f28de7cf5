package backcast.files.text;

import backcast.model.OperatingDay;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Whether a file's hours ending follow the clock on the days it changes, or just count on: to 25 in
 * autumn and 23 in spring. Only the day's other rows can tell.
 */
final class HourNumbering {
  private enum Shown {
    CLOCK,
    COUNT,
    NEITHER
  }

  /** In a day's set of hours, stands for one flagged as repeated. */
  private static final int FLAGGED = 0;

  private final TimeColumns columns;
  private final Dates dates;
  private final Lookahead lookahead;
  private final Consumer<String> warning;
  private final Map<LocalDate, Shown> decided = new HashMap<>();
  private @Nullable Map<LocalDate, BitSet> hoursSeen;

  HourNumbering(TimeColumns columns, Dates dates, Lookahead lookahead, Consumer<String> warning) {
    this.columns = columns;
    this.dates = dates;
    this.lookahead = lookahead;
    this.warning = warning;
  }

  /** For a day on which the clocks change. */
  boolean isCounted(LocalDate day) {
    return shown(day) == Shown.COUNT;
  }

  /** For an hour after the change, which the two numberings place differently. */
  int elapsed(ClockHour hour, LocalDate day, int hours) {
    if (!decided.containsKey(day)) {
      decided.put(day, decide(day, hours));
    }
    if (decided.get(day) == Shown.NEITHER) {
      throw BadValue.ambiguous(
          "may follow the clock on "
              + day
              + " or count elapsed hours, as the file does on another day: if it counts, name the"
              + " column operating_hour");
    }
    boolean counted = decided.get(day) == Shown.COUNT && (!hour.repeated() || hour.ending() == 3);
    return counted && hour.ending() <= hours ? hour.ending() : hour.elapsed(day, hours);
  }

  private Shown decide(LocalDate day, int hours) {
    Shown shown = shown(day);
    if (shown == Shown.COUNT) {
      warning.accept(
          day
              + (hours > 24 ? " has an hour 25" : " has hours 2 and 3 but no 24")
              + ", so its hours are read as 1 to "
              + hours
              + " in elapsed order");
    } else if (shown == Shown.NEITHER && hoursSeen().keySet().stream().noneMatch(this::isCounted)) {
      if (columns.flag() == Header.ABSENT) {
        warning.accept(
            "the clocks change on "
                + day
                + ", so hour ending 24 is read as operating_hour "
                + hours
                + "; if the file counts elapsed hours, name the column operating_hour");
      }
      return Shown.CLOCK;
    }
    return shown;
  }

  private Shown shown(LocalDate day) {
    BitSet seen = hoursSeen().getOrDefault(day, new BitSet());
    if (new OperatingDay(day).hours() > 24) {
      return seen.get(ClockHour.EXTRA_HOUR)
          ? Shown.COUNT
          : seen.get(FLAGGED) ? Shown.CLOCK : Shown.NEITHER;
    }
    return seen.get(24) ? Shown.CLOCK : seen.get(2) && seen.get(3) ? Shown.COUNT : Shown.NEITHER;
  }

  private Map<LocalDate, BitSet> hoursSeen() {
    if (hoursSeen == null) {
      Map<LocalDate, BitSet> seen = new HashMap<>();
      Map<LocalDate, Integer> lengths = new HashMap<>();
      lookahead.anyRow(
          cells -> {
            note(cells, seen, lengths);
            return false;
          });
      hoursSeen = seen;
    }
    return hoursSeen;
  }

  private void note(
      @Nullable Object[] cells, Map<LocalDate, BitSet> seen, Map<LocalDate, Integer> lengths) {
    try {
      LocalDate day = Dates.inRange(dates.date(Cells.required(Cells.at(cells, columns.day()))));
      if (lengths.computeIfAbsent(day, date -> new OperatingDay(date).hours()) != 24) {
        ClockHour hour = ClockHour.parse(Cells.required(Cells.at(cells, columns.time())));
        Object flag = Cells.at(cells, columns.flag());
        boolean flagged = hour.repeated() || (flag != null && Cells.flag(flag));
        seen.computeIfAbsent(day, date -> new BitSet()).set(flagged ? FLAGGED : hour.ending());
      }
    } catch (BadValue expected) {
      // The main pass reports it.
    }
  }
}
