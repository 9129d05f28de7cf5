package backcast.study.explain;

import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.OperatingDay;
import backcast.model.rules.RuleSet;
import backcast.model.steps.Party;
import backcast.model.steps.ResultRow;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RandomRuc;
import backcast.subjects.ruc.RucPaper;
import backcast.testing.Market;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RucStepsTest {
  private static final LocalDate DAY = LocalDate.parse(RucPaper.DAY);

  private static Explainer explainer(List<TableRow> input, RuleSet rules) {
    Market market = new Market(input);
    return new Explainer(
        market.tables(DAY), market.references(), market.problems(), rules, Explainer.Input.REAL);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyRowEndsAtItsPublishedAmountByNumbersThatAddUp(int seed) {
    List<TableRow> input = RandomRuc.rows(seed);
    for (RuleSet rules : RandomRuc.ruleSets()) {
      List<TableRow> whole = check(input, rules);
      check(
          RandomRuc.seenBy(
              "G",
              input,
              table -> whole.stream().filter(row -> row.table().equals(table)).toList()),
          rules);
    }
  }

  private static List<TableRow> check(List<TableRow> input, RuleSet rules) {
    List<TableRow> results = new Market(input).settle(List.of(rules));
    Explainer day = explainer(input, rules);
    Map<List<Object>, Explanation> explained = new HashMap<>();
    for (TableRow row : results) {
      boolean ofUnit = row.table().equals(RUC_RESOURCE_HOURLY);
      if (ofUnit || row.table().equals(RUC_QSE_INTERVAL)) {
        int hour = ofUnit ? row.hour() : OperatingDay.hourOf(row.interval());
        Party party = ofUnit ? Party.resource(row.text("resource")) : Party.qse(row.text("qse"));
        ResultRow steps =
            explained
                .computeIfAbsent(List.of(hour, party), absent -> day.explain(hour, party))
                .rows()
                .stream()
                .filter(
                    each ->
                        ofUnit
                            || each.key()
                                .get("settlement_interval")
                                .equals(Integer.toString(row.interval())))
                .findFirst()
                .orElseThrow();
        assertThat(steps.columns())
            .hasSize(ofUnit ? 3 : 7)
            .allSatisfy(
                column ->
                    assertThat(column.figure().value())
                        .as("%s of %s", column.name(), row)
                        .isEqualTo(row.decimal(column.name())));
        steps.steps().forEach(step -> ExplainedCasesTest.checkNumbers(step, row));
      }
    }
    assertThat(explained).isNotEmpty();
    return results;
  }

  @Test
  void usesErcotsVariables() {
    Explainer day = explainer(RucPaper.raisedTrain(10).rows().list(), RuleFiles.load("ruc"));
    assertThat(day.explain(2, Party.resource("T")).text())
        .contains(
            "RUCG (guarantee) = $5,600.00",
            "step into RUC in hour 2 = $4,000.00",
            "RUCMEREV (minimum-energy revenue) = $1,000.00",
            "RUCACREV",
            "RUCMWAMT, settled with G",
            "[5.7.1.1; printed]");
    assertThat(day.explain(2, Party.qse("A")).text())
        .contains(
            "RUCSF of DRUC = 50 MW",
            "RUCCSAMT of DRUC = $575.00",
            "round(1150.00 x min(1, 2 x 50 / 200))",
            "LARUCAMT");
    assertThatThrownBy(() -> day.explain(3, Party.resource("T")))
        .hasMessageContaining("Its RUC hours that day: 2.");
    assertThatThrownBy(() -> day.explain(3, Party.qse("A")))
        .hasMessageContaining("That day's RUC hours: 2.");
  }

  @Test
  void showsAFormulaWithItsNumbers() {
    Explainer day =
        explainer(
            RucPaper.raisedTrain(10).rows().list(),
            RucPaper.rules("allocation: formula", "charge: cost * short_mw / committed_mw"));
    assertThat(day.explain(2, Party.qse("A")).text())
        .contains("round(1150 * 50 / 200)", "RUCCSAMT of DRUC = $287.50");
  }
}
