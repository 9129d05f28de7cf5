package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.procurement.ClearingRules.Text.OF_2006;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static backcast.subjects.procurement.ProcurementTables.RMR_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.RMR_CONTRACTS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.InputTables;
import org.junit.jupiter.api.Test;

class Text2006Test {
  private static PaperDay dallas() {
    return new PaperDay()
        .hours(LOCAL_NEEDS, 17, 18, "DALLAS 20")
        .bidder("L", "NORTH", 100, 0, 900)
        .row(LOCAL_RELIEF, "DALLAS L - - 0.5");
  }

  @Test
  void solvesLocalCongestionFirstAtGenericCostWhateverTheBid() {
    // M bids less, but its generic start is 5000 + 1,100 against L's 3,400.
    PaperDay day =
        dallas()
            .row(InputTables.RESOURCES, "M - - GEN NORTH SCGT90 100 20")
            .row(ProcurementTables.RPRS_BIDS, "M 1 24 100 0 6")
            .row(LOCAL_RELIEF, "DALLAS M - - 0.5")
            .shortBy(17, 130)
            .bidder("A", "NORTH", 100, 0, 5)
            .clear(OF_2006);
    assertThat(day.awards())
        .containsExactly("A 17 CAPACITY 30", "L 17 LOCAL 100", "L 18 LOCAL 100");
    assertThat(day.written(PROCUREMENT_DAYS, "offered_cost")).containsExactly("9550");
  }

  @Test
  void anRmrUnitWinsOnlyWhenItsContractIsCheaper() {
    // L costs 3,400 + 2 × 3,000 = 9,400.
    PaperDay cheaper = withRmr("1000 4199");
    assertThat(
            cheaper.written(RMR_AWARDS, "resource operating_hour constraint_name mw contract_cost"))
        .containsExactly("R 17 DALLAS 100 5199", "R 18 DALLAS 100 4199");
    assertThat(cheaper.awards()).isEmpty();
    assertThat(cheaper.instructions()).isEmpty();
    assertThat(cheaper.written(PROCUREMENT_DAYS, "bought_mwh offered_cost")).containsOnly("0 9398");

    PaperDay dearer = withRmr("1000 4201");
    assertThat(dearer.written(RMR_AWARDS, "resource")).isEmpty();
    assertThat(dearer.awards()).containsExactly("L 17 LOCAL 100", "L 18 LOCAL 100");
  }

  private static PaperDay withRmr(String costs) {
    return dallas()
        .nonBidder("R", "NORTH")
        .row(RMR_CONTRACTS, "R - - " + costs)
        .row(LOCAL_RELIEF, "DALLAS R - - 1")
        .clear(OF_2006);
  }

  @Test
  void aNonBidderCompetesAtGenericCostTimesTheFactor() {
    // The bid costs 100 × 70 = 7,000, and O 6,400 or, at 1.1, 7,040.
    PaperDay day =
        new PaperDay().shortBy(17, 100).bidder("A", "NORTH", 100, 0, 70).nonBidder("O", "NORTH");
    assertThat(day.clear(OF_2006, "1").instructions())
        .containsExactly("O 17 17 CAPACITY 100 false -");
    assertThat(day.awards()).isEmpty();
    assertThat(day.prices()).isEmpty();
    assertThat(day.clear(OF_2006, "1.1").awards()).containsExactly("A 17 CAPACITY 100");
    assertThat(day.instructions()).isEmpty();
  }

  @Test
  void aUnitStartedForLocalCongestionRunsOnWithoutASecondStart() {
    // One more hour of O costs 3,000, against 4,000 for the bid.
    PaperDay day =
        new PaperDay()
            .row(LOCAL_NEEDS, "17 DALLAS 20")
            .nonBidder("O", "NORTH")
            .row(LOCAL_RELIEF, "DALLAS O - - 1")
            .shortBy(18, 100)
            .bidder("A", "NORTH", 100, 0, 40)
            .clear(OF_2006);
    assertThat(day.instructions())
        .containsExactly("O 17 17 LOCAL 100 false DALLAS", "O 18 18 CAPACITY 100 true -");
  }

  @Test
  void leadTimeCountsFromSixInTheEveningBefore() {
    // Eight hours from 18:00 is 02:00, the start of hour 3.
    PaperDay day =
        new PaperDay()
            .shortBy(2, 50, 50)
            .bidder("SLOW", "NORTH", 100, 0, 5)
            .row(COMMITMENT_LIMITS, "SLOW - - 8")
            .bidder("FAST", "NORTH", 100, 0, 9)
            .clear(OF_2006);
    assertThat(day.awards()).containsExactly("FAST 2 CAPACITY 50", "SLOW 3 CAPACITY 50");
  }

  @Test
  void minimumUpTimeHoldsAUnitOnOrRulesItOut() {
    // A costs (50 + 20 + 20) × 5 = 450.
    assertThat(againstLongRunner(10).awards())
        .hasSize(3)
        .contains("A 17 CAPACITY 50")
        .filteredOn(award -> award.matches("A 1[5689] CAPACITY 20"))
        .hasSize(2);
    assertThat(againstLongRunner(8).awards()).containsExactly("B 17 CAPACITY 50");
  }

  private static PaperDay againstLongRunner(int hourlyBid) {
    return new PaperDay()
        .shortBy(17, 50)
        .bidder("A", "NORTH", 100, 0, 5)
        .row(COMMITMENT_LIMITS, "A - - - 3 - 20")
        .bidder("B", "NORTH", 100, 0, hourlyBid)
        .clear(OF_2006);
  }

  @Test
  void minimumDownTimeKeepsAUnitOnThroughAShortGap() {
    PaperDay day =
        new PaperDay()
            .shortBy(10, 50, 0, 50)
            .bidder("A", "NORTH", 100, 0, 5)
            .row(COMMITMENT_LIMITS, "A - - - - 2 20")
            .clear(OF_2006);
    assertThat(day.awards())
        .containsExactly("A 10 CAPACITY 50", "A 11 CAPACITY 20", "A 12 CAPACITY 50");
    assertThat(day.prices()).containsExactly("10 NORTH 5", "11 NORTH 0", "12 NORTH 5");
    assertThat(day.written(RPRS_AWARDS, "was_online")).containsOnly("false");
  }

  @Test
  void aUnitNeededOnlyAtThePeakPaysItsWholeCapacityPriceThere() {
    // The peak's 50 MW cost 30 + 1 from C and 20 from B. The base costs 30 + 3 against 60.
    PaperDay day =
        new PaperDay()
            .shortBy(16, 40, 90, 40)
            .bidder("B", "NORTH", 100, 0, 20)
            .bidder("C", "NORTH", 40, 30, 1)
            .bidder("D", "NORTH", 100, 31, 1)
            .clear(OF_2006);
    assertThat(day.awards())
        .containsExactly(
            "B 17 CAPACITY 50", "C 16 CAPACITY 40", "C 17 CAPACITY 40", "C 18 CAPACITY 40");
    assertThat(day.prices()).containsExactly("16 NORTH 11", "17 NORTH 20", "18 NORTH 11");
  }
}
