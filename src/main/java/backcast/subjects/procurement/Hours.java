package backcast.subjects.procurement;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sets of a day's hours, as the bits of an {@code int}: hour 1 is bit 1. */
final class Hours {
  private Hours() {}

  static int of(int hour) {
    return 1 << hour;
  }

  /** Both ends included; empty when the last is before the first. */
  static int between(int first, int last) {
    return last < first ? 0 : (2 << last) - (1 << first);
  }

  static int where(int hoursInDay, IntPredicate test) {
    return IntStream.rangeClosed(1, hoursInDay).filter(test).map(Hours::of).sum();
  }

  static boolean has(int hours, int hour) {
    return (hours & of(hour)) != 0;
  }

  static int first(int hours) {
    return Integer.numberOfTrailingZeros(hours);
  }

  static int last(int hours) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(hours);
  }

  static int[] list(int hours) {
    return IntStream.rangeClosed(first(hours), last(hours)).filter(it -> has(hours, it)).toArray();
  }

  /** The unbroken stretch of these hours that holds the given one. */
  static int runAround(int hours, int hour) {
    int first = hour;
    int last = hour;
    while (has(hours, first - 1)) {
      first--;
    }
    while (has(hours, last + 1)) {
      last++;
    }
    return between(first, last);
  }
}
