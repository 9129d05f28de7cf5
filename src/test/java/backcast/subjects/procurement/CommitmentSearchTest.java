package backcast.subjects.procurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import backcast.model.Micros;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Days of five hours and three units, against a search of every whole MW of every unit in every
 * hour. Zone B can import only so much, and one local constraint needs relief.
 */
class CommitmentSearchTest {
  private static final int CASES = Integer.getInteger("cases", 80);
  private static final int HOURS = 5;
  private static final double PER_MW_UNCOVERED = 1e6;

  /** {@code cuts} are the unbroken sets of hours that the limits would let the unit leave out. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read millions of times.
  private record Tried(int[] mw, double cost, List<Integer> cuts) {}

  private record Offered(Unit unit, Overnight overnight, Map<Integer, Terms> terms) {}

  private record SmallDay(List<Offered> units, List<int[]> needs) {}

  @Test
  void matchesExhaustiveSearch() {
    int limitsMattered = 0;
    for (int seed = 0; seed < CASES; seed++) {
      SmallDay day = day(new SplittableRandom(seed));
      CommitmentSearch.Committed found = search(day, Long.MAX_VALUE);
      assertThat(found.gap()).as("seed %d", seed).isZero();
      assertThat(found.value()).as("seed %d", seed).isCloseTo(cheapest(day), within(1e-3));
      limitsMattered += search(day, 0).gap() > 0 ? 1 : 0;
    }
    assertThat(limitsMattered).isGreaterThan(CASES / 10);
  }

  @Test
  void theOfferedCostIsWhatWasMinimised() {
    for (int seed = 0; seed < CASES; seed++) {
      SmallDay day = day(new SplittableRandom(-1 - seed));
      Map<String, Overnight> midnight = new HashMap<>();
      Map<Unit, Map<Integer, Terms>> terms = new LinkedHashMap<>();
      for (Offered it : day.units()) {
        midnight.put(it.unit().name(), it.overnight());
        terms.put(it.unit(), it.terms());
      }
      RprsMarket market =
          new RprsMarket(
              Timetable.DAY_AHEAD,
              HOURS,
              List.of("A", "B"),
              List.copyOf(terms.keySet()),
              needs(day),
              Map.of());
      Starts starts = new Starts(market, Clearing.none(midnight), Unit::limits);
      starts.add(starts.forAllNeeds(terms::get));

      TableRow reported =
          new ClearingRows(
                  PaperDay.DAY, ClearingRules.Text.OF_2006, market, starts.finish(List.of()))
              .summary(ProcurementTables.Scenario.ACTUAL);

      assertThat(
              reported.decimal("offered_cost").doubleValue()
                  + PER_MW_UNCOVERED * reported.decimal("uncovered_mwh").doubleValue())
          .as("seed %d", seed)
          .isEqualTo(cheapest(day));
    }
  }

  @Test
  void withNoEffortItStillKeepsTheLimitsAndOwnsUpToItsGap() {
    int missed = 0;
    for (int seed = 0; seed < CASES; seed++) {
      SmallDay day = day(new SplittableRandom(seed));
      CommitmentSearch.Committed rough = search(day, 0);
      double best = cheapest(day);
      for (Offered unit : day.units()) {
        rough.schedules().entrySet().stream()
            .filter(it -> it.getKey().unit.equals(unit.unit()))
            .forEach(it -> assertThat(keepsLimits(unit, it.getValue().on())).isTrue());
      }
      assertThat(rough.value() - best).as("seed %d", seed).isBetween(-1e-3, rough.gap() + 1e-3);
      missed += rough.value() > best + 1e-3 ? 1 : 0;
    }
    assertThat(missed).isPositive();
  }

  private static Map<Integer, Needs> needs(SmallDay day) {
    Map<Integer, Needs> needs = new TreeMap<>();
    for (int hour = 1; hour <= HOURS; hour++) {
      int[] need = day.needs().get(hour);
      // B may import 10, so it lacks need[1] of its own; the system lacks need[0].
      Grid grid =
          new Grid(
              List.of(
                  new Grid.ZoneNeed("A", 100, 110 + need[1] - need[0]),
                  new Grid.ZoneNeed("B", 100, 90 - need[1])),
              List.of(new Grid.CscLimit("A-B", 10, 0, Map.of("A", 0.0, "B", -1.0))));
      needs.put(hour, new Needs(grid.ifShort(), Map.of("K", (double) need[2])));
    }
    needs.values().removeIf(Needs::isEmpty);
    return needs;
  }

  private static CommitmentSearch.Committed search(SmallDay day, long effort) {
    Map<Integer, Needs> needs = needs(day);
    List<Candidate> units = new ArrayList<>();
    for (Offered it : day.units()) {
      int useful =
          Hours.where(HOURS, hour -> needs.getOrDefault(hour, Needs.NONE).isHelpedBy(it.unit()));
      units.add(
          new Candidate(
              it.unit(), it.unit().limits(), it.overnight(), it.terms(), 0, useful, HOURS));
    }
    return CommitmentSearch.of(units, needs, effort);
  }

  private static SmallDay day(SplittableRandom random) {
    List<Offered> units = new ArrayList<>();
    for (int u = 0; u < 3; u++) {
      long most = random.nextInt(1, 4) * Micros.ONE;
      long least = Math.max(Micros.ONE, most - random.nextInt(2) * Micros.ONE);
      boolean bids = random.nextInt(4) > 0;
      BigDecimal start = BigDecimal.valueOf(random.nextInt(12));
      Map<Integer, Terms> terms = new HashMap<>();
      for (int hour = 1; hour <= HOURS; hour++) {
        BigDecimal hourly = BigDecimal.valueOf(random.nextInt(1, 8));
        Unit.RunningCosts costs = new Unit.RunningCosts(start.add(start), start, hourly);
        if (random.nextInt(10) > 0) {
          terms.put(
              hour,
              bids
                  ? Terms.atBid(new Unit.RprsBid(most, start, hourly), least)
                  : new Terms(Terms.Channel.OOMC, most, most, null, costs));
        }
      }
      Unit.BidLimits limits =
          new Unit.BidLimits(
              random.nextInt(1, 3), random.nextInt(1, 4), random.nextInt(1, 4), least);
      String zone = random.nextBoolean() ? "A" : "B";
      Map<String, Double> relief = random.nextBoolean() ? Map.of("K", 1.0) : Map.of();
      Overnight overnight =
          List.of(Overnight.RESTED, Overnight.RESTED, new Overnight(least, 0), new Overnight(0, 2))
              .get(random.nextInt(4));
      units.add(
          new Offered(
              new Unit("U" + u, zone, false, relief, limits, Map.of(), Map.of(), null),
              overnight,
              terms));
    }
    int[][] needs = new int[HOURS + 1][];
    int sure = random.nextInt(1, HOURS + 1);
    for (int hour = 1; hour <= HOURS; hour++) {
      int system = hour == sure ? 2 : random.nextInt(-3, 5);
      needs[hour] = new int[] {system, random.nextInt(-4, 3), random.nextInt(-6, 3)};
    }
    return new SmallDay(units, Arrays.asList(needs));
  }

  private static double cheapest(SmallDay day) {
    List<List<Tried>> choices = day.units().stream().map(CommitmentSearchTest::schedules).toList();
    double best = Double.POSITIVE_INFINITY;
    for (Tried a : choices.get(0)) {
      for (Tried b : choices.get(1)) {
        for (Tried c : choices.get(2)) {
          double cost = a.cost() + b.cost() + c.cost();
          if (cost < best) {
            int uncovered = uncovered(day, 0, 0, a, b, c);
            cost += PER_MW_UNCOVERED * uncovered;
            best = cost < best && !hasSpareHours(day, uncovered, a, b, c) ? cost : best;
          }
        }
      }
    }
    return best;
  }

  private static boolean hasSpareHours(SmallDay day, int uncovered, Tried... plan) {
    return IntStream.range(0, plan.length)
        .anyMatch(
            u ->
                plan[u].cuts().stream().anyMatch(cut -> uncovered(day, u, cut, plan) == uncovered));
  }

  /** With one unit left out of some hours. */
  private static int uncovered(SmallDay day, int without, int hours, Tried... plan) {
    int uncovered = 0;
    for (int hour = 1; hour <= HOURS; hour++) {
      int[] left = day.needs().get(hour).clone();
      for (int u = 0; u < plan.length; u++) {
        Unit unit = day.units().get(u).unit();
        int mw = u == without && Hours.has(hours, hour) ? 0 : plan[u].mw()[hour];
        left[0] -= mw;
        left[1] -= unit.zone().equals("B") ? mw : 0;
        left[2] -= unit.relief().isEmpty() ? 0 : mw;
      }
      uncovered += Math.max(0, Math.max(left[0], left[1])) + Math.max(0, left[2]);
    }
    return uncovered;
  }

