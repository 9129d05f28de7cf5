package backcast.subjects.procurement;

import backcast.model.Purpose;
import backcast.subjects.procurement.Auction.Offer;
import backcast.subjects.procurement.Candidate.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** 6.6.3.2.1 in its early text: all three needs together, hour by hour, with no RMR units. */
final class EarlyText {
  private EarlyText() {}

  static Clearing clear(Market market) {
    List<Award> awards = new ArrayList<>();
    Map<Integer, Auction.Prices> prices = new TreeMap<>();
    Map<Integer, List<Offer>> offers = offers(market);
    market
        .needs()
        .forEach(
            (hour, needs) -> {
              Auction.Result result = Auction.clear(needs, offers.getOrDefault(hour, List.of()));
              prices.put(hour, result.prices());
              awards.addAll(awards(needs, hour, result));
            });
    // (6): OOMC acquires what the bids cannot.
    Starts local = new Starts(market.after(awards), List.copyOf(awards), unit -> Unit.Limits.NONE);
    awards.addAll(local.forLocalNeeds(EarlyText::withoutBid));
    Starts zones = new Starts(market.after(awards), List.copyOf(awards), unit -> Unit.Limits.NONE);
    awards.addAll(Starts.instructions(zones.forZones(EarlyText::withoutBid)));
    return new Clearing(awards, prices, local.gap() + zones.gap());
  }

  /**
   * (3): a bid's hours needed are the unbroken hours with a need that it is bid for and can help.
   */
  private static Map<Integer, List<Offer>> offers(Market market) {
    Map<Integer, List<Offer>> offers = new HashMap<>();
    for (Unit unit : market.units()) {
      int needed =
          Hours.where(market.hours(), it -> unit.bid(it) != null && helps(unit, market.needs(it)));
      unit.bids()
          .forEach(
              (hour, bid) -> {
                if (Hours.has(needed, hour)) {
                  double price = bid.price(Integer.bitCount(Hours.runAround(needed, hour)));
                  offers
                      .computeIfAbsent(hour, absent -> new ArrayList<>())
                      .add(new Offer(unit, price, 0, Solved.of(bid.mw())));
                }
              });
    }
    return offers;
  }

  private static boolean helps(Unit unit, Needs needs) {
    return needs.hasGrid() || needs.mostRelieved(unit, 1).isPresent();
  }

  /** A bid is for local congestion when its zone's price alone would not have bought it. */
  private static List<Award> awards(Needs needs, int hour, Auction.Result result) {
    Map<String, Double> binding = new HashMap<>(needs.local());
    binding.keySet().removeIf(name -> result.prices().local().getOrDefault(name, 0L) == 0);
    List<Award> awards = new ArrayList<>();
    Map<Offer, Long> others = new LinkedHashMap<>();
    result
        .taken()
        .forEach(
            (offer, mw) -> {
              Unit unit = offer.unit();
              long mcpc = result.prices().zones().getOrDefault(unit.zone(), 0L);
              Optional<String> constraint =
                  new Needs(Grid.NONE, binding)
                      .mostRelieved(unit, Solved.of(mw))
                      .or(() -> needs.mostRelieved(unit, Solved.of(mw)));
              if (constraint.isPresent()
                  && (mcpc == 0 || Solved.micros(offer.price()) > mcpc + 1)) {
                awards.add(new Award(unit, hour, Purpose.LOCAL, constraint.get(), mw));
              } else {
                others.put(offer, mw);
              }
            });
    awards.addAll(Purposes.ofGrid(needs.after(awards).grid(), hour, others));
    return awards;
  }

  /** (12): RMR units are unavailable. */
  private static Map<Integer, Terms> withoutBid(Unit unit) {
    return unit.isRmr() ? Map.of() : Starts.atCost(unit, unit.withoutBid(), 1);
  }
}
