package backcast.files.text;

import backcast.model.OperatingDay;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as written.
 *
 * @param offset null for a reading of the clock, with nothing to say which clock
 * @param starred marked as the repeated hour in the cell itself, as "02:00 DST" or "02:00*"
 */
public record Stamp(LocalDateTime clock, @Nullable ZoneOffset offset, boolean starred) {
  static final String TIME =
      "(?<h>\\d{1,2}):(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d)(?:[.,](?<f>\\d{1,9}))?)?(?: ?(?<half>[AP])M)?";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<date>.{6,30}?)(?:T|,? +)"
              + TIME
              + " ?(?<zone>Z|UTC|GMT|CST|CDT|DST|\\*|[+-]\\d\\d(?::?\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);
  private static final int NOON = 12;

  /** Null when the text has no time of day in it. */
  static @Nullable Stamp parse(String text, Dates dates) {
    Matcher parts = WRITTEN.matcher(text.replace('\u202f', ' '));
    if (!parts.matches()) {
      return null;
    }
    LocalDate date = dates.dateAlone(parts.group("date"));
    long nanos = nanosOfDay(parts);
    if (nanos > LocalTime.MAX.toNanoOfDay() + 1) {
      throw BadValue.unreadable("has a time of day after 24:00");
    }
    LocalDateTime clock = date.atStartOfDay().plusNanos(nanos);
    String zone = parts.group("zone") == null ? "" : parts.group("zone").toUpperCase(Locale.ROOT);
    try {
      return switch (zone) {
        case "" -> new Stamp(clock, null, false);
        case "DST", "*" -> new Stamp(clock, null, true);
        case "UTC", "GMT" -> new Stamp(clock, ZoneOffset.UTC, false);
        case "CST" -> new Stamp(clock, ZoneOffset.ofHours(-6), false);
        case "CDT" -> new Stamp(clock, ZoneOffset.ofHours(-5), false);
        default -> new Stamp(clock, ZoneOffset.of(zone), false);
      };
    } catch (DateTimeException e) {
      throw BadValue.unreadable("has an offset from UTC that does not exist");
    }
  }

  /** Of a match of {@link #TIME}. May pass 24:00. */
  static long nanosOfDay(Matcher parts) {
    int hour = Integer.parseInt(parts.group("h"));
    String half = parts.group("half");
    if (half != null) {
      if (hour < 1 || hour > NOON) {
        throw BadValue.unreadable("is not a time of day");
      }
      hour = hour % NOON + (half.equalsIgnoreCase("P") ? NOON : 0);
    }
    long seconds = hour * 3600L + Integer.parseInt(parts.group("m")) * 60L;
    seconds += parts.group("s") == null ? 0 : Integer.parseInt(parts.group("s"));
    String fraction = parts.group("f") == null ? "" : parts.group("f");
    return seconds * 1_000_000_000 + Long.parseLong((fraction + "000000000").substring(0, 9));
  }

  /** A spreadsheet's times are binary fractions of a day, and fall milliseconds short. */
  public Stamp toTheSecond() {
    return new Stamp(clock.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS), offset, starred);
  }

  /** What a Central clock reads. */
  public LocalDateTime central() {
    return offset == null
        ? clock
        : LocalDateTime.ofInstant(clock.toInstant(offset), OperatingDay.CENTRAL);
  }

  /** The moments at which a Central clock, or the stated offset, reads this: none, one or two. */
  List<Instant> moments() {
    List<ZoneOffset> offsets =
        offset != null ? List.of(offset) : OperatingDay.CENTRAL.getRules().getValidOffsets(clock);
    return offsets.stream().map(clock::toInstant).sorted().toList();
  }
}
