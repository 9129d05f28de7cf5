package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_INSTRUCTIONS;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_PRICES;

import backcast.model.Micros;
import backcast.model.tables.DayTables;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Moves awards, prices and instructions into the counterfactual tables, and back. */
final class ScenarioRows {
  private static final String SCENARIO = "scenario";
  private static final Map<Table, Table> COUNTERFACTUAL =
      Map.of(
          RPRS_AWARDS, COUNTERFACTUAL_AWARDS,
          RPRS_PRICES, COUNTERFACTUAL_PRICES,
          OOMC_INSTRUCTIONS, COUNTERFACTUAL_INSTRUCTIONS);

  private ScenarioRows() {}

  /** Rows of other tables are left out. */
  static List<TableRow> of(Scenario scenario, List<TableRow> rows) {
    List<TableRow> moved = new ArrayList<>();
    for (TableRow row : rows) {
      Table table = COUNTERFACTUAL.get(row.table());
      if (table != null) {
        moved.add(move(row, table, scenario));
      }
    }
    return moved;
  }

  /** The scenario's rows, as rows of the tables that settlement reads. */
  static List<TableRow> asActual(Scenario scenario, DayTables tables) {
    List<TableRow> actual = new ArrayList<>();
    COUNTERFACTUAL.forEach(
        (table, counterfactual) ->
            tables.rows(counterfactual).stream()
                .filter(row -> row.text(SCENARIO).equals(scenario.name()))
                .forEach(row -> actual.add(move(row, table, scenario))));
    for (Series prices : tables.series(COUNTERFACTUAL_PRICES)) {
      for (int hour = 1; hour <= prices.slots(); hour++) {
        if (prices.has(hour) && prices.name(2).equals(scenario.name())) {
          BigDecimal mcpc = Micros.decimal(prices.at(hour));
          actual.add(
              TableRow.of(
                  RPRS_PRICES, tables.day().date(), hour, prices.name(0), prices.name(1), mcpc));
        }
      }
    }
    return actual;
  }

  private static TableRow move(TableRow row, Table into, Scenario scenario) {
    return TableRow.of(
        into,
        into.columnNames().stream()
            .map(it -> it.equals(SCENARIO) ? scenario.name() : row.value(row.table().indexOf(it)))
            .toArray());
  }
}
