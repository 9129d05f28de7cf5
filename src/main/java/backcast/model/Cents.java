package backcast.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Money as whole cents in a {@code long}. An overflow throws; it never wraps. */
public final class Cents {
  public static final int SCALE = 2;

  /** Millionths times millionths, in one cent. */
  private static final long PRODUCT_UNITS = 10_000_000_000L;

  private Cents() {}

  /** To the cent, half away from zero. */
  public static long round(BigDecimal dollars) {
    return dollars.setScale(SCALE, RoundingMode.HALF_UP).movePointRight(SCALE).longValueExact();
  }

  /** The exact quotient, rounded once. */
  public static long round(BigDecimal dollars, BigDecimal divisor) {
    return round(dollars.divide(divisor, SCALE, RoundingMode.HALF_UP));
  }

  /** {@code round(price × quantity)}, both in {@link Micros}. */
  public static long product(long price, long quantity) {
    long product = price * quantity;
    if (Math.multiplyHigh(price, quantity) == 0 && product >= 0) {
      return product / PRODUCT_UNITS + (product % PRODUCT_UNITS >= PRODUCT_UNITS / 2 ? 1 : 0);
    }
    return round(Micros.decimal(price).multiply(Micros.decimal(quantity)));
  }

  public static long sum(long[] amounts) {
    long sum = 0;
    for (long amount : amounts) {
      sum = Math.addExact(sum, amount);
    }
    return sum;
  }

  public static BigDecimal dollars(long cents) {
    return BigDecimal.valueOf(cents, SCALE);
  }
}
