package backcast.subjects.procurement;

import backcast.subjects.procurement.Relaxation.Plan;
import backcast.subjects.procurement.Relaxation.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;

/**
 * Chooses the hours in which each unit is on line, for the least cost over the whole day. It rounds
 * the {@link Relaxation} to a first answer, then branches until that is proved best or the effort
 * allowed is spent.
 */
final class CommitmentSearch {
  /** In the units of {@link Relaxation#work}. */
  static final long EFFORT = 6_000_000;

  /** How many branchings pass between attempts to round a better answer. */
  private static final int ROUND_EVERY = 10;

  /**
   * The hours on line of each unit that has any.
   *
   * @param gap the most by which the cost can exceed the best possible; 0 when proved best
   */
  record Result(Map<Candidate, Integer> on, Value value, double gap) {}

  private record Node(Decisions decisions, Plan plan, int number) {}

  private final List<Candidate> candidates;
  private final Relaxation relaxation;
  private final long effort;
  private int nodes;

  private CommitmentSearch(List<Candidate> candidates, Relaxation relaxation, long effort) {
    this.candidates = candidates;
    this.relaxation = relaxation;
    this.effort = effort;
  }

  /** The needs are by hour, and leave out the hours that have none. */
  static Result of(List<Candidate> candidates, Map<Integer, Needs> needs, int hours, long effort) {
    return new CommitmentSearch(candidates, new Relaxation(candidates, needs, hours), effort)
        .search();
  }

  private Result search() {
    Decisions none = Decisions.none(candidates);
    Node root = new Node(none, relaxation.solve(none), nodes++);
    Node best = tryWithoutEach(round(root));
    PriorityQueue<Node> open =
        new PriorityQueue<>(
            Comparator.comparing((Node node) -> node.plan().value())
                .thenComparing(node -> -node.number()));
    open.add(root);
    for (int step = 1; !open.isEmpty() && beats(open.element(), best) && hasEffortLeft(); step++) {
      Node node = open.remove();
      List<Integer> broken = broken(node.plan());
      if (broken.isEmpty() || step % ROUND_EVERY == 0) {
        Node rounded = round(node);
        best = beats(rounded, best) ? rounded : best;
      }
      if (!broken.isEmpty()) {
        open.addAll(branch(node, broken.get(0)));
      }
    }
    Value value = best.plan().value();
    double gap = 0;
    if (!open.isEmpty() && beats(open.element(), best)) {
      Value bound = open.element().plan().value();
      double uncovered = (value.uncovered() - bound.uncovered()) * Solved.NO_NEED;
      gap = Math.max(0, value.cost() - bound.cost()) + uncovered * NeedRows.UNCOVERED_PRICE;
    }
    Plan plan = preferCloseFits(best).plan();
    Map<Candidate, Integer> on = new LinkedHashMap<>();
    plan.mw().keySet().forEach(unit -> on.put(candidates.get(unit), plan.hoursOn(unit)));
    return new Result(on, plan.value(), gap);
  }

  private boolean hasEffortLeft() {
    return relaxation.work() < effort;
  }

  private static boolean beats(Node node, Node other) {
    return node.plan().value().beats(other.plan().value());
  }

  private Node solve(Decisions decisions, Node near) {
    return new Node(decisions, relaxation.solve(decisions, near.plan()), nodes++);
  }

  /** The units whose limits the plan breaks, the one it uses most first. */
  private List<Integer> broken(Plan plan) {
    return plan.mw().keySet().stream()
        .filter(it -> tooLow(plan, it) != 0 || !candidates.get(it).allows(plan.hoursOn(it)))
        .sorted(Comparator.comparing(unit -> -Arrays.stream(levels(plan, unit)).sum()))
        .toList();
  }

  private static double[] levels(Plan plan, int unit) {
    return Objects.requireNonNull(plan.mw().get(unit));
  }

  private int tooLow(Plan plan, int unit) {
    double[] levels = levels(plan, unit);
    int on = plan.hoursOn(unit);
    return Hours.where(
        levels.length - 1,
        hour ->
            Hours.has(on, hour)
                && levels[hour]
                    < candidates.get(unit).terms(hour).least() - LinearProgram.TOLERANCE);
  }

