package backcast.subjects.procurement;

import backcast.model.Micros;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An off-line resource, as one market sees it.
 *
 * @param relief MW of relief for each MW, by local constraint
 * @param bids those that are eligible, by hour; an RMR unit has none
 * @param offline by hour, the MW (in millionths) that can be started without a bid
 * @param costs by hour, generic or by RMR contract; null for a Load that the rules give none
 */
record Unit(
    String name,
    String zone,
    boolean isRmr,
    Map<String, Double> relief,
    BidLimits limits,
    Map<Integer, RprsBid> bids,
    Map<Integer, Long> offline,
    @Nullable IntFunction<RunningCosts> costs) {

  /** MW in millionths, a capacity price in $/MW and an hourly price in $/MW for each hour. */
  record RprsBid(long mw, BigDecimal capacity, BigDecimal hourly) {}

  /** Dollars for a cold start, a hot start and the hour on line. */
  record RunningCosts(BigDecimal coldStart, BigDecimal hotStart, BigDecimal hourly) {}

  /**
   * The first hour that the lead time allows, and the least, in millionths of a MW, that a started
   * bid can be awarded.
   */
  record BidLimits(int earliestHour, int minUp, int minDown, long minAward) {
    static final BidLimits NONE = new BidLimits(1, 1, 1, Micros.ONE);
  }

  /** By hour, the MW that can be started in the hours with no bid. */
  Map<Integer, Long> withoutBid() {
    Map<Integer, Long> hours = new HashMap<>(offline);
    hours.keySet().removeAll(bids.keySet());
    return hours;
  }

  /** By hour, the MW that can be started, with a bid or without. */
  Map<Integer, Long> startable() {
    Map<Integer, Long> hours = new HashMap<>(offline);
    bids.forEach((hour, bid) -> hours.put(hour, bid.mw()));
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
