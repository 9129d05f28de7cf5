package backcast.model;

import java.math.BigInteger;
import java.util.Arrays;

/** Divides an amount by weights so that the parts add up to it exactly (largest remainder). */
public final class Split {
  private Split() {}

  /**
   * Each party gets its share of the magnitude cut down to the cent; the cents left go to the
   * largest remainders, ties to the earlier party.
   *
   * @param weights none negative, and not all zero unless the amount is zero
   */
  public static long[] of(long cents, long[] weights) {
    long[] parts = new long[weights.length];
    if (cents == 0) {
      return parts;
    }
    long total = Cents.sum(weights);
    if (total <= 0) {
      throw new IllegalArgumentException("Cannot split " + cents + " cents by weights of zero");
    }
    long magnitude = Math.absExact(cents);
    boolean fits = Math.multiplyHigh(magnitude, total) == 0 && magnitude * total >= 0;
    long[] remainders = new long[weights.length];
    long left = magnitude;
    for (int i = 0; i < weights.length; i++) {
      parts[i] = fits ? magnitude * weights[i] / total : wideShare(magnitude, weights[i], total);
      // Exact even where the products wrap, because the true difference is below the total.
      remainders[i] = magnitude * weights[i] - parts[i] * total;
      left -= parts[i];
    }
    if (left > 0) {
      handOut((int) left, remainders, parts);
    }
    if (cents < 0) {
      for (int i = 0; i < parts.length; i++) {
        parts[i] = -parts[i];
      }
    }
    return parts;
  }

  /** Into equal parts, with the odd cents in the first. */
  public static long[] equally(long cents, int parts) {
    long[] weights = new long[parts];
    Arrays.fill(weights, 1);
    return of(cents, weights);
  }

  private static long wideShare(long magnitude, long weight, long total) {
    return BigInteger.valueOf(magnitude)
        .multiply(BigInteger.valueOf(weight))
        .divide(BigInteger.valueOf(total))
        .longValueExact();
  }

  private static void handOut(int cents, long[] remainders, long[] parts) {
    long threshold = largest(remainders.clone(), cents);
    int left = cents;
    for (int i = 0; i < parts.length; i++) {
      int cent = remainders[i] > threshold ? 1 : 0;
      parts[i] += cent;
      left -= cent;
    }
    for (int i = 0; left > 0; i++) {
      if (remainders[i] == threshold) {
        parts[i]++;
        left--;
      }
    }
  }

  /** The rank-th largest value, by selection: sorting would be most of a split's time. */
  private static long largest(long[] values, int rank) {
    int size = values.length;
    int wanted = rank;
    while (true) {
      long pivot = values[size / 2];
      int above = 0;
      int equal = 0;
      for (int i = 0; i < size; i++) {
        above += values[i] > pivot ? 1 : 0;
        equal += values[i] == pivot ? 1 : 0;
      }
      if (wanted > above && wanted <= above + equal) {
        return pivot;
      }
      long side = wanted <= above ? 1 : -1;
      wanted -= wanted <= above ? 0 : above + equal;
      int kept = 0;
      for (int i = 0; i < size; i++) {
        values[kept] = values[i];
        kept += (int) ((side * (pivot - values[i])) >>> 63);
      }
      size = kept;
    }
  }
}
