package backcast.study.explain;

import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.steps.Party;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.testing.Cases;
import backcast.testing.Market;
import backcast.testing.RandomMarket;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class ExplainedCasesTest {
  private static final List<Table> HOURLY = List.of(QSE_HOURLY, RESOURCE_HOURLY);

  @ParameterizedTest
  @MethodSource("backcast.testing.Cases#all")
  void endsAtThePublishedAmountOfEveryRow(Cases worked) {
    List<TableRow> rows = new ArrayList<>();
    HOURLY.forEach(table -> rows.addAll(worked.expected(table)));
    check(worked.market(), worked.ruleSets(), rows);
  }

  @Test
  void agreesWithSettlementUnderSettingsThatNoBuiltInSetUses() {
    List<RuleSet> rules =
        List.of(
            RuleFiles.parse(
                "odd.yaml",
                """
                name: odd
                extends: prr667
                position: system-wide
                mismatch: separate
                statement: initial
                startup_floor: false
                local_payment: as-bid
                generic_costs:
                  GSREH:
                    startup: {dollars: 100}
                """));
    for (Market market :
        List.of(
            Cases.named("two-busy-days").market(), Market.read(Path.of("data-samples/market")))) {
      check(
          market,
          rules,
          market.settle(rules).stream().filter(row -> HOURLY.contains(row.table())).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zonal_snapshot: last, oomc_floor: true, csc_flow: average, allocation: capped-at-cost, charge_cap: all-rprs",
        "extends: prr666, system_price: average, system_mismatch: coincident, csc_counterflow: credited, clawback_losses: ignored",
        "extends: prr666, system_price: lowest, negative_generation: as-metered, allocation: formula, charge: at_clearing_price / 3 + price"
      })
  void agreesWithSettlementUnderOtherReadings(String settings) {
    List<RuleSet> rules = List.of(RuleFiles.parse("other.yaml", "{name: other, " + settings + "}"));
    Market market = new Market(RandomMarket.of(5, "2006-07-18"));
    check(
        market,
        rules,
        market.settle(rules).stream().filter(row -> HOURLY.contains(row.table())).toList());
  }

  private static void check(Market market, List<RuleSet> ruleSets, List<TableRow> rows) {
    assertThat(rows).isNotEmpty();
    for (RuleSet rules : ruleSets) {
      Map<LocalDate, Explainer> days = new HashMap<>();
      for (TableRow row : rows) {
        if (row.text("rule_set").equals(rules.name())) {
          Explainer day =
              days.computeIfAbsent(
                  row.day(),
                  date ->
                      new Explainer(
                          market.tables(date),
                          market.references(),
                          market.problems(),
                          rules,
                          Explainer.Input.REAL));
          check(day, row);
        }
      }
    }
  }

  private static void check(Explainer day, TableRow expected) {
    Table table = expected.table();
    Party subject =
        table.equals(QSE_HOURLY)
            ? Party.qse(expected.text("qse"))
            : Party.resource(expected.text("resource"));
    Explanation explanation = day.explain(expected.hour(), subject);
    ResultRow row =
        explanation.rows().stream()
            .filter(each -> each.table().equals(table))
            .findFirst()
            .orElseThrow();
    row.key().forEach((column, value) -> assertThat(value).isEqualTo(expected.text(column)));
    assertThat(row.columns().stream().map(Step::name))
        .containsExactlyElementsOf(
            table.columns().stream()
                .filter(
                    column ->
                        column.type() == Column.Type.MONEY || column.type() == Column.Type.NUMBER)
                .map(Column::name)
                .toList());
    for (Step column : row.columns()) {
      assertThat(column.value() == null ? null : column.value().value())
          .as("%s of %s", column.name(), expected)
          .isEqualTo(expected.decimalOrNull(column.name()));
    }
    row.steps().forEach(step -> checkNumbers(step, expected));
    Step last = row.columns().get(row.columns().size() - 1);
    assertThat(explanation.text()).contains(" " + last.figure().withUnit() + "\n");
  }

  /** Exactly, unless a quotient was cut short for display. */
  public static void checkNumbers(Step step, TableRow where) {
    if (!step.numbers().isEmpty()) {
      String slack =
          step.numbers().contains("...") ? "0.01" : step.figure().exact() ? "1e-20" : "1e-6";
      assertThat(Arithmetic.of(step.numbers()).subtract(step.figure().value()).abs())
          .as("%s = %s = %s in %s", step.name(), step.numbers(), step.figure(), where)
          .isLessThanOrEqualTo(new BigDecimal(slack));
    }
    step.steps().forEach(term -> checkNumbers(term, where));
  }
}
