package backcast.model;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;

/** A date in US Central time. Intervals and hours count time elapsed in it, from 1. */
public record OperatingDay(LocalDate date) implements Serializable {
  public static final ZoneId CENTRAL = ZoneId.of("America/Chicago");
  public static final int INTERVALS_PER_HOUR = 4;

  /** Dates outside these are taken for mistakes, such as a two-digit year. */
  public static final LocalDate EARLIEST = LocalDate.of(1970, 1, 1);

  public static final LocalDate LATEST = LocalDate.of(2199, 12, 31);

  public static OperatingDay ofEpochDay(int epochDay) {
    return new OperatingDay(LocalDate.ofEpochDay(epochDay));
  }

  public static int firstInterval(int hour) {
    return INTERVALS_PER_HOUR * hour - 3;
  }

  public static int lastInterval(int hour) {
    return INTERVALS_PER_HOUR * hour;
  }

  public static int hourOf(int interval) {
    return (interval + 3) / INTERVALS_PER_HOUR;
  }

  public Instant start() {
    return date.atStartOfDay(CENTRAL).toInstant();
  }

  /** 24, or 23 and 25 when the clocks change. */
  public int hours() {
    return (int) Duration.between(start(), next().start()).toHours();
  }

  public int intervals() {
    return INTERVALS_PER_HOUR * hours();
  }

  public OperatingDay next() {
    return new OperatingDay(date.plusDays(1));
  }

  public OperatingDay previous() {
    return new OperatingDay(date.minusDays(1));
  }

  public YearMonth month() {
    return YearMonth.from(date);
  }

  public int epochDay() {
    return Math.toIntExact(date.toEpochDay());
  }

  @Override
  public String toString() {
    return date.toString();
  }
}
