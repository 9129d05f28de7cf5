package backcast.simulation;

import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_COST;
import static backcast.subjects.procurement.ProcurementTables.RMR_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static backcast.subjects.procurement.ProcurementTables.UNCOVERED_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.report.Outcome;
import backcast.model.tables.DayTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.procurement.AssumedGeneration;
import backcast.subjects.procurement.ClearingRules;
import backcast.subjects.procurement.ClearingRules.Text;
import backcast.subjects.procurement.DayProcurement;
import backcast.subjects.procurement.Midnight;
import backcast.subjects.procurement.ProcurementTables;
import backcast.testing.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An invented week with a 25-hour day, cleared and then settled. */
class BidsTest {
  private static final Span WEEK = new Span(LocalDate.of(2006, 10, 25), LocalDate.of(2006, 10, 31));
  private static final Rows INPUT =
      Rows.of(Simulation.of(1, 6, new PublicData(), WEEK).with(new Bids(20)));

  @Test
  void everyUnitBidsEveryDayAndNothingIsAwardedYet() {
    assertThat(INPUT.in(RPRS_BIDS)).hasSize(20 * 7);
    assertThat(INPUT.in(RPRS_AWARDS)).isEmpty();
    assertThat(INPUT.in(OOMC_INSTRUCTIONS)).isEmpty();
    assertThatThrownBy(() -> new Bids(0)).hasMessageContaining("--units must be from 1");
  }

  @ParameterizedTest
  @EnumSource
  void theForecastIsCoveredAndEveryRuleSetSettlesWhatWasBought(Text text) {
    Market market = new Market(INPUT.all);
    List<TableRow> procured = procure(market, text);
    assertThat(procured).anyMatch(row -> row.table().equals(RPRS_AWARDS));

    Map<List<Object>, Double> spare = new HashMap<>();
    for (TableRow plan : INPUT.in(ZONE_PLANS)) {
      double mw = plan.decimal("planned_mw").subtract(plan.decimal("forecast_mw")).doubleValue();
      spare.merge(List.of(plan.day(), plan.hour()), mw, Double::sum);
    }
    assertThat(spare.values()).anyMatch(mw -> mw < 0);
    for (TableRow row :
        only(procured, RPRS_AWARDS, OOMC_INSTRUCTIONS, RMR_AWARDS, UNCOVERED_NEEDS)) {
      for (int hour : hours(row)) {
        spare.merge(List.of(row.day(), hour), row.decimal("mw").doubleValue(), Double::sum);
      }
    }
    assertThat(spare.values()).allMatch(mw -> mw > -1e-3);

    // PRR676 as submitted posts no MCPC, which the other rule sets pay by.
    List<String> ruleSets =
        text == Text.SUBMITTED ? List.of("prr676-submitted") : Market.chargingRuleSets();
    List<TableRow> results = market.settle(RuleFiles.load(ruleSets));
    assertThat(market.problems().errors()).isEmpty();
    assertThat(only(results, COUNTERFACTUAL_COST)).hasSize(3 * ruleSets.size());
    for (TableRow cause : only(results, COUNTERFACTUAL_COST)) {
      TableRow month =
          only(results, CapacityResults.MARKET_MONTHLY).stream()
              .filter(row -> row.text("rule_set").equals(cause.text("rule_set")))
              .findFirst()
              .orElseThrow();
      assertThat(cause.whole("days")).isEqualTo(7);
      assertThat(cause.decimal("actual_cost").negate())
          .isEqualTo(month.decimal("rprs_payments").add(month.decimal("oomc_payments")));
      if (cause.text("cause").equals("UNDER_SCHEDULING")) {
        List<TableRow> qses =
            only(results, ProcurementTables.COUNTERFACTUAL_BY_QSE).stream()
                .filter(row -> row.text("rule_set").equals(cause.text("rule_set")))
                .toList();
        assertThat(Outcome.sum(qses, "added_cost")).isEqualTo(cause.decimal("added_cost"));
        assertThat(Outcome.sum(qses, "weighted_cost")).isEqualTo(cause.decimal("weighted_cost"));
      }
    }
  }

  @Test
  void the2006TextKeepsEveryUnitsLimits() {
    Map<List<Object>, char[]> onLine = new HashMap<>();
    List<TableRow> procured = procure(new Market(INPUT.all), Text.OF_2006);
    for (TableRow row : only(procured, RPRS_AWARDS, OOMC_INSTRUCTIONS, RMR_AWARDS)) {
      int length = new OperatingDay(row.day()).hours() + 1;
      char[] day =
          onLine.computeIfAbsent(
              List.of(row.text("resource"), row.day()), absent -> "0".repeat(length).toCharArray());
      Arrays.stream(hours(row)).forEach(hour -> day[hour] = '1');
      assertThat(row.decimal("mw"))
          .isGreaterThanOrEqualTo(limits(row.text("resource")).decimal("min_award_mw"));
    }
    assertThat(onLine).hasSizeGreaterThan(10);
    onLine.forEach(
        (key, day) -> {
          TableRow limits = limits((String) key.get(0));
          String hours = new String(day);
          assertThat(hours.indexOf('1')).isGreaterThan(limits.decimal("lead_hours").intValue() - 6);
          for (int run = 1; run < limits.decimal("min_up_hours").intValue(); run++) {
            assertThat(hours).doesNotContain("0" + "1".repeat(run) + "0");
          }
          for (int rest = 1; rest < limits.decimal("min_down_hours").intValue(); rest++) {
            assertThat(hours).doesNotContain("1" + "0".repeat(rest) + "1");
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void rowOrderChangesNothing(Text text) {
    List<TableRow> shuffled = new ArrayList<>(INPUT.all);
    Collections.shuffle(shuffled, new Random(7));
    assertThat(procure(new Market(shuffled), text)).isEqualTo(procure(new Market(INPUT.all), text));
  }

  /** Leaves the market as {@code run} would find it. */
  private static List<TableRow> procure(Market market, Text text) {
    ClearingRules rules = new ClearingRules(text, BigDecimal.ONE, RuleFiles.load("zonal"));
    List<TableRow> all = new ArrayList<>();
    Midnight midnight = Midnight.AT_REST;
    for (DayTables tables : market.days()) {
      MarketDay day = new MarketDay(tables, new References(market.references()), market.problems());
      DayProcurement cleared = DayProcurement.clear(day, rules, midnight);
      midnight = cleared.midnight();
      List<TableRow> rows = new ArrayList<>(cleared.rows());
      rows.addAll(AssumedGeneration.raise(day, rows));
      rows.forEach(row -> tables.add(row, market.problems()));
      all.addAll(rows);
    }
    market.problems().throwIfErrors();
    return all;
  }

  private static List<TableRow> only(List<TableRow> rows, Table... tables) {
    return rows.stream().filter(row -> List.of(tables).contains(row.table())).toList();
  }

  private static int[] hours(TableRow row) {
    return row.table().isByHour()
        ? new int[] {row.hour()}
        : IntStream.rangeClosed(row.whole("first_hour"), row.whole("last_hour")).toArray();
  }

  private static TableRow limits(String resource) {
    return INPUT.in(COMMITMENT_LIMITS).stream()
        .filter(row -> row.text("resource").equals(resource))
        .findFirst()
        .orElseThrow();
  }
}
