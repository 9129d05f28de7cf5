package backcast.subjects.capacity;

import static java.lang.Math.addExact;
import static java.lang.Math.negateExact;

import backcast.model.rules.Settings;
import backcast.subjects.capacity.Deployment.Service;

/**
 * Protocols 6.9.2.1.2 and 6.9.7.1: the cents left for load to pay in one hour. A negative amount is
 * over-collection handed back.
 */
public record Uplift(long rprs, long oomc) {

  /** {@code recovered} is the under-scheduled charges, the CSC charges and the TCR payment. */
  static Uplift of(Payments payments, long recovered, Settings settings) {
    long rprs = negateExact(addExact(payments.of(Service.RPRS), recovered));
    long oomc = negateExact(payments.of(Service.OOMC));
    // PRR676 pools the two, because short QSEs pay a share of both.
    return settings.of(Keys.ALLOCATION) == Keys.Allocation.COST_SHARE
        ? new Uplift(addExact(rprs, oomc), 0)
        : new Uplift(rprs, oomc);
  }
}
