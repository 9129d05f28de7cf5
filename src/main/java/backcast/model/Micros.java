package backcast.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** MW, MWh and prices as whole millionths in a {@code long}: inputs are taken to six decimals. */
public final class Micros {
  public static final int SCALE = 6;
  public static final long ONE = 1_000_000;

  /** The first magnitude that DECIMAL(18,6) cannot hold: 10^12 units. */
  public static final long LIMIT = 1_000_000_000_000_000_000L;

  private static final int WHOLE_DIGITS = 12;

  private Micros() {}

  /**
   * Rounds half away from zero.
   *
   * @throws ArithmeticException at 10^12 or more
   */
  public static long of(BigDecimal value) {
    // Sized first: rescaling 1e999999999 would fill the heap.
    long wholeDigits = (long) value.precision() - value.scale();
    if (value.signum() == 0 || wholeDigits < -SCALE) {
      return 0;
    }
    if (wholeDigits <= WHOLE_DIGITS) {
      long micros = value.setScale(SCALE, RoundingMode.HALF_UP).movePointRight(SCALE).longValue();
      if (Math.abs(micros) < LIMIT) {
        return micros;
      }
    }
    throw new ArithmeticException("beyond the limit of 12 digits before the decimal point");
  }

  public static BigDecimal decimal(long micros) {
    return BigDecimal.valueOf(micros, SCALE);
  }

  /** Without trailing zeros, for messages. */
  public static String text(long micros) {
    return decimal(micros).stripTrailingZeros().toPlainString();
  }
}
