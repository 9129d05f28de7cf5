package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.procurement.ClearingRules.Text.OF_2006;
import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_MARKETS;
import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_PLANS;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.ENERGY_BIDS;
import static backcast.subjects.procurement.ProcurementTables.ENERGY_BID_SHORTFALLS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static backcast.subjects.procurement.ProcurementTables.UNCOVERED_NEEDS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.InputTables;
import backcast.subjects.procurement.ClearingRules.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** On paper: the Adjustment Period's markets, which bids count, and what an award obliges. */
class BiddingTest {
  private static final String AWARD = "resource operating_hour market mw";

  /** Hour 17 is 50 MW short a day ahead, and 80 by the notice at 10:00. */
  private static PaperDay worseByMorning() {
    return new PaperDay()
        .shortBy(17, 50)
        .bidder("A", "NORTH", 50, 0, 5)
        .row(ADJUSTMENT_MARKETS, "AP1 10")
        .row(ADJUSTMENT_PLANS, "17 AP1 NORTH 1030 950");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aLaterMarketBuysWhatIsLeftAndItsPriceIsPaidToBoth(Text text) {
    PaperDay day = worseByMorning().bidder("B", "NORTH", 100, 0, 9).clear(text);

    assertThat(day.written(RPRS_AWARDS, AWARD)).containsExactly("A 17 DA 50", "B 17 AP1 30");
    assertThat(day.written(RPRS_PRICES, "market mcpc")).containsExactly("DA 5", "AP1 9");
    assertThat(day.paid().values()).containsExactly(450_00L, 270_00L);
  }

  @ParameterizedTest
  @CsvSource({"10,11,B", "10.25,-,C", "-,10.75,C"})
  void aBidCountsIfInHandAtTheNoticeAndUnexpiredAtThePurchase(
      String submitted, String expires, String winner) {
    PaperDay day =
        worseByMorning()
            .bidder("C", "NORTH", 100, 0, 20)
            .unit("B", "NORTH")
            .row(RPRS_BIDS, "B 1 24 100 0 9 " + submitted + " " + expires)
            .clear(OF_2006);

    assertThat(day.written(RPRS_AWARDS, AWARD))
        .containsExactly("A 17 DA 50", winner + " 17 AP1 30");
  }

  @Test
  void aChangedBidReplacesTheEarlierOne() {
    PaperDay day =
        worseByMorning()
            .bidder("B", "NORTH", 100, 0, 9)
            .row(RPRS_BIDS, "B 1 24 100 0 14 8")
            .clear(OF_2006);

    assertThat(day.written(RPRS_PRICES, "market mcpc")).containsExactly("DA 5", "AP1 14");
  }

  @Test
  void leadTimeCountsFromTheLaterPurchase() {
    // From 11:00, five hours reach the start of hour 17 and six do not.
    PaperDay day =
        worseByMorning()
            .bidder("B", "NORTH", 100, 0, 9)
            .row(COMMITMENT_LIMITS, "B - - 6")
            .bidder("C", "NORTH", 100, 0, 20)
            .row(COMMITMENT_LIMITS, "C - - 5")
            .clear(OF_2006);

    assertThat(day.written(RPRS_AWARDS, AWARD)).containsExactly("A 17 DA 50", "C 17 AP1 30");
  }

  @Test
  void aLaterMarketRunsAUnitOnWithoutASecondCapacityPrice() {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50)
            .bidder("A", "NORTH", 50, 20, 1)
            .bidder("B", "NORTH", 50, 0, 22)
            .row(ADJUSTMENT_MARKETS, "AP1 10")
            .row(ADJUSTMENT_PLANS, "18 AP1 NORTH 1000 950")
            .clear(OF_2006);

    assertThat(day.written(RPRS_AWARDS, AWARD)).containsExactly("A 17 DA 50", "A 18 AP1 50");
    assertThat(day.written(PROCUREMENT_DAYS, "offered_cost")).containsExactly("1100");
  }

  @Test
  void aLaterMarketMeetsANewLocalNeed() {
    PaperDay day =
        new PaperDay()
            .row(ADJUSTMENT_MARKETS, "AP1 10")
            .row(ADJUSTMENT_LOCAL_NEEDS, "17 AP1 DALLAS 20")
            .bidder("L", "NORTH", 100, 0, 9)
            .row(LOCAL_RELIEF, "DALLAS L - - 1")
            .clear(OF_2006);

    assertThat(day.written(RPRS_AWARDS, AWARD + " purpose")).containsExactly("L 17 AP1 100 LOCAL");
  }

  @Test
  void aBidOverTheCapIsLeftOutWithAWarning() {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 150)
            .bidder("A", "NORTH", 50, 1000, 1000)
            .bidder("B", "NORTH", 50, 1001, 0)
            .bidder("C", "NORTH", 50, 0, 1001)
            .clear(OF_2006);

    assertThat(day.awards()).containsExactly("A 17 CAPACITY 50");
    assertThat(day.problems.warnings()).anyMatch(it -> it.contains("over the $1,000 cap"));
  }

  @Test
  void aLoadIsTakenByItsBidAndNeverByInstruction() {
    PaperDay day =
        withLoad()
            .shortBy(17, 60)
            .row(OFFLINE_RESOURCES, "MILL 18 18 40")
            .shortBy(18, 10)
            .clear(OF_2006);

    assertThat(day.awards()).containsExactly("MILL 17 CAPACITY 40");
    assertThat(day.paid().values()).containsExactly(120_00L);
    assertThat(day.written(UNCOVERED_NEEDS, "operating_hour mw")).containsExactly("17 20", "18 10");
    assertThat(day.procured().tables().rows(InputTables.ASSUMED_GENERATION)).isEmpty();
  }

  @Test
  void anAwardCallsForEnergyBidsInItsZone() {
    // A owes 100 − 20 for any award, and the Load what it was awarded.
    PaperDay day = withLoad().shortBy(17, 45, 45).bidder("A", "NORTH", 100, 0, 5);
    assertThat(day.clear(OF_2006).written(ENERGY_BID_SHORTFALLS, "qse")).isEmpty();

    day.row(ENERGY_BIDS, "17 GEN NORTH 119")
        .row(ENERGY_BIDS, "17 GEN SOUTH 500")
        .row(ENERGY_BIDS, "18 GEN NORTH 80")
        .clear(OF_2006);
    assertThat(day.written(ENERGY_BID_SHORTFALLS, "operating_hour qse zone required_mw bid_mw"))
        .containsExactly("17 GEN NORTH 120 119");
  }

  private static PaperDay withLoad() {
    return new PaperDay()
        .row(InputTables.RESOURCES, "MILL - - GEN NORTH LAAR 40 0")
        .row(RPRS_BIDS, "MILL 17 17 40 0 3");
  }

  @Test
  void namesWhatIsWrongWithATimetable() {
    PaperDay day =
        worseByMorning()
            .row(ADJUSTMENT_MARKETS, "DA 3")
            .row(ADJUSTMENT_MARKETS, "LATE 23")
            .row(ADJUSTMENT_PLANS, "11 AP1 NORTH 1 1")
            .row(ADJUSTMENT_PLANS, "17 AP9 NORTH 1 1")
            .row(RPRS_BIDS, "A 1 24 50 0 5 4 3")
            .clear(OF_2006);

    assertThat(String.join("\n", day.problems.errors()))
        .contains(
            "DA names the day-ahead market",
            "has notice_at 23",
            "AP1 has a row for hour 11",
            "AP9 has no row in adjustment_markets",
            "expires before it is submitted");
  }
}
