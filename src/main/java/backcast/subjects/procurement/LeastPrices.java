package backcast.subjects.procurement;

import static backcast.subjects.procurement.LinearProgram.TOLERANCE;

import backcast.subjects.procurement.LinearProgram.Entry;
import backcast.subjects.procurement.LinearProgram.Row;
import backcast.subjects.procurement.LinearProgram.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where several sets of shadow prices fit a solution, such as when a bid is used up exactly, a
 * solver returns whichever it meets first. This picks the lowest, so the last MW bought sets them.
 */
final class LeastPrices {
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final LinearProgram solved;
  private final LinearProgram dual = new LinearProgram();
  private final Variable[] above;
  private final Variable[] below;

  private LeastPrices(LinearProgram solved) {
    this.solved = solved;
    above = new Variable[solved.rows.size()];
    below = new Variable[above.length];
    double[] slacks = solved.slacks();
    for (Row row : solved.rows) {
      boolean binds = row.exact || slacks[row.index] <= TOLERANCE;
      above[row.index] = dual.variable(0, binds ? UNBOUNDED : 0, 0);
      below[row.index] = dual.variable(0, row.exact ? UNBOUNDED : 0, 0);
    }
  }

  /**
   * Sets each row's dual. Fixed variables have no say.
   *
   * @param groups each group's total is made least in turn, then each row's own price
   */
  static void set(LinearProgram solved, List<List<Row>> groups) {
    LeastPrices prices = new LeastPrices(solved);
    prices.supportSolution();
    prices.dual.minimise();
    groups.forEach(prices::keepLeast);
    groups.forEach(group -> group.forEach(row -> prices.keepLeast(List.of(row))));
    for (Row row : solved.rows) {
      row.dual = prices.above[row.index].value - prices.below[row.index].value;
    }
  }

  private void keepLeast(List<Row> rows) {
    dual.keepLeast(rows.stream().map(row -> above[row.index]).toList());
  }

  /** What is taken is worth its cost, and what is left is not. Like columns share two rows. */
  private void supportSolution() {
    Map<List<Entry>, Double> dearestTaken = new LinkedHashMap<>();
    Map<List<Entry>, Double> cheapestLeft = new LinkedHashMap<>();
    for (Variable variable : solved.variables) {
      if (variable.value > variable.lower + TOLERANCE) {
        dearestTaken.merge(variable.entries, variable.cost, Math::max);
      }
      if (variable.value < variable.upper - TOLERANCE) {
        cheapestLeft.merge(variable.entries, variable.cost, Math::min);
      }
    }
    dearestTaken.forEach((entries, cost) -> bound(entries, cost, 1));
    cheapestLeft.forEach((entries, cost) -> bound(entries, cost, -1));
  }

  private void bound(List<Entry> entries, double cost, int sign) {
    Row row = dual.atLeast(sign * cost);
    for (Entry entry : entries) {
      row.add(sign * entry.factor(), above[entry.row().index]);
      row.add(-sign * entry.factor(), below[entry.row().index]);
    }
  }
}
