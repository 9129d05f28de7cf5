package backcast.subjects.procurement;

import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityTables.CSC_PRICES;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.CSC_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static backcast.subjects.procurement.ProcurementTables.RMR_CONTRACTS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static backcast.subjects.procurement.ProcurementTables.SHADOW_PRICES;
import static backcast.subjects.procurement.ProcurementTables.UNCOVERED_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.procurement.ClearingRules.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cases worked on paper, in which the two texts that take bids agree. */
class BothTextsTest {
  private static final String SHADOW = "operating_hour purpose constraint_name shadow_price";
  private static final String UNCOVERED = "operating_hour purpose constraint_name mw";

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void takesPartOfTheMarginalBidAndSpreadsItsCapacityPrice(Text text) {
    // Over two hours A costs 10/2 + 2 = 7, B 0 + 9 = 9 and C 20/2 + 1 = 11.
    PaperDay day =
        new PaperDay()
            .shortBy(17, 130, 130)
            .bidder("A", "NORTH", 100, 10, 2)
            .bidder("B", "NORTH", 100, 0, 9)
            .bidder("C", "NORTH", 100, 20, 1)
            .clear(text);
    assertThat(day.awards())
        .containsExactly(
            "A 17 CAPACITY 100", "A 18 CAPACITY 100", "B 17 CAPACITY 30", "B 18 CAPACITY 30");
    assertThat(day.prices()).containsExactly("17 NORTH 9", "18 NORTH 9");
    assertThat(day.written(PROCUREMENT_DAYS, "scenario bought_mwh offered_cost optimality_gap"))
        .containsExactly("ACTUAL 260 1940 0");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aLongerNeedFavoursTheHigherCapacityPrice(Text text) {
    // Over three hours C costs 20/3 + 1, which is below B's 9.
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50, 50, 50)
            .bidder("B", "NORTH", 100, 0, 9)
            .bidder("C", "NORTH", 100, 20, 1)
            .clear(text);
    assertThat(day.awards()).allMatch(award -> award.startsWith("C ")).hasSize(3);
    assertThat(day.prices()).contains("18 NORTH 7.666667");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void theLastMegawattBoughtSetsADegeneratePrice(Text text) {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 100)
            .bidder("A", "NORTH", 100, 0, 5)
            .bidder("B", "NORTH", 100, 0, 9)
            .clear(text);
    assertThat(day.prices()).containsExactly("17 NORTH 5");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aTieGoesToTheBidThatMeetsTheNeedMostCloselyThenByName(Text text) {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50)
            .bidder("A", "NORTH", 100, 0, 5)
            .bidder("C", "NORTH", 60, 0, 5)
            .bidder("B", "NORTH", 60, 0, 5)
            .bidder("D", "NORTH", 20, 0, 5)
            .clear(text);
    assertThat(day.awards()).containsExactly("B 17 CAPACITY 50");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aFreeBidIsNotOverbought(Text text) {
    PaperDay day = new PaperDay().shortBy(17, 30).bidder("A", "NORTH", 100, 0, 0).clear(text);
    assertThat(day.awards()).containsExactly("A 17 CAPACITY 30");
    assertThat(day.prices()).containsExactly("17 NORTH 0");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aBindingCscSplitsTheZonesPrices(Text text) {
    // The system is 150 short. NORTH can import 50/0.5 = 100 of the 160 that it lacks.
    // The CSC's price is (20 − 5)/0.5 = 30, and the balance's 5 + 0.4 × 30 = 17.
    PaperDay day =
        new PaperDay()
            .twoZones(17, 840, 1010, 50)
            .bidder("N", "NORTH", 100, 0, 20)
            .bidder("S", "SOUTH", 100, 0, 5)
            .clear(text);
    assertThat(day.awards()).containsExactly("N 17 CAPACITY 60", "S 17 CAPACITY 90");
    assertThat(day.prices()).containsExactly("17 NORTH 20", "17 SOUTH 5");
    assertThat(day.written(CSC_PRICES, "operating_hour market csc shadow_price tcr_mw"))
        .containsExactly("17 DA S-N 30 40");
    assertThat(day.written(SHADOW_PRICES, SHADOW))
        .containsExactly("17 CAPACITY - 17", "17 ZONAL S-N 30");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void capacityBeyondTheInsufficiencyIsForZonalCongestion(Text text) {
    // The system is 30 short, but NORTH needs 200 − 100 of its own.
    PaperDay day =
        new PaperDay()
            .twoZones(17, 800, 1170, 50)
            .bidder("N1", "NORTH", 30, 0, 10)
            .bidder("N2", "NORTH", 100, 0, 20)
            .bidder("S", "SOUTH", 100, 0, 5)
            .clear(text);
    assertThat(day.awards()).containsExactly("N1 17 CAPACITY 30", "N2 17 ZONAL 70");
    assertThat(day.prices()).containsExactly("17 NORTH 20", "17 SOUTH 0");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void oomcCoversWhatBidsCannotAndTheRestIsReported(Text text) {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 200, 250)
            .bidder("A", "NORTH", 100, 0, 5)
            .nonBidder("O", "NORTH")
            .hours(LOCAL_NEEDS, 18, 18, "DALLAS 15")
            .clear(text);
    assertThat(day.awards()).containsExactly("A 17 CAPACITY 100", "A 18 CAPACITY 100");
    assertThat(day.instructions()).containsExactly("O 17 18 CAPACITY 100 false -");
    assertThat(day.prices()).containsExactly("17 NORTH 5", "18 NORTH 5");
    assertThat(day.written(UNCOVERED_NEEDS, UNCOVERED))
        .containsExactly("18 CAPACITY - 50", "18 LOCAL DALLAS 15");
    // 200 × 5 + 3,400 + 2 × 3,000.
    assertThat(day.written(PROCUREMENT_DAYS, "uncovered_mwh offered_cost"))
        .containsExactly("65 10400");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aBidBehindTheCscIsNotBoughtForNothing(Text text) {
    PaperDay day =
        new PaperDay().twoZones(17, 800, 1170, 50).bidder("S", "SOUTH", 100, 0, 5).clear(text);
    assertThat(day.awards()).isEmpty();
    assertThat(day.written(UNCOVERED_NEEDS, UNCOVERED))
        .containsExactly("17 CAPACITY - 30", "17 ZONAL - 70");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void anRmrUnitIsNeverBoughtForCapacity(Text text) {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50)
            .bidder("R", "NORTH", 100, 0, 1)
            .row(OFFLINE_RESOURCES, "R 1 24 100")
            .row(RMR_CONTRACTS, "R - - 1 1")
            .clear(text);
    assertThat(day.written(UNCOVERED_NEEDS, UNCOVERED)).containsExactly("17 CAPACITY - 50");
    assertThat(day.problems.warnings())
        .contains("rprs_bids: R is an RMR unit on 2006-07-18, so its bid is left out.");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aDayWithEnoughPlannedBuysNothing(Text text) {
    PaperDay day = new PaperDay().shortBy(17, 0, -5).bidder("A", "NORTH", 100, 0, 5).clear(text);
    assertThat(day.written(PROCUREMENT_DAYS, "bought_mwh")).containsExactly("0", "0", "0", "0");
    assertThat(day.outcome()).hasSize(4);
  }

  @Test
  void namesEveryKindOfBadInputInOnePass() {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50, 50)
            .row(ZONE_PLANS, "17 SOUTH 10 10")
            .row(CSC_LIMITS, "17 S-N 50 0")
            .bidder("A", "NORTH", 10, 0, 5)
            .row(RPRS_BIDS, "A 5 6 10")
            .row(RPRS_BIDS, "GHOST 1 2 10")
            .bidder("W", "WEST", 10, 0, 5)
            .row(OFFLINE_RESOURCES, "A 9 8 10")
            .row(COMMITMENT_LIMITS, "A - - 1")
            .row(COMMITMENT_LIMITS, "A 2006-01-01 - 2")
            .row(RESOURCES, "COAL - - GEN NORTH CLLIG 100 20")
            .row(OFFLINE_RESOURCES, "COAL 1 24 100")
            .clear(Text.OF_2006);
    assertThat(String.join("\n", day.problems.errors()))
        .contains(
            "rprs_bids: A has two rows for hour 5 of 2006-07-18",
            "resources: GHOST is unknown",
            "zone_plans: WEST, the zone of W, has no plan on 2006-07-18",
            "zone_plans: SOUTH has no plan for hour 18 of 2006-07-18",
            "shift_factors: S-N has no shift factor for NORTH",
            "first_hour 9 has last_hour 8, before its first",
            "commitment_limits: A has two rows valid on 2006-07-18",
            "COAL needs the startup cost of category CLLIG");
  }
}
