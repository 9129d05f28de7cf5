package backcast.study.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.steps.Party;
import backcast.model.tables.InputTables;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import backcast.testing.Cases;
import backcast.testing.Market;
import backcast.testing.Rows;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The figures are those that each case's README works out on paper. */
class ExplainerTest {
  private static final String TWO_MARKETS = "two-markets-and-mismatch";
  private static final String ACROSS_MONTHS = "oomc-across-months";

  @Test
  void namesTheIntervalAndSnapshotOfTheMaximum() {
    assertThat(day(TWO_MARKETS, "prr666", "2006-07-18").explain(17, Party.qse("A")).text())
        .containsSubsequence(
            "short_mw = 25 MW",
            "[6.9.2.1.1, PRR666; prose]",
            "= max(0, 20 + 5)",
            "Assumed: With more than one snapshot",
            "The maximum is set by interval 67 of snapshot DA.",
            "20  <- maximum",
            "Input: metered_load qse=A, zone=NORTH, interval 67",
            "= round(15 x 25)",
            "Result in qse_hourly for qse=A\n")
        .doesNotContain("SIMULATED");
  }

  @Test
  void showsTheExactShareAndWhoGetsTheLeftoverCent() {
    Explainer day = day("hour-25-and-a-cent", "zonal", "2006-10-29");
    assertThat(day.explain(25, Party.qse("A")).text())
        .contains(
            "begins at 23:00 CST and holds intervals 97 to 100",
            "= 33.33 + 0.01",
            "exact share = $33.333333...",
            "leaves 1 cent over. This share gets one.");
    assertThat(day.explain(25, Party.qse("B")).text()).contains("This share gets none.");
  }

  @Test
  void saysWhichDaysFuelPriceAndRampWereUsed() {
    assertThat(
            day(ACROSS_MONTHS, "zonal", "2006-07-01").explain(2, Party.resource("UNIT_1")).text())
        .containsSubsequence(
            "FIP = 5 $/MMBtu",
            "the next one applies: that of 2006-07-05.",
            "(fuel_prices.csv line 3)",
            "= max(0, 12310.00 - 2800.00 - 0.00) / 2",
            "= 6810 + 1100 x 5",
            "Input: metered_generation operating_day=2006-06-30, resource=UNIT_1",
            "payment  -$7,155.00");
  }

  @Test
  void saysWhenProcureAssumedTheGeneration() {
    Rows rows = new Rows().add(InputTables.ASSUMED_GENERATION, "2006-07-01,5,UNIT_1,10");
    rows.list().addAll(Market.rowsOf(Cases.named(ACROSS_MONTHS).input()));
    Party unit = Party.resource("UNIT_1");

    assertThat(
            day(new Market(rows.list()), RuleFiles.load("zonal"), "2006-07-01")
                .explain(2, unit)
                .text())
        .contains("was not metered");
    assertThat(day(ACROSS_MONTHS, "zonal", "2006-07-01").explain(2, unit).text())
        .doesNotContain("was not metered");
  }

  @Test
  void creditsARuleFilesOwnCostsToTheRuleFile() {
    RuleSet rules =
        RuleFiles.parse(
            "mine.yaml",
            "name: mine\nstatement: initial\ngeneric_costs: {CCGT90: {hot_startup: {dollars: 9000}}}\n");
    assertThat(
            day(Cases.named(ACROSS_MONTHS).market(), rules, "2006-07-01")
                .explain(2, Party.resource("UNIT_1"))
                .text())
        .containsSubsequence("FIP = 9 $/MMBtu", "that of 2006-06-30")
        .containsPattern("start-up cost = \\$9,000.00 +\\[Rule file; assumed]");
  }

