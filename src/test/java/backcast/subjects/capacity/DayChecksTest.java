package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityTables.CSC_PRICES;
import static backcast.subjects.capacity.CapacityTables.NET_INJECTION;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;
import static backcast.subjects.capacity.SmallMarket.DAY;
import static backcast.subjects.capacity.SmallMarket.oomc;
import static backcast.subjects.capacity.SmallMarket.problems;
import static backcast.subjects.capacity.SmallMarket.rprs;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Market;
import backcast.testing.Rows;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One broken market for each input error and warning that needs a whole day to find. */
class DayChecksTest {
  private static Rows congested() {
    return rprs()
        .add(CSC_PRICES, DAY + ",17,DA,N_S,5,10")
        .hour(NET_INJECTION, DAY, 17, "DA,A,NORTH,1")
        .add(SHIFT_FACTORS, "N_S,NORTH,,,0.5");
  }

  static Stream<Arguments> errors() {
    return Stream.of(
        Arguments.of(
            "metered_load: A in NORTH has no value for interval 66 of 2006-07-18",
            rprs().without(METERED_LOAD, row -> row.interval() == 66)),
        Arguments.of(
            "scheduled_load: A in NORTH, market DA, has no value for interval 65",
            rprs().without(SCHEDULED_LOAD, row -> row.interval() == 65)),
        Arguments.of(
            "net_injection: A in NORTH, market DA, has no value for interval 68",
            congested().without(NET_INJECTION, row -> row.interval() == 68)),
        Arguments.of(
            "scheduled_load: market AP1 has an RPRS price in hour 17 of 2006-07-18, but its snapshot has no row",
            rprs().add(RPRS_PRICES, DAY + ",17,AP1,NORTH,1")),
        Arguments.of(
            "net_injection: market DA has a CSC price in hour 17 of 2006-07-18, but no row",
            congested().without(NET_INJECTION)),
        Arguments.of(
            "shift_factors: N_S has no shift factor for NORTH valid on 2006-07-18",
            congested().without(SHIFT_FACTORS)),
        Arguments.of(
            "shift_factors: N_S has two shift factors for NORTH",
            congested().add(SHIFT_FACTORS, "N_S,NORTH,2006-01-01,,0.4")),
        Arguments.of(
            "resources: U is unknown",
            rprs().without(RESOURCES).add(RESOURCES, "U,,2006-07-17,G,NORTH,SCLE90,100,40")),
        Arguments.of(
            "resources: U has two rows valid on 2006-07-18",
            rprs().add(RESOURCES, "U,2006-07-18,,G,NORTH,SCLE90,100,40")),
        Arguments.of(
            "oomc_instructions: U has two awards or instructions for hour 10",
            oomc().add(RPRS_AWARDS, DAY + ",10,U,DA,LOCAL,5")),
        Arguments.of("rprs_prices: NORTH has no MCPC for hour 17", rprs().without(RPRS_PRICES)),
        Arguments.of(
            "rprs_prices: WEST has no MCPC for hour 17",
            rprs().intervals(METERED_LOAD, DAY, 1, 96, "A,WEST,1")),
        Arguments.of(
            "energy_prices: NORTH has no MCPE for interval 38",
            oomc().without(ENERGY_PRICES, row -> row.interval() == 38)),
        Arguments.of(
            "fuel_prices: no fuel price (FIP) is published on or after 2006-07-18",
            oomc().without(FUEL_PRICES).add(FUEL_PRICES, "2006-07-17,5")),
        Arguments.of(
            "metered_generation: U has no value for interval 40",
            oomc().without(METERED_GENERATION, row -> row.interval() == 40)),
        Arguments.of(
            "metered_load: hour 10 of 2006-07-18 has an amount to uplift, but no load",
            oomc().without(METERED_LOAD)),
        Arguments.of(
            "rprs_awards: duplicate key: operating_day 2006-07-18, operating_hour 17, resource U",
            rprs().add(RPRS_AWARDS, DAY + ",17,U,DA,ZONAL,5")),
        Arguments.of(
            "is too large to hold exactly",
            rprs()
                .without(RPRS_AWARDS)
                .add(RPRS_AWARDS, DAY + ",17,U,DA,CAPACITY,999999999999,999999999999")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("errors")
  void anErrorNamesItsTableKeyAndCause(String message, Rows rows) {
    assertThat(problems(rows).errors()).singleElement().asString().contains(message);
  }

  @Test
  void theMarketsAreSoundUntilBroken() {
    for (Rows rows :
        new Rows[] {
          rprs(), oomc(), congested(), rprs().without(METERED_LOAD, row -> row.interval() == 3)
        }) {
      assertThat(problems(rows).errors()).isEmpty();
      assertThat(Market.besidesCaution(problems(rows))).isEmpty();
    }
  }

  @Test
  void costShareWithoutSchedulesSaysToLeaveItOut() {
    assertThat(problems(oomc(), "allocation: cost-share").errors())
        .singleElement()
        .asString()
        .contains("snapshot DA has no row in hour 10", "leave out that rule set");
  }

  @Test
  void aMissingGenericCostShowsTheLinesThatSupplyIt() {
    Rows coal = oomc().without(RESOURCES).add(RESOURCES, "U,,,G,NORTH,CLLIG,100,40");

    assertThat(String.join("\n", problems(coal).errors()))
        .contains(
            "U needs the startup cost of category CLLIG",
            "generic_costs:\n      CLLIG:\n        minimum_energy: {dollars: AMOUNT}");
  }

  @Test
  void onePassFindsEveryKind() {
    Rows rows =
        oomc()
            .without(FUEL_PRICES)
            .without(ENERGY_PRICES)
            .without(METERED_LOAD, row -> row.interval() == 37);

    assertThat(problems(rows).errors())
        .map(line -> line.substring(0, line.indexOf(':')))
        .containsOnly("energy_prices", "fuel_prices", "metered_load");
  }

  static Stream<Arguments> warnings() {
    return Stream.of(
        Arguments.of(
            "A scheduled about four times its metered load in market DA",
            rprs().without(SCHEDULED_LOAD).hour(SCHEDULED_LOAD, DAY, 17, "DA,A,NORTH,39")),
        Arguments.of(
            "takes its fuel price from 2006-07-26, more than a week away",
            oomc().without(FUEL_PRICES).add(FUEL_PRICES, "2006-07-26,5")),
        Arguments.of(
            "previous day, 2006-07-17, is missing",
            oomc()
                .add(OOMC_INSTRUCTIONS, DAY + ",U,3,3,LOCAL,100,false")
                .hour(METERED_GENERATION, DAY, 3, "U,10")),
        Arguments.of(
            "has hourly_bid 1000.01, over the $1,000 bid cap",
            rprs()
                .without(RPRS_AWARDS)
                .add(RPRS_AWARDS, DAY + ",17,U,DA,CAPACITY,50,1000,1000.01")),
        Arguments.of(
            "is an award under 1 MW: 0.5",
            rprs().without(RPRS_AWARDS).add(RPRS_AWARDS, DAY + ",17,U,DA,CAPACITY,0.5")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("warnings")
  void aLikelyMistakeWarnsAndStillSettles(String message, Rows rows) {
    assertThat(problems(rows).errors()).isEmpty();
    assertThat(Market.besidesCaution(problems(rows))).singleElement().asString().contains(message);
  }
}