  private static List<Integer> highestFirst(Plan plan, int unit, int hours) {
    double[] levels = levels(plan, unit);
    return Arrays.stream(Hours.list(hours))
        .boxed()
        .sorted(Comparator.comparing(hour -> -levels[hour]))
        .toList();
  }

  /** Puts a unit on line, and then off line, in one hour that is still open. */
  private List<Node> branch(Node node, int unit) {
    Decisions decisions = node.decisions();
    int on = decisions.on(unit);
    int off = decisions.off(unit);
    int used = node.plan().hoursOn(unit);
    int open = tooLow(node.plan(), unit);
    if (open == 0) {
      int cover = candidates.get(unit).cheapestCover(used, off);
      open = cover == Candidate.IMPOSSIBLE ? used & ~on : cover & ~used;
    }
    int hour = Hours.of(highestFirst(node.plan(), unit, open).get(0));
    Decisions stopped = decisions.with(unit, on, off | hour);
    boolean planStands = (stopped.off(unit) & used) == 0 && stopped.on(unit) == on;
    return List.of(
        planStands ? new Node(stopped, node.plan(), nodes++) : solve(stopped, node),
        solve(decisions.with(unit, on | hour, off), node));
  }

  /** Puts units on line wherever the plan uses them, one at a time while effort is left. */
  private Node round(Node start) {
    Node node = start;
    for (List<Integer> broken = broken(node.plan());
        !broken.isEmpty();
        broken = broken(node.plan())) {
      Decisions decisions = node.decisions();
      for (int unit : hasEffortLeft() ? broken.subList(0, 1) : broken) {
        Candidate candidate = candidates.get(unit);
        int on = decisions.on(unit);
        int off = decisions.off(unit);
        for (int hour : highestFirst(node.plan(), unit, node.plan().hoursOn(unit))) {
          if (candidate.cheapestCover(on | Hours.of(hour), off) != Candidate.IMPOSSIBLE) {
            on |= Hours.of(hour);
          }
        }
        decisions = decisions.with(unit, candidate.cheapestCover(on, off), off);
      }
      node = solve(decisions, node);
    }
    return node;
  }

  /** Rounding up can start a unit for little; the day may be cheaper without it. */
  private Node tryWithoutEach(Node rounded) {
    Node best = rounded;
    List<Integer> units = new ArrayList<>(rounded.plan().mw().keySet());
    units.removeIf(unit -> rounded.decisions().on(unit) == candidates.get(unit).bought);
    units.sort(Comparator.comparing(unit -> Arrays.stream(levels(rounded.plan(), unit)).sum()));
    for (int unit : units) {
      if (hasEffortLeft()) {
        int bought = candidates.get(unit).bought;
        Node without = solve(best.decisions().with(unit, bought, ~bought), best);
        without = beats(without, best) ? round(without) : without;
        best = beats(without, best) ? without : best;
      }
    }
    return best;
  }

  /** 6.6.3.2.1(9): of bids at the same prices, the one that meets the need most closely. */
  private Node preferCloseFits(Node found) {
    Node best = found;
    for (int unit : found.plan().mw().keySet()) {
      int twin = best.plan().hoursOn(unit) == 0 ? unit : closestTwin(best.plan(), unit);
      if (twin != unit) {
        int hours = best.plan().hoursOn(unit);
        Decisions swapped = best.decisions().with(unit, 0, ~0).with(twin, hours, ~hours);
        Node other = round(solve(swapped, best));
        best = beats(best, other) ? best : other;
      }
    }
    return best;
  }

  /** The smallest unused unit that could give the same MW in the same hours at the same prices. */
  private int closestTwin(Plan plan, int unit) {
    int hours = plan.hoursOn(unit);
    int first = Hours.first(hours);
    Candidate taken = candidates.get(unit);
    int closest = unit;
    for (int i = 0; i < candidates.size() && taken.bought == 0; i++) {
      Candidate other = candidates.get(i);
      if (!plan.mw().containsKey(i)
          && (hours & ~other.available) == 0
          && Arrays.stream(Hours.list(hours))
              .allMatch(it -> taken.terms(it).isMatchedBy(other.terms(it), levels(plan, unit)[it]))
          && other.terms(first).most() < candidates.get(closest).terms(first).most()
          && other.allows(hours)) {
        closest = i;
      }
    }
    return closest;
  }
}
