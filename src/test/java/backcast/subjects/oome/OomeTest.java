package backcast.subjects.oome;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.LowLimits.LOW_LIMITS;
import static backcast.subjects.oome.OomeTables.OOME_HOURLY;
import static backcast.subjects.oome.OomeTables.OOME_INSTRUCTIONS;
import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static backcast.subjects.services.ServiceTables.SERVICE_MONTHLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.services.Paper;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Out-of-merit energy, on paper. At a FIP of $6, GAS costs $54 upward and saves $42 downward. */
class OomeTest {
  private final Paper day =
      new Paper()
          .rows(FUEL_PRICES, "2006-07-18 6")
          .rows(RESOURCES, "GAS - - G NORTH CCGT90 400 100", "COAL - - C NORTH CLLIG 600 200")
          .rows(RESOURCES, "TIE - - T NORTH BLT 50 0")
          .load(1, 2, "L1", 30)
          .load(1, 2, "L2", 10);

  /** An instruction for 10 MWh against a plan of 50. */
  private void instruct(int interval, String resource, String direction, String mwh, String mcpe) {
    day.rows(OOME_INSTRUCTIONS, interval + " " + resource + " " + direction + " 10 50")
        .rows(METERED_GENERATION, interval + " " + resource + " " + mwh);
    if (!mcpe.isEmpty()) {
      day.rows(ENERGY_PRICES, interval + " NORTH " + mcpe);
    }
  }

  private List<String> payments() {
    return day.explained(OOME_HOURLY, "resource direction instructed_mwh delivered_mwh payment");
  }

  @Test
  void upwardEnergyIsMadeWholeToItsFuelCost() {
    instruct(1, "GAS", "UP", "65", "40"); // 10 of the 15 count: 10 × 14.
    instruct(2, "GAS", "UP", "54", "-6"); // 4 × 60.
    instruct(3, "GAS", "UP", "60", "70"); // The market paid more than the cost.
    instruct(4, "GAS", "UP", "45", ""); // Nothing delivered, so no price is needed.
    assertThat(payments()).containsExactly("GAS UP 40 24 -380");
    assertThat(day.results(SERVICE_HOURLY, "service qse weight_mwh net_amount"))
        .containsExactly("OOME_UP G 0 -380", "OOME_UP L1 120 285", "OOME_UP L2 40 95");
    assertThat(day.results(MARKET_MONTHLY, "uplift")).isEmpty();
  }

  private void bothWays() {
    instruct(1, "GAS", "DOWN", "44", "50"); // 6 × (50 − 42).
    instruct(2, "GAS", "DOWN", "30", "40"); // The fuel saved is worth more than the energy.
    instruct(3, "GAS", "UP", "60", "50"); // 10 × 4.
    instruct(3, "COAL", "DOWN", "-2", ""); // 10 × (50 − 9).
  }

  @Test
  void theCommentsOnPrr505PayDownwardFromTheirCostTable() {
    bothWays();
    day.under("prr505");
    assertThat(payments())
        .containsExactly("GAS UP 10 10 -40", "COAL DOWN 10 10 -410", "GAS DOWN 20 16 -48");
    assertThat(day.results(SERVICE_MONTHLY, "service qse net_amount"))
        .contains("OOME_DOWN L1 343.5", "OOME_DOWN L2 114.5", "OOME_UP L1 30", "OOME_UP L2 10");
  }

  @Test
  void prr505AsSubmittedPaysNothingDownward() {
    bothWays();
    day.under("prr505-submitted");
    assertThat(payments())
        .containsExactly("GAS UP 10 10 -40", "COAL DOWN 10 10 0", "GAS DOWN 20 16 0");
    assertThat(day.results(SERVICE_HOURLY, "service qse charge"))
        .filteredOn(row -> row.contains(" L"))
        .containsExactly("OOME_UP L1 30", "OOME_UP L2 10");
  }

  @Test
  void anHourIsRoundedOnce() {
    // Each interval earns 0.4 of a cent.
    for (int j = 1; j <= 5; j++) {
      instruct(j, "GAS", "UP", "51", "53.996");
    }
    assertThat(payments()).containsExactly("GAS UP 40 4 -0.02", "GAS UP 10 1 0");
  }

  @Test
  void aCostThatTheTableLacksIsAnErrorUnlessNothingIsPaid() {
    instruct(1, "TIE", "DOWN", "40", "50");
    assertThat(day.problems().errors())
        .singleElement()
        .asString()
        .contains("TIE needs the fuel_down cost of category BLT");
    assertThat(day.under("prr505-submitted").problems().errors()).isEmpty();
  }

  @Test
  void missingDataIsNeverZero() {
    day.rows(OOME_INSTRUCTIONS, "1 GAS UP 10 50", "1 NOBODY UP 10 50");
    instruct(2, "GAS", "UP", "60", "");
    assertThat(day.problems().errors())
        .satisfiesExactly(
            error -> assertThat(error).contains("NORTH has no MCPE for interval 2"),
            error -> assertThat(error).contains("GAS has no value for interval 1"),
            error -> assertThat(error).contains("NOBODY is unknown"));
  }

