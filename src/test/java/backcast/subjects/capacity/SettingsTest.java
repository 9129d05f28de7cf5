package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.TRADES;
import static backcast.subjects.capacity.SmallMarket.DAY;
import static backcast.subjects.capacity.SmallMarket.column;
import static backcast.subjects.capacity.SmallMarket.oomc;
import static backcast.subjects.capacity.SmallMarket.rprs;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.day.MarketDay;
import backcast.subjects.oome.OomeTables;
import backcast.testing.Market;
import backcast.testing.Rows;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings and corners that the worked cases leave out, each worked on paper. */
class SettingsTest {
  private static List<String> payments(Rows rows, String... settings) {
    return column(rows, RESOURCE_HOURLY, "payment", settings);
  }

  @Test
  void oomcSettlesWithoutSchedules() {
    assertThat(payments(oomc())).containsExactly("-3850");
    assertThat(column(oomc(), QSE_HOURLY, "short_mw")).containsExactly("null");
    assertThat(column(oomc(), QSE_HOURLY, "oomc_uplift")).containsExactly("3850");
  }

  @Test
  void theStartupFloorCanBeDropped() {
    // The ramp earns 12 × 10 MWh × $50 = $6,000, which is $3,150 more than the start-up.
    Rows rows = oomc().intervals(METERED_GENERATION, DAY, 25, 36, "U,10");

    assertThat(payments(rows)).containsExactly("-1000");
    assertThat(payments(rows, "startup_floor: false")).containsExactly("2150");
  }

  @Test
  void anOomeInstructionEndsTheRunOn() {
    // Intervals 53 to 56 follow the 12 free ones. Each earns (100 − 75) × 10 = $250.
    Rows rows =
        oomc()
            .without(ENERGY_PRICES, row -> row.interval() > 40)
            .intervals(ENERGY_PRICES, DAY, 41, 96, "NORTH,100")
            .intervals(METERED_GENERATION, DAY, 41, 56, "U,10");
    assertThat(payments(rows)).containsExactly("-2850");

    rows.add(OomeTables.OOME_INSTRUCTIONS, DAY + ",54,U,UP,1,9");
    assertThat(payments(rows)).containsExactly("-3600");
  }

  @Test
  void aPriceThatMultipliesZeroIsNotNeeded() {
    assertThat(
            payments(
                oomc().without(ENERGY_PRICES, row -> row.interval() < 37 || row.interval() > 40)))
        .containsExactly("-3850");
    Rows balancedInSouth =
        rprs()
            .intervals(METERED_LOAD, DAY, 1, 96, "A,SOUTH,3")
            .hour(SCHEDULED_LOAD, DAY, 17, "DA,A,SOUTH,3");
    assertThat(column(balancedInSouth, QSE_HOURLY, "under_scheduled_charge")).containsExactly("80");
  }

  @Test
  void aRuleFileSuppliesACostThatTheProtocolsLack() {
    Rows coal =
        oomc().without(RESOURCES).without(FUEL_PRICES).add(RESOURCES, "U,,,G,NORTH,CLLIG,100,40");

    // 7200 + (18 − 50) × 40, with no fuel price needed.
    assertThat(
            payments(
                coal,
                "generic_costs: {CLLIG: {startup: {dollars: 7200}, minimum_energy: {dollars: 18}}}"))
        .containsExactly("-5920");
  }

  @Test
  void aVerifiedCostCountsOnFinalStatementsOnly() {
    Rows rows =
        oomc()
            .without(OOMC_INSTRUCTIONS)
            .add(OOMC_INSTRUCTIONS, DAY + ",U,10,10,LOCAL,100,false,,0,5000");

    assertThat(payments(rows)).containsExactly("-5500");
    assertThat(payments(rows, "statement: initial")).containsExactly("0");
  }

  @Test
  void localAwardsAsBidFallBackToGenericCostWithoutAMarketSolution() {
    Rows rows =
        oomc()
            .without(OOMC_INSTRUCTIONS)
            .add(
                RPRS_AWARDS,
                DAY + ",9,U,DA,LOCAL,10,1,2",
                DAY + ",10,U,DA,LOCAL,10,1,2,,,false",
                DAY + ",11,U,DA,LOCAL,10,1,2");

    // (1 / 3 + 2) × 10 as bid; 2850 / 3 + 1000 at generic cost.
    assertThat(payments(rows, "local_payment: as-bid"))
        .containsExactly("-23.33", "-1950", "-23.33");
  }

  @Test
  void aLongPositionOffsetsAMismatchOnlyWhenNetted() {
    Rows rows =
        rprs()
            .without(SCHEDULED_LOAD)
            .hour(SCHEDULED_LOAD, DAY, 17, "DA,A,NORTH,11")
            .add(TRADES, DAY + ",66,DA,NORTH,A,ERCOT,7,0", DAY + ",66,DA,NORTH,ERCOT,A,99,0");

    assertThat(column(rows, QSE_HOURLY, "short_mw", "position: system-wide")).containsExactly("3");
    assertThat(column(rows, QSE_HOURLY, "short_mw", "position: system-wide", "mismatch: separate"))
        .containsExactly("7");
  }

  @Test
  void theCapMultipleScalesTheCostShare() {
    // $500 × min(1, multiple × 8 / 50)
    assertThat(
            column(
                rprs(),
                QSE_HOURLY,
                "under_scheduled_charge",
                "allocation: cost-share",
                "cap_multiple: 1.5"))
        .containsExactly("120");
    assertThat(
            column(
                rprs(),
                QSE_HOURLY,
                "under_scheduled_charge",
                "allocation: cost-share",
                "cap_multiple: 7"))
        .containsExactly("500");
  }

  /** Published on Friday the 7th, Monday the 10th, Thursday the 13th and Monday the 17th. */
  @ParameterizedTest
  @CsvSource({
    "8,final,10",
    "8,initial,10",
    "9,initial,10",
    "10,initial,10",
    "12,initial,13",
    "14,final,17",
    "14,initial,13",
    "16,initial,13",
    "20,initial,17"
  })
  void theFuelPriceIsTheNextPublishedExceptInALongRunOnAnInitialStatement(
      int day, String statement, int published) {
    Rows rows =
        new Rows()
            .add(FUEL_PRICES, "2006-07-07,7", "2006-07-10,10", "2006-07-13,13", "2006-07-17,17");
    MarketDay market = new Market(rows.list()).day(LocalDate.of(2006, 7, day)).market();

    assertThat(
            FuelIndex.price(
                    market,
                    RuleFiles.parse("test.yaml", "name: test\nstatement: " + statement).base())
                .intValueExact())
        .isEqualTo(published);
  }
}
