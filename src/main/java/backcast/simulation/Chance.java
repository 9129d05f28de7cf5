package backcast.simulation;

import java.io.Serializable;
import java.time.LocalDate;

/**
 * Random numbers with no state. Each is a hash of the seed and of what it is for, so no draw
 * depends on which others were made.
 */
record Chance(long key) implements Serializable {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  Chance of(String topic) {
    return of(topic.hashCode());
  }

  Chance of(LocalDate day) {
    return of(day.toEpochDay());
  }

  Chance of(long index) {
    return new Chance(hash(index));
  }

  double between(double low, double high) {
    return low + (high - low) * uniform(0);
  }

  /** From 0 up to, but not including, the bound. */
  int below(int bound) {
    return (int) between(0, bound);
  }

  boolean happens(double probability) {
    return uniform(0) < probability;
  }

  /** A smooth path between −1 and 1 that takes a new course once in each period. */
  double drift(long time, int period) {
    long knot = Math.floorDiv(time, period);
    double x = Math.floorMod(time, period) / (double) period;
    double from = uniform(knot);
    return 2 * (from + (uniform(knot + 1) - from) * x * x * (3 - 2 * x)) - 1;
  }

  private double uniform(long index) {
    return (double) (hash(index) >>> 11) * 0x1p-53;
  }

  private long hash(long index) {
    return mix(mix(key) + GOLDEN_RATIO * (index + 1));
  }

  /** The SplitMix64 finaliser. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
