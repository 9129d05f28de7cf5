package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.subjects.ruc.RucPaper.DAY;
import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;
import static backcast.subjects.ruc.RucTables.EMERGENCY_DAYS;
import static backcast.subjects.ruc.RucTables.RUC_CLAWBACK_INTERVALS;
import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_CONFIGURATIONS;
import static backcast.subjects.ruc.RucTables.RUC_COSTS;
import static backcast.subjects.ruc.RucTables.RUC_DECOMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_OFFERS;
import static backcast.subjects.ruc.RucTables.RUC_OTHER_REVENUE;
import static backcast.subjects.ruc.RucTables.RUC_RUNS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.report.Outcome;
import backcast.model.rules.RuleSet;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Make-whole, claw-back and decommitment, worked on paper. */
class RucUnitsTest {
  private static BigDecimal sum(RucPaper day, String column, String... rules) {
    return day.settle("allocation: none", String.join("\n", rules))
        .sum(RUC_RESOURCE_HOURLY, column);
  }

  private static RucPaper oneHour(String category, int mw, int price) {
    return new RucPaper()
        .unit("U", category)
        .add(RUC_COMMITMENTS, "1,U,DRUC,CAPACITY,400,100,COLD")
        .runs("U", 1, mw, price);
  }

  /**
   * Start + 100 x minimum energy at a price of zero; and 2,000 x (50 - energy cost) more at $50.
   */
  @ParameterizedTest
  @CsvSource({
    "CLLIG,7200,18,18",
    "HYDRO,7200,10,10",
    "CCGT90,6810,16,18",
    "CCLE90,6810,18,20",
    "GSSUP,4800,28,21",
    "GSREH,3000,29,23",
    "GSNONR,2310,32,29",
    "SCGT90,5000,30,28",
    "SCLE90,2300,28,30",
    "DSL,23200,32,32",
    "RENEW,0,0,0"
  })
  void genericCaps(String category, int start, int minimum, int energy) {
    int guarantee = start + 100 * minimum;
    assertThat(sum(oneHour(category, 100, 0), "make_whole")).isEqualByComparingTo("-" + guarantee);
    assertThat(sum(oneHour(category, 2100, 50), "clawback"))
        .isEqualByComparingTo(BigDecimal.valueOf(5000 + 2000 * (50 - energy) - guarantee));
  }

  @Test
  void eachCellFallsBackOnItsOwn() {
    // The verifiable start is below the generic $3,000, and the offer of $40 is capped at 14.5 x
    // its own $2.50.
    RucPaper day =
        oneHour("GSREH", 100, 0)
            .add(RUC_COSTS, "U,,1000,,,,,2.5")
            .add(RUC_OFFERS, "1,U,,2000,,,40");
    assertThat(sum(day, "make_whole")).isEqualByComparingTo("-4625");
  }

  @Test
  void takesTheLatestEarlierFuelPriceThoughALaterOneIsNearer() {
    RucPaper day = oneHour("GSREH", 100, 0);
    day.rows()
        .without(FUEL_PRICES)
        .add(FUEL_PRICES, "2026-01-09,9", "2026-01-11,4", "2026-01-16,7");
    assertThat(sum(day, "make_whole")).isEqualByComparingTo("-8800");
  }

  @Test
  void negativeMeterValuesAndPricesAreNotFloored() {
    // G = 3,000 - 4 x 29, and R = -4 x -10.
    assertThat(sum(oneHour("GSREH", -4, -10), "make_whole")).isEqualByComparingTo("-2844");
  }

  @Test
  void aLossAboveTheLowLimitOffsetsOnlyTheDaysProfitThere() {
    // G = 3,000 + 200 x 29 and R = 100 x (33 + 3). X = max(0, 100 x 10 - 100 x 20).
    RucPaper day =
        oneHour("GSREH", 200, 33)
            .add(RUC_COMMITMENTS, "2,U,DRUC,CAPACITY,400,100")
            .runs("U", 2, 200, 3);
    assertThat(sum(day, "make_whole")).isEqualByComparingTo("-5200");
    assertThat(sum(day.hour(RUC_OTHER_REVENUE, 2, "U,300"), "make_whole"))
        .isEqualByComparingTo("-5000");
  }

