package backcast.study.explain;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARD_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_CALLS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKETS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKET_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_PRICES;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.capacity.ClaimTables.COST_CLAIMS;
import static backcast.subjects.capacity.ClaimTables.VERIFIED_COSTS;
import static backcast.subjects.capacity.CostClaimTest.claiming;
import static backcast.subjects.capacity.CostClaimTest.peaker;
import static backcast.subjects.oome.OomeTables.OOME_HOURLY;
import static backcast.subjects.oome.OomeTables.OOME_INSTRUCTIONS;
import static backcast.subjects.services.ServiceCaseTest.CASE;
import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.steps.Party;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.services.Paper;
import backcast.subjects.services.RandomServices;
import backcast.testing.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Explanations end at each published ancillary, OOME and claim amount, by sound arithmetic. */
public class ServiceStepsTest {
  private static final List<Table> EXPLAINED =
      List.of(
          SERVICE_HOURLY,
          ANCILLARY_MARKET_HOURLY,
          ANCILLARY_AWARD_HOURLY,
          OOME_HOURLY,
          VERIFIED_COSTS,
          RESOURCE_HOURLY);

  private static Explainer explainer(Market market, RuleSet rules, LocalDate day) {
    return new Explainer(
        market.tables(day), market.references(), market.problems(), rules, Explainer.Input.REAL);
  }

  @Test
  void everyRowOfTheWorkedCase() {
    Market market = CASE.market();
    for (Table table : EXPLAINED) {
      assertThat(CASE.expected(table)).isNotEmpty();
      for (TableRow row : CASE.expected(table)) {
        check(explainer(market, RuleFiles.load(row.text("rule_set")), row.day()), row, "CITY");
      }
    }
  }

  @Test
  void everyRowOfRandomDays() {
    for (int seed = 0; seed < 6; seed++) {
      check(RandomServices.day(seed), "A");
    }
  }

  @Test
  void awardsCallsAndFallbacksWithNoBids() {
    check(
        new Paper()
            .under("prr347")
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 10 0", "17 NON_SPIN L 5 5")
            .rows(ANCILLARY_CALLS, "17 DA REG_UP C 10", "17 AP NON_SPIN C 2 1.5")
            .rows(ANCILLARY_MARKETS, "17 AP NON_SPIN 1 ADDITIONAL")
            .rows(ANCILLARY_AWARDS, "17 AP NON_SPIN A 3")
            .rows(ANCILLARY_PRICES, "17 AP NON_SPIN 2")
            .dayBefore(ANCILLARY_PRICES, "17 DA REG_UP 4"),
        "L");
  }

  @Test
  void claimsOfEveryShape() {
    List.of(
            claiming("- - - 9000.005"),
            claiming("9 0 - - - - 10 -25.5"),
            claiming("5 - - - - - 10").rows(METERED_GENERATION, "45 U 0"),
            peaker("SCGT90", "10 11 LOCAL 100 true")
                .rows(COST_CLAIMS, "2006-07-18 U 10 5 9 GENERIC"),
            peaker("CLLIG", "10 11 LOCAL 100 true")
                .under("prr347")
                .rows(COST_CLAIMS, "2006-07-18 U 10 1 - - - 10"))
        .forEach(day -> check(day, "L"));
  }

  @Test
  void asksForNoPriceThatSettlementDidNotNeed() {
    check(
        new Paper()
            .rows(RESOURCES, "IDLE - - G NORTH CCGT90 9 1", "COAL - - G NORTH CLLIG 9 1")
            .rows(OOME_INSTRUCTIONS, "1 IDLE UP 5 5", "1 COAL UP 5 5", "2 COAL UP 5 5")
            .rows(METERED_GENERATION, "1 IDLE 5", "1 COAL 5", "2 COAL 7")
            .rows(ENERGY_PRICES, "2 NORTH 10")
            .load(1, 1, "L", 1),
        "L");
  }

