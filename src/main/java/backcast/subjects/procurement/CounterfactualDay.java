package backcast.subjects.procurement;

import static backcast.model.tables.InputTables.ASSUMED_GENERATION;
import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;

import backcast.model.Problems;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.DayTables;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.LowLimits;
import backcast.subjects.capacity.Payments;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.util.List;
import java.util.Optional;

/** Pays what a counterfactual would have bought, by the formulas that pay the actual day. */
final class CounterfactualDay {
  private CounterfactualDay() {}

  /** For every hour of the day; empty when the day has no such scenario, or it cannot be paid. */
  static Optional<List<Payments>> payments(MarketDay actual, Scenario scenario, Settings settings) {
    if (actual.tables().rows(PROCUREMENT_DAYS).stream()
        .noneMatch(row -> row.text("scenario").equals(scenario.name()))) {
      return Optional.empty();
    }
    Problems problems = new Problems();
    DayTables tables = new DayTables(actual.day());
    List<TableRow> procured = ScenarioRows.asActual(scenario, actual.tables());
    procured.forEach(row -> tables.add(row, problems));
    actual.tables().rows(Table.Trait.DISPATCH).forEach(row -> tables.add(row, problems));
    MarketDay market = new MarketDay(tables, actual.references(), problems);
    copyReadings(actual.tables(), market, procured);
    AssumedGeneration.undo(tables, actual.tables().rows(ASSUMED_GENERATION));
    AssumedGeneration.raise(market, procured);
    boolean sound = !problems.hasErrors();

    // The day has no loads or schedules, and payments need none: what it says of them is ignored.
    DaySettlement day = new DaySettlement(market);
    long ignored = problems.errorCount();
    List<Payments> payments = day.payments(settings);
    if (sound && problems.errorCount() == ignored) {
      return Optional.of(payments);
    }
    actual.warn(
        PROCUREMENT_DAYS,
        "counterfactual not paid",
        actual.day()
            + " is left out of counterfactual_cost: paying "
            + scenario
            + " needs a resource, price or generic cost that the input or the rule set lacks");
    return Optional.empty();
  }

  private static void copyReadings(DayTables from, MarketDay to, List<TableRow> procured) {
    from.series(ENERGY_PRICES)
        .forEach(zone -> copy(from, to.tables(), ENERGY_PRICES, zone.name(0)));
    procured.stream()
        .filter(row -> row.table().has("resource"))
        .map(row -> row.text("resource"))
        .distinct()
        .forEach(
            name -> {
              copy(from, to.tables(), METERED_GENERATION, name);
              copy(from, to.tables(), LowLimits.LOW_LIMITS, name);
            });
  }

  private static void copy(DayTables from, DayTables to, Table table, String name) {
    Series today = from.find(table, name);
    if (today != null) {
      copy(today, to.open(table, today.names()));
    }
    Series evening = from.findEveningBefore(table, name);
    if (evening != null) {
      copy(evening, to.openEveningBefore(table, evening.names()));
    }
  }

  private static void copy(Series from, Series to) {
    for (int slot = 1; slot <= from.slots(); slot++) {
      to.set(slot, 0, from.at(slot));
    }
  }
}
