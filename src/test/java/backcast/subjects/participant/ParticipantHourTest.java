package backcast.subjects.participant;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.model.tables.InputTables.ZONE_LOAD;
import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.capacity.CapacityTables.LOAD_FORECAST;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.TRADES;
import static backcast.subjects.capacity.MarketTotals.MARKET_TOTALS;
import static backcast.subjects.participant.ParticipantSubject.CHARGE_RANGE;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.testing.Market;
import backcast.testing.Rows;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One hour on paper. A is 40 MW short in NORTH at $10 and 24 MW long in SOUTH at $20, so 16 MW
 * short system-wide. It has 200 of the market's 1,000 MWh. The market bought 200 MW for $1,500 of
 * RPRS and $300 of OOMC, and was 100 MW short by zone, for $1,300.
 */
class ParticipantHourTest {
  private static final String DAY = "2006-07-18";
  private static final String TOTALS = "1000,-1500,-300,,1300,,100,200,1000,1300";

  private final Rows rows =
      new Rows()
          .hour(METERED_LOAD, DAY, 17, "A,NORTH,30")
          .hour(METERED_LOAD, DAY, 17, "A,SOUTH,20")
          .hour(SCHEDULED_LOAD, DAY, 17, "DA,A,NORTH,20")
          .hour(SCHEDULED_LOAD, DAY, 17, "DA,A,SOUTH,26")
          .add(RPRS_PRICES, DAY + ",17,DA,NORTH,10", DAY + ",17,DA,SOUTH,20");
  private Problems problems = new Problems();

  private void totals(String ruleSet, String values) {
    rows.add(MARKET_TOTALS, DAY + ",17," + ruleSet + "," + values);
  }

  private List<TableRow> settle(String rules) {
    Market market = new Market(rows.list());
    problems = market.problems();
    return market.settle(
        List.of(
            rules.contains(":")
                ? RuleFiles.parse("test", "name: mine\n" + rules)
                : RuleFiles.load(rules)));
  }