  private static String text(String rules, String day, int hour, Party subject) {
    return explainer(CASE.market(), RuleFiles.load(rules), LocalDate.parse(day))
        .explain(hour, subject)
        .text()
        .replaceAll("[\\s|]+", " ");
  }

  @Test
  void namesWhatSetEachFigure() {
    assertThat(text("prr347", "2006-07-31", 17, Party.qse("GEN_C")))
        .contains("paid_price = 11 $/MW [6.8.1.1(1); printed]", "max(8, 11)")
        .contains("80% of the purchase = 40 MW", "took linked capacity");
    assertThat(text("prr505", "2006-08-01", 17, Party.qse("CITY")))
        .contains("DA price in hour 17 of 2006-07-31 = 8 $/MW", "ancillary_bids.csv line");
    assertThat(text("prr505", "2006-08-01", 11, Party.resource("PEAKER")))
        .contains("An earlier claim chose the generic cost", "instruction_day=2006-07-31")
        .contains("It needs documents: it is not under the limit", "1.1 x 5");
    assertThat(text("prr505-submitted", "2006-08-01", 10, Party.resource("COAL")))
        .contains("Nothing is paid downward (oome_down_payment: false)");
  }

  @Test
  void aBidderThatWonNothingSeesWhy() {
    Explainer day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 10 0")
            .rows(ANCILLARY_BIDS, "17 DA REG_UP A x 10 5", "17 DA REG_UP B x 10 6")
            .rows(ANCILLARY_BIDS, "17 DA REG_UP LOSER mine 10 77")
            .explainer();
    assertThat(day.explain(17, Party.qse("LOSER")).text())
        .containsPattern("LOSER +mine +77 +10 +10 +0")
        .contains("net_amount = $0.00");
    assertThatThrownBy(() -> day.explain(3, Party.qse("LOSER")))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("Nothing is settled for LOSER");
  }

  /** The day's QSEs must include L1, if it has markets. */
  public static void check(Paper day, Table table) {
    Explainer explainer = day.explainer();
    day.results().stream()
        .filter(row -> row.table().equals(table))
        .forEach(row -> check(explainer, row, "L1"));
  }

  private static void check(Paper day, String obliged) {
    Explainer explainer = day.explainer();
    assertThat(day.results())
        .filteredOn(row -> EXPLAINED.contains(row.table()))
        .isNotEmpty()
        .allSatisfy(row -> check(explainer, row, obliged));
  }

  /** A market's own row is explained to any QSE with an obligation. */
  private static void check(Explainer day, TableRow published, String obliged) {
    Table table = published.table();
    Party subject =
        table.has("resource")
            ? Party.resource(published.text("resource"))
            : Party.qse(table.has("qse") ? published.text("qse") : obliged);
    int hour = table.has("first_hour") ? published.whole("first_hour") : published.hour();
    List<ResultRow> rows =
        day.explain(hour, subject).rows().stream()
            .filter(row -> row.table().equals(table) && hasKey(published, row.key()))
            .toList();
    assertThat(rows).as("%s", published).hasSize(1);
    Map<String, BigDecimal> explained =
        rows.get(0).columns().stream()
            .collect(Collectors.toMap(Step::name, step -> step.figure().value()));
    assertThat(table.columnNames()).containsAll(explained.keySet());
    for (String column : table.columnNames()) {
      if (published.value(table.indexOf(column)) instanceof BigDecimal amount) {
        assertThat(explained.getOrDefault(column, BigDecimal.ZERO))
            .as("%s of %s", column, published)
            .isEqualByComparingTo(amount);
      }
    }
    rows.get(0).steps().forEach(step -> ExplainedCasesTest.checkNumbers(step, published));
  }

  private static boolean hasKey(TableRow row, Map<String, String> key) {
    return key.entrySet().stream()
        .allMatch(
            cell ->
                cell.getValue()
                    .equals(String.valueOf(row.value(row.table().indexOf(cell.getKey())))));
  }
}
