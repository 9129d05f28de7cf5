package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_PLANS;
import static backcast.subjects.procurement.ProcurementTables.NEEDS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;

import backcast.model.day.MarketDay;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.model.tables.TableRow;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One operating day, cleared as it was and again without each cause.
 *
 * @param rows the awards, prices, instructions and other outcomes; none for a day with no plans or
 *     local needs
 * @param midnight how the day leaves the units
 */
public record DayProcurement(List<TableRow> rows, Midnight midnight) {

  /** Input errors go to the day's problems, and the rows then mean nothing. */
  public static DayProcurement clear(MarketDay day, ClearingRules rules, Midnight before) {
    DayTables tables = day.tables();
    if (tables.series(ZONE_PLANS).isEmpty()
        && tables.series(ADJUSTMENT_PLANS).isEmpty()
        && !tables.rows(RPRS_BIDS).isEmpty()) {
      day.warn(
          ZONE_PLANS, "no plan", day.day() + " has bids but no plan, so no capacity is sought");
    }
    try {
      if (NEEDS.stream().anyMatch(table -> !tables.series(table).isEmpty())
          && Magnitudes.fit(day)) {
        return clearScenarios(day, rules, before);
      }
    } catch (ArithmeticException e) {
      day.error(
          "input",
          "too large",
          "an amount of " + day.day() + " is too large to hold exactly. Check its units");
    } catch (IllegalStateException e) {
      throw new IllegalStateException("Cannot clear " + day.day() + ": " + e.getMessage(), e);
    }
    return new DayProcurement(List.of(), Midnight.ending(tables));
  }

  private static DayProcurement clearScenarios(
      MarketDay day, ClearingRules rules, Midnight before) {
    AssumedGeneration.undo(day.tables(), day.tables().rows(InputTables.ASSUMED_GENERATION));
    List<RprsMarket> actual = MarketReader.read(day, rules);
    Counterfactuals counterfactuals = new Counterfactuals(day);
    List<Scenario> scenarios =
        actual.stream().allMatch(counterfactuals::areKnown)
            ? List.of(Scenario.values())
            : List.of(Scenario.ACTUAL);
    Map<List<Object>, Clearing> cleared = new HashMap<>();
    Map<Scenario, Map<String, Overnight>> after = new EnumMap<>(Scenario.class);
    List<TableRow> rows = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      List<RprsMarket> markets =
          actual.stream().map(it -> counterfactuals.of(it, scenario)).toList();
      Map<String, Overnight> units = before.in(scenario);
      Clearing clearing =
          cleared.computeIfAbsent(
              List.of(units, markets.stream().map(RprsMarket::needs).toList()),
              absent -> clearInTurn(markets, rules, units));
      ClearingRows outcome =
          new ClearingRows(
              day.day().date(), rules.text(), markets.get(markets.size() - 1), clearing);
      rows.add(outcome.summary(scenario));
      if (scenario == Scenario.ACTUAL) {
        rows.addAll(outcome.rows());
        rows.addAll(EnergyBidDuty.shortfalls(day, clearing.awards()));
      } else {
        rows.addAll(ScenarioRows.of(scenario, outcome.rows()));
      }
      after.put(scenario, Midnight.ending(day.tables(), clearing.runs()));
    }
    return new DayProcurement(rows, new Midnight(after));
  }

  private static Clearing clearInTurn(
      List<RprsMarket> markets, ClearingRules rules, Map<String, Overnight> units) {
    Clearing clearing = Clearing.none(units);
    for (RprsMarket market : markets) {
      clearing = rules.clear(market, clearing);
    }
    return clearing;
  }
}
