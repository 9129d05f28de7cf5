package backcast.subjects.procurement;

import static backcast.subjects.procurement.ClearingRules.Text.EARLY;
import static backcast.subjects.procurement.ClearingRules.Text.OF_2006;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_BY_QSE;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_HOURLY;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.Settings;
import backcast.model.steps.Party;
import backcast.model.steps.Question;
import backcast.model.steps.Step;
import backcast.model.tables.InputTables;
import backcast.model.tables.RowCollector;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.study.explain.ExplainedCasesTest;
import backcast.subjects.capacity.CapacityTables;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Causation by counterfactual, on paper: from the clearing to the month's rows. */
class ProcurementResultsTest {
  private static final String BY_QSE = "qse added_cost weighted_cost under_scheduled_charge";

  /** 150 MW short, of which under-scheduling explains 60 and the forecast 1000 − 970 = 30. */
  private static PaperDay shortDay() {
    return new PaperDay()
        .shortBy(17, 150)
        .row(CapacityTables.LOAD_FORECAST, "17 1000")
        .load(17, "SHORT", "NORTH", 500, 440)
        .load(17, "LONG", "NORTH", 470, 480)
        .bidder("A", "NORTH", 100, 0, 5);
  }

  @Test
  void reportsWhatEachCauseAddedBesideItsWeightedShare() {
    // Actual 150 × 20; without under-scheduling 90 × 5; without the error 120 × 20; neither 60 × 5.
    // The weights are 50 (LONG offsets 10), 30 and 70 of 150.
    PaperDay day = shortDay().bidder("B", "NORTH", 100, 0, 20).clear(EARLY);
    assertThat(day.written(PROCUREMENT_DAYS, "scenario bought_mwh"))
        .containsExactly(
            "ACTUAL 150", "NO_UNDER_SCHEDULING 90", "NO_FORECAST_ERROR 120", "NEITHER 60");
    assertThat(results(day, "zonal"))
        .containsExactly(
            "UNDER_SCHEDULING 1 3000 450 2550 2325 1000",
            "FORECAST_ERROR 1 3000 2400 600 375 600",
            "BOTH 1 3000 300 2700 2700 1600");
  }

  @Test
  void paysEachCounterfactualUnderTheRuleSetAtItsOwnLowLimits() {
    // O is paid 3,400 + (150 − 50) × 20 = 5,400. A gives 50 MW, or 20 without the error.
    PaperDay day = shortDay().nonBidder("O", "NORTH").energyPrice("NORTH", 50).clear(OF_2006);
    assertThat(results(day, "zonal"))
        .containsExactly(
            "UNDER_SCHEDULING 1 5650 450 5200 5200 1883.33",
            "FORECAST_ERROR 1 5650 5500 150 150 1130",
            "BOTH 1 5650 300 5350 5350 3013.33");
    // At generic cost A too is paid 5,400, whatever its MW.
    assertThat(results(day, "prr676-submitted").get(0)).startsWith("UNDER_SCHEDULING 1 10800 5400");
  }

  @Test
  void aQseIsMadeWholeInTheZonesWhereItIsShort() {
    // Q is 60 short in NORTH and 20 long in SOUTH, so NORTH gains 40 of the 100 that it lacks.
    PaperDay day =
        new PaperDay()
            .twoZones(17, 800, 1300, 50)
            .load(17, "Q", "NORTH", 1000, 940)
            .load(17, "Q", "SOUTH", 1000, 1020)
            .bidder("N", "NORTH", 100, 0, 20)
            .clear(EARLY);
    assertThat(day.written(COUNTERFACTUAL_AWARDS, "scenario purpose mw"))
        .containsExactly(
            "NO_UNDER_SCHEDULING ZONAL 60", "NO_FORECAST_ERROR ZONAL 100", "NEITHER ZONAL 60");
  }