  @Test
  void jsonHasTheSameStepsWithExactNumbers() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(day(TWO_MARKETS, "prr666", "2006-07-18").explain(17, Party.qse("A")).json());
    assertThat(json.at("/qse").asText()).isEqualTo("A");
    assertThat(json.at("/rows/0/published/under_scheduled_charge").textValue()).isEqualTo("375.00");
    JsonNode position = json.at("/rows/0/steps/2");
    assertThat(position.at("/name").asText()).isEqualTo("short_mw");
    assertThat(position.at("/standing").asText()).isEqualTo("prose");
    JsonNode working = position.at("/steps/0/working");
    assertThat(working.at("/rows/" + working.get("maximum_row")).toString())
        .startsWith("[\"DA\",\"67\"");
    assertThat(position.at("/steps/0/steps/0/inputs/0/key").toString())
        .isEqualTo(
            "{\"operating_day\":\"2006-07-18\",\"settlement_interval\":67,\"qse\":\"A\",\"zone\":\"NORTH\"}");
  }

  @Test
  void aNameStaysText() throws IOException {
    String name = "100%s \"A\"\u001b[2J\n$1";
    Market market =
        changed(TWO_MARKETS, rows -> rows.stream().map(row -> renamed(row, name)).toList());
    Explanation explanation =
        day(market, RuleFiles.load("zonal"), "2006-07-18").explain(17, Party.qse(name));
    assertThat(explanation.text())
        .startsWith("QSE 100%s \"A\"?[2J?$1, hour 17")
        .doesNotContain("\u001b");
    assertThat(new ObjectMapper().readTree(explanation.json()).get("qse").asText()).isEqualTo(name);
  }

  @Test
  void saysWhatToAskInstead() {
    Explainer day = day(ACROSS_MONTHS, "zonal", "2006-07-01");
    refused(day, 2, Party.qse("b "), "No QSE is named 'b ' on 2006-07-01. The nearest names: B, A");
    refused(day, 9, Party.qse("A"), "That day's settled hours: 2 to 3.");
    refused(day, 25, Party.qse("A"), "2006-07-01 has no hour 25");
    refused(day, 2, Party.resource("unit1"), "The nearest names: UNIT_1");
    refused(day, 4, Party.resource("UNIT_1"), "Its RPRS and OOMC hours that day: 2 to 3.");
    assertThatThrownBy(() -> Explainer.checkTime(LocalDate.of(2006, 4, 2), 24))
        .hasMessageContaining("from 1 to 23");
    assertThatThrownBy(() -> day(ACROSS_MONTHS, "zonal", "2006-08-01"))
        .hasMessage("The input has no rows for 2006-08-01.");
  }

  @Test
  void refusesADayWithInputErrors() {
    Market market =
        changed(
            ACROSS_MONTHS,
            rows ->
                rows.stream().filter(row -> !row.table().equals(InputTables.FUEL_PRICES)).toList());
    assertThatThrownBy(() -> day(market, RuleFiles.load("zonal"), "2006-07-01"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("no fuel price (FIP) is published on or after 2006-07-01");
  }

  @Test
  void anHourWithNoSchedulesHasNoPosition() throws IOException {
    Market market =
        changed(
            ACROSS_MONTHS,
            rows ->
                rows.stream()
                    .filter(row -> !row.table().equals(CapacityTables.SCHEDULED_LOAD))
                    .toList());
    Explanation explanation =
        day(market, RuleFiles.load("zonal"), "2006-07-01").explain(2, Party.qse("A"));
    assertThat(explanation.text()).contains("short_mw = unknown", "oomc_uplift = $1,788.75");
    assertThat(
            new ObjectMapper()
                .readTree(explanation.json())
                .at("/rows/0/published/short_mw")
                .isNull())
        .isTrue();
  }

  private static void refused(Explainer day, int hour, Party subject, String message) {
    assertThatThrownBy(() -> day.explain(hour, subject))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  private static TableRow renamed(TableRow row, String name) {
    return TableRow.of(
        row.table(),
        IntStream.range(0, row.table().columns().size())
            .mapToObj(i -> "A".equals(row.value(i)) ? name : row.value(i))
            .toArray());
  }

  private static Market changed(String worked, UnaryOperator<List<TableRow>> change) {
    return new Market(change.apply(Market.rowsOf(Cases.named(worked).input())));
  }

  private static Explainer day(String worked, String rules, String day) {
    return day(Cases.named(worked).market(), RuleFiles.load(rules), day);
  }

  private static Explainer day(Market market, RuleSet rules, String day) {
    return new Explainer(
        market.tables(LocalDate.parse(day)),
        market.references(),
        market.problems(),
        rules,
        Explainer.Input.REAL);
  }
}
