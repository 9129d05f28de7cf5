package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.capacity.CapacityTables.LOAD_FORECAST;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.services.Paper;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PRR692's charge and PRR347's local payment, on paper. A, B and C each have 400 MW of load. */
class ProposalsTest {
  private final Paper day =
      new Paper()
          .rows(FUEL_PRICES, "2006-07-18 5")
          .rows(RESOURCES, "U - - G NORTH SCGT90 100 20", "V - - G NORTH SCGT90 100 20")
          .intervals(ENERGY_PRICES, 37, 40, "NORTH 40")
          .load(10, 10, "A", 100)
          .load(10, 10, "B", 100)
          .load(10, 10, "C", 100);

  /** A is 60 MW short, B 20 short and C 40 long: U is 40. E is 20. RPRS costs $1,000. */
  private List<String> chargesUnderPrr692() {
    return day.under("prr692")
        .intervals(SCHEDULED_LOAD, 37, 40, "DA A NORTH 85")
        .intervals(SCHEDULED_LOAD, 37, 40, "DA B NORTH 95")
        .intervals(SCHEDULED_LOAD, 37, 40, "DA C NORTH 110")
        .rows(LOAD_FORECAST, "10 1220")
        .rows(RPRS_PRICES, "10 DA NORTH 10")
        .rows(RPRS_AWARDS, "10 U DA CAPACITY 100")
        .explained(QSE_HOURLY, "qse under_scheduled_charge rprs_uplift oomc_uplift caused_cost");
  }

  @Test
  void shortQsesPayOnlyWhatTheyCaused() {
    // 40 of the 100 MW cost $400, which fall 60 to 20. Load bears the other $600.
    assertThat(chargesUnderPrr692())
        .containsExactly("A 300 200 0 500", "B 100 200 0 300", "C 0 200 0 200");
  }

  @Test
  void oomcStaysOnLoad() {
    // V is paid 35 × 20 = $700. Of 200 MW, 40 are a fifth: $200 of RPRS, but $340 of all cost.
    day.rows(OOMC_INSTRUCTIONS, "V 10 10 CAPACITY 100 true")
        .intervals(METERED_GENERATION, 37, 40, "V 5");
    assertThat(chargesUnderPrr692())
        .containsExactly(
            "A 150 266.67 233.34 708.34", "B 50 266.67 233.33 538.33", "C 0 266.66 233.33 453.33");
  }

  @Test
  void whatWasCausedIsNotKnownWithoutSchedules() {
    day.under("prr692")
        .with(Keys.RPRS_PAYMENT, Keys.RprsPay.GENERIC_COST)
        .rows(RPRS_AWARDS, "10 U DA CAPACITY 100")
        .intervals(METERED_GENERATION, 37, 40, "U 5");
    assertThat(day.problems().errors())
        .singleElement()
        .asString()
        .contains("caused-share needs them");
  }

  /** The bid is (8 + 4) × 50. The OOMC price of a unit on line is 14 × 5 × 50. */
  @ParameterizedTest
  @CsvSource({
    "8 4 LINE true true, -600",
    "8 4 LINE true -, -600",
    "- 0 LINE true true, 0",
    "8 4 LINE true false, -3500",
    "- - LINE true true, -3500"
  })
  void prr347PaysALocalAwardAsBidWhereThereIsAMarketSolution(String award, String payment) {
    day.under("prr347").rows(RPRS_AWARDS, "10 U DA LOCAL 50 " + award);
    assertThat(day.explained(RESOURCE_HOURLY, "payment")).containsExactly(payment);
  }
}
