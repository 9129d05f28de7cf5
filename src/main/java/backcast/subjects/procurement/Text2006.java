package backcast.subjects.procurement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * 6.6.3.2.1 as of September 2006: local congestion first, then capacity and zonal congestion
 * together, each for the whole day within the units' limits.
 */
final class Text2006 {
  private Text2006() {}

  static Clearing clear(RprsMarket market, Clearing earlier, BigDecimal nonBidFactor) {
    Starts starts = new Starts(market, earlier, Unit::limits);
    starts.add(starts.forLocalNeeds(Text2006::atCost));
    List<Award> taken = starts.forZones(unit -> atBidOrAdjustedCost(unit, nonBidFactor));
    // An instruction sets no price, and is never for zonal congestion.
    starts.add(taken.stream().filter(award -> !award.terms().isAtBid()).toList());
    List<Award> bids = taken.stream().filter(award -> award.terms().isAtBid()).toList();
    RprsMarket left = starts.left().changing((hour, needs) -> Needs.of(needs.grid()));
    MarketPrices prices = starts.price(left, bids);
    starts.add(Purposes.ofZones(left, bids, prices::asked));
    return starts.finish(prices.posted());
  }

  /** (3)(c) and (7): generic cost whether or not there is a bid, and an RMR unit's contract. */
  private static Map<Integer, Terms> atCost(Unit unit) {
    return Terms.atCost(unit, unit.startable(), BigDecimal.ONE, Terms.Channel.OOMC);
  }

  /** (8): a unit with no bid competes at generic cost times the factor. */
  private static Map<Integer, Terms> atBidOrAdjustedCost(Unit unit, BigDecimal factor) {
    Map<Integer, Terms> terms = Terms.atCost(unit, unit.withoutBid(), factor, Terms.Channel.OOMC);
    unit.bids().forEach((hour, bid) -> terms.put(hour, Terms.atBid(bid, unit.limits().minAward())));
    return terms;
  }
}
