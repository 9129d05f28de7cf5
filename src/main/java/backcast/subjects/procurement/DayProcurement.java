package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;

import backcast.model.day.MarketDay;
import backcast.model.tables.DayTables;
import backcast.model.tables.TableRow;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Clears one operating day as it was, and again without each cause. */
public final class DayProcurement {
  private DayProcurement() {}

  /**
   * The rows of the awards, prices, instructions and other outcomes; none for a day with no plans
   * or local needs. Input errors go to the day's problems, and the rows then mean nothing.
   */
  public static List<TableRow> clear(MarketDay day, ClearingRules rules) {
    DayTables tables = day.tables();
    if (tables.series(ZONE_PLANS).isEmpty()) {
      if (!tables.rows(RPRS_BIDS).isEmpty()) {
        day.warn(
            ZONE_PLANS, "no plan", day.day() + " has bids but no plan, so no capacity is sought");
      }
      if (tables.series(LOCAL_NEEDS).isEmpty()) {
        return List.of();
      }
    }
    if (!Magnitudes.fit(day)) {
      return List.of();
    }
    try {
      return clearScenarios(day, rules);
    } catch (ArithmeticException e) {
      day.error(
          "input",
          "too large",
          "an amount of " + day.day() + " is too large to hold exactly. Check its units");
      return List.of();
    } catch (IllegalStateException e) {
      throw new IllegalStateException("Cannot clear " + day.day() + ": " + e.getMessage(), e);
    }
  }

  private static List<TableRow> clearScenarios(MarketDay day, ClearingRules rules) {
    Market market = Market.read(day, rules.costs().on(day.day().date()));
    Function<Market, Clearing> text =
        switch (rules.text()) {
          case EARLY -> EarlyText::clear;
          case OF_2006 -> new Text2006(market, rules.nonBidFactor().doubleValue())::clear;
        };
    Counterfactuals counterfactuals = new Counterfactuals(day, market);
    List<Scenario> scenarios =
        counterfactuals.areKnown() ? List.of(Scenario.values()) : List.of(Scenario.ACTUAL);
    Map<Map<Integer, Needs>, ClearingRows> cleared = new HashMap<>();
    List<TableRow> rows = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      Market version = counterfactuals.of(scenario);
      ClearingRows outcome =
          cleared.computeIfAbsent(
              version.needs(),
              absent ->
                  new ClearingRows(day.day().date(), rules.text(), version, text.apply(version)));
      rows.add(outcome.summary(scenario));
      rows.addAll(
          scenario == Scenario.ACTUAL ? outcome.rows() : ScenarioRows.of(scenario, outcome.rows()));
    }
    return rows;
  }
}
