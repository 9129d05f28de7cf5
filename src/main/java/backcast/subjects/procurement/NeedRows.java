package backcast.subjects.procurement;

import backcast.subjects.procurement.LinearProgram.Row;
import backcast.subjects.procurement.LinearProgram.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One hour's security constraints in a linear program: some dispatch of each zone's capacity must
 * meet the forecast within the CSC limits, and each local constraint must have its relief.
 */
final class NeedRows {
  /** A need is left uncovered only when a MW more would cost over this many dollars. */
  static final double UNCOVERED_PRICE = 1_000_000;

  final Map<String, Row> zones = new LinkedHashMap<>();
  final Map<String, Row> cscs = new LinkedHashMap<>();
  final Map<String, Row> local = new LinkedHashMap<>();
  private final List<Variable> uncovered = new ArrayList<>();
  private final Map<String, Double> enoughInZone = new LinkedHashMap<>();
  private final LinearProgram program;
  private final Grid grid;
  private final @Nullable Row balance;

  NeedRows(LinearProgram program, Needs needs) {
    this.program = program;
    grid = needs.grid();
    if (grid.cscs().isEmpty()) {
      // With no limits between them, the zones are one.
      Row system = needs.hasGrid() ? need(grid.insufficiency()) : null;
      if (system != null) {
        grid.zones().forEach(zone -> zones.put(zone.name(), system));
      }
      balance = system;
    } else {
      balance = addNetwork();
    }
    needs.local().forEach((constraint, mw) -> local.put(constraint, need(mw)));
  }

  /** Returns the power balance. */
  private Row addNetwork() {
    Row power = program.exactly(grid.zones().stream().mapToDouble(Grid.ZoneNeed::forecast).sum());
    Map<Grid.ZoneNeed, Variable> outputs = new LinkedHashMap<>();
    for (Grid.ZoneNeed zone : grid.zones()) {
      Variable output = program.variable(0, Double.POSITIVE_INFINITY, 0);
      outputs.put(zone, output);
      power.add(1, output);
      zones.put(zone.name(), need(-zone.planned()).add(-1, output));
    }
    for (Grid.CscLimit csc : grid.cscs()) {
      double drawn = grid.zones().stream().mapToDouble(it -> csc.factor(it) * it.forecast()).sum();
      Row row = program.atLeast(-csc.limit() - drawn);
      outputs.forEach((zone, output) -> row.add(-csc.factor(zone), output));
      cscs.put(csc.name(), row);
    }
    return power;
  }

  /** A row that can always be met, by leaving some of it uncovered. */
  private Row need(double bound) {
    Variable missing = program.variable(0, Double.POSITIVE_INFINITY, UNCOVERED_PRICE);
    uncovered.add(missing);
    return program.atLeast(bound).add(1, missing);
  }

  /** The rows that a MW of the unit helps, and by how much. */
  List<LinearProgram.Entry> helpedBy(Unit unit) {
    List<LinearProgram.Entry> entries = new ArrayList<>(2);
    Row zone = zones.get(unit.zone());
    if (zone != null) {
      entries.add(new LinearProgram.Entry(zone, 1));
    }
    local.forEach(
        (constraint, row) -> {
          if (unit.relief(constraint) > 0) {
            entries.add(new LinearProgram.Entry(row, unit.relief(constraint)));
          }
        });
    return entries;
  }

  /** The MW with which the unit alone would meet the need behind one of those rows. */
  double enough(Unit unit, LinearProgram.Entry entry) {
    return cscs.isEmpty() || local.containsValue(entry.row())
        ? entry.row().bound / entry.factor()
        : enoughInZone.computeIfAbsent(unit.zone(), grid::shortfallIn);
  }

  double uncovered() {
    return uncovered.stream().mapToDouble(variable -> variable.value).sum();
  }

  /** Keeps the stand-in price of uncovered MW out of the market's prices. */
  void fixUncovered() {
    uncovered.forEach(variable -> variable.fixAt(variable.value));
  }

  /** The shadow price of the power balance. */
  double insufficiencyPrice() {
    return balance == null ? 0 : balance.dual;
  }
}
