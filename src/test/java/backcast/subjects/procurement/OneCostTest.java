package backcast.subjects.procurement;

import static backcast.subjects.procurement.ClearingRules.Text.OF_2006;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static backcast.subjects.procurement.ProcurementTables.UNCOVERED_NEEDS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.InputTables;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.capacity.LowLimits;
import backcast.subjects.procurement.ClearingRules.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cases on paper in which a unit must be chosen, priced, reported and paid by the same cost. */
class OneCostTest {
  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void noIdleHourDilutesACapacityPrice(Text text) {
    PaperDay day =
        new PaperDay().shortBy(15, 0, 0, 80, 0, 0).bidder("A", "NORTH", 80, 60, 0).clear(text);

    assertThat(day.awards()).containsExactly("A 17 CAPACITY 80");
    assertThat(day.prices()).containsExactly("17 NORTH 60");
    assertThat(offered(day)).isEqualTo("4800");
    assertThat(day.paid().values()).containsExactly(4800_00L);
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void hoursFarApartAreTwoStarts(Text text) {
    PaperDay day =
        new PaperDay().shortBy(7, 80).shortBy(19, 80).bidder("A", "NORTH", 80, 60, 1).clear(text);

    assertThat(day.awards()).containsExactly("A 7 CAPACITY 80", "A 19 CAPACITY 80");
    assertThat(offered(day)).isEqualTo("9760");
    assertThat(day.paid().values()).containsExactly(4880_00L, 4880_00L);
  }

  @Test
  void anUnevenRunIsPaidItsCapacityPriceOnItsPeak() {
    // 80 × 60 is due, over 100 MW × hours.
    PaperDay day =
        new PaperDay().shortBy(17, 80, 20).bidder("A", "NORTH", 80, 60, 0).clear(OF_2006);

    assertThat(day.prices()).containsExactly("17 NORTH 48", "18 NORTH 48");
    assertThat(day.paid().values()).containsExactly(4800_00L);
  }

  @Test
  void aUnitStaysOnBetweenTwoPeaksOnlyByMeetingANeed() {
    // The block and 1 idle MW of A would cost 110 in hour 11, and a second start of A 4,800.
    PaperDay day =
        new PaperDay()
            .shortBy(10, 80, 50, 80)
            .bidder("A", "NORTH", 80, 60, 10)
            .unit("B", "NORTH")
            .row(ProcurementTables.RPRS_BIDS, "B 11 11 100 0 1")
            .row(COMMITMENT_LIMITS, "B - - - - - 100")
            .clear(OF_2006);

    assertThat(day.awards())
        .containsExactly("A 10 CAPACITY 80", "A 11 CAPACITY 50", "A 12 CAPACITY 80");
    assertThat(day.written(PROCUREMENT_DAYS, "offered_cost optimality_gap"))
        .containsExactly("6900 0");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void theLastMegawattSetsThePriceThoughItIsAMinimumAward(Text text) {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 51)
            .bidder("A", "NORTH", 50, 0, 4)
            .bidder("B", "NORTH", 50, 0, 30)
            .clear(text);

    assertThat(day.prices()).containsExactly("17 NORTH 30");
  }

  @Test
  void aBlockSetsThePrice() {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50)
            .bidder("A", "NORTH", 50, 0, 25)
            .row(COMMITMENT_LIMITS, "A - - - - - 50")
            .clear(OF_2006);

    assertThat(day.prices()).containsExactly("17 NORTH 25");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aStartIsNotFreeWhenChosenAndChargedWhenPriced(Text text) {
    PaperDay day =
        new PaperDay()
            .row(LOCAL_NEEDS, "17 DALLAS 50")
            .shortBy(18, 50)
            .bidder("L", "NORTH", 100, 700, 1)
            .row(LOCAL_RELIEF, "DALLAS L - - 1")
            .bidder("A", "NORTH", 100, 0, 12)
            .clear(text);

    // The early text has paid L's capacity price for the local hour; that of 2006 has not.
    assertThat(day.prices()).containsExactly(text == OF_2006 ? "18 NORTH 12" : "18 NORTH 1");
  }

  /** L's generic start is 3,400 and its hour 3,000. One MW of its bid is 701. */
  private static PaperDay dearUnitNeededLocallyAt17() {
    return new PaperDay()
        .energyPrice("NORTH", 0)
        .bidder("L", "NORTH", 100, 700, 1)
        .row(LOCAL_RELIEF, "DALLAS L - - 1")
        .row(LOCAL_NEEDS, "17 DALLAS 50");
  }

  @Test
  void aDearBidIsNotTakenToSpareItsLocalStart() {
    PaperDay day =
        dearUnitNeededLocallyAt17().shortBy(16, 50).bidder("A", "NORTH", 100, 0, 12).clear(OF_2006);

    assertThat(day.awards()).containsExactly("A 16 CAPACITY 50", "L 17 LOCAL 100");
    assertThat(day.prices()).containsExactly("16 NORTH 12");
    assertThat(offered(day)).isEqualTo("7000");
  }

  @Test
  void aLocalRunKeepsItsStartWhenTheBidIsNeededBeforeIt() {
    PaperDay day = dearUnitNeededLocallyAt17().shortBy(16, 10).clear(OF_2006);

    assertThat(day.prices()).containsExactly("16 NORTH 701");
    assertThat(offered(day)).isEqualTo("13410");
    assertThat(day.paid().values()).containsExactly(7010_00L, 6400_00L);
  }

  @Test
  void aLaterLocalNeedFindsTheUnitAlreadyStarted() {
    PaperDay day =
        dearUnitNeededLocallyAt17()
            .shortBy(19, 10)
            .row(ProcurementTables.ADJUSTMENT_MARKETS, "AP1 10")
            .row(ProcurementTables.ADJUSTMENT_LOCAL_NEEDS, "20 AP1 DALLAS 50")
            .clear(OF_2006);

    assertThat(offered(day)).isEqualTo("16410");
    assertThat(day.paid().values()).containsExactly(6400_00L, 7010_00L, 3000_00L);
  }

  @Test
  void aDearBidIsNotTakenToSpareTheStartOfAnInstruction() {
    PaperDay day =
        new PaperDay()
            .shortBy(16, 50, 190)
            .bidder("A", "NORTH", 100, 0, 12)
            .unit("L", "NORTH")
            .row(ProcurementTables.RPRS_BIDS, "L 16 16 100 700 1")
            .row(OFFLINE_RESOURCES, "L 17 17 100")
            .clear(OF_2006);

    assertThat(day.prices()).containsExactly("16 NORTH 12", "17 NORTH 12");
    assertThat(offered(day)).isEqualTo("8080");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void theClosestFitWinsATie(Text text) {
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50)
            .bidder("A", "NORTH", 30, 2, 5)
            .bidder("B", "NORTH", 30, 2, 5)
            .bidder("C", "NORTH", 50, 2, 5)
            .clear(text);

    assertThat(day.awards()).containsExactly("C 17 CAPACITY 50");
  }

  @ParameterizedTest
  @EnumSource(names = {"EARLY", "OF_2006"})
  void aCombinedCycleRestartedWithinFiveHoursStartsHot(Text text) {
    // Cold 6,810 + 2,200 × 10; hot 6,810 + 1,100 × 10; an hour 10 × 10 × 20.
    PaperDay day =
        new PaperDay()
            .shortBy(10, 50, 0, 0, 50)
            .energyPrice("NORTH", 0)
            .row(InputTables.RESOURCES, "C - - GEN NORTH CCGT90 100 20")
            .row(OFFLINE_RESOURCES, "C 1 24 100")
            .clear(text);

    assertThat(day.written(CapacityTables.OOMC_INSTRUCTIONS, "first_hour hours_offline"))
        .containsExactly("10 -", "13 2");
    assertThat(offered(day)).isEqualTo("50620");
    assertThat(day.paid().values()).containsExactly(30810_00L, 19810_00L);
  }

  @Test
  void aUnitOnLineAtMidnightNeedsNeitherAStartNorLeadTime() {
    PaperDay evening = slowUnits().shortBy(24, 150).clear(OF_2006);
    PaperDay morning = slowUnits().shortBy(1, 150).after(evening).clear(OF_2006);

    assertThat(morning.written(CapacityTables.RPRS_AWARDS, "resource mw capacity_bid was_online"))
        .containsExactly("A 50 0 true");
    assertThat(morning.instructions()).containsExactly("O 1 1 CAPACITY 100 true -");
    assertThat(morning.prices()).containsExactly("1 NORTH 2");
    assertThat(offered(morning)).isEqualTo("3100");
    assertThat(slowUnits().shortBy(1, 150).clear(OF_2006).written(UNCOVERED_NEEDS, "mw"))
        .containsExactly("150");
  }

  private static PaperDay slowUnits() {
    return new PaperDay()
        .bidder("A", "NORTH", 50, 60, 2)
        .nonBidder("O", "NORTH")
        .row(COMMITMENT_LIMITS, "A - - 12")
        .row(COMMITMENT_LIMITS, "O - - 12");
  }

  private static String offered(PaperDay day) {
    return day.written(PROCUREMENT_DAYS, "offered_cost").get(0);
  }

  @Test
  void anHoursOwnLowLimitIsWeighedAssumedAndPaid() {
    // A start is 3,400. An hour of A is 150 × 30 and of B 150 × 10, though both have 20 by default.
    PaperDay day =
        new PaperDay()
            .shortBy(17, 50)
            .energyPrice("NORTH", 0)
            .nonBidder("A", "NORTH")
            .row(LowLimits.LOW_LIMITS, "17 A 30")
            .nonBidder("B", "NORTH")
            .row(LowLimits.LOW_LIMITS, "17 B 10")
            .clear(OF_2006);
    assertThat(day.instructions()).containsExactly("B 17 17 CAPACITY 100 false -");
    assertThat(offered(day)).isEqualTo("4900");
    assertThat(day.paid().values()).containsExactly(4900_00L);
  }
}
