package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Chooses each unit's schedule, for the least cost over the whole day. It rounds the {@link
 * Relaxation} to a first answer, then branches until that is proved best or the effort allowed is
 * spent.
 */
final class CommitmentSearch {
  /** In the units of {@link Relaxation#work}. */
  private static final long EFFORT = 2_000_000;

  /** Few units fit a need badly, so a wrong choice costs most there, and proof is within reach. */
  private static final int FEW_UNITS = 16;

  private static final long EFFORT_FOR_FEW = 60_000_000;

  /** How many branchings pass between attempts to round a better answer. */
  private static final int ROUND_EVERY = 20;

  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  /**
   * The schedule of each unit that runs.
   *
   * @param value its cost, with that of the MW uncovered
   * @param gap the most by which the value can exceed the best possible; 0 when proved best
   */
  record Committed(Map<Candidate, Schedule> schedules, double value, double gap) {}

  private record Branch(
      List<Decision> decisions,
      Relaxation.MixedPlan plan,
      Ties.@Nullable Bridge bridge,
      double bound,
      int number) {
    boolean isAnswer() {
      return plan.mixed().isEmpty() && bridge == null;
    }
  }

  private final List<Candidate> candidates;
  private final Map<Integer, Needs> needs;
  private final Relaxation relaxation;
  private final long effort;
  private int branches;

  private CommitmentSearch(List<Candidate> candidates, Map<Integer, Needs> needs, long effort) {
    this.candidates = candidates;
    this.needs = needs;
    this.relaxation = new Relaxation(candidates, needs);
    this.effort = effort;
  }

  /** The needs are by hour, and leave out the hours that have none. */
  static Committed of(List<Candidate> candidates, Map<Integer, Needs> needs) {
    return of(candidates, needs, candidates.size() <= FEW_UNITS ? EFFORT_FOR_FEW : EFFORT);
  }

  static Committed of(List<Candidate> candidates, Map<Integer, Needs> needs, long effort) {
    return new CommitmentSearch(candidates, needs, effort).search();
  }

  /** Whether a value is lower by more than the solver's noise, which is well under a cent. */
  static boolean beats(double value, double other) {
    return value < justUnder(other);
  }

  private static double justUnder(double value) {
    return value * (1 - 1e-11) - 0.002;
  }

  private Committed search() {
    List<Decision> none = candidates.stream().map(Decision::open).toList();
    Branch root = solve(none, Map.of(), 0, NO_CUTOFF);
    Branch best = tryWithoutEach(round(root, NO_CUTOFF), root);
    PriorityQueue<Branch> open =
        new PriorityQueue<>(
            Comparator.comparing(Branch::bound).thenComparing(branch -> -branch.number()));
    open.add(root);
    double bound = Double.POSITIVE_INFINITY;
    for (int step = 1;
        !open.isEmpty() && mayBeat(open.element(), best) && hasEffortLeft();
        step++) {
      Branch branch = open.remove();
      if (branch.isAnswer()) {
        bound = Math.min(bound, branch.bound());
        best = better(branch, best);
        continue;
      }
      if (step % ROUND_EVERY == 0) {
        best = better(round(branch, cutoff(best)), best);
      }
      for (List<Decision> decisions : split(branch)) {
        Branch child = solve(decisions, branch, cutoff(best));
        best = child.isAnswer() ? better(child, best) : best;
        if (mayBeat(child, best)) {
          open.add(child);
        }
      }
    }
    bound = open.isEmpty() ? bound : Math.min(bound, open.element().bound());
    double value = best.plan().value();
    return new Committed(schedules(best.plan()), value, beats(bound, value) ? value - bound : 0);
  }

  /** Of a plan in which no unit is mixed. */
  private static Map<Candidate, Schedule> schedules(Relaxation.MixedPlan plan) {
    Map<Candidate, Schedule> schedules = new LinkedHashMap<>();
    for (Blend blend : plan.blends().values()) {
      schedules.put(blend.unit, Objects.requireNonNull(blend.asOne()));
    }
    schedules.values().removeIf(Schedule::isIdle);
    return schedules;
  }

  private boolean hasEffortLeft() {
    return relaxation.work() < effort;
  }

  private static double cutoff(Branch best) {
    return justUnder(best.plan().value());
  }

  private static boolean mayBeat(Branch branch, Branch best) {
    return branch.bound() < cutoff(best);
  }

  private static Branch better(Branch branch, Branch best) {
    return branch.plan().value() < cutoff(best) ? branch : best;
  }

  /** The decisions must be the parent's, or narrower. */
  private Branch solve(List<Decision> decisions, Branch parent, double cutoff) {
    return solve(decisions, parent.plan().blends(), parent.bound(), cutoff);
  }

  private Branch solve(
      List<Decision> decisions, Map<Integer, Blend> near, double bound, double cutoff) {
    Relaxation.MixedPlan plan = relaxation.solve(decisions, near, cutoff);
    boolean runnable = plan.mixed().isEmpty() && Double.isFinite(plan.value());
    Ties.Bridge bridge = runnable ? Ties.findBridge(needs, schedules(plan)) : null;
    return new Branch(decisions, plan, bridge, Math.max(bound, plan.bound()), branches++);
  }

