package backcast.subjects.procurement;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a unit is offered for one hour: on line it gives {@code least} to {@code most} millionths of
 * a MW, at its costs if it has them here, and otherwise at its bid.
 */
record Terms(
    Channel channel,
    long least,
    long most,
    Unit.@Nullable RprsBid bid,
    Unit.@Nullable RunningCosts costs) {

  /** Far smaller awards would be lost in the solver's noise. */
  static final long SMALLEST_AWARD = 1000;

  /** How the unit is deployed and paid. */
  enum Channel {
    RPRS,
    OOMC,
    RMR
  }

  static Terms atBid(Unit.RprsBid bid, long minAward) {
    return new Terms(Channel.RPRS, Math.min(bid.mw(), minAward), bid.mw(), bid, null);
  }

  /**
   * The unit at its costs times the factor, in each of these hours. It is taken whole, since a part
   * of it costs as much.
   *
   * @param withoutBid how it is deployed in an hour for which it has no bid
   */
  static Map<Integer, Terms> atCost(
      Unit unit, Map<Integer, Long> mwByHour, BigDecimal factor, Channel withoutBid) {
    Map<Integer, Terms> terms = new HashMap<>();
    IntFunction<Unit.RunningCosts> costs = unit.costs();
    if (costs == null) {
      return terms;
    }
    mwByHour.forEach(
        (hour, mw) -> {
          Unit.RprsBid bid = unit.bids().get(hour);
          Channel channel = unit.isRmr() ? Channel.RMR : bid == null ? withoutBid : Channel.RPRS;
          Unit.RunningCosts own = costs.apply(hour);
          // Settlement pays a hot start on an OOMC instruction only.
          BigDecimal hot = channel == Channel.OOMC ? own.hotStart() : own.coldStart();
          Unit.RunningCosts offered =
              new Unit.RunningCosts(
                  own.coldStart().multiply(factor),
                  hot.multiply(factor),
                  own.hourly().multiply(factor));
          terms.put(hour, new Terms(channel, mw, mw, bid, offered));
        });
    return terms;
  }

  boolean isAtBid() {
    return costs == null;
  }

  /** For terms that are {@link #isAtBid at a bid}. */
  Unit.RprsBid prices() {
    return Objects.requireNonNull(bid);
  }

  /** The same prices, for MW that are already bought. */
  Terms fixedAt(long mw) {
    return new Terms(channel, mw, mw, bid, costs);
  }
}
