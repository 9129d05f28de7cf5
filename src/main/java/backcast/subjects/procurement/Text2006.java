package backcast.subjects.procurement;

import backcast.subjects.procurement.Auction.Offer;
import backcast.subjects.procurement.Candidate.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * 6.6.3.2.1 as of September 2006: local congestion first, then capacity and zonal congestion
 * together, each for the whole day within the units' limits.
 */
final class Text2006 {
  private final List<Award> local;
  private final double localGap;
  private final double nonBidFactor;

  /** Solves the local needs, which every counterfactual of the day shares. */
  Text2006(Market market, double nonBidFactor) {
    this.nonBidFactor = nonBidFactor;
    Starts starts = new Starts(market, List.of(), Unit::limits);
    local = starts.forLocalNeeds(Text2006::atCost);
    localGap = starts.gap();
  }

  /** The market may differ from the first only in its zones' forecasts and plans. */
  Clearing clear(Market market) {
    Starts starts = new Starts(market.after(local), local, Unit::limits);
    Map<Candidate, Integer> committed = starts.forZones(this::atBidOrAdjustedCost);
    List<Award> awards = new ArrayList<>(local);
    awards.addAll(Starts.instructions(committed));

    // With the commitment fixed, each hour's auction sets the MW and the prices.
    Market left = market.after(awards);
    Map<Integer, Auction.Prices> prices = new TreeMap<>();
    List<Award> needed = new ArrayList<>();
    List<Award> idle = new ArrayList<>();
    offers(committed)
        .forEach(
            (hour, offers) -> {
              Needs needs = Needs.of(left.needs(hour).grid());
              Auction.Result result = Auction.clear(needs, offers);
              prices.put(hour, result.prices());
              (needs.hasGrid() ? needed : idle)
                  .addAll(Purposes.ofGrid(needs.grid(), hour, result.taken()));
            });
    awards.addAll(Purposes.withIdle(needed, idle));
    return new Clearing(awards, prices, localGap + starts.gap());
  }

  /** (3)(c) and (7): generic cost whether or not there is a bid, and an RMR unit's contract. */
  private static Map<Integer, Terms> atCost(Unit unit) {
    Map<Integer, Long> mwByHour = new HashMap<>(unit.offline());
    unit.bids().forEach((hour, bid) -> mwByHour.put(hour, bid.mw()));
    return Starts.atCost(unit, mwByHour, 1);
  }

  /** (8): a unit with no bid competes at generic cost times the factor. */
  private Map<Integer, Terms> atBidOrAdjustedCost(Unit unit) {
    Map<Integer, Terms> terms = Starts.atCost(unit, unit.withoutBid(), nonBidFactor);
    unit.bids().forEach((hour, bid) -> terms.put(hour, Terms.of(bid, unit.limits())));
    return terms;
  }

  /** A committed bid's hours needed are those of its run, as in settlement. */
  private static Map<Integer, List<Offer>> offers(Map<Candidate, Integer> committed) {
    Map<Integer, List<Offer>> offers = new TreeMap<>();
    committed.forEach(
        (candidate, on) -> {
          Unit unit = candidate.unit;
          int awarded = on & Hours.where(Hours.last(on), hour -> unit.bid(hour) != null);
          unit.bids()
              .forEach(
                  (hour, bid) -> {
                    if (Hours.has(awarded, hour)) {
                      Terms terms = candidate.terms(hour);
                      double price = bid.price(Integer.bitCount(Hours.runAround(awarded, hour)));
                      offers
                          .computeIfAbsent(hour, absent -> new ArrayList<>())
                          .add(new Offer(unit, price, terms.least(), terms.most()));
                    }
                  });
        });
    return offers;
  }
}
