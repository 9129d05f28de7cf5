package backcast.subjects.services;

import backcast.model.Names;
import backcast.model.Split;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Amounts by QSE, in the order in which ties fall. */
public final class Shares {
  private Shares() {}

  public static <T> SortedMap<String, T> byName() {
    return new TreeMap<>(Names.ORDER);
  }

  public static long sum(Map<String, Long> amounts) {
    return amounts.values().stream().reduce(0L, Math::addExact);
  }

  /** {@code split(cents, weights)}. */
  public static SortedMap<String, Long> split(long cents, SortedMap<String, Long> weights) {
    long[] parts = Split.of(cents, weights.values().stream().mapToLong(Long::longValue).toArray());
    SortedMap<String, Long> shares = byName();
    weights.keySet().forEach(qse -> shares.put(qse, parts[shares.size()]));
    return shares;
  }
}
