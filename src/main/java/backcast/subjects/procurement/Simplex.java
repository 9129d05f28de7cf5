package backcast.subjects.procurement;

import backcast.subjects.procurement.LinearProgram.Entry;
import backcast.subjects.procurement.LinearProgram.Row;
import backcast.subjects.procurement.LinearProgram.Variable;
import java.util.List;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate1D;

/** Solves a {@link LinearProgram} with ojAlgo, and accepts only an answer that proves itself. */
final class Simplex {
  /** From this many rows, a factored basis is faster than a full tableau. */
  private static final int SPARSE_ROWS = 60;

  /** A bound on pivots, where ojAlgo's own is on time, keeps every run the same. */
  private static final int PIVOTS_PER_DIMENSION = 100;

  private static final double SLACK = 1e-5;

  static {
    // Otherwise ojAlgo prints a notice about hardware profiles on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private enum Storage {
    TABLEAU,
    FACTORED
  }

  private final LinearProgram program;
  private final List<Variable> free;

  private Simplex(LinearProgram program) {
    this.program = program;
    this.free = program.variables.stream().filter(variable -> !variable.isFixed()).toList();
  }

  static void solve(LinearProgram program) {
    Simplex simplex = new Simplex(program);
    List<Storage> attempts =
        program.rows.size() < SPARSE_ROWS
            ? List.of(Storage.TABLEAU, Storage.FACTORED)
            : List.of(Storage.FACTORED, Storage.TABLEAU);
    for (Storage storage : attempts) {
      if (simplex.solve(storage) && simplex.isOptimal()) {
        return;
      }
    }
    throw new IllegalStateException(
        "The LP solver found no proven optimum of a program with "
            + program.rows.size()
            + " rows and "
            + simplex.free.size()
            + " variables");
  }

  private boolean solve(Storage storage) {
    program.variables.forEach(variable -> variable.value = variable.lower);
    program.rows.forEach(row -> row.dual = 0);
    // Each variable is measured from its lower bound, which takes the fixed ones out.
    double[] slacks = program.slacks();
    boolean[] used = new boolean[slacks.length];
    free.forEach(variable -> variable.entries.forEach(entry -> used[entry.row().index] = true));
    // ojAlgo numbers its inequalities before its equalities.
    List<Row> rows =
        program.rows.stream()
            .filter(row -> used[row.index])
            .sorted((a, b) -> Boolean.compare(a.exact, b.exact))
            .toList();
    if (rows.isEmpty()) {
      free.forEach(
          variable -> variable.value = variable.cost < 0 ? variable.upper : variable.lower);
      return true;
    }
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = storage == Storage.FACTORED;
    options.iterations_abort = PIVOTS_PER_DIMENSION * (rows.size() + free.size());
    options.time_abort = Long.MAX_VALUE;
    options.time_suffice = Long.MAX_VALUE;
    LinearSolver solver = model(rows, slacks).build(options);
    Optimisation.Result result = solver.solve();
    if (!result.getState().isOptimal()) {
      return false;
    }
    for (int j = 0; j < free.size(); j++) {
      Variable variable = free.get(j);
      double value = variable.lower + result.doubleValue(j);
      variable.value = Math.max(variable.lower, Math.min(variable.upper, value));
    }
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).dual = solver.getDualMultiplier(i);
    }
    return true;
  }

  /** ojAlgo's rows are "at most", so every sign is turned. */
  private LinearSolver.Builder model(List<Row> rows, double[] slacks) {
    LinearSolver.Builder model =
        LinearSolver.newBuilder(free.stream().mapToDouble(variable -> variable.cost).toArray());
    Mutate1D[] bodies = new Mutate1D[slacks.length];
    for (Row row : rows) {
      double slack = slacks[row.index];
      bodies[row.index] = row.exact ? model.equality(slack) : model.inequality(slack);
    }
    for (int j = 0; j < free.size(); j++) {
      for (Entry entry : free.get(j).entries) {
        bodies[entry.row().index].set(j, -entry.factor());
      }
    }
    return model.upper(free.stream().mapToDouble(it -> it.upper - it.lower).toArray());
  }

  /** Feasible values and feasible prices, each slack only where the other is zero. */
  private boolean isOptimal() {
    double[] slacks = program.slacks();
    for (Row row : program.rows) {
      double slack = slacks[row.index];
      boolean binds = row.exact || row.dual > SLACK;
      if (!(slack >= -SLACK) || (binds && slack > SLACK) || (!row.exact && row.dual < -SLACK)) {
        return false;
      }
    }
    for (Variable variable : free) {
      double reduced = variable.reducedCost();
      if ((reduced > SLACK && variable.value > variable.lower + SLACK)
          || (reduced < -SLACK && variable.value < variable.upper - SLACK)) {
        return false;
      }
    }
    return true;
  }
}
