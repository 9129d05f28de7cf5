package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The prices of one market's awards at bids: 6.6.3.2.1(3) and (8). They are such that settlement
 * pays each run at least what it cost when it was chosen.
 */
final class MarketPrices {
  /** One hour's prices in one market. */
  record Posted(RprsMarket market, int hour, Auction.Prices prices) {}

  /** Less than this many dollars is the noise of dividing a capacity price. */
  private static final double NOTHING_OWED = 1e-6;

  private final RprsMarket market;
  private final Clearing earlier;
  private final Map<Award, Double> asked = new HashMap<>();
  private final Map<Integer, List<Auction.Offer>> offers = new TreeMap<>();

  /** By hour and zone, the dearest bid that was needed. */
  private final Map<Integer, Map<String, Long>> floors = new HashMap<>();

  /**
   * Prices one step.
   *
   * @param market with the needs that the step had to meet
   * @param before the day's other awards
   */
  MarketPrices(RprsMarket market, Clearing earlier, List<Award> before, List<Award> step) {
    this.market = market;
    this.earlier = earlier;
    List<Award> all = Stream.concat(before.stream(), step.stream()).toList();
    AwardRun.of(all, earlier.midnight()).stream().filter(AwardRun::isAtBid).forEach(this::add);
  }

  /** What the award must be paid for each MW. Only the step's awards have such a price. */
  double asked(Award award) {
    return asked.getOrDefault(award, 0.0);
  }

  /** The shadow prices, with every bid on line divisible. */
  Auction.Prices marginal(int hour) {
    return Auction.clear(market.needs(hour), offers.getOrDefault(hour, List.of())).prices();
  }

  /** For each hour with an award. */
  List<Posted> posted() {
    List<Posted> posted = new ArrayList<>();
    for (int hour : offers.keySet()) {
      Auction.Prices prices =
          PriceFloors.raise(
              marginal(hour),
              floors.getOrDefault(hour, Map.of()),
              market.needs(hour).grid(),
              market.zones());
      posted.add(new Posted(market, hour, prices));
    }
    return posted;
  }

  /**
   * Dividing the capacity price by the run's hours pays it on the mean MW, but it is due on the
   * highest. The rest is spread evenly over the MW of the hours in which the unit was needed.
   */
  private void add(AwardRun run) {
    double owed = run.cost().doubleValue();
    List<Award> own = new ArrayList<>();
    for (Award award : run.awards()) {
      double price = run.bidPrice(award);
      if (award.market().equals(market.name())) {
        own.add(award);
      } else {
        price = Math.max(price, earlier.mcpc(award.hour(), award.unit().zone()));
      }
      owed -= price * Solved.of(award.mw());
    }
    List<Award> needed =
        own.stream()
            .filter(it -> !it.isHeld() && market.needs(it.hour()).isHelpedBy(it.unit()))
            .toList();
    List<Award> carrying = needed.isEmpty() && owed > NOTHING_OWED ? own : needed;
    double mw = carrying.stream().mapToDouble(award -> Solved.of(award.mw())).sum();
    for (Award award : own) {
      boolean carries = carrying.contains(award);
      double price = run.bidPrice(award) + (carries && owed > NOTHING_OWED ? owed / mw : 0);
      asked.put(award, price);
      offers
          .computeIfAbsent(award.hour(), absent -> new ArrayList<>())
          .add(new Auction.Offer(award.unit(), price, 0, Solved.of(award.terms().most())));
      if (carries && award.isAtMarket()) {
        floors
            .computeIfAbsent(award.hour(), absent -> new HashMap<>())
            .merge(award.unit().zone(), Solved.micros(price), Math::max);
      }
    }
  }
}