  private List<String> values(String rules, Table table, String... columns) {
    List<TableRow> results = settle(rules);
    assertThat(problems.errors()).isEmpty();
    return results.stream()
        .filter(row -> row.table().equals(table))
        .flatMap(row -> Stream.of(columns).map(column -> String.valueOf(row.decimalOrNull(column))))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    // 40 x 10; a fifth of 1,500 - 1,300; a fifth of 300.
    "zonal, 400.00, 40.00, 60.00, 500.00",
    "prr674, 0.00, 300.00, 60.00, 360.00",
    // 1,000 x 400 / 1,300; a fifth of 1,500 - 1,000.
    "prr667, 307.69, 100.00, 60.00, 467.69"
  })
  void zonalTotalsDetermine(String rules, String charge, String rprs, String oomc, String total) {
    totals("zonal", TOTALS);
    assertThat(
            values(
                rules,
                QSE_HOURLY,
                "under_scheduled_charge",
                "rprs_uplift",
                "oomc_uplift",
                "total_charge",
                "caused_cost"))
        .containsExactly(charge, rprs, oomc, total, "null");
    assertThat(values(rules, CHARGE_RANGE, "low", "high")).containsExactly(total, total);
    assertThat(problems.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    // The others are 0 to 60 MW short: 320 + (1,500 - 320 - 20 x others) / 5 + 60.
    "prr666, 376.00, 616.00, 320.00",
    // Short QSEs pay 18 a MW: 288 + (1,800 - 18 x (16 + others)) / 5.
    "prr676, 374.40, 590.40, 288.00"
  })
  void zonalTotalsBound(String rules, String low, String high, String charge) {
    totals("zonal", TOTALS);
    assertThat(values(rules, CHARGE_RANGE, "low", "high")).containsExactly(low, high);
    assertThat(values(rules, QSE_HOURLY, "total_charge")).isEmpty();
    assertThat(
            values(
                rules,
                COST_CAUSATION,
                "short_mwh",
                "under_scheduled_charge",
                "total_charge",
                "caused_cost",
                "cross_subsidy"))
        .containsExactly("16.000000", charge, "null", "null", "null");
  }

  @Test
  void theTotalsThatTellMostAreUsed() {
    totals("zonal", TOTALS);
    totals("prr674", "1000,-1500,-300,,0,,50,200,1000,1000");
    totals("somebody-elses", TOTALS);
    // 320 + (1,500 - 1,000) / 5 + 60.
    assertThat(values("prr666", QSE_HOURLY, "total_charge")).containsExactly("480.00");
    assertThat(problems.warnings())
        .singleElement()
        .asString()
        .contains("somebody-elses", "not used");
  }

  @Test
  void theRequiredColumnsSettleTheirOwnRules() {
    totals("zonal", "1000,-1500,-300,,1300");
    assertThat(values("zonal", CHARGE_RANGE, "low", "high")).containsExactly("500.00", "500.00");
    assertThat(values("prr674", CHARGE_RANGE, "low", "high")).containsExactly("360.00", "360.00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zonal | 199,-1500,-300,,1300 | zonal | load_mwh 199, which is less than this input's own 200",
        "zonal | 1000,-1500,-300,,1300,,39 | zonal | short_mw 39, which is less than this input's own 40",
        "zonal | 1000,-1500,-300,,399 | zonal | under_scheduled_charges 399, which is less",
        "zonal | 1000,-1500.001,-300,,1300 | zonal | rprs_payments -1500.001, which is not a whole number of cents",
        "zonal | 1000,-1500,-300,,1300,-1 | zonal | csc_charges -1, which cannot be negative",
        "zonal | 1000,-1500,-300,,1300 | prr666 | has no short_mw",
        "zonal | 1000,-1500,-300,,1300 | prr667 | has no market_cost",
        "zonal | 1000,-1500,-300,,1300,,100 | prr676 | has no bought_mw",
        "zonal | 1000,-1500,-300,,1300,,100,0 | prr676 | bought_mw is zero",
        "prr674 | 1000,-1500,-300,,0,,50 | prr666 | has no uncapped_charges",
        "prr667 | 1000,-1500,-300,,1000,,100,200,1000,999 | prr667 | under_scheduled_charges 1000, which is more than its uncapped_charges 999",
        // 60 MW at $20 at most cannot have been charged $1,300.
        "zonal | 1000,-1500,-300,,1300,,60 | prr666 | more than its short_mw 60 at the highest price in rprs_prices, 20",
        "prr674 | 1000,-1500,-300,,5 | prr674 | charge nobody for being short",
        "prr666 | 1000,-1500,-300,,1300,,100 | zonal | position (system-wide to zonal)",
        "prr666 | 1000,-1500,-300,,1300,,100 | 'extends: prr666\nmismatch: separate' | mismatch (netted to separate)",
        "zonal | 1000,-1500,-300,,1300,,100 | snapshots: day-ahead | snapshots (rprs-markets to day-ahead)",
        "zonal | 1000,-1500,-300,,1300,,100 | csc_charge: false | csc_charge (true to false)",
        "zonal | 1000,-1500,-300,,1300,,100 | prr347 | oomc_formula",
        "zonl | 1000,-1500,-300,,1300 | zonal | the rule_set 'zonl'"
      })
  void totalsThatCannotServeAreRefused(String theirs, String values, String rules, String cause) {
    totals(theirs, values);
    settle(rules);
    assertThat(problems.errors())
        .singleElement()
        .asString()
        .startsWith("market_totals: hour 17 of " + DAY)
        .contains(cause);
  }

  @Test
  void anHourWithAPriceNeedsTotals() {
    rows.add(MARKET_TOTALS, "2006-07-19,17,zonal,1000,0,-300,,0");
    Market market = new Market(rows.list());
    market.references().markGiven(List.of(MARKET_TOTALS));
    market.settle(List.of(RuleFiles.load("zonal")));
    assertThat(market.problems().errors())
        .singleElement()
        .asString()
        .contains("hour 17 of " + DAY, "no row", "load_mwh");
  }

  @Test
  void aBuyerFromTheParticipantIsNotSettled() {
    totals("zonal", TOTALS);
    rows.hour(TRADES, DAY, 17, "DA,NORTH,F,A,15,10");
    assertThat(values("zonal", CHARGE_RANGE, "low")).containsExactly("500.00");
    assertThat(problems.warnings())
        .singleElement()
        .asString()
        .contains("not settled on " + DAY + ": F.");
    // As one of the input's own, it is 5 MW short at $10.
    rows.hour(SCHEDULED_LOAD, DAY, 17, "DA,F,NORTH,0");
    assertThat(values("zonal", CHARGE_RANGE, "low")).containsExactly("500.00", "50.00");
    assertThat(problems.warnings()).isEmpty();
  }

  @Test
  void chargesAtTheClearingPriceNeedPrices() {
    totals("zonal", TOTALS);
    rows.without(RPRS_PRICES);
    settle("zonal");
    assertThat(problems.errors())
        .singleElement()
        .asString()
        .contains("hour 17", "under_scheduled_charges 1300", "rprs_prices has no price");
  }

  @Test
  void aChargeThatIsZeroForWantOfATableIsWarnedOf() {
    totals("zonal", "1000,-1500,-300,,1300,70");
    rows.without(METERED_LOAD);
    settle("zonal");
    assertThat(problems.errors()).isEmpty();
    assertThat(problems.warnings())
        .hasSize(2)
        .anyMatch(warning -> warning.contains(DAY + " has market_totals and no metered load"))
        .anyMatch(warning -> warning.contains("csc_charges 70, but csc_prices has no price"));
  }

  @Test
  void aSnapshotNeedsRows() {
    totals("zonal", TOTALS);
    rows.without(SCHEDULED_LOAD);
    settle("zonal");
    assertThat(problems.errors()).singleElement().asString().contains("snapshot has no row");
  }

  @Test
  void oneQseWithNoTotalsIsCautioned() {
    settle("zonal");
    assertThat(problems.warnings())
        .singleElement()
        .matches(Problems::isCaution)
        .asString()
        .contains("market_totals", "one QSE has all the load");
  }

  @ParameterizedTest
  @CsvSource({"360, false", "1200, true"})
  void loadFarBelowTheSystemsIsCautioned(int system, boolean cautioned) {
    rows.hour(METERED_LOAD, DAY, 17, "B,NORTH,25").add(LOAD_FORECAST, DAY + ",17," + system);
    settle("zonal");
    assertThat(problems.warnings())
        .hasSize(cautioned ? 1 : 0)
        .allMatch(warning -> warning.contains("25% of load_forecast"));
    rows.without(LOAD_FORECAST)
        .add(ZONE_LOAD, DAY + ",17,NORTH," + system / 2, DAY + ",17,SOUTH," + system / 2);
    settle("zonal");
    assertThat(problems.warnings())
        .hasSize(cautioned ? 1 : 0)
        .allMatch(warning -> warning.contains("25% of zone_load"));
  }

  @Test
  void aGeneratorNeedsNoLoadsOrSchedules() {
    rows.without(METERED_LOAD)
        .without(SCHEDULED_LOAD)
        .add(RESOURCES, "U,,,G,SOUTH,GSREH,100,20")
        .add(RPRS_AWARDS, DAY + ",17,U,DA,CAPACITY,50,0,0");
    assertThat(values("units-only", RESOURCE_HOURLY, "payment")).containsExactly("-1000.00");
    assertThat(settle("allocation: none")).hasSize(1);
    assertThat(problems.warnings()).isEmpty();
  }
}
