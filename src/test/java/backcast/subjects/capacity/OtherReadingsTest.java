package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.capacity.CapacityTables.CSC_PRICES;
import static backcast.subjects.capacity.CapacityTables.NET_INJECTION;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;
import static backcast.subjects.capacity.CapacityTables.TRADES;
import static backcast.subjects.capacity.SmallMarket.DAY;
import static backcast.subjects.capacity.SmallMarket.column;
import static backcast.subjects.capacity.SmallMarket.oomc;
import static backcast.subjects.capacity.SmallMarket.rprs;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Rows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each other reading of an assumed rule, beside ours, on paper. */
class OtherReadingsTest {
  private static String charged(Rows rows, String name, String... settings) {
    return column(rows, QSE_HOURLY, name, settings).get(0);
  }

  private static String paid(Rows rows, String setting) {
    return column(rows, RESOURCE_HOURLY, "payment", setting).get(0);
  }

  @ParameterizedTest
  @CsvSource({"'',80", "system_price: average,40", "system_price: lowest,8"})
  void eightMwShortWhereZonesClearAtTenFourAndOne(String reading, String charge) {
    Rows rows = rprs().add(RPRS_PRICES, DAY + ",17,DA,SOUTH,4", DAY + ",17,DA,WEST,1");
    assertThat(charged(rows, "under_scheduled_charge", "position: system-wide", reading))
        .isEqualTo(charge);
  }

  @ParameterizedTest
  @CsvSource({"'',12", "zonal_snapshot: first,8", "zonal_snapshot: last,4"})
  void eightThenTwelveThenFourMwShort(String reading, String mw) {
    Rows rows =
        rprs()
            .add(RPRS_PRICES, DAY + ",17,AP1,NORTH,10", DAY + ",17,AP2,NORTH,10")
            .hour(SCHEDULED_LOAD, DAY, 17, "AP1,A,NORTH,7")
            .hour(SCHEDULED_LOAD, DAY, 17, "AP2,A,NORTH,9");
    assertThat(charged(rows, "short_mw", reading)).isEqualTo(mw);
  }

  @ParameterizedTest
  @CsvSource({"'',20", "system_mismatch: coincident,15"})
  void mismatchesOfSevenAndFiveInDifferentIntervals(String reading, String mw) {
    Rows rows =
        rprs().add(TRADES, DAY + ",65,DA,NORTH,A,ERCOT,7,0", DAY + ",66,DA,SOUTH,A,ERCOT,5,0");
    assertThat(charged(rows, "short_mw", "position: system-wide", reading)).isEqualTo(mw);
  }

  @ParameterizedTest
  @CsvSource({"'',2150", "oomc_floor: true,0"})
  void aUnitThatEarnsMoreThanItsCost(String reading, String payment) {
    // 2,850 to start, and (75 − 200) × 40 to run.
    Rows rows = oomc().without(ENERGY_PRICES).intervals(ENERGY_PRICES, DAY, 1, 96, "NORTH,200");
    assertThat(paid(rows, reading)).isEqualTo(payment);
  }

  @ParameterizedTest
  @CsvSource({"'',-3850", "negative_generation: as-metered,-4450"})
  void aUnitThatDrawsTwelveMwhAtFiftyDollarsBeforeItStarts(String reading, String payment) {
    assertThat(paid(oomc().intervals(METERED_GENERATION, DAY, 25, 36, "U,-1"), reading))
        .isEqualTo(payment);
  }

  @ParameterizedTest
  @CsvSource({"'',-3850", "clawback_losses: ignored,-3350"})
  void aRunOnThatWinsFiveHundredAndLosesItAgain(String reading, String payment) {
    Rows rows =
        oomc()
            .without(ENERGY_PRICES, row -> row.interval() == 53 || row.interval() == 54)
            .intervals(ENERGY_PRICES, DAY, 53, 54, "NORTH,100")
            .intervals(METERED_GENERATION, DAY, 41, 56, "U,10");
    assertThat(paid(rows, reading)).isEqualTo(payment);
  }

  @ParameterizedTest
  @CsvSource({"'',20", "charge_cap: all-rprs,50"})
  void eightyDollarsCappedAtTwentyForCapacityAndThirtyForLocal(String reading, String charge) {
    Rows rows =
        rprs()
            .without(RPRS_AWARDS)
            .add(RESOURCES, "V,,,G,NORTH,SCLE90,100,40")
            .add(RPRS_AWARDS, DAY + ",17,U,DA,CAPACITY,2", DAY + ",17,V,DA,LOCAL,10,0,3");
    assertThat(
            charged(
                rows,
                "under_scheduled_charge",
                "allocation: capped-at-cost",
                "local_payment: as-bid",
                reading))
        .isEqualTo(charge);
  }

  @ParameterizedTest
  @CsvSource({
    "10,2,'',120",
    "10,2,csc_flow: average,96",
    "-10,-10,'',0",
    "-10,-10,csc_counterflow: credited,-120"
  })
  void halfOfAnInjectionFlowsOnACscAtSixDollars(
      int mwh, int lastMwh, String reading, String charge) {
    Rows rows =
        rprs()
            .add(SHIFT_FACTORS, "N_S,NORTH,,,0.5")
            .add(CSC_PRICES, DAY + ",17,DA,N_S,6,0")
            .intervals(NET_INJECTION, DAY, 65, 67, "DA,A,NORTH," + mwh)
            .intervals(NET_INJECTION, DAY, 68, 68, "DA,A,NORTH," + lastMwh);
    assertThat(charged(rows, "csc_charge", reading)).isEqualTo(charge);
  }
}
