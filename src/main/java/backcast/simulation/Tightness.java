package backcast.simulation;

import java.util.Arrays;

/** How many MW each market must buy. Arrays are by hour from 1; element 0 is unused. */
final class Tightness {
  /** No earlier, so that an RPRS start-up's ramp lies in its own day. */
  private static final int FIRST_HOUR = 4;

  /** Shortfalls under this share of average load are let go. */
  private static final double TOLERANCE = 0.002;

  private Tightness() {}

  /**
   * Capacity that QSEs plan to have on line beyond their schedules and the reserves. It shrinks
   * toward the day's peak, in high-load seasons and with outages.
   */
  static double spareMw(Conditions day, int hour) {
    double mean = day.market().meanMw();
    double mw = day.systemMw(hour);
    double outages = day.chance("outages").between(-0.015, 0.015);
    double belowPeak = day.systemMw(day.peakHour()) - mw;
    return mean * (day.market().margin() + outages) + 0.16 * belowPeak - 0.04 * (mw - mean);
  }

  static double[] dayAhead(Conditions day, Snapshot schedules) {
    double[] need = new double[day.hours() + 1];
    for (int hour = FIRST_HOUR; hour <= day.hours(); hour++) {
      double mw = day.forecastMw(hour) - schedules.coveredMw(hour) - spareMw(day, hour);
      need[hour] = mw > TOLERANCE * day.market().meanMw() ? mw : 0;
    }
    return need;
  }

  /** On some tight days a unit trips, and its capacity is replaced around the peak. */
  static double[] adjustment(Conditions day, double[] dayAhead) {
    double[] need = new double[day.hours() + 1];
    Chance trip = day.chance("trip");
    int peak = day.peakHour();
    if (dayAhead[peak] > 0 && trip.happens(0.2)) {
      double mw = day.market().meanMw() * trip.of("size").between(0.005, 0.015);
      Arrays.fill(need, Math.max(FIRST_HOUR, peak - 1), Math.min(day.hours(), peak + 1) + 1, mw);
    }
    return need;
  }
}
