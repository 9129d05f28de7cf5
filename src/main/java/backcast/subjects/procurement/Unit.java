package backcast.subjects.procurement;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An off-line resource, as one day's market sees it.
 *
 * @param relief MW of relief for each MW, by local constraint
 * @param bids by hour; an RMR unit has none
 * @param offline by hour, the MW (in millionths) that can be started without a bid
 * @param cost generic or, for an RMR unit, by contract; looked up only when it is needed
 */
record Unit(
    String name,
    String zone,
    boolean isRmr,
    Map<String, Double> relief,
    Limits limits,
    Map<Integer, Bid> bids,
    Map<Integer, Long> offline,
    Supplier<Cost> cost) {

  /** MW in millionths, a capacity price in $/MW and an hourly price in $/MW for each hour. */
  record Bid(long mw, BigDecimal capacity, BigDecimal hourly) {
    /** 6.6.3.2.1(3): the capacity price over the hours needed, plus the hourly price. */
    double price(int hoursNeeded) {
      return capacity.doubleValue() / hoursNeeded + hourly.doubleValue();
    }
  }

  /** Dollars for each start, and for each hour on line. */
  record Cost(BigDecimal startup, BigDecimal hourly) {}

  /** The first hour that the lead time allows, and the least a started bid can be awarded. */
  record Limits(int earliestHour, int minUp, int minDown, double minAward) {
    static final Limits NONE = new Limits(1, 1, 1, 1);
  }

  @Nullable Bid bid(int hour) {
    return bids.get(hour);
  }

  /** By hour, the MW that can be started in the hours with no bid. */
  Map<Integer, Long> withoutBid() {
    Map<Integer, Long> hours = new HashMap<>(offline);
    hours.keySet().removeAll(bids.keySet());
    return hours;
  }

  double relief(String constraint) {
    return relief.getOrDefault(constraint, 0.0);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Unit unit && name.equals(unit.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
