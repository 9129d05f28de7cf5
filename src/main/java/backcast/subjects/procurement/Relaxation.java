package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The least cost of a day on which each unit may mix several schedules, each within its limits. It
 * is found by column generation: the schedules that would profit at the shadow prices are added,
 * and the CSCs of hours that have broken one, until none is left.
 */
final class Relaxation {
  /** What a round costs beside the solver, in the units of {@link #work}. */
  private static final int WORK_PER_ROUND = 500;

  private static final int WORK_PER_UNIT = 4;
  private static final int WORK_PER_SCHEDULE = 40;
  private static final int ADDED_PER_ROUND = 10;
  private static final int ROUNDS_KEPT_UNUSED = 3;
  private static final int MOST_ROUNDS = 1000;

  /** A mix that must be branched on anyway is solved to within this share of its cost. */
  private static final double ROUGHLY = 0.002;

  /**
   * A mix for each unit, by its place among the candidates. A unit that is left out is idle.
   *
   * @param value its cost, with that of the MW uncovered
   * @param bound no plan under the same decisions has a lower value
   * @param mixed the units whose mix is not a schedule that they could run
   */
  record MixedPlan(double value, double bound, Map<Integer, Blend> blends, List<Integer> mixed) {}

  private record Gain(int unit, Schedule schedule, double dollars, double perDollar) {}

  private final List<Candidate> candidates;
  private final double[] leastStartPrices;
  private final Map<Integer, Needs> needs;
  private int congested;
  private DayProgram program;
  private long work;

  Relaxation(List<Candidate> candidates, Map<Integer, Needs> needs) {
    this.candidates = candidates;
    this.needs = needs;
    leastStartPrices = candidates.stream().mapToDouble(Candidate::leastStartPrice).toArray();
    findCongestion(Map.of());
    program = new DayProgram(needs, congested);
  }

  /** Mostly rows times columns, over all programs solved: a measure of effort with no clock. */
  long work() {
    return work;
  }

  /**
   * Starts from the mixes of a plan for nearly the same decisions, and stops once the bound reaches
   * the cutoff.
   */
  MixedPlan solve(List<Decision> decisions, Map<Integer, Blend> near, double cutoff) {
    Map<Integer, Blend> blends = start(decisions, near);
    double bound = 0;
    double lastPruned = Double.POSITIVE_INFINITY;
    for (int round = 1; ; round++) {
      work += WORK_PER_ROUND + program.weigh(blends.values());
      double cost = blends.values().stream().mapToDouble(Blend::cost).sum();
      double value = cost + NeedRows.UNCOVERED_PRICE * program.uncovered();
      List<Gain> gains = gains(decisions, blends);
      bound = Math.max(bound, value - gains.stream().mapToDouble(Gain::dollars).sum());
      if (bound >= cutoff) {
        return new MixedPlan(Double.POSITIVE_INFINITY, bound, blends, List.of());
      }
      boolean isNear = value < cutoff && value - bound <= ROUGHLY * cost;
      boolean isDone = gains.isEmpty() || round >= MOST_ROUNDS;
      if (isDone || isNear) {
        List<Integer> mixed =
            blends.entrySet().stream()
                .filter(it -> it.getValue().asOne() == null)
                .map(Map.Entry::getKey)
                .toList();
        if ((mixed.isEmpty() || near.isEmpty()) && findCongestion(blends)) {
          program = new DayProgram(needs, congested);
          lastPruned = Double.POSITIVE_INFINITY;
          continue;
        }
        if (isDone || !mixed.isEmpty()) {
          return new MixedPlan(value, bound, blends, mixed);
        }
      }
      // Dropping schedules only after a real gain rules out going round in circles.
      if (CommitmentSearch.beats(value, lastPruned)) {
        lastPruned = value;
        blends.values().forEach(it -> it.parts.removeIf(part -> part.unused > ROUNDS_KEPT_UNUSED));
        blends.values().removeIf(it -> it.parts.stream().allMatch(part -> part.schedule.isIdle()));
      }
      for (Gain gain : gains.subList(0, Math.min(ADDED_PER_ROUND, gains.size()))) {
        blends.computeIfAbsent(gain.unit(), this::idle).add(gain.schedule());
      }
    }
  }

  private Blend idle(int unit) {
    Blend blend = new Blend(candidates.get(unit));
    blend.add(blend.unit.idle());
    return blend;
  }

  private Map<Integer, Blend> start(List<Decision> decisions, Map<Integer, Blend> near) {
    Map<Integer, Blend> blends = new TreeMap<>();
    for (int unit = 0; unit < candidates.size(); unit++) {
      Decision decision = decisions.get(unit);
      Blend known = near.get(unit);
      if (known != null || !decision.allows(0)) {
        Candidate candidate = candidates.get(unit);
        Blend blend = known == null ? new Blend(candidate) : known.under(decision);
        if (blend.parts.isEmpty()) {
          blend.add(BestSchedule.of(candidate, program.worth(candidate), decision));
        }
        blends.put(unit, blend);
      }
    }
    return blends;
  }

  /** The units that would do better than their mix, those that gain most for each dollar first. */
  private List<Gain> gains(List<Decision> decisions, Map<Integer, Blend> blends) {
    List<Gain> gains = new ArrayList<>();
    for (int unit = 0; unit < candidates.size(); unit++) {
      Candidate candidate = candidates.get(unit);
      BestSchedule.Worth worth = program.worth(candidate);
      Blend blend = blends.get(unit);
      work += WORK_PER_UNIT;
      if (blend != null || BestSchedule.mayProfit(candidate, worth, leastStartPrices[unit])) {
        work += WORK_PER_SCHEDULE;
        double profit =
            blend == null
                ? 0
                : blend.parts.stream()
                    .mapToDouble(part -> worth.of(part.schedule) - part.schedule.cost())
                    .max()
                    .orElseThrow();
        Schedule best = BestSchedule.of(candidate, worth, decisions.get(unit));
        double earned = worth.of(best);
        double gain = earned - best.cost() - profit;
        if (gain > 1e-4 + 1e-12 * earned) {
          gains.add(new Gain(unit, best, gain, gain / (1 + best.cost())));
        }
      }
    }
    gains.sort(Comparator.comparing(gain -> -gain.perDollar()));
    return gains;
  }

  /** Whether the mixes break a CSC limit in an hour that was so far solved without them. */
  private boolean findCongestion(Map<Integer, Blend> blends) {
    int known = congested;
    Map<Blend, double[]> levels = new HashMap<>();
    needs.forEach(
        (hour, need) -> {
          if (!Hours.has(known, hour) && !need.grid().cscs().isEmpty()) {
            Grid grid = need.grid();
            for (Blend blend : blends.values()) {
              double mw = levels.computeIfAbsent(blend, Blend::mw)[hour];
              if (mw > 0 && !Hours.has(blend.unit.bought, hour)) {
                grid = grid.withCapacity(blend.unit.unit.zone(), mw);
              }
            }
            congested |= grid.isCongested() ? Hours.of(hour) : 0;
          }
        });
    return congested != known;
  }
}
