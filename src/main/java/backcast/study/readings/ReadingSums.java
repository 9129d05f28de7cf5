package backcast.study.readings;

import backcast.model.rules.Combinations;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Named sums over days, each with a value for every combination of readings. A day gives values
 * only for the readings at stake on it, and those stand for all the combinations that agree.
 */
public final class ReadingSums implements Serializable {
  private static final long serialVersionUID = 1;

  /** By the keys at stake, then by name. */
  private final HashMap<List<String>, Map<String, long[]>> sums = new HashMap<>();

  private transient @Nullable Map<List<String>, int[]> projections;

  /** The sums of the days with just these readings at stake, by name. Add to them. */
  public Function<String, long[]> on(Combinations atStake) {
    Map<String, long[]> byName = sums.computeIfAbsent(atStake.keys(), absent -> new HashMap<>());
    return name -> byName.computeIfAbsent(name, absent -> new long[atStake.size()]);
  }

  public void addAll(ReadingSums other) {
    other.sums.forEach(
        (keys, byName) -> {
          Map<String, long[]> own = sums.computeIfAbsent(keys, absent -> new HashMap<>());
          byName.forEach(
              (name, values) -> {
                long[] sum = own.computeIfAbsent(name, absent -> new long[values.length]);
                Arrays.setAll(sum, c -> Math.addExact(sum[c], values[c]));
              });
        });
  }

  public Set<String> names() {
    return sums.values().stream()
        .flatMap(byName -> byName.keySet().stream())
        .collect(Collectors.toSet());
  }

  /** The keys of the readings that were at stake on any day. */
  public Set<String> atStake() {
    return sums.keySet().stream().flatMap(List::stream).collect(Collectors.toSet());
  }

  /**
   * One sum over all the days, by combination. Always give the same ones. A reading that was at
   * stake and is not among them stays at its default.
   */
  public long[] of(String name, Combinations all) {
    if (projections == null) {
      projections = new HashMap<>();
    }
    long[] total = new long[all.size()];
    for (Map.Entry<List<String>, Map<String, long[]>> days : sums.entrySet()) {
      long[] values = days.getValue().get(name);
      if (values != null) {
        int[] onto = projections.computeIfAbsent(days.getKey(), keys -> all.onto(all.only(keys)));
        Arrays.setAll(total, c -> Math.addExact(total[c], values[onto[c]]));
      }
    }
    return total;
  }
}
