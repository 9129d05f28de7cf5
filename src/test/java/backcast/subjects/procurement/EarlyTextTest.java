package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.procurement.ClearingRules.Text.EARLY;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.RMR_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.RMR_CONTRACTS;
import static backcast.subjects.procurement.ProcurementTables.SHADOW_PRICES;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import org.junit.jupiter.api.Test;

class EarlyTextTest {
  private static final String LOCAL = "resource purpose mw constraint_name market_solution";

  @Test
  void solvesLocalCongestionAndCapacityTogether() {
    // L's 20/0.5 = 40 MW count toward the 100 as well. Relief costs (30 − 5)/0.5 = 50.
    PaperDay day =
        new PaperDay()
            .shortBy(17, 100)
            .row(LOCAL_NEEDS, "17 DALLAS 20")
            .row(LOCAL_RELIEF, "DALLAS L - - 0.5")
            .bidder("A", "NORTH", 100, 0, 5)
            .bidder("L", "NORTH", 100, 0, 30)
            .clear(EARLY);
    assertThat(day.written(RPRS_AWARDS, LOCAL))
        .containsExactly("A CAPACITY 60 - true", "L LOCAL 40 DALLAS true");
    assertThat(day.written(SHADOW_PRICES, "purpose constraint_name shadow_price"))
        .containsExactly("CAPACITY - 5", "LOCAL DALLAS 50");
  }

  @Test
  void aBidInMeritAnywayIsNotForLocalCongestion() {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 150)
            .row(LOCAL_NEEDS, "17 DALLAS 20")
            .row(LOCAL_RELIEF, "DALLAS L - - 0.5")
            .bidder("A", "NORTH", 100, 0, 5)
            .bidder("L", "NORTH", 100, 0, 3)
            .clear(EARLY);
    assertThat(day.awards()).containsExactly("A 17 CAPACITY 50", "L 17 CAPACITY 100");
  }

  @Test
  void tooFewLocalBidsAreNoMarketSolutionAndRmrStaysOut() {
    PaperDay day =
        new PaperDay()
            .row(LOCAL_NEEDS, "17 DALLAS 80")
            .bidder("L", "NORTH", 50, 0, 30)
            .nonBidder("O", "NORTH")
            .nonBidder("R", "NORTH")
            .row(RMR_CONTRACTS, "R - - 1 1")
            .row(LOCAL_RELIEF, "DALLAS L - - 1")
            .row(LOCAL_RELIEF, "DALLAS O - - 1")
            .row(LOCAL_RELIEF, "DALLAS R - - 1")
            .clear(EARLY);
    assertThat(day.written(RPRS_AWARDS, LOCAL)).containsExactly("L LOCAL 50 DALLAS false");
    assertThat(day.instructions()).containsExactly("O 17 17 LOCAL 100 false DALLAS");
    assertThat(day.written(RMR_AWARDS, "resource")).isEmpty();
    assertThat(day.prices()).isEmpty();
  }

  @Test
  void anUnevenLocalRunIsPaidItsCapacityPriceOnItsPeak() {
    // 80 × 60 is due, and 96 / 2 × (80 + 20) pays it.
    PaperDay day =
        new PaperDay()
            .row(LOCAL_NEEDS, "10 DALLAS 80")
            .row(LOCAL_NEEDS, "11 DALLAS 20")
            .bidder("L", "NORTH", 100, 60, 0)
            .row(LOCAL_RELIEF, "DALLAS L - - 1")
            .clear(EARLY);
    assertThat(day.written(RPRS_AWARDS, "mw capacity_bid")).containsExactly("80 96", "20 96");
    assertThat(day.paid(RuleFiles.load("prr347")).values()).containsExactly(4800_00L);
  }

  @Test
  void aStartForALocalNeedIsNotPricedIntoTheHourBefore() {
    // L's 30 MW are started for hour 10 in any case, and in hour 9 they ask only 1.
    PaperDay day =
        new PaperDay()
            .shortBy(9, 40)
            .row(LOCAL_NEEDS, "10 DALLAS 30")
            .bidder("A", "NORTH", 100, 0, 12)
            .bidder("L", "NORTH", 100, 700, 1)
            .row(LOCAL_RELIEF, "DALLAS L - - 1")
            .clear(EARLY);
    assertThat(day.prices()).containsExactly("9 NORTH 12");
    assertThat(day.paid(RuleFiles.load("prr347")).values())
        .containsExactly(120_00L, 360_00L, 21030_00L);
  }

  @Test
  void everyMwStartedBeforeALocalRunIsOnLineAtMidnight() {
    PaperDay evening =
        new PaperDay()
            .shortBy(23, 80)
            .row(LOCAL_NEEDS, "24 DALLAS 30")
            .bidder("L", "NORTH", 100, 60, 1)
            .row(LOCAL_RELIEF, "DALLAS L - - 1")
            .clear(EARLY);
    PaperDay morning =
        new PaperDay().shortBy(1, 80).bidder("L", "NORTH", 100, 60, 1).after(evening).clear(EARLY);
    assertThat(morning.prices()).containsExactly("1 NORTH 1");
  }

  @Test
  void aDearBidComesBeforeOomcAndLimitsPlayNoPart() {
    PaperDay day =
        new PaperDay()
            .shortBy(1, 100)
            .bidder("A", "NORTH", 100, 0, 900)
            .row(COMMITMENT_LIMITS, "A - - 12 4 4 50")
            .nonBidder("O", "NORTH")
            .clear(EARLY);
    assertThat(day.awards()).containsExactly("A 1 CAPACITY 100");
    assertThat(day.instructions()).isEmpty();
  }

  @Test
  void eachPeriodOfNeedHasItsOwnHours() {
    PaperDay day =
        new PaperDay().shortBy(7, 10, 0, 10, 10, 10).bidder("A", "NORTH", 100, 12, 1).clear(EARLY);
    assertThat(day.prices()).containsExactly("7 NORTH 13", "9 NORTH 5", "10 NORTH 5", "11 NORTH 5");
  }
}
