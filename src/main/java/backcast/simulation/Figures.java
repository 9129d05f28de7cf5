package backcast.simulation;

import backcast.model.Micros;
import backcast.model.Split;

/** Rounds invented figures into {@link Micros}, to the decimals that real data has. */
final class Figures {
  private static final long THOUSANDTH = Micros.ONE / 1000;

  private Figures() {}

  static long whole(double value) {
    return Math.round(value) * Micros.ONE;
  }

  static long hundredths(double value) {
    return Math.round(value * 100) * (Micros.ONE / 100);
  }

  static long thousandths(double value) {
    return Math.round(value * 1000) * THOUSANDTH;
  }

  static double value(long micros) {
    return (double) micros / Micros.ONE;
  }

  /** Parts that add up exactly. All are whole thousandths but the first, which takes any rest. */
  static long[] share(long micros, long[] weights) {
    long[] parts = Split.of(micros / THOUSANDTH, weights);
    for (int i = 0; i < parts.length; i++) {
      parts[i] *= THOUSANDTH;
    }
    parts[0] += micros % THOUSANDTH;
    return parts;
  }
}