  @Test
  void aBoughtBackHourNeedsNoDataAndGetsNoRow() {
    RucPaper day =
        oneHour("GSREH", 100, 0).add(RUC_COMMITMENTS, "2,U,DRUC,CAPACITY,400,100,HOT,true");
    assertThat(day.settle("allocation: none").rows(RUC_RESOURCE_HOURLY))
        .singleElement()
        .matches(row -> row.cents("make_whole") == -590_000);
  }

  /** G = 5,900 and Q = 100 x (49 - 29). At $69 P is 1,000, and at $54 it is -500. */
  @ParameterizedTest
  @CsvSource({
    "69,false,false,2000",
    "69,true,false,500",
    "69,false,true,1500",
    "69,true,true,0",
    "54,false,false,750",
    "54,false,true,750",
    "54,true,false,0",
    "54,true,true,0"
  })
  void factorsOnOrdinaryAndEmergencyDays(
      int price, boolean dayAhead, boolean emergency, String clawback) {
    RucPaper day =
        oneHour("GSREH", 100, price)
            .runs("U", 2, 100, 49)
            .hour(RUC_CLAWBACK_INTERVALS, 2, "U,100")
            .add(RUC_OFFERS, "20,U,,,,,," + dayAhead);
    if (emergency) {
      day.rows().add(EMERGENCY_DAYS, DAY);
    }
    assertThat(sum(day, "clawback", "clawback: factors")).isEqualByComparingTo(clawback);
    assertThat(sum(day, "clawback")).isEqualByComparingTo(price == 69 ? "3000" : "1500");
    assertThat(sum(day, "clawback", "clawback: none")).isZero();
    assertThat(sum(day, "make_whole")).isZero();
  }

  @Test
  void theBilledRulesChangeOnTheFirstOfMarch2024() {
    for (String name : List.of("ruc-as-billed", "ruc-units-only")) {
      RuleSet billed = RuleFiles.load(name);
      assertThat(billed.on(LocalDate.of(2024, 2, 29)).of(RucKeys.CLAWBACK))
          .isEqualTo(RucKeys.Clawback.FACTORS);
      assertThat(billed.on(LocalDate.of(2024, 3, 1)).of(RucKeys.CLAWBACK))
          .isEqualTo(RucKeys.Clawback.FULL);
    }
    assertThat(RuleFiles.load("ruc-units-only").all())
        .allMatch(day -> day.of(RucKeys.ALLOCATION) == RucKeys.RucAllocation.NONE);
  }

  @Test
  void aTrainStepsUpBetweenRucHours() {
    // 6,000 + 100 x 20, then a step of 4,000 and 200 x 18. The step down again adds nothing but 100
    // x 20.
    RucPaper day =
        RucPaper.train()
            .add(
                RUC_COMMITMENTS,
                "1,T,DRUC,CAPACITY,250,100,HOT,,,1X1",
                "2,T,DRUC,CAPACITY,450,200,,,,2X1",
                "3,T,DRUC,CAPACITY,250,100,,,,1X1")
            .runs("T", 1, 100, 0)
            .runs("T", 2, 200, 0)
            .runs("T", 3, 100, 0);
    assertThat(sum(day, "make_whole")).isEqualByComparingTo("-17600");
  }

  /** The 2X1's hour costs 3,600, and each step 4,000 hot or 6,000 cold. */
  @ParameterizedTest
  @CsvSource({
    "1X1,,,-7600",
    ",1X1,,-7600",
    "1X1,1X1,,-11600",
    "1X1,1X1,COLD,-15600",
    "2X1,2X1,,-3600"
  })
  void aTrainStepsFromAndToItsQsesOwnHours(
      String before, String after, String type, String makeWhole) {
    String line = "2,T,DRUC,CAPACITY,450,200,,,,2X1,,,," + before + "," + after + "," + type;
    assertThat(
            sum(
                RucPaper.train()
                    .add(RUC_COMMITMENTS, line.replace("null", ""))
                    .runs("T", 2, 200, 0),
                "make_whole"))
        .isEqualByComparingTo(makeWhole);
  }

  @Test
  void aRaisedTrainIsGuaranteedOnlyWhatRucAdded() {
    // G = 4,000 + 200 x 18 - 100 x 20, and R = 100 x 10. A is 50 MW short of the 200 MW added.
    Outcome settled = RucPaper.raisedTrain(10).settle();
    assertThat(settled.sum(RUC_RESOURCE_HOURLY, "make_whole")).isEqualByComparingTo("-4600");
    assertThat(settled.sum(RUC_QSE_INTERVAL, "capacity_short_charge")).isEqualByComparingTo("2300");
  }

