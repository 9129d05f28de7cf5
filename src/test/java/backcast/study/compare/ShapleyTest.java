package backcast.study.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShapleyTest {
  private static long[] parts(int settings, long[] amountByMix) {
    long[] parts = new long[settings];
    for (int mix = 0; mix < amountByMix.length; mix++) {
      long[] weights = Shapley.weights(settings, mix);
      for (int i = 0; i < settings; i++) {
        parts[i] += weights[i] * amountByMix[mix];
      }
    }
    return parts;
  }

  /** The definition: walk every order, and add up what each step changes. Returns the orders. */
  private static long walk(int mix, long[] amountByMix, long[] sums) {
    long orders = 0;
    for (int i = 0; i < sums.length; i++) {
      if ((mix >> i & 1) == 0) {
        long onward = walk(mix | 1 << i, amountByMix, sums);
        sums[i] += onward * (amountByMix[mix | 1 << i] - amountByMix[mix]);
        orders += onward;
      }
    }
    return Math.max(1, orders);
  }

  @Test
  void aPartIsTheMeanEffectOverEveryOrder() {
    SplittableRandom random = new SplittableRandom(1);
    for (int settings = 1; settings <= Shapley.MOST_SETTINGS; settings++) {
      long[] amounts = random.longs(1L << settings, -1_000_000, 1_000_000).toArray();
      long[] sums = new long[settings];
      long orders = walk(0, amounts, sums);
      assertThat(Arrays.stream(parts(settings, amounts)).map(part -> part * orders).toArray())
          .containsExactly(Arrays.stream(sums).map(sum -> sum * Shapley.UNITS).toArray());
    }
  }

  @Test
  void centsAddUpStayWithinACentAndReverseWithTheSides() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 2000; trial++) {
      int settings = random.nextInt(1, 7);
      long[] amounts = random.longs(1L << settings, -20, 20).toArray();
      int all = amounts.length - 1;
      long[] exact = parts(settings, amounts);
      long[] cents = Shapley.cents(exact);
      assertThat(Arrays.stream(cents).sum()).isEqualTo(amounts[all] - amounts[0]);
      for (int i = 0; i < settings; i++) {
        assertThat(Math.abs(cents[i] * Shapley.UNITS - exact[i])).isLessThan(Shapley.UNITS);
      }
      long[] backwards =
          IntStream.rangeClosed(0, all).mapToLong(mix -> amounts[all - mix]).toArray();
      assertThat(Shapley.cents(parts(settings, backwards)))
          .containsExactly(Arrays.stream(cents).map(part -> -part).toArray());
    }
  }

  @Test
  void aSettingThatChangesNothingGetsNoCent() {
    // One cent arises only when the second, third and fourth settings all change.
    long[] amounts = IntStream.range(0, 16).mapToLong(mix -> mix >= 14 ? 1 : 0).toArray();
    assertThat(Shapley.cents(parts(4, amounts))).containsExactly(0, 1, 0, 0);
  }
}
