package backcast.procurement;

import backcast.procurement.Candidate.Terms;
import backcast.procurement.LinearProgram.Entry;
import backcast.procurement.LinearProgram.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The whole day as one linear program, in which a unit is free of its limits except where the
 * search has decided. It holds only the units that the shadow prices have shown to be worth adding.
 */
final class Relaxation {
  /** What solving a program of no size costs, in the units of {@link #work}. */
  private static final int OVERHEAD = 2_000;

  private static final int FEWEST_ADDED = 4;
  private static final double WORTHWHILE = 1e-6;

  /** Fewer MW uncovered is better at any cost. They are counted in {@link Solved#NO_NEED}. */
  record Value(long uncovered, double cost) implements Comparable<Value> {
    boolean beats(Value other) {
      double margin = Math.max(1e-6, 1e-10 * other.cost);
      return uncovered == other.uncovered
          ? cost < other.cost - margin
          : uncovered < other.uncovered;
    }

    @Override
    public int compareTo(Value other) {
      int order = Long.compare(uncovered, other.uncovered);
      return order != 0 ? order : Double.compare(cost, other.cost);
    }
  }

  /** The MW by hour of each unit that has any, by its place among the candidates. */
  record Plan(Value value, Map<Integer, double[]> mw) {
    int hoursOn(int unit) {
      double[] levels = mw.get(unit);
      return levels == null
          ? 0
          : Hours.where(levels.length - 1, hour -> levels[hour] > LinearProgram.TOLERANCE);
    }
  }

  private final List<Candidate> candidates;
  private final Map<Integer, Needs> needs;
  private final int hours;
  private final int needed;
  private final BitSet included = new BitSet();
  private long work;

  Relaxation(List<Candidate> candidates, Map<Integer, Needs> needs, int hours) {
    this.candidates = candidates;
    this.needs = needs;
    this.hours = hours;
    needed = Hours.where(hours, needs::containsKey);
  }

  /** Rows times columns, over all programs solved: a measure of effort that needs no clock. */
  long work() {
    return work;
  }

  Plan solve(Decisions decisions) {
    for (int unit = 0; unit < candidates.size(); unit++) {
      if (decisions.on(unit) != 0) {
        included.set(unit);
      }
    }
    while (true) {
      LinearProgram program = new LinearProgram();
      Map<Integer, NeedRows> rows = new TreeMap<>();
      for (int hour : Hours.list(needed)) {
        rows.put(hour, new NeedRows(program, needs.getOrDefault(hour, Needs.of(Grid.NONE))));
      }
      int firstOfUnits = program.variables.size();
      Map<Integer, Map<Integer, Variable>> levels = new TreeMap<>();
      included.stream().forEach(unit -> levels.put(unit, add(program, rows, unit, decisions)));
      program.minimise();
      work += OVERHEAD + (long) program.rows.size() * program.variables.size();
      if (!includeWorthwhile(rows, decisions)) {
        double uncovered = rows.values().stream().mapToDouble(NeedRows::uncovered).sum();
        double cost =
            program.variables.stream()
                .skip(firstOfUnits)
                .mapToDouble(it -> it.cost * it.value)
                .sum();
        return new Plan(new Value(Math.round(uncovered / Solved.NO_NEED), cost), read(levels));
      }
    }
  }

  private Map<Integer, double[]> read(Map<Integer, Map<Integer, Variable>> levels) {
    Map<Integer, double[]> mw = new TreeMap<>();
    levels.forEach(
        (unit, byHour) ->
            byHour.forEach(
                (hour, level) -> {
                  if (level.value > LinearProgram.TOLERANCE) {
                    mw.computeIfAbsent(unit, absent -> new double[hours + 1])[hour] = level.value;
                  }
                }));
    return mw;
  }

  private Map<Integer, Variable> add(
      LinearProgram program, Map<Integer, NeedRows> rows, int unit, Decisions decisions) {
    Candidate candidate = candidates.get(unit);
    Map<Integer, Variable> levels = new HashMap<>();
    int on = decisions.on(unit);
    for (int hour : Hours.list(span(candidate, on) & ~decisions.off(unit))) {
      Terms terms = candidate.terms(hour);
      Variable level =
          program.variable(
              Hours.has(on, hour) ? terms.least() : 0, terms.most(), terms.hourlyPrice());
      level.entries.addAll(helped(rows, candidate, hour));
      Variable before = levels.get(hour - 1);
      if (before == null) {
        level.cost += terms.startPrice();
      } else if (terms.startPrice() > 0 && before.lower < level.upper) {
        Variable added = program.variable(0, Double.POSITIVE_INFINITY, terms.startPrice());
        program.atLeast(0).add(1, added).add(-1, level).add(1, before);
      }
      levels.put(hour, level);
    }
    return levels;
  }

  /** Running before the first need can pay only by catching a lower start price. */
  private int span(Candidate candidate, int on) {
    int wanted = needed | on;
    boolean oneStartPrice =
        candidate.terms.values().stream().mapToDouble(Terms::startPrice).distinct().count() == 1;
    return Hours.between(oneStartPrice ? Hours.first(wanted) : 1, Hours.last(wanted));
  }

  private static List<Entry> helped(Map<Integer, NeedRows> rows, Candidate candidate, int hour) {
    NeedRows ofHour = rows.get(hour);
    return ofHour == null || Hours.has(candidate.bought, hour)
        ? List.of()
        : ofHour.helpedBy(candidate.unit, candidate.terms(hour).least());
  }

  /** Adds the most profitable units left out: enough to cover what is uncovered, or a few. */
  private boolean includeWorthwhile(Map<Integer, NeedRows> rows, Decisions decisions) {
    double[] profits = new double[candidates.size()];
    List<Integer> worthwhile = new ArrayList<>();
    for (int unit = 0; unit < profits.length; unit++) {
      profits[unit] = included.get(unit) ? 0 : profit(rows, unit, decisions);
      if (profits[unit] > WORTHWHILE) {
        worthwhile.add(unit);
      }
    }
    worthwhile.sort(Comparator.comparing(unit -> -profits[unit]));
    double wanted = rows.values().stream().mapToDouble(NeedRows::uncovered).max().orElse(0);
    for (int i = 0; i < worthwhile.size() && (i < FEWEST_ADDED || wanted > 0); i++) {
      included.set(worthwhile.get(i));
      Candidate added = candidates.get(worthwhile.get(i));
      wanted -= added.terms(Hours.first(added.available)).most();
    }
    return !worthwhile.isEmpty();
  }

  /** What a MW of the unit would earn in its best single run, at the shadow prices. */
  private double profit(Map<Integer, NeedRows> rows, int unit, Decisions decisions) {
    Candidate candidate = candidates.get(unit);
    double best = 0;
    double run = Double.NEGATIVE_INFINITY;
    for (int hour = 1; hour <= hours; hour++) {
      if (Hours.has(decisions.off(unit), hour)) {
        run = Double.NEGATIVE_INFINITY;
        continue;
      }
      Terms terms = candidate.terms(hour);
      run = Math.max(run, -terms.startPrice()) - terms.hourlyPrice();
      for (Entry entry : helped(rows, candidate, hour)) {
        run += entry.factor() * entry.row().dual;
      }
      best = Math.max(best, run);
    }
    return best;
  }
}