  @Test
  void whatARaisedTrainEarnsIsShielded() {
    // R = 100 x 118 and X = 40 x 100 exceed G = 5,600, and are all shielded.
    RucPaper day = RucPaper.raisedTrain(118);
    assertThat(sum(day, "make_whole")).isZero();
    assertThat(sum(day, "clawback")).isZero();
    // An ordinary RUC hour then earns 200 x 68 for 3,600 more of G: P = 13,600 - 9,200.
    day.add(RUC_COMMITMENTS, "3,T,DRUC,CAPACITY,450,200,,,,2X1").runs("T", 3, 200, 68);
    assertThat(sum(day, "clawback")).isEqualByComparingTo("4400");
    // Q = 100 x (30 - 20), at the price of the configuration that runs.
    day.hour(RUC_CLAWBACK_INTERVALS, 4, "T,100,1X1").runs("T", 4, 100, 30);
    assertThat(sum(day, "clawback")).isEqualByComparingTo("5400");
    assertThat(sum(day, "clawback", "clawback: factors")).isEqualByComparingTo("4900");
  }

  @Test
  void aConfigurationsGenericStartGoesByItsTurbines() {
    RucPaper day =
        new RucPaper()
            .unit("T", "CCGT90")
            .add(RUC_COMMITMENTS, "1,T,DRUC,CAPACITY,450,200,HOT,,,2X1")
            .runs("T", 1, 200, 16);
    assertThat(day.errors("allocation: none")).contains("configuration 2X1 of T has no row");
    day.rows().add(RUC_CONFIGURATIONS, "T,2X1,,,3");
    assertThat(sum(day, "make_whole")).isEqualByComparingTo("-20430");
  }

  @Test
  void aTrainsDecommitmentIsPricedByItsConfiguration() {
    // 10,000 - 200 x (18 - 8), with no loss avoided in the second hour.
    RucPaper day =
        RucPaper.train()
            .add(RUC_DECOMMITMENTS, "T,5,6,200,HOT,2X1")
            .hour(ENERGY_PRICES, 5, "T_RN,8")
            .hour(ENERGY_PRICES, 6, "T_RN,30");
    assertThat(day.settle("allocation: none").rows(RUC_RESOURCE_HOURLY))
        .hasSize(2)
        .allMatch(row -> row.cents("decommitment") == -400_000);
  }

  @Test
  void missingValuesAreNamed() {
    RucPaper day = oneHour("NUC", 100, 0);
    day.rows()
        .without(ENERGY_PRICES, row -> row.interval() == 2)
        .without(METERED_GENERATION, row -> row.interval() == 3);
    assertThat(day.errors("allocation: none"))
        .contains(
            "U_RN has no price for interval 2 of " + DAY,
            "U has no meter value for interval 3 of " + DAY,
            "U needs its minimum_energy cost");
    day = oneHour("GSREH", 100, 0);
    day.rows().without(FUEL_PRICES).add(FUEL_PRICES, "2026-01-16,7");
    assertThat(day.errors("allocation: none"))
        .contains("no fuel price (FIP) is published on or before " + DAY);
  }

  @Test
  void rowsThatContradictOneAnotherAreRefused() {
    RucPaper day =
        oneHour("GSREH", 100, 0)
            .add(RUC_COMMITMENTS, "2,U,DRUC,CAPACITY,400,100,HOT", "1,V,DRUC,LOCAL,400,100")
            .runs("U", 2, 100, 0)
            .add(RUC_CLAWBACK_INTERVALS, "8,U,100")
            .add(RUC_RUNS, "LATE,2")
            .add(RUC_DECOMMITMENTS, "U,8,9,100,HOT", "U,9,9,100,HOT");
    assertThat(day.errors("allocation: none"))
        .contains(
            "is a second start",
            "is inside an hour of ruc_commitments",
            "HRUC and LATE",
            "V is unknown",
            "overlaps an earlier decommitment");
    assertThatThrownBy(() -> new RucPaper().add(RUC_COMMITMENTS, "1,U,DRUC,LOCAL,0,0"))
        .hasMessageContaining("hsl_mw");
  }
}
