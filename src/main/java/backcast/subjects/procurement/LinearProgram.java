package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.List;

/** A linear program to minimise. Every row is "at least" or "exactly" its right-hand side. */
final class LinearProgram {
  /** Below this a solver's MW or price is noise. */
  static final double TOLERANCE = 1e-7;

  /** A quantity to choose. After {@link #minimise} it holds its value. */
  static final class Variable {
    final List<Entry> entries = new ArrayList<>(4);
    double lower;
    double upper;
    double cost;
    double value;

    boolean isFixed() {
      return lower == upper;
    }

    void fixAt(double level) {
      lower = level;
      upper = level;
      value = level;
    }

    /** What one more unit costs, less what the rows would pay for it. */
    double reducedCost() {
      double reduced = cost;
      for (Entry entry : entries) {
        reduced -= entry.factor() * entry.row().dual;
      }
      return reduced;
    }
  }

  /** A constraint. After {@link #minimise} it holds its shadow price. */
  static final class Row {
    final int index;
    final double bound;
    boolean exact;
    double dual;

    private Row(int index, double bound) {
      this.index = index;
      this.bound = bound;
    }

    Row add(double factor, Variable variable) {
      if (factor != 0) {
        variable.entries.add(new Entry(this, factor));
      }
      return this;
    }
  }

  record Entry(Row row, double factor) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  Variable variable(double lower, double upper, double cost) {
    Variable variable = new Variable();
    variable.lower = lower;
    variable.upper = upper;
    variable.cost = cost;
    variables.add(variable);
    return variable;
  }

  Row atLeast(double bound) {
    Row row = new Row(rows.size(), bound);
    rows.add(row);
    return row;
  }

  Row exactly(double bound) {
    Row row = atLeast(bound);
    row.exact = true;
    return row;
  }

  void minimise() {
    Simplex.solve(this);
  }

  /** How far each row stands above its bound, at the variables' values. */
  double[] slacks() {
    double[] slacks = new double[rows.size()];
    rows.forEach(row -> slacks[row.index] = -row.bound);
    for (Variable variable : variables) {
      for (Entry entry : variable.entries) {
        slacks[entry.row().index] += entry.factor() * variable.value;
      }
    }
    return slacks;
  }

  /** Keeps only the solutions that tie with the one just found, and clears the objective. */
  void keepOptimal() {
    for (Variable variable : variables) {
      if (Math.abs(variable.reducedCost()) > TOLERANCE) {
        variable.fixAt(variable.value);
      }
      variable.cost = 0;
    }
    for (Row row : rows) {
      row.exact |= row.dual > TOLERANCE;
    }
  }

  /** Of the solutions still kept, keeps those in which these variables add up to the least. */
  void keepLeast(List<Variable> group) {
    if (group.stream().allMatch(variable -> variable.value <= variable.lower)) {
      group.forEach(variable -> variable.fixAt(variable.lower));
    } else if (!group.stream().allMatch(Variable::isFixed)) {
      group.forEach(variable -> variable.cost = 1);
      minimise();
      keepOptimal();
    }
  }
}
