package backcast.subjects.procurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import backcast.subjects.procurement.Auction.Offer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Round numbers make ties and degenerate prices common. */
class AuctionPropertiesTest {
  private static final int CASES = Integer.getInteger("cases", 300);
  private static final List<String> ZONES = List.of("A", "B", "C", "D");
  private static final List<String> LOCAL = List.of("K", "L");

  @Test
  void everyConstraintHoldsAndCostEqualsTheDualBound() {
    int congested = 0;
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Map<String, Double> local = new HashMap<>();
      LOCAL.forEach(name -> local.put(name, 10.0 * random.nextInt(-3, 5)));
      Needs needs = new Needs(new Grid(zones(random), cscs(random)), local);
      List<Offer> offers = offers(random);
      // A dear offer in each zone makes every case feasible.
      for (String zone : ZONES) {
        offers.add(new Offer(unit("Z" + zone, zone, Map.of("K", 0.1, "L", 0.1)), 900, 0, 2000));
      }
      Auction.Result result = Auction.clear(needs, offers);

      result.taken().forEach((offer, mw) -> assertThat(mw / 1e6).isBetween(0.0, offer.most()));
      needs
          .local()
          .forEach(
              (name, mw) ->
                  assertThat(sum(result, offer -> offer.unit().relief(name)))
                      .isGreaterThan(mw - 1e-4));
      assertThat(canDispatch(needs.grid(), result)).as("seed %d", seed).isTrue();
      assertThat(sum(result, Offer::price))
          .as("seed %d", seed)
          .isCloseTo(dualBound(needs, offers, result.prices()), within(0.02));
      congested += result.prices().cscs().values().stream().anyMatch(price -> price > 0) ? 1 : 0;
    }
    assertThat(congested).isGreaterThan(CASES / 5);
  }

  @Test
  void withNoCongestionItIsPlainMeritOrder() {
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Grid.CscLimit> wide =
          cscs(random).stream()
              .map(it -> new Grid.CscLimit(it.name(), 1e4, 0, it.factors()))
              .toList();
      Grid grid = new Grid(zones(random), wide);
      List<Offer> offers = offers(random);
      Auction.Result result = Auction.clear(Needs.of(grid), offers);

      double wanted = grid.zones().stream().mapToDouble(it -> it.forecast() - it.planned()).sum();
      double marginal = 0;
      Map<Double, Long> expected = new HashMap<>();
      for (Offer offer : offers.stream().sorted(Comparator.comparing(Offer::price)).toList()) {
        if (wanted > 0) {
          marginal = offer.price();
          expected.merge(marginal, Math.round(Math.min(wanted, offer.most()) * 1e6), Long::sum);
          wanted -= offer.most();
        }
      }
      Map<Double, Long> taken = new HashMap<>();
      result.taken().forEach((offer, mw) -> taken.merge(offer.price(), mw, Long::sum));
      assertThat(taken).as("seed %d", seed).isEqualTo(expected);
      assertThat(result.prices().zones().values()).containsOnly(Math.round(marginal * 1e6));
      assertThat(result.prices().insufficiency()).isEqualTo(Math.round(marginal * 1e6));
      assertThat(result.prices().cscs().values()).containsOnly(0L);
    }
  }

  /** By weak duality no feasible choice costs less, given only that the prices have their signs. */
  private static double dualBound(Needs needs, List<Offer> offers, Auction.Prices prices) {
    double bound = 0;
    Map<String, Double> mcpc = new HashMap<>();
    for (Grid.ZoneNeed zone : needs.grid().zones()) {
      double price = prices.insufficiency() / 1e6;
      for (Grid.CscLimit csc : needs.grid().cscs()) {
        price -= csc.factors().get(zone.name()) * prices.cscs().get(csc.name()) / 1e6;
      }
      mcpc.put(zone.name(), Math.max(0, price));
      assertThat(prices.zones().get(zone.name()) / 1e6).isCloseTo(Math.max(0, price), within(1e-5));
      bound += price * zone.forecast() - Math.max(0, price) * zone.planned();
    }
    for (Grid.CscLimit csc : needs.grid().cscs()) {
      assertThat(prices.cscs().get(csc.name())).isNotNegative();
      bound -= csc.limit() * prices.cscs().get(csc.name()) / 1e6;
    }
    for (Map.Entry<String, Long> local : prices.local().entrySet()) {
      assertThat(local.getValue()).isNotNegative();
      bound += needs.local().get(local.getKey()) * local.getValue() / 1e6;
    }
    for (Offer offer : offers) {
      double margin = offer.price() - mcpc.get(offer.unit().zone());
      for (Map.Entry<String, Long> local : prices.local().entrySet()) {
        margin -= offer.unit().relief(local.getKey()) * local.getValue() / 1e6;
      }
      bound += Math.min(0, margin) * offer.most();
    }
    return bound;
  }

  /** A model of its own, in each zone's net injection. */
  private static boolean canDispatch(Grid grid, Auction.Result result) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Expression balance = model.addExpression("balance").level(0);
    grid.cscs().forEach(csc -> model.addExpression(csc.name()).upper(csc.limit() + 1e-4));
    for (Grid.ZoneNeed zone : grid.zones()) {
      double bought = sum(result, offer -> offer.unit().zone().equals(zone.name()) ? 1 : 0);
      Variable injection =
          model
              .addVariable(zone.name())
              .lower(-zone.forecast())
              .upper(zone.planned() + bought - zone.forecast() + 1e-4);
      balance.set(injection, 1);
      grid.cscs().forEach(csc -> model.getExpression(csc.name()).set(injection, csc.factor(zone)));
    }
    return model.minimise().getState().isFeasible();
  }

  private static double sum(Auction.Result result, ToDoubleFunction<Offer> weight) {
    return result.taken().entrySet().stream()
        .mapToDouble(taken -> weight.applyAsDouble(taken.getKey()) * taken.getValue() / 1e6)
        .sum();
  }

  private static List<Grid.ZoneNeed> zones(SplittableRandom random) {
    return ZONES.stream()
        .map(name -> new Grid.ZoneNeed(name, 50 * random.nextInt(1, 12), 50 * random.nextInt(10)))
        .toList();
  }

  private static List<Grid.CscLimit> cscs(SplittableRandom random) {
    List<Grid.CscLimit> cscs = new ArrayList<>();
    for (int c = random.nextInt(1, 4); c > 0; c--) {
      Map<String, Double> factors = new HashMap<>();
      ZONES.forEach(zone -> factors.put(zone, random.nextInt(-5, 6) / 10.0));
      cscs.add(new Grid.CscLimit("CSC" + c, 10 * random.nextInt(8), 0, factors));
    }
    return cscs;
  }

  private static List<Offer> offers(SplittableRandom random) {
    List<Offer> offers = new ArrayList<>();
    for (int i = random.nextInt(25); i > 0; i--) {
      Map<String, Double> relief =
          random.nextInt(3) == 0
              ? Map.of(LOCAL.get(random.nextInt(2)), random.nextInt(1, 5) / 4.0)
              : Map.of();
      Unit unit = unit("U" + i, ZONES.get(random.nextInt(ZONES.size())), relief);
      offers.add(new Offer(unit, 2.5 * random.nextInt(10), 0, 25 * random.nextInt(1, 6)));
    }
    return offers;
  }

  static Unit unit(String name, String zone, Map<String, Double> relief) {
    return new Unit(name, zone, false, relief, Unit.BidLimits.NONE, Map.of(), Map.of(), null);
  }
}