  private static List<Decision> with(List<Decision> decisions, int unit, Decision decision) {
    List<Decision> changed = new ArrayList<>(decisions);
    changed.set(unit, decision);
    return changed;
  }

  private static Blend blend(Branch branch, int unit) {
    return Objects.requireNonNull(branch.plan().blends().get(unit));
  }

  /** A bridge is gone once its unit's hours change, or another unit leaves it something to do. */
  private List<List<Decision>> splitAt(Ties.Bridge bridge, Branch branch) {
    List<List<Decision>> children = new ArrayList<>();
    List<Decision> asPlanned = new ArrayList<>(branch.decisions());
    schedules(branch.plan())
        .forEach(
            (candidate, schedule) -> {
              int unit = candidates.indexOf(candidate);
              int hours =
                  candidate.equals(bridge.unit())
                      ? candidate.available
                      : bridge.hours() & schedule.on();
              for (int hour : Hours.list(hours)) {
                Decision on = asPlanned.get(unit).withOn(Hours.of(hour));
                Decision off = asPlanned.get(unit).withOff(Hours.of(hour));
                Decision changed = Hours.has(schedule.on(), hour) ? off : on;
                if (BestSchedule.exists(candidate, changed)) {
                  children.add(with(asPlanned, unit, changed));
                }
                asPlanned.set(unit, Hours.has(schedule.on(), hour) ? on : off);
              }
            });
    return children;
  }

  /** Settles the costliest doubt: whether a unit runs at all, or else in one hour. */
  private List<List<Decision>> split(Branch branch) {
    if (branch.bridge() != null) {
      return splitAt(branch.bridge(), branch);
    }
    record Doubt(int unit, int hours, double dollars) {}
    List<Doubt> doubts = new ArrayList<>();
    for (int unit : branch.plan().mixed()) {
      Blend blend = blend(branch, unit);
      int some = 0;
      int all = ~0;
      for (Blend.Ingredient part : blend.used()) {
        some |= part.schedule.on();
        all &= part.schedule.on();
      }
      double cost = 1 + blend.cost() / blend.weightOn(some);
      if (blend.used().stream().anyMatch(part -> part.schedule.isIdle())) {
        doubts.add(new Doubt(unit, ~0, cost * doubt(blend.weightOn(some))));
      } else {
        int open = some & ~all;
        for (int hour : Hours.list(open)) {
          double atStake = cost * Integer.bitCount(open) / Integer.bitCount(some);
          doubts.add(
              new Doubt(unit, Hours.of(hour), atStake * doubt(blend.weightOn(Hours.of(hour)))));
        }
      }
    }
    Doubt worst = Collections.max(doubts, Comparator.comparing(Doubt::dollars));
    Decision was = branch.decisions().get(worst.unit());
    return List.of(
        with(branch.decisions(), worst.unit(), was.withOff(worst.hours())),
        with(
            branch.decisions(), worst.unit(), was.withOn(worst.hours() == ~0 ? 0 : worst.hours())));
  }

  private static double doubt(double weight) {
    return Math.min(weight, 1 - weight);
  }

  /** Puts mixed units on line by their heaviest schedules, one at a time while effort is left. */
  private Branch round(Branch start, double cutoff) {
    record Pick(int unit, Blend.Ingredient part) {}
    Branch branch = start;
    while (!branch.isAnswer()) {
      Ties.Bridge bridge = branch.bridge();
      if (bridge != null) {
        int unit = candidates.indexOf(bridge.unit());
        int off = branch.decisions().get(unit).off() | bridge.hours();
        Decision broken = Decision.open(bridge.unit()).withOff(off);
        branch = solve(with(branch.decisions(), unit, broken), branch.plan().blends(), 0, cutoff);
        continue;
      }
      List<Decision> decisions = new ArrayList<>(branch.decisions());
      List<Pick> picks = new ArrayList<>();
      for (int unit : branch.plan().mixed()) {
        int on = decisions.get(unit).on();
        blend(branch, unit).used().stream()
            .filter(part -> part.schedule.on() != on)
            .findFirst()
            .ifPresent(part -> picks.add(new Pick(unit, part)));
      }
      picks.sort(Comparator.comparing(pick -> -pick.part().weight));
      for (Pick pick : picks.subList(0, hasEffortLeft() ? 1 : (picks.size() + 1) / 2)) {
        decisions.set(pick.unit(), decisions.get(pick.unit()).withOn(pick.part().schedule.on()));
      }
      branch = solve(decisions, branch, cutoff);
    }
    return branch;
  }

  /** Rounding up can start a unit for little; the day may be cheaper without it. */
  private Branch tryWithoutEach(Branch rounded, Branch root) {
    Branch best = rounded;
    List<Integer> units = new ArrayList<>(rounded.plan().blends().keySet());
    units.removeIf(unit -> !rounded.decisions().get(unit).runs());
    units.sort(Comparator.comparing(unit -> blend(rounded, unit).cost()));
    for (int unit : units) {
      if (hasEffortLeft() && mayBeat(root, best)) {
        int bought = candidates.get(unit).bought;
        List<Decision> without = with(best.decisions(), unit, new Decision(bought, ~bought, false));
        Branch tried = solve(without, best.plan().blends(), root.bound(), cutoff(best));
        best = better(round(tried, cutoff(best)), best);
      }
    }
    return best;
  }
}
