package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.List;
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
    int[] list = new int[Integer.bitCount(hours)];
    for (int i = 0, rest = hours; rest != 0; rest &= rest - 1) {
      list[i++] = first(rest);
    }
    return list;
  }

  /** The unbroken stretches of these hours, in time order. */
  static int[] runs(int hours) {
    return IntStream.of(list(hours & ~(hours << 1))).map(it -> runAround(hours, it)).toArray();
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

  /** Every unbroken part of these hours: the earliest first, and of those the longest. */
  static List<Integer> stretches(int hours) {
    List<Integer> parts = new ArrayList<>();
    for (int first : list(hours)) {
      for (int last = last(runAround(hours, first)); last >= first; last--) {
        parts.add(between(first, last));
      }
    }
    return parts;
  }
}