  @Test
  void theUpliftNeedsTheWholeHoursLoad() {
    instruct(1, "GAS", "UP", "60", "40");
    day.intervals(METERED_LOAD, 1, 3, "L3 NORTH 5");
    assertThat(day.problems().errors())
        .containsExactly(
            "metered_load: L3 in NORTH has no value for interval 4 of 2006-07-18, in settled hour 1.");
  }

  @Test
  void anHourWithNoLoadCannotBearIt() {
    instruct(9, "GAS", "UP", "60", "40");
    assertThat(day.problems().errors())
        .contains(
            "metered_load: hour 3 of 2006-07-18 has an amount to uplift, but no load to bear it.");
  }

  /** GAS makes 35 MWh an interval in hour 2. Its low limit is 25, and the MCPE $40. */
  private void orderUpAcrossTheLowLimit() {
    day.intervals(METERED_GENERATION, 5, 8, "GAS 35")
        .intervals(ENERGY_PRICES, 5, 8, "NORTH 40")
        .rows(OOME_INSTRUCTIONS, "5 GAS UP 25 0", "6 GAS UP 30 0", "7 GAS UP 10 25");
  }

  @Test
  void anOomcUnitsLowLimitEnergyIsPaidOnce() {
    orderUpAcrossTheLowLimit();
    day.rows(OOMC_INSTRUCTIONS, "GAS 2 2 LOCAL 400 true");
    // 0 + 5 + 10 MWh lie above the limit, at 54 − 40. OOMC pays (60 − 40) × 100.
    assertThat(payments()).containsExactly("GAS UP 65 15 -210");
    assertThat(day.results(RESOURCE_HOURLY, "payment")).containsExactly("-2000");
    assertThat(day.problems().warnings())
        .singleElement()
        .asString()
        .contains(
            "GAS has OOME Up in hour 2 of 2006-07-18 for energy below its low limit", "6.8.2.2(1)");
  }

  @Test
  void theHoursOwnLowLimitCounts() {
    orderUpAcrossTheLowLimit();
    day.rows(OOMC_INSTRUCTIONS, "GAS 2 2 LOCAL 400 true").rows(LOW_LIMITS, "2 GAS 80");
    // 5 + 10 + 10 MWh lie above 20.
    assertThat(payments()).containsExactly("GAS UP 65 25 -350");
  }

  @Test
  void anRprsAwardCoversThatEnergyOnlyWhereItIsPaidGenericCost() {
    orderUpAcrossTheLowLimit();
    day.rows(RPRS_AWARDS, "2 GAS DA CAPACITY 400 - - - true")
        .rows(RPRS_PRICES, "2 DA NORTH 1")
        .intervals(SCHEDULED_LOAD, 5, 8, "DA L1 NORTH 30");
    assertThat(payments()).containsExactly("GAS UP 65 65 -910");
    day.under("prr676-submitted");
    assertThat(payments()).containsExactly("GAS UP 65 15 -210");
  }

  private void orderTheZoneUp() {
    day.intervals(OOME_INSTRUCTIONS, 2, 3, "GAS UP 10 0 true")
        .intervals(METERED_GENERATION, 2, 3, "GAS 10")
        .intervals(ENERGY_PRICES, 2, 3, "NORTH 40");
  }

  @Test
  void zonalOomeIsPaidToAUnitThatWasOnLine() {
    orderTheZoneUp();
    day.rows(METERED_GENERATION, "1 GAS 1");
    assertThat(payments()).containsExactly("GAS UP 20 20 -280");
    assertThat(day.results(RESOURCE_HOURLY, "payment")).isEmpty();
  }

  @Test
  void andNotToOneThatStartedForIt() {
    orderTheZoneUp();
    day.rows(METERED_GENERATION, "1 GAS 0");
    assertThat(payments()).containsExactly("GAS UP 20 0 0");
    assertThat(day.problems().warnings())
        .singleElement()
        .asString()
        .contains("GAS was off line in interval 1");
  }

  @Test
  void whichTheMeterMustShow() {
    orderTheZoneUp();
    assertThat(day.problems().errors())
        .singleElement()
        .asString()
        .contains("GAS has no value for interval 1", "Zonal OOME");
  }

  @ParameterizedTest
  @CsvSource({"false, -22010", "true, -20410"})
  void zonalOomeDoesNotEndAClawBack(boolean zonal, String payment) {
    // The start is 6,810 + 2,200 × 6 and the hour (60 − 40) × 100. Running on earns 4 × 25 × (70 −
    // 54).
    day.rows(OOMC_INSTRUCTIONS, "GAS 1 1 LOCAL 400 false")
        .intervals(METERED_GENERATION, 1, 20, "GAS 25")
        .intervals(ENERGY_PRICES, 1, 16, "NORTH 40")
        .intervals(ENERGY_PRICES, 17, 20, "NORTH 70")
        .rows(OOME_INSTRUCTIONS, "6 GAS UP 1 25 " + zonal);
    assertThat(day.explained(RESOURCE_HOURLY, "payment")).containsExactly(payment);
  }
}
