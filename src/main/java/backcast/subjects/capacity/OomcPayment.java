package backcast.subjects.capacity;

import backcast.model.Micros;
import backcast.model.Quotient;
import backcast.model.rules.Settings;
import java.math.BigDecimal;

/** Protocols 6.8.2.2: what an OOMC instruction is paid. */
public final class OomcPayment extends UnitPayment {
  public OomcPayment(DaySettlement day, Commitment instruction, Settings settings) {
    super(day, instruction, settings);
  }

  @Override
  public boolean isAtGenericCost(int hour) {
    return true;
  }

  @Override
  boolean admitsClaim() {
    return true;
  }

  /** {@code round(min(bid × mw, startup + operating))} for each hour; with no bid, no cap. */
  @Override
  public long[] earned() {
    BigDecimal bid = commitment.row().decimalOrNull("bid");
    long[] earned = new long[commitment.length()];
    for (int h = 0; h < earned.length; h++) {
      Deployment hour = commitment.hours().get(h);
      Quotient cost = generic().cost(hour);
      earned[h] = (bid == null ? cost : cost.min(bid.multiply(Micros.decimal(hour.mw())))).round();
    }
    return earned;
  }
}
