package backcast.subjects.procurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import backcast.subjects.procurement.Candidate.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Days of five hours and three units, against a search of every whole MW of every unit in every
 * hour. Zone B can import only so much, and one local constraint needs relief.
 */
class CommitmentSearchTest {
  private static final int CASES = Integer.getInteger("cases", 150);
  private static final int HOURS = 5;
  private static final double PER_MW_UNCOVERED = 1e6;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read millions of times.
  private record Schedule(int[] mw, int on, double cost) {}

  private record Day(List<Candidate> units, List<Unit.Limits> limits, List<int[]> needs) {}

  @Test
  void matchesExhaustiveSearch() {
    int limitsMattered = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Day day = day(new SplittableRandom(seed));
      CommitmentSearch.Result found = search(day, CommitmentSearch.EFFORT);
      double best = cheapest(day, null);
      assertThat(found.gap()).as("seed %d", seed).isZero();
      assertThat(total(found)).as("seed %d", seed).isCloseTo(best, within(1e-4));
      assertThat(cheapest(day, found.on())).as("seed %d", seed).isCloseTo(best, within(1e-4));
      limitsMattered += search(day, 0).gap() > 0 ? 1 : 0;
    }
    assertThat(limitsMattered).isGreaterThan(CASES / 4);
  }

  @Test
  void withNoEffortItStillKeepsTheLimitsAndOwnsUpToItsGap() {
    int missed = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Day day = day(new SplittableRandom(seed));
      CommitmentSearch.Result rough = search(day, 0);
      double best = cheapest(day, null);
      assertThat(cheapest(day, rough.on())).isCloseTo(total(rough), within(1e-4));
      assertThat(total(rough) - best).as("seed %d", seed).isBetween(-1e-4, rough.gap() + 1e-4);
      missed += total(rough) > best + 1e-4 ? 1 : 0;
    }
    assertThat(missed).isPositive();
  }

  private static double total(CommitmentSearch.Result result) {
    return result.value().cost() + result.value().uncovered() * Solved.NO_NEED * PER_MW_UNCOVERED;
  }

  private static CommitmentSearch.Result search(Day day, long effort) {
    Map<Integer, Needs> needs = new TreeMap<>();
    for (int hour = 1; hour <= HOURS; hour++) {
      int[] need = day.needs().get(hour);
      // B may import 10, so it lacks need[1] of its own; the system lacks need[0].
      Grid grid =
          new Grid(
              List.of(
                  new Grid.Zone("A", 100, 110 + need[1] - need[0]),
                  new Grid.Zone("B", 100, 90 - need[1])),
              List.of(new Grid.Csc("A-B", 10, 0, Map.of("A", 0.0, "B", -1.0))));
      needs.put(hour, new Needs(grid.ifShort(), Map.of("K", (double) need[2])));
    }
    needs.values().removeIf(Needs::isEmpty);
    return CommitmentSearch.of(day.units(), needs, HOURS, effort);
  }

  private static Day day(SplittableRandom random) {
    List<Candidate> units = new ArrayList<>();
    List<Unit.Limits> allLimits = new ArrayList<>();
    for (int u = 0; u < 3; u++) {
      int most = random.nextInt(1, 4);
      int least = random.nextInt(Math.max(1, most - 1), most + 1);
      int start = random.nextInt(12);
      Map<Integer, Terms> terms = new HashMap<>();
      for (int hour = 1; hour <= HOURS; hour++) {
        start = random.nextInt(8) == 0 ? random.nextInt(12) : start;
        if (random.nextInt(10) > 0) {
          terms.put(hour, new Terms(least, most, start, random.nextInt(1, 8)));
        }
      }
      Unit.Limits limits =
          new Unit.Limits(random.nextInt(1, 3), random.nextInt(1, 4), random.nextInt(1, 4), least);
      Unit unit =
          AuctionPropertiesTest.unit(
              "U" + u,
              random.nextBoolean() ? "A" : "B",
              random.nextBoolean() ? Map.of("K", 1.0) : Map.of());
      units.add(new Candidate(unit, limits, terms, 0, HOURS));
      allLimits.add(limits);
    }
    int[][] needs = new int[HOURS + 1][];
    int sure = random.nextInt(1, HOURS + 1);
    for (int hour = 1; hour <= HOURS; hour++) {
      int system = hour == sure ? 2 : random.nextInt(-3, 5);
      needs[hour] = new int[] {system, random.nextInt(-4, 3), random.nextInt(-6, 3)};
    }
    return new Day(units, allLimits, Arrays.asList(needs));
  }

  /** With {@code on} given, only schedules that have just those hours on line count. */
  private static double cheapest(Day day, Map<Candidate, Integer> on) {
    List<List<Schedule>> choices = new ArrayList<>();
    for (int u = 0; u < 3; u++) {
      Candidate unit = day.units().get(u);
      List<Schedule> schedules = schedules(unit, day.limits().get(u));
      schedules.removeIf(schedule -> on != null && schedule.on() != on.getOrDefault(unit, 0));
      choices.add(schedules);
    }
    double best = Double.POSITIVE_INFINITY;
    for (Schedule a : choices.get(0)) {
      for (Schedule b : choices.get(1)) {
        for (Schedule c : choices.get(2)) {
          double cost = a.cost() + b.cost() + c.cost();
          if (cost < best) {
            best = Math.min(best, cost + PER_MW_UNCOVERED * uncovered(day, a, b, c));
          }
        }
      }
    }
    return best;
  }

  private static int uncovered(Day day, Schedule... schedules) {
    int uncovered = 0;
    for (int hour = 1; hour <= HOURS; hour++) {
      int[] left = day.needs().get(hour).clone();
      for (int u = 0; u < schedules.length; u++) {
        Unit unit = day.units().get(u).unit;
        left[0] -= schedules[u].mw()[hour];
        left[1] -= unit.zone().equals("B") ? schedules[u].mw()[hour] : 0;
        left[2] -= unit.relief().isEmpty() ? 0 : schedules[u].mw()[hour];
      }
      uncovered += Math.max(0, Math.max(left[0], left[1])) + Math.max(0, left[2]);
    }
    return uncovered;
  }

  private static List<Schedule> schedules(Candidate unit, Unit.Limits limits) {
    List<Schedule> schedules = new ArrayList<>();
    for (int code = 0; code < 1 << (2 * HOURS); code++) {
      int[] mw = new int[HOURS + 1];
      StringBuilder pattern = new StringBuilder();
      int on = 0;
      double cost = 0;
      for (int hour = 1; hour <= HOURS; hour++) {
        mw[hour] = (code >> (2 * hour - 2)) & 3;
        pattern.append(mw[hour] > 0 ? '1' : '0');
        if (mw[hour] > 0) {
          Terms terms = unit.terms.get(hour);
          on |= 1 << hour;
          cost +=
              terms == null
                      || hour < limits.earliestHour()
                      || mw[hour] < terms.least()
                      || mw[hour] > terms.most()
                  ? Double.POSITIVE_INFINITY
                  : mw[hour] * terms.hourlyPrice()
                      + Math.max(0, mw[hour] - mw[hour - 1]) * terms.startPrice();
        }
      }
      String hours = "0" + pattern;
      boolean stopsEarly =
          limits.minUp() > 1 && hours.matches(".*01{1," + (limits.minUp() - 1) + "}0.*");
      boolean restartsEarly =
          limits.minDown() > 1 && hours.matches(".*10{1," + (limits.minDown() - 1) + "}1.*");
      if (Double.isFinite(cost) && !stopsEarly && !restartsEarly) {
        schedules.add(new Schedule(mw, on, cost));
      }
    }
    return schedules;
  }
}
