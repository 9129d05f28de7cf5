package backcast.subjects.procurement;

import backcast.model.Micros;
import java.math.BigDecimal;

/** The border between exact amounts and the solver's floating point. */
final class Solved {
  /** A need below a ten-thousandth of a MW is what rounding awards to six decimals leaves. */
  static final double NO_NEED = 1e-4;

  private Solved() {}

  static double of(long micros) {
    return (double) micros / Micros.ONE;
  }

  /** The one rounding of a value that leaves the solver. */
  static long micros(double value) {
    return Micros.of(BigDecimal.valueOf(value));
  }
}
