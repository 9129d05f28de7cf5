package backcast.subjects.capacity;

import static java.lang.Math.addExact;
import static java.lang.Math.max;
import static java.lang.Math.subtractExact;

import backcast.model.Cents;
import backcast.model.Purpose;
import backcast.model.Split;
import backcast.model.tables.Series;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who and what caused one hour's cost. This is the project's method, not a Protocol rule. */
public final class Causation {
  /** Ties between the first three fall in this order. */
  public enum Cause {
    UNDER_SCHEDULING,
    FORECAST_ERROR,
    OTHER_CAPACITY,
    ZONAL_CONGESTION,
    LOCAL_CONGESTION
  }

  /** The causes that share the cost of CAPACITY awards and instructions. */
  public static final List<Cause> OF_CAPACITY =
      List.of(Cause.UNDER_SCHEDULING, Cause.FORECAST_ERROR, Cause.OTHER_CAPACITY);

  private final MarketHour hour;
  private final long[] weights;
  private final long[] capacityCosts;
  private final long[] shortMw;
  private final long rest;
  private final long[] cscCharges;
  private long @Nullable [] caused;

  Causation(MarketHour hour, Payments payments, long[] cscCharges, long tcrPayment) {
    this.hour = hour;
    this.cscCharges = cscCharges;
    // Every rule set meets the same yardstick: system-wide, netted, over the RPRS markets.
    ShortPositions positions = hour.positions(Keys.Snapshots.RPRS_MARKETS);
    shortMw = positions.systemWide(Keys.Mismatch.NETTED);
    weights = weights(hour, payments);
    capacityCosts = Split.of(payments.cost(Purpose.CAPACITY), weights);
    long assigned = addExact(cost(Cause.UNDER_SCHEDULING), Cents.sum(cscCharges));
    rest = subtractExact(subtractExact(payments.cost(), tcrPayment), assigned);
  }

  /** MW in millionths, for each of {@link #OF_CAPACITY}. */
  static long[] weights(MarketHour hour, Payments payments) {
    long under = hour.positions(Keys.Snapshots.RPRS_MARKETS).ofAllAsOne();
    long error = forecastError(hour);
    long other = max(0, subtractExact(payments.bought(Purpose.CAPACITY), addExact(under, error)));
    return new long[] {under, error, other};
  }

  /** E: {@code max(0, load forecast − 4 × the system's highest interval load)}. */
  private static long forecastError(MarketHour hour) {
    Series forecast = hour.market().tables().find(CapacityTables.LOAD_FORECAST);
    if (forecast == null || !forecast.has(hour.number())) {
      return 0;
    }
    return max(0, subtractExact(forecast.at(hour.number()), hour.peakLoadMw()));
  }

  /** MW in millionths, for one of {@link #OF_CAPACITY}. */
  public long weight(Cause cause) {
    return weights[OF_CAPACITY.indexOf(cause)];
  }

  /** Cents, for one of {@link #OF_CAPACITY}. */
  public long cost(Cause cause) {
    return capacityCosts[OF_CAPACITY.indexOf(cause)];
  }

  /** The yardstick's short MW, by QSE. */
  public long[] shortMw() {
    return shortMw;
  }

  /** What is left for load, after under-scheduling and the CSC charges. */
  public long rest() {
    return rest;
  }

  public long[] ofUnderScheduling() {
    return Split.of(cost(Cause.UNDER_SCHEDULING), shortMw);
  }

  public long[] ofRest() {
    return hour.splitByLoad(rest);
  }

  /** {@code caused_cost}, by QSE. */
  public long[] caused() {
    if (caused == null) {
      long[] sum = ofUnderScheduling();
      long[] ofRest = ofRest();
      for (int q = 0; q < sum.length; q++) {
        sum[q] = addExact(addExact(sum[q], cscCharges[q]), ofRest[q]);
      }
      caused = sum;
    }
    return caused;
  }
}