  @Test
  void aForecastThatWasTooLowAddedNothing() {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50)
            .load(17, "Q", "NORTH", 1100, 1100)
            .bidder("A", "NORTH", 100, 0, 5)
            .clear(EARLY);
    assertThat(results(day, "zonal")).contains("BOTH 1 250 250 0 0 0");
  }

  @Test
  void aDayWithoutSchedulesHasNoCounterfactualRatherThanAFreeOne() {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50)
            .hours(InputTables.METERED_LOAD, 65, 68, "Q NORTH 250")
            .nonBidder("O", "NORTH")
            .energyPrice("NORTH", 50)
            .clear(EARLY);
    assertThat(results(day, "zonal")).isEmpty();
    assertThat(day.problems.warnings())
        .contains(
            "scheduled_load: 2006-07-18 has no counterfactual: its DA schedules are missing or"
                + " partial in hour 17.");
  }

  @Test
  void aCounterfactualThatCannotBePaidIsLeftOutWithAWarning() {
    PaperDay day =
        shortDay()
            .bidder("B", "NORTH", 100, 0, 20)
            .clear(EARLY)
            .unit("O", "NORTH")
            .row(ProcurementTables.COUNTERFACTUAL_INSTRUCTIONS, "O 3 NEITHER 3 CAPACITY 100 false");
    assertThat(results(day, "zonal")).isEmpty();
    assertThat(day.problems.warnings())
        .anyMatch(it -> it.contains("left out of counterfactual_cost"));
  }

  @Test
  void whatUnderSchedulingAddedIsSplitByShortMw() {
    // 150 × 20 against 90 × 5 adds 2,550, which falls 40 to 20. The weights give 3,000 × 50 / 150.
    PaperDay day =
        new PaperDay()
            .shortBy(17, 150)
            .load(17, "P", "NORTH", 300, 260)
            .load(17, "Q", "NORTH", 230, 210)
            .load(17, "LONG", "NORTH", 470, 480)
            .bidder("A", "NORTH", 100, 0, 5)
            .bidder("B", "NORTH", 100, 0, 20)
            .clear(OF_2006);
    assertThat(show(day, "zonal", COUNTERFACTUAL_BY_QSE, BY_QSE))
        .containsExactly("P 1700 666.67 800", "Q 850 333.33 400");
    assertExplained(day, "P 17 1700", "Q 17 850");
  }

  @Test
  void anHourInWhichNobodyIsShortGoesByTheDay() {
    // Only P's and Q's 30 MW call for the block, which must then run two hours at 50 × 6.
    PaperDay day =
        new PaperDay()
            .shortBy(17, 30)
            .load(17, "P", "NORTH", 500, 480)
            .load(17, "Q", "NORTH", 500, 490)
            .load(18, "P", "NORTH", 500, 500)
            .load(18, "Q", "NORTH", 500, 500)
            .unit("A", "NORTH")
            .row(ProcurementTables.RPRS_BIDS, "A 17 18 50 0 6")
            .row(ProcurementTables.COMMITMENT_LIMITS, "A - - 0 2 1 50")
            .clear(OF_2006);
    assertExplained(day, "P 17 200", "Q 17 100", "P 18 200", "Q 18 100");
    assertThat(results(day, "zonal").get(0)).startsWith("UNDER_SCHEDULING 1 600 0 600");
  }

  @Test
  void aCostThatTheDayBeforeLeftFallsOnNoQseOfThisDay() {
    // Only the actual evening starts A, so only the counterfactual morning owes 50 × 60.
    PaperDay evening =
        new PaperDay()
            .shortBy(24, 50)
            .load(24, "Q", "NORTH", 1000, 950)
            .bidder("A", "NORTH", 50, 60, 2)
            .clear(OF_2006);
    PaperDay morning =
        new PaperDay()
            .shortBy(1, 50)
            .load(1, "Q", "NORTH", 1000, 1000)
            .bidder("A", "NORTH", 50, 60, 2)
            .after(evening)
            .clear(OF_2006);
    assertThat(results(morning, "zonal").get(0)).startsWith("UNDER_SCHEDULING 1 100 3100 -3000");
    assertThat(show(morning, "zonal", COUNTERFACTUAL_BY_QSE, BY_QSE)).isEmpty();
    assertThat(morning.problems.warnings()).anyMatch(it -> it.contains("in no QSE's part"));
  }

  /** The table has just these rows, and {@code explain} reaches each by sound arithmetic. */
  private static void assertExplained(PaperDay day, String... rows) {
    assertThat(show(day, "zonal", COUNTERFACTUAL_HOURLY, "qse operating_hour added_cost"))
        .containsExactly(rows);
    for (TableRow row : rows(day, "zonal", COUNTERFACTUAL_HOURLY)) {
      Question question =
          new Question(
              day.procured(),
              RuleFiles.load("zonal").on(PaperDay.DAY),
              row.hour(),
              Party.qse(row.text("qse")));
      Step step = AddedCostSteps.rows(question).get(0).columns().get(0);
      assertThat(step.figure().value()).isEqualByComparingTo(row.decimal("added_cost"));
      ExplainedCasesTest.checkNumbers(step, row);
    }
  }

  private static List<String> results(PaperDay day, String ruleSet) {
    return show(
        day,
        ruleSet,
        ProcurementTables.COUNTERFACTUAL_COST,
        "cause days actual_cost cost_without added_cost shared_cost weighted_cost");
  }

  private static List<String> show(PaperDay day, String ruleSet, Table table, String columns) {
    return PaperDay.show(rows(day, ruleSet, table), columns);
  }

  private static List<TableRow> rows(PaperDay day, String ruleSet, Table wanted) {
    Settings settings = RuleFiles.load(ruleSet).on(PaperDay.DAY);
    List<TableRow> rows = new ArrayList<>();
    ProcurementResults ledger =
        new ProcurementResults(
            table -> new RowCollector(table, List.of(ruleSet, "2006-07"), rows::add));
    ledger.add(day.procured(), settings);
    ledger.finish();
    day.problems.throwIfErrors();
    return rows.stream().filter(row -> row.table().equals(wanted)).toList();
  }
}
