package backcast.subjects.capacity;

import static java.lang.Math.addExact;
import static java.lang.Math.negateExact;

import backcast.model.rules.Settings;

/**
 * Protocols 6.9.2.1.2 and 6.9.7.1: the cents left for load to pay in one hour. A negative amount is
 * over-collection handed back.
 */
public record Uplift(long rprs, long oomc) {

  /** {@code recovered} is the under-scheduled charges, the CSC charges and the TCR payment. */
  public static Uplift of(long rprsPayments, long oomcPayments, long recovered, Settings settings) {
    long rprs = negateExact(addExact(rprsPayments, recovered));
    long oomc = negateExact(oomcPayments);
    return poolsOomc(settings) ? new Uplift(addExact(rprs, oomc), 0) : new Uplift(rprs, oomc);
  }

  /** PRR676 pools the two, because short QSEs pay a share of both. */
  public static boolean poolsOomc(Settings settings) {
    return settings.of(Keys.ALLOCATION) == Keys.Allocation.COST_SHARE;
  }
}
