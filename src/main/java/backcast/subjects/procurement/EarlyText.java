package backcast.subjects.procurement;

import backcast.model.Micros;
import backcast.model.Purpose;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** 6.6.3.2.1 in its early text: all three needs together at bids, with no limits or RMR units. */
final class EarlyText {
  private EarlyText() {}

  static Clearing clear(RprsMarket market, Clearing earlier) {
    Starts starts = new Starts(market, earlier, unit -> Unit.BidLimits.NONE);
    RprsMarket needs = starts.left();
    List<Award> taken = starts.forAllNeeds(EarlyText::atBid);
    // A change of purpose ends a run, so the prices that tell purposes apart are found again.
    List<Award> awards = markLocal(needs, taken, starts.price(needs, taken));
    MarketPrices prices = starts.price(needs, awards);
    starts.add(awards.stream().filter(award -> !award.isAtMarket()).toList());
    starts.add(
        Purposes.ofZones(
            starts.left(), awards.stream().filter(Award::isAtMarket).toList(), prices::asked));
    // (6): OOMC acquires what the bids cannot.
    starts.add(starts.forLocalNeeds(EarlyText::withoutBid));
    starts.add(starts.forZones(EarlyText::withoutBid));
    return starts.finish(prices.posted());
  }

  /** Bids divide freely, but less than 1 MW cannot keep a run, and so its capacity price, going. */
  private static Map<Integer, Terms> atBid(Unit unit) {
    Map<Integer, Terms> terms = new HashMap<>();
    unit.bids()
        .forEach(
            (hour, bid) ->
                terms.put(
                    hour,
                    Terms.atBid(
                        bid, bid.capacity().signum() > 0 ? Micros.ONE : Terms.SMALLEST_AWARD)));
    return terms;
  }

  /**
   * A bid is for local congestion when its zone's price alone would not have bought it. Those come
   * first, so that a start which a local need calls for is not priced into the hour before.
   */
  private static List<Award> markLocal(RprsMarket market, List<Award> taken, MarketPrices prices) {
    List<Award> awards = new ArrayList<>();
    Purposes.byHour(taken)
        .forEach(
            (hour, ofHour) -> {
              Needs needs = market.needs(hour);
              if (needs.local().isEmpty()) {
                awards.addAll(ofHour);
                return;
              }
              Auction.Prices marginal = prices.marginal(hour);
              Map<String, Double> binding = new HashMap<>(needs.local());
              binding.keySet().removeIf(name -> marginal.local().getOrDefault(name, 0L) == 0);
              for (Award award : ofHour) {
                long mcpc = marginal.zones().getOrDefault(award.unit().zone(), 0L);
                Optional<String> constraint =
                    Purposes.relieved(new Needs(Grid.NONE, binding), award)
                        .or(() -> Purposes.relieved(needs, award))
                        .filter(it -> mcpc == 0 || Solved.micros(prices.asked(award)) > mcpc + 1);
                awards.add(
                    constraint.map(it -> award.withPurpose(Purpose.LOCAL, it)).orElse(award));
              }
            });
    awards.sort(Comparator.comparing(Award::isAtMarket));
    return awards;
  }

  /** (12): RMR units are unavailable. */
  private static Map<Integer, Terms> withoutBid(Unit unit) {
    return unit.isRmr()
        ? Map.of()
        : Terms.atCost(unit, unit.withoutBid(), BigDecimal.ONE, Terms.Channel.OOMC);
  }
}
