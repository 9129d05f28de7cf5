package backcast.subjects.procurement;

import backcast.subjects.procurement.LinearProgram.Row;
import backcast.subjects.procurement.LinearProgram.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One hour's least-cost choice among divisible bids, and its shadow prices: 6.6.3.2.1(5), (8). */
final class Auction {
  /** A bid at its price for the hour, to be taken for {@code least} to {@code most} MW. */
  record Offer(Unit unit, double price, double least, double most) {}

  /** Each map is in name order, and holds millionths of a dollar for each MW. */
  record Prices(
      long insufficiency,
      Map<String, Long> zones,
      Map<String, Long> cscs,
      Map<String, Long> local) {}

  /** The MW taken of each offer that got any, in millionths. */
  record Result(Map<Offer, Long> taken, Prices prices) {}

  private final LinearProgram program = new LinearProgram();
  private final Map<Offer, Variable> amounts = new LinkedHashMap<>();
  private final NeedRows rows;

  private Auction(Needs needs, List<Offer> offers) {
    rows = new NeedRows(program, needs);
    for (Offer offer : offers) {
      Variable amount = program.variable(offer.least(), offer.most(), offer.price());
      amount.entries.addAll(rows.helpedBy(offer.unit()));
      amounts.put(offer, amount);
    }
  }

  /** Of the cheapest choices, takes one with the fewest MW. */
  static Result clear(Needs needs, List<Offer> offers) {
    Auction auction = new Auction(needs, offers);
    auction.program.minimise();
    // The prices are found on a copy, because breaking ties narrows the program.
    Auction pricing = new Auction(needs, offers);
    auction.program.keepOptimal();
    auction.program.keepLeast(List.copyOf(auction.amounts.values()));
    for (int i = 0; i < auction.program.variables.size(); i++) {
      pricing.program.variables.get(i).value = auction.program.variables.get(i).value;
    }
    Map<Offer, Long> taken = new LinkedHashMap<>();
    auction.amounts.forEach((offer, amount) -> taken.put(offer, Solved.micros(amount.value)));
    taken.values().removeIf(mw -> mw == 0);
    return new Result(taken, pricing.prices());
  }

  private Prices prices() {
    rows.fixUncovered();
    LeastPrices.set(
        program,
        List.of(
            List.copyOf(rows.cscs.values()),
            List.copyOf(rows.zones.values()),
            List.copyOf(rows.local.values())));
    return new Prices(
        Solved.micros(rows.insufficiencyPrice()),
        duals(rows.zones),
        duals(rows.cscs),
        duals(rows.local));
  }

  private static Map<String, Long> duals(Map<String, Row> rows) {
    Map<String, Long> duals = new LinkedHashMap<>();
    rows.forEach((name, row) -> duals.put(name, Solved.micros(row.dual)));
    return duals;
  }
}
