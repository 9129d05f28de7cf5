package backcast.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource({
    "0.0000005,1",
    "-0.0000005,-1",
    "0.00000049,0",
    "1e-999999999,0",
    "999999999999.999999,999999999999999999"
  })
  void inputsAreTakenToSixDecimals(BigDecimal input, long micros) {
    assertThat(Micros.of(input)).isEqualTo(micros);
  }

  @ParameterizedTest
  @CsvSource({"1e12", "-999999999999.9999995", "1e999999999"})
  void inputsPastTheLimitAreRefused(BigDecimal input) {
    assertThatThrownBy(() -> Micros.of(input)).hasMessageContaining("12 digits");
  }

  @ParameterizedTest
  @CsvSource({
    "2006-04-02,23",
    "2006-10-29,25",
    "2006-03-12,24",
    "2007-03-11,23",
    "2007-11-04,25",
    "2007-10-28,24"
  })
  void clocksChangeUnderTheOldAndTheNewRule(LocalDate day, int hours) {
    assertThat(new OperatingDay(day).hours()).isEqualTo(hours);
  }

  @Test
  void halfACentRoundsAwayFromZero() {
    assertThat(Cents.product(5_000, 1_000_000)).isEqualTo(1);
    assertThat(Cents.product(-5_000, 1_000_000)).isEqualTo(-1);
    assertThat(Cents.product(4_999, 1_000_000)).isZero();
  }

  @Test
  void productsAgreeWithDecimalArithmeticOrThrow() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      long a = random.nextLong() >> random.nextInt(18, 63);
      long b = random.nextLong() >> random.nextInt(18, 63);
      BigDecimal exact = BigDecimal.valueOf(a, 6).multiply(BigDecimal.valueOf(b, 6));
      assertThat(BigDecimal.valueOf(Cents.product(a, b), 2))
          .isEqualTo(exact.setScale(2, RoundingMode.HALF_UP));
    }
    assertThatThrownBy(() -> Cents.product(Micros.LIMIT - 1, Micros.LIMIT - 1))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void leftoverCentsGoToTheLargestRemaindersThenTheEarlierParty() {
    assertThat(Split.of(100, new long[] {1, 1, 1})).containsExactly(34, 33, 33);
    assertThat(Split.of(-10, new long[] {1, 2, 0, 4})).containsExactly(-1, -3, 0, -6);
    assertThat(Split.of(0, new long[] {0, 0})).containsExactly(0, 0);
  }

  @Test
  void splitsAgreeWithSortingInBigIntegers() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 5_000; i++) {
      long bound = 1L << random.nextInt(1, 57);
      long[] weights = random.longs(random.nextInt(1, 40), 0, bound).toArray();
      weights[0]++;
      long cents = random.nextLong() >> random.nextInt(3, 63);
      assertThat(Split.of(cents, weights)).isEqualTo(bySorting(cents, weights));
    }
  }

  private static long[] bySorting(long cents, long[] weights) {
    BigInteger total = BigInteger.valueOf(Arrays.stream(weights).sum());
    BigInteger[][] shares =
        Arrays.stream(weights)
            .mapToObj(
                weight ->
                    BigInteger.valueOf(cents)
                        .abs()
                        .multiply(BigInteger.valueOf(weight))
                        .divideAndRemainder(total))
            .toArray(BigInteger[][]::new);
    long[] parts = Arrays.stream(shares).mapToLong(share -> share[0].longValueExact()).toArray();
    IntStream.range(0, parts.length)
        .boxed()
        .sorted(Comparator.comparing((Integer party) -> shares[party][1]).reversed())
        .limit(Math.abs(cents) - Arrays.stream(parts).sum())
        .forEach(party -> parts[party]++);
    return Arrays.stream(parts).map(part -> part * Long.signum(cents)).toArray();
  }

  @Test
  void namesSortByCodePoint() {
    assertThat(Stream.of("\uD83D\uDE00", "\uFF21", "a", "QSE_2", "QSE_10").sorted(Names.ORDER))
        .containsExactly("QSE_10", "QSE_2", "a", "\uFF21", "\uD83D\uDE00");
  }

  @Test
  void problemsKeepTheSameExamplesInAnyOrder() {
    Problems first = new Problems(2);
    Problems second = new Problems(2);
    Stream.of("d", "b").forEach(key -> first.error("t", "kind", key));
    Stream.of("c", "a", "e").forEach(key -> second.error("t", "kind", key));
    first.addAll(second);

    assertThat(first.errors()).containsExactly("t: a.", "t: b (and 3 more like it).");
  }
}
