package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.procurement.ClearingRules.Text.OF_2006;
import static backcast.subjects.procurement.ClearingRules.Text.SUBMITTED;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static backcast.subjects.procurement.ProcurementTables.RMR_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.RMR_CONTRACTS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.InputTables;
import org.junit.jupiter.api.Test;

class SubmittedTextTest {
  @Test
  void oneStepFindsTheUnitThatMeetsBothNeeds() {
    // SMALL starts for 2,300 + 11 × 50 = 2,850 and BIG for 3,400; an hour of either is 3,000.
    PaperDay day =
        new PaperDay()
            .shortBy(17, 100)
            .row(LOCAL_NEEDS, "17 DALLAS 20")
            .nonBidder("BIG", "NORTH")
            .row(LOCAL_RELIEF, "DALLAS BIG - - 1")
            .row(InputTables.RESOURCES, "SMALL - - GEN NORTH SCLE90 50 20")
            .row(OFFLINE_RESOURCES, "SMALL 1 24 50")
            .row(LOCAL_RELIEF, "DALLAS SMALL - - 1");

    assertThat(day.clear(SUBMITTED).awards()).containsExactly("BIG 17 LOCAL 100");
    assertThat(day.written(PROCUREMENT_DAYS, "offered_cost")).containsExactly("6400");
    assertThat(day.clear(OF_2006).written(PROCUREMENT_DAYS, "offered_cost"))
        .containsExactly("12250");
  }

  @Test
  void bidPricesPlayNoPartAndNoneIsPosted() {
    // FREE's generic start is 5,000 + 1,100 against 3,400.
    PaperDay day =
        new PaperDay()
            .shortBy(17, 60)
            .bidder("DEAR", "NORTH", 100, 2000, 900)
            .row(InputTables.RESOURCES, "FREE - - GEN NORTH SCGT90 100 20")
            .row(RPRS_BIDS, "FREE 1 24 100 0 0")
            .clear(SUBMITTED);

    assertThat(day.written(RPRS_AWARDS, "resource mw capacity_bid hourly_bid"))
        .containsExactly("DEAR 100 - -");
    assertThat(day.prices()).isEmpty();
  }

  @Test
  void anRmrUnitCompetesForCapacityToo() {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 60)
            .nonBidder("O", "NORTH")
            .nonBidder("R", "NORTH")
            .row(RMR_CONTRACTS, "R - - 3400 2999")
            .clear(SUBMITTED);

    assertThat(day.written(RMR_AWARDS, "resource purpose contract_cost"))
        .containsExactly("R CAPACITY 6399");
    assertThat(day.awards()).isEmpty();
  }
}
