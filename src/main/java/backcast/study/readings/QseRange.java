package backcast.study.readings;

import backcast.model.Cents;
import backcast.model.report.Bounds;
import backcast.model.rules.Combinations;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One QSE's change over every combination of readings, in cents. A gain is negative.
 *
 * @param change under the default readings, in dollars; a range where the totals only bound it
 * @param bounded whether the totals only bound the change under any readings
 * @param lowAt of the combinations that give the low end, one with the fewest other readings
 * @param swings for each setting, the most that changing it alone can move the change, or an end of
 *     its range
 * @param flips the keys of the settings that, changed alone, can turn a gain into a loss
 */
public record QseRange(
    String qse,
    Bounds change,
    boolean bounded,
    long low,
    long high,
    Map<String, String> lowAt,
    Map<String, String> highAt,
    Map<String, Long> swings,
    Set<String> flips) {
  /** Whether a finding about the QSE survives the other readings. */
  public enum Robustness {
    GAINS("gains under all"),
    NEVER_LOSES("gains or is unchanged"),
    DEPENDS("depends on the reading"),
    UNKNOWN("the totals cannot say"),
    NEVER_GAINS("loses or is unchanged"),
    LOSES("loses under all"),
    UNCHANGED("unchanged under all");

    final String words;

    Robustness(String words) {
      this.words = words;
    }
  }

  static QseRange of(String qse, long[] lows, long[] highs, Combinations all) {
    long low = Arrays.stream(lows).min().orElseThrow();
    long high = Arrays.stream(highs).max().orElseThrow();
    Map<String, Long> swings = new LinkedHashMap<>();
    Set<String> flips = new HashSet<>();
    for (int s = 0; s < all.settings().size(); s++) {
      String key = all.settings().get(s).key();
      long swing = 0;
      for (int c = 0; c < lows.length; c++) {
        for (int earlier = 0; earlier < all.choice(c, s); earlier++) {
          int other = all.with(c, s, earlier);
          swing = Math.max(swing, Math.max(gap(lows, c, other), gap(highs, c, other)));
          if ((highs[c] < 0 && lows[other] > 0) || (lows[c] > 0 && highs[other] < 0)) {
            flips.add(key);
          }
        }
      }
      swings.put(key, swing);
    }
    return new QseRange(
        qse,
        new Bounds(Cents.dollars(lows[0]), Cents.dollars(highs[0])),
        !Arrays.equals(lows, highs),
        low,
        high,
        nearest(low, lows, all),
        nearest(high, highs, all),
        swings,
        flips);
  }

  private static long gap(long[] changes, int one, int other) {
    return Math.absExact(Math.subtractExact(changes[one], changes[other]));
  }

  private static Map<String, String> nearest(long change, long[] changes, Combinations all) {
    return all.departures(all.nearest(0, c -> changes[c] == change), 0);
  }

  public Robustness robustness() {
    if (low < 0 && high > 0) {
      return bounded && flips.isEmpty() ? Robustness.UNKNOWN : Robustness.DEPENDS;
    }
    if (low < 0) {
      return high < 0 ? Robustness.GAINS : Robustness.NEVER_LOSES;
    }
    return low > 0 ? Robustness.LOSES : high > 0 ? Robustness.NEVER_GAINS : Robustness.UNCHANGED;
  }

  /**
   * The setting with the largest swing, the earlier of equals; null where none moves the change.
   */
  public @Nullable String mattersMost() {
    return swings.entrySet().stream()
        .filter(swing -> swing.getValue() > 0)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  long largestSwing() {
    return swings.values().stream().max(Comparator.naturalOrder()).orElse(0L);
  }
}
