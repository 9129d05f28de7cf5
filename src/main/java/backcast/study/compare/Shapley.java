package backcast.study.compare;

import backcast.model.Cents;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Shapley's value: a setting's part is its effect, averaged over every order in which the settings
 * could be changed. Parts are kept as whole numbers of {@link #UNITS} to the cent, so they are
 * exact.
 */
final class Shapley {
  /** Each one more doubles the work. */
  static final int MOST_SETTINGS = 10;

  /**
   * The least multiple of 1 to {@link #MOST_SETTINGS}, which every weight's denominator divides.
   */
  static final long UNITS = 2520;

  private Shapley() {}

  /**
   * What one cent of a mix's amount adds to each setting's part.
   *
   * @param mix bit i is set where setting i is changed
   */
  static long[] weights(int settings, int mix) {
    int changed = Integer.bitCount(mix);
    long[] weights = new long[settings];
    for (int i = 0; i < settings; i++) {
      boolean in = (mix >> i & 1) == 1;
      long others =
          CombinatoricsUtils.binomialCoefficient(settings - 1, in ? changed - 1 : changed);
      weights[i] = (in ? UNITS : -UNITS) / (settings * others);
    }
    return weights;
  }

  /**
   * Rounds each part to the cent, then moves a cent for those rounded furthest until they add up.
   * Ties go to the earlier part. Reversing every sign reverses the result, and zero stays zero.
   */
  static long[] cents(long[] parts) {
    long[] cents = new long[parts.length];
    long[] left = new long[parts.length];
    for (int i = 0; i < parts.length; i++) {
      cents[i] = parts[i] / UNITS + 2 * (parts[i] % UNITS) / UNITS;
      left[i] = parts[i] - cents[i] * UNITS;
    }
    long owed = Cents.sum(left) / UNITS;
    int sign = Long.signum(owed);
    IntStream.range(0, parts.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> -sign * left[i]))
        .limit(Math.abs(owed))
        .forEach(i -> cents[i] += sign);
    return cents;
  }
}
