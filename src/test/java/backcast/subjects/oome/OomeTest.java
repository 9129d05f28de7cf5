package backcast.subjects.oome;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static backcast.subjects.oome.OomeTables.OOME_HOURLY;
import static backcast.subjects.oome.OomeTables.OOME_INSTRUCTIONS;
import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static backcast.subjects.services.ServiceTables.SERVICE_MONTHLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.services.Paper;
import java.util.List;
import org.junit.jupiter.api.Test;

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
    return day.results(OOME_HOURLY, "resource direction instructed_mwh delivered_mwh payment");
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
}