  private static List<Tried> schedules(Offered unit) {
    List<Tried> schedules = new ArrayList<>();
    for (int code = 0; code < 1 << (2 * HOURS); code++) {
      int[] mw = new int[HOURS + 1];
      for (int hour = 1; hour <= HOURS; hour++) {
        mw[hour] = (code >> (2 * hour - 2)) & 3;
      }
      int on = Hours.where(HOURS, hour -> mw[hour] > 0);
      double cost = cost(unit, mw);
      if (Double.isFinite(cost) && keepsLimits(unit, on)) {
        List<Integer> cuts = new ArrayList<>();
        for (int first = 1; first <= HOURS; first++) {
          for (int last = first; Hours.has(on, last); last++) {
            cuts.add(Hours.between(first, last));
          }
        }
        cuts.removeIf(cut -> !keepsLimits(unit, on & ~cut));
        schedules.add(new Tried(mw, cost, cuts));
      }
    }
    return schedules;
  }

  private static double cost(Offered unit, int[] mw) {
    double cost = 0;
    double started = unit.overnight().startedMw() / 1e6;
    int off = unit.overnight().hoursOffline();
    for (int hour = 1; hour <= HOURS; hour++) {
      Terms terms = unit.terms().get(hour);
      if (mw[hour] == 0) {
        started = 0;
        off++;
        continue;
      }
      if (terms == null || mw[hour] * 1e6 < terms.least() || mw[hour] * 1e6 > terms.most()) {
        return Double.POSITIVE_INFINITY;
      }
      Unit.RunningCosts costs = terms.costs();
      if (costs == null) {
        cost += terms.prices().hourly().intValue() * mw[hour];
        cost += terms.prices().capacity().intValue() * Math.max(0, mw[hour] - started);
      } else {
        cost += costs.hourly().intValue();
        cost += started > 0 ? 0 : (off < 5 ? costs.hotStart() : costs.coldStart()).intValue();
      }
      started = Math.max(started, mw[hour]);
      off = 0;
    }
    return cost;
  }

  /** Reads the day as text, after as much of the evening before as any limit can reach. */
  private static boolean keepsLimits(Offered unit, int on) {
    Unit.BidLimits limits = unit.unit().limits();
    StringBuilder hours =
        new StringBuilder("1111" + "0".repeat(Math.min(4, unit.overnight().hoursOffline())));
    for (int hour = 1; hour <= HOURS; hour++) {
      if (Hours.has(on, hour) && hour < limits.earliestHour() && !unit.overnight().isOnline()) {
        return false;
      }
      hours.append(Hours.has(on, hour) ? '1' : '0');
    }
    return IntStream.range(1, limits.minUp())
            .allMatch(n -> hours.indexOf("0" + "1".repeat(n) + "0") < 0)
        && IntStream.range(1, limits.minDown())
            .allMatch(n -> hours.indexOf("1" + "0".repeat(n) + "1") < 0);
  }
}
