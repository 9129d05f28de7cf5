package backcast.subjects.capacity;

import backcast.model.Purpose;
import backcast.subjects.capacity.Deployment.Service;
import java.util.List;
import java.util.function.Predicate;

/** One hour's payments to resources, in cents. Money paid to a QSE is negative. */
public record Payments(List<Payment> all) {

  /** What one resource is paid for the hour. */
  public record Payment(Deployment deployment, long amount) {}

  public long of(Service service) {
    return sum(deployment -> deployment.service() == service);
  }

  /** Minus the sum of the payments. It can be negative. */
  public long cost() {
    return Math.negateExact(sum(deployment -> true));
  }

  public long cost(Purpose purpose) {
    return Math.negateExact(sum(deployment -> deployment.purpose() == purpose));
  }

  /** What the CAPACITY and ZONAL RPRS awards cost. */
  public long marketCost() {
    return Math.negateExact(
        sum(deployment -> deployment.service() == Service.RPRS && !deployment.isLocal()));
  }

  /** What the CAPACITY RPRS awards cost. */
  public long capacityAwardCost() {
    return Math.negateExact(
        sum(each -> each.service() == Service.RPRS && each.purpose() == Purpose.CAPACITY));
  }

  /** The MW of all awards and instructions, in millionths. */
  public long bought() {
    return mw(deployment -> true);
  }

  public long bought(Purpose purpose) {
    return mw(deployment -> deployment.purpose() == purpose);
  }

  private long sum(Predicate<Deployment> chosen) {
    long sum = 0;
    for (Payment payment : all) {
      sum = Math.addExact(sum, chosen.test(payment.deployment()) ? payment.amount() : 0);
    }
    return sum;
  }

  private long mw(Predicate<Deployment> chosen) {
    long sum = 0;
    for (Payment payment : all) {
      sum = Math.addExact(sum, chosen.test(payment.deployment()) ? payment.deployment().mw() : 0);
    }
    return sum;
  }
}
