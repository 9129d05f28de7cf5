package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARD_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_CALLS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_DEFAULTS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKETS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKET_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_PRICES;
import static backcast.subjects.capacity.CapacityResults.CORE;
import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static backcast.subjects.services.ServiceTables.SERVICE_MONTHLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.services.Paper;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Protocols 6.8.1, on paper: who is paid and who is charged. */
class AncillaryHourTest {
  private static List<String> accounts(Paper day) {
    return day.results(SERVICE_HOURLY, "qse payment charge default_charge net_amount");
  }

  /** Net obligations of 75 and 25 MW, bought day-ahead from A at $10. */
  private static Paper dayAhead() {
    return new Paper()
        .rows(ANCILLARY_OBLIGATIONS, "17 RESPONSIVE L1 100 25", "17 RESPONSIVE L2 25 0")
        .rows(ANCILLARY_OBLIGATIONS, "17 RESPONSIVE L3 40 40")
        .rows(ANCILLARY_BIDS, "17 DA RESPONSIVE A x 100 10");
  }

  @Test
  void chargesByObligationLessSelfArranged() {
    assertThat(accounts(dayAhead()))
        .containsExactly("A -1000 0 0 -1000", "L1 0 750 0 750", "L2 0 250 0 250");
  }

  @Test
  void theOddCentGoesToTheFirstName() {
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "1 REG_UP Z 1 0", "1 REG_UP X 1 0", "1 REG_UP Y 1 0")
            .rows(ANCILLARY_BIDS, "1 DA REG_UP X x 3 0.333333");
    assertThat(accounts(day))
        .containsExactly("X -1 0.34 0 -0.66", "Y 0 0.33 0 0.33", "Z 0 0.33 0 0.33");
  }

  /** Names run against time: LATE at $16 is first, EARLY at $12 second. */
  private static Paper twoMoreMarkets() {
    return dayAhead()
        .rows(ANCILLARY_MARKETS, "17 LATE RESPONSIVE 1 ADDITIONAL 10")
        .rows(ANCILLARY_MARKETS, "17 EARLY RESPONSIVE 2 ADDITIONAL 20")
        .rows(ANCILLARY_BIDS, "17 LATE RESPONSIVE B x 50 16", "17 EARLY RESPONSIVE C x 50 12");
  }

  @Test
  void the2006TextPaysEachMarketItsOwnPrice() {
    // The $1,000 fall 3 to 1. The later 160 + 240 fall 100 : 25 : 40, or 242.42, 60.61 and 96.97.
    assertThat(twoMoreMarkets().results(SERVICE_HOURLY, "qse net_amount"))
        .containsExactly("A -1000", "B -160", "C -240", "L1 992.42", "L2 310.61", "L3 96.97");
  }

  @Test
  void theEarlyTextPaysTheHighestOfThatAndLaterMarkets() {
    Paper day = twoMoreMarkets().under("prr347");
    assertThat(day.results(ANCILLARY_MARKET_HOURLY, "market mcpc paid_price"))
        .containsExactly("DA 10 16", "LATE 16 16", "EARLY 12 12");
    assertThat(day.results(SERVICE_HOURLY, "qse net_amount"))
        .containsExactly("A -1600", "B -160", "C -240", "L1 1442.42", "L2 460.61", "L3 96.97");
  }

  @Test
  void aDefaultCostsTheDefaultersAndRaisesNoOtherPrice() {
    // 30 + 10 MW are replaced at $50; the $2,000 fall 3 to 1.
    Paper day =
        dayAhead()
            .rows(ANCILLARY_MARKETS, "17 D RESPONSIVE 1 DEFAULT")
            .rows(ANCILLARY_DEFAULTS, "17 D RESPONSIVE A 30", "17 D RESPONSIVE L3 10")
            .rows(ANCILLARY_BIDS, "17 D RESPONSIVE B x 99 50");
    for (String rules : List.of("zonal", "prr347")) {
      assertThat(accounts(day.under(rules)))
          .containsExactly(
              "A -1000 0 1500 500",
              "B -2000 0 0 -2000",
              "L1 0 750 0 750",
              "L2 0 250 0 250",
              "L3 0 0 500 500");
    }
  }

  @Test
  void underTheEarlyTextALaterMarketRaisesADefaultMarketsPay() {
    Paper day =
        dayAhead()
            .under("prr347")
            .rows(ANCILLARY_MARKETS, "17 D RESPONSIVE 1 DEFAULT 8", "17 AP RESPONSIVE 2 ADDITIONAL")
            .rows(ANCILLARY_DEFAULTS, "17 D RESPONSIVE A 10")
            .rows(ANCILLARY_BIDS, "17 D RESPONSIVE B x 99 5")
            .rows(ANCILLARY_AWARDS, "17 AP RESPONSIVE C 1")
            .rows(ANCILLARY_PRICES, "17 AP RESPONSIVE 7");
    assertThat(day.results(ANCILLARY_MARKET_HOURLY, "market required_mw paid_price"))
        .containsExactly("DA 100 10", "D 8 7", "AP - 7");
    assertThat(accounts(day)).contains("A -1000 0 56 -944");
  }

  @Test
  void aDefaultMarketNeitherGivesNorTakesASubstitutePrice() {
    Paper day =
        new Paper()
            .with(AncillarySubject.PRICE_SUBSTITUTION, true)
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 1 1", "17 NON_SPIN L 1 1")
            .rows(ANCILLARY_MARKETS, "17 M REG_UP 1 ADDITIONAL 1", "17 M RESPONSIVE 1 DEFAULT")
            .rows(ANCILLARY_MARKETS, "17 M NON_SPIN 1 ADDITIONAL 1")
            .rows(ANCILLARY_DEFAULTS, "17 M RESPONSIVE A 1")
            .rows(ANCILLARY_BIDS, "17 M REG_UP B x 1 2", "17 M RESPONSIVE B x 1 3")
            .rows(ANCILLARY_BIDS, "17 M NON_SPIN B x 1 1");
    assertThat(day.results(ANCILLARY_AWARD_HOURLY, "award_payment"))
        .containsExactly("-2", "-3", "-1");
  }

  @Test
  void whenAllIsSelfArrangedALaterPurchaseFallsOnTheObligations() {
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L1 30 30", "17 REG_UP L2 10 10")
            .rows(ANCILLARY_MARKETS, "17 AP REG_UP 1 ADDITIONAL 10")
            .rows(ANCILLARY_BIDS, "17 AP REG_UP A x 10 4", "17 DA REG_UP A x 10 9");
    assertThat(accounts(day)).containsExactly("A -40 0 0 -40", "L1 0 30 0 30", "L2 0 10 0 10");
  }

  @Test
  void arrangingTooMuchLowersThePurchaseButEarnsNothing() {
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L1 30 0", "17 REG_UP L2 10 15")
            .rows(ANCILLARY_BIDS, "17 DA REG_UP A x 99 4");
    assertThat(accounts(day)).containsExactly("A -100 0 0 -100", "L1 0 100 0 100");
    assertThat(day.problems().warnings())
        .singleElement()
        .asString()
        .contains("L2 self-arranged more REG_UP than its obligation in hour 17");
  }

  /** 130 MW are needed and 100 offered, of which the dearest cost $90. */
  private static Paper tooFewBids(String cheapMw, String dearMw) {
    return new Paper()
        .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 130 0")
        .rows(ANCILLARY_BIDS, "17 DA REG_UP A x " + cheapMw + " 6")
        .rows(ANCILLARY_BIDS, "17 DA REG_UP B x " + dearMw + " 90");
  }

  @Test
  void capacityCalledOnIsPaidThePriceAtEightyPercent() {
    // The 80th MW is A's last, at $6. Awards still get the MCPC.
    Paper day =
        tooFewBids("80", "20").rows(ANCILLARY_CALLS, "17 DA REG_UP B 5", "17 DA REG_UP C 25");
    assertThat(day.results(ANCILLARY_AWARD_HOURLY, "qse award_payment call_price call_payment"))
        .containsExactly("A -7200 - 0", "B -1800 6 -30", "C 0 6 -150");
    assertThat(day.results(SERVICE_HOURLY, "qse provided_mwh net_amount"))
        .containsExactly("A 80 -7200", "B 25 -1830", "C 25 -150", "L 0 9180");
    assertThat(day.problems().warnings()).isEmpty();
  }

  @Test
  void theEightyPercentPriceIsExactAtTheEdgeOfABlock() {
    Paper day = tooFewBids("79.999999", "20.000001").rows(ANCILLARY_CALLS, "17 DA REG_UP C 30");
    assertThat(day.results(ANCILLARY_AWARD_HOURLY, "qse call_price")).contains("C 90");
  }

  @Test
  void whatStaysUncoveredIsReported() {
    Paper day = tooFewBids("80", "20").rows(ANCILLARY_CALLS, "17 DA REG_UP C 12");
    assertThat(day.results(ANCILLARY_MARKET_HOURLY, "awarded_mw called_mw uncovered_mw"))
        .containsExactly("100 12 18");
    assertThat(day.problems().warnings())
        .singleElement()
        .asString()
        .contains("REG_UP market DA in hour 17 of 2006-07-18 is 18 MW short of the 130 MW");
  }

  @Test
  void withNoBidsAtAllCallsGetThePreviousDaysPrice() {
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 10 0")
            .rows(ANCILLARY_CALLS, "17 DA REG_UP C 10")
            .dayBefore(ANCILLARY_PRICES, "17 DA REG_UP 4");
    assertThat(accounts(day)).containsExactly("C -40 0 0 -40", "L 0 40 0 40");
  }

  @Test
  void withAwardsForBidsACallBringsItsOwnPrice() {
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 10 0")
            .rows(ANCILLARY_AWARDS, "17 DA REG_UP A 6")
            .rows(ANCILLARY_PRICES, "17 DA REG_UP 9")
            .rows(ANCILLARY_CALLS, "17 DA REG_UP C 4 2.5");
    assertThat(accounts(day)).containsExactly("A -54 0 0 -54", "C -10 0 0 -10", "L 0 64 0 64");
  }

  @Test
  void theMonthAddsUpTheHoursAndLeavesTheCoreTablesAlone() {
    Paper day =
        dayAhead()
            .rows(ANCILLARY_OBLIGATIONS, "18 RESPONSIVE L1 10 0", "18 REG_UP A 2 0")
            .rows(ANCILLARY_BIDS, "18 DA RESPONSIVE A x 100 3", "18 DA REG_UP A x 100 4");
    assertThat(day.results(SERVICE_MONTHLY, "service qse provided_mwh payment charge net_amount"))
        .containsExactly(
            "REG_UP A 2 -8 8 0",
            "RESPONSIVE A 110 -1030 0 -1030",
            "RESPONSIVE L1 0 0 780 780",
            "RESPONSIVE L2 0 0 250 250");
    assertThat(day.results()).noneMatch(row -> CORE.contains(row.table()));
  }
}
