package backcast.simulation;

import backcast.model.OperatingDay;
import java.time.DayOfWeek;
import java.time.Duration;

/** Invented load and energy prices, for when there are no public ones. */
final class Climate {
  private static final int HOTTEST_DAY = 215;
  private static final int SECONDS_PER_INTERVAL = 900;

  private Climate() {}

  /** 1 in early August, falling to 0 for the cool half of the year. */
  static double summer(OperatingDay day) {
    return Math.max(0, season(day));
  }

  /** The day's first interval on a clock that runs through midnights and clock changes. */
  static long firstTick(OperatingDay day) {
    return day.start().getEpochSecond() / SECONDS_PER_INTERVAL;
  }

  /** Summer peaks in the afternoon; winter in the morning and the evening. */
  static double loadMw(Chance chance, InventedZone zone, OperatingDay day, int hour) {
    long tick = firstTick(day) + OperatingDay.firstInterval(hour);
    double weather =
        0.22 * chance.of("weather").drift(tick, 350)
            + 0.06 * chance.of("weather").of(zone.name()).drift(tick, 130);
    double heat = Math.max(0, season(day) + 0.15 + weather);
    double cold = Math.max(0, -season(day) - 0.4 - 2 * weather);
    int clock = day.start().plus(Duration.ofHours(hour - 1)).atZone(OperatingDay.CENTRAL).getHour();
    double level = 0.86 + 0.3 * heat + 0.12 * cold;
    double shape =
        1 + (0.11 + 0.13 * heat) * wave(clock - 16, 24) + 0.1 * cold * wave(clock - 7, 12);
    boolean weekend = day.date().getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    return zone.meanMw() * level * shape * (weekend ? 0.95 : 1.02);
  }

  /**
   * $/MWh: gas at a heat rate that climbs with load, and now and then a spike.
   *
   * @param loading system load over its average
   */
  static double mcpe(
      Chance chance, InventedZone zone, long tick, double loading, double fuelPrice) {
    Chance prices = chance.of("mcpe");
    double heatRate = 4.5 + 3 * loading * loading + 1.2 * prices.drift(tick, 5);
    double spike = loading > 1 && prices.of("spike").of(tick / 2).happens(0.01) ? 3 : 1;
    return fuelPrice * heatRate * spike * (1 + 0.04 * prices.of(zone.name()).drift(tick, 30));
  }

  private static double season(OperatingDay day) {
    return wave(day.date().getDayOfYear() - HOTTEST_DAY, 365);
  }

  private static double wave(int time, int period) {
    return StrictMath.cos(2 * Math.PI * time / period);
  }
}
