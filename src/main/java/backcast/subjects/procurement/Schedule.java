package backcast.subjects.procurement;

import static backcast.subjects.procurement.LinearProgram.TOLERANCE;

import backcast.subjects.procurement.Candidate.Terms;
import backcast.subjects.procurement.LinearProgram.Entry;
import backcast.subjects.procurement.LinearProgram.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * One unit's MW through the day while a {@link Relaxation} is solved. Only its open hours are in
 * the solver's hands; the others stay put until the shadow prices show a gain from moving them.
 */
final class Schedule {
  /** What moving some hours that are not open would earn. */
  record Move(Schedule schedule, int hours, double gain) {}

  final Candidate candidate;

  /** By hour from 1. Element 0 is the hour before the day, in which the unit is off line. */
  final double[] mw;

  private final double[] lower;
  private final double[] upper;
  private final Variable[] variables;
  private int open;

  Schedule(Candidate candidate, int on, int off, double[] start) {
    this.candidate = candidate;
    mw = start.clone();
    lower = new double[mw.length];
    upper = new double[mw.length];
    variables = new Variable[mw.length];
    for (int hour = 1; hour < mw.length; hour++) {
      lower[hour] = Hours.has(on, hour) ? candidate.terms(hour).least() : 0;
      upper[hour] = Hours.has(off, hour) ? 0 : candidate.terms(hour).most();
      mw[hour] = Math.max(lower[hour], Math.min(upper[hour], mw[hour]));
    }
  }

  /** Raises an hour by up to this many MW, and says by how many. */
  double raise(int hour, double wanted) {
    double added = Math.max(0, Math.min(wanted, upper[hour] - mw[hour]));
    mw[hour] += added;
    return added;
  }

  /** Leaves open only the hours at the margin: those part-taken, and those where the MW step. */
  void closeSettledHours() {
    open = 0;
    for (int hour = 1; hour < mw.length; hour++) {
      boolean inside = mw[hour] > lower[hour] + TOLERANCE && mw[hour] < upper[hour] - TOLERANCE;
      boolean steps =
          (hour > 1 && Math.abs(mw[hour] - mw[hour - 1]) > TOLERANCE)
              || (hour + 1 < mw.length && Math.abs(mw[hour] - mw[hour + 1]) > TOLERANCE);
      open |= lower[hour] < upper[hour] && (inside || steps) ? Hours.of(hour) : 0;
    }
  }

  void open(int hours) {
    open |= hours;
  }

  int openHours() {
    return Integer.bitCount(open);
  }

  boolean isIdle() {
    for (double level : mw) {
      if (level > TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  void addTo(LinearProgram program, IntFunction<List<Entry>> helped) {
    Arrays.fill(variables, null);
    for (int hour = 1; hour < mw.length; hour++) {
      boolean isOpen = Hours.has(open, hour);
      if (isOpen || mw[hour] > 0) {
        Terms terms = candidate.terms(hour);
        Variable level = program.variable(lower[hour], upper[hour], terms.hourlyPrice());
        if (!isOpen) {
          level.fixAt(mw[hour]);
        }
        level.entries.addAll(helped.apply(hour));
        variables[hour] = level;
        chargeStart(program, hour, terms.startPrice());
      }
    }
  }

  /**
   * The price of max(0, this hour's MW − the last's). It needs a row only if either can be more.
   */
  private void chargeStart(LinearProgram program, int hour, double price) {
    Variable level = variables[hour];
    Variable before = variables[hour - 1];
    if (before == null) {
      level.cost += price;
    } else if (level.lower >= before.upper) {
      level.cost += price;
      before.cost -= price;
    } else if (price > 0 && level.upper > before.lower) {
      Variable added = program.variable(0, Double.POSITIVE_INFINITY, price);
      program.atLeast(0).add(1, added).add(-1, level).add(1, before);
    }
  }

  void takeSolution() {
    for (int hour = 1; hour < mw.length; hour++) {
      mw[hour] = Hours.has(open, hour) ? variables[hour].value : mw[hour];
    }
  }

  double cost() {
    return cost(mw, new double[mw.length]);
  }

  /** Less what each hour's MW are worth. */
  private double cost(double[] levels, double[] worth) {
    double cost = 0;
    for (int hour = 1; hour < levels.length; hour++) {
      cost += cost(hour, levels[hour - 1], levels[hour], worth[hour]);
    }
    return cost;
  }

  private double cost(int hour, double before, double level, double worth) {
    if (level == 0) {
      return 0;
    }
    Terms terms = candidate.terms(hour);
    return level * (terms.hourlyPrice() - worth) + Math.max(0, level - before) * terms.startPrice();
  }

  /** The step to the unit's most profitable day, which takes only its bounds as levels. */
  Move bestMove(double[] worth) {
    if (isIdle() && !hasProfitableRun(worth)) {
      return new Move(this, 0, 0);
    }
    double[] steps = candidate.steps;
    double[] best = new double[steps.length];
    Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
    int[][] from = new int[mw.length][steps.length];
    for (int hour = 1; hour < mw.length; hour++) {
      double[] next = new double[steps.length];
      Arrays.fill(next, Double.POSITIVE_INFINITY);
      for (int k = 0; k < steps.length && steps[k] <= upper[hour]; k++) {
        for (int j = 0; j < steps.length && steps[k] >= lower[hour]; j++) {
          double cost = best[j] + cost(hour, steps[j], steps[k], worth[hour]);
          if (cost < next[k]) {
            next[k] = cost;
            from[hour][k] = j;
          }
        }
      }
      best = next;
    }
    int k = 0;
    for (int j = 1; j < steps.length; j++) {
      k = best[j] < best[k] ? j : k;
    }
    double gain = cost(mw, worth) - best[k];
    int moved = 0;
    for (int hour = mw.length - 1; hour >= 1; k = from[hour--][k]) {
      moved |= Math.abs(steps[k] - mw[hour]) > TOLERANCE ? Hours.of(hour) : 0;
    }
    return new Move(this, moved & ~open, gain);
  }

  /** A quick test that most units fail. */
  private boolean hasProfitableRun(double[] worth) {
    double run = Double.NEGATIVE_INFINITY;
    for (int hour = 1; hour < mw.length && run <= 0; hour++) {
      if (upper[hour] == 0) {
        run = Double.NEGATIVE_INFINITY;
      } else {
        Terms terms = candidate.terms(hour);
        run = Math.max(run, -terms.startPrice()) + worth[hour] - terms.hourlyPrice();
      }
    }
    return run > 0;
  }
}
