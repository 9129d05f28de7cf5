package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARD_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKETS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKET_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_PRICES;
import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.services.Paper;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Protocols 6.6.3.1, on paper: what is bought, from whom and at what MCPC. */
class ClearingTest {
  private static List<String> awards(Paper day) {
    return day.results(ANCILLARY_AWARD_HOURLY, "service qse awarded_mw award_payment");
  }

  private static List<String> prices(Paper day) {
    return day.results(ANCILLARY_MARKET_HOURLY, "service mcpc mcpc_source");
  }

  @Test
  void buysThePlanLessWhatIsSelfArrangedAndTakesPartOfTheMarginalBid() {
    // 100 + 50 − 30 = 120 MW: all 70 at $5, and 50 of the 80 at $8.
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L1 100 30", "17 REG_UP L2 50 0")
            .rows(ANCILLARY_BIDS, "17 DA REG_UP C c 50 12", "17 DA REG_UP B b 80 8")
            .rows(ANCILLARY_BIDS, "17 DA REG_UP A a 70 5");
    assertThat(awards(day)).containsExactly("REG_UP A 70 -560", "REG_UP B 50 -400");
    assertThat(day.results(ANCILLARY_MARKET_HOURLY, "required_mw awarded_mw uncovered_mw mcpc"))
        .containsExactly("120 120 0 8");
    assertThat(day.problems().warnings()).isEmpty();
  }

  @Test
  void aBidThatIsNotNeededSetsNoPrice() {
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 70 0")
            .rows(ANCILLARY_BIDS, "17 DA REG_UP A a 70 5", "17 DA REG_UP B b 80 8");
    assertThat(awards(day)).containsExactly("REG_UP A 70 -350");
  }

  @Test
  void tiedBidsShareInProportion() {
    // 40 MW are left for 60 + 20 at $8.
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 NON_SPIN L 50 0")
            .rows(ANCILLARY_BIDS, "17 DA NON_SPIN A a 10 5")
            .rows(ANCILLARY_BIDS, "17 DA NON_SPIN B b 60 8", "17 DA NON_SPIN C c 20 8");
    assertThat(awards(day))
        .containsExactly("NON_SPIN A 10 -80", "NON_SPIN B 30 -240", "NON_SPIN C 10 -80");
  }

  @Test
  void theLastMillionthOfATieGoesToTheFirstName() {
    Paper day = new Paper().rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 10 0");
    List.of("C", "A", "B").forEach(q -> day.rows(ANCILLARY_BIDS, "17 DA REG_UP " + q + " x 9 1"));
    assertThat(awards(day))
        .containsExactly(
            "REG_UP A 3.333334 -3.33", "REG_UP B 3.333333 -3.33", "REG_UP C 3.333333 -3.33");
    assertThat(day.results(SERVICE_HOURLY, "qse charge")).contains("L 9.99");
  }

  /** 30 MW of each service. A offers 70 MW into each at $1; B has plenty at $9. */
  private static Paper fourServices(String link) {
    Paper day = new Paper();
    for (String service : List.of("NON_SPIN", "RESPONSIVE", "REG_UP", "REG_DOWN")) {
      day.rows(ANCILLARY_OBLIGATIONS, "17 " + service + " L 30 0")
          .rows(ANCILLARY_BIDS, "17 DA " + service + " A unit 70 1 " + link)
          .rows(ANCILLARY_BIDS, "17 DA " + service + " B unit 500 9 " + link);
    }
    return day;
  }

  @Test
  void linkedCapacityGoesToTheServicesInTheirOrder() {
    // B's link has the same name as A's, but a link is a QSE's own.
    assertThat(awards(fourServices("unit")))
        .containsExactly(
            "REG_DOWN A 30 -30",
            "REG_UP A 30 -30",
            "RESPONSIVE A 10 -90",
            "RESPONSIVE B 20 -180",
            "NON_SPIN B 30 -270");
  }

  @Test
  void bidsThatAreNotLinkedStandAlone() {
    assertThat(awards(fourServices("-")))
        .containsExactly(
            "REG_DOWN A 30 -30", "REG_UP A 30 -30", "RESPONSIVE A 30 -30", "NON_SPIN A 30 -30");
  }

  @Test
  void aLinkLosesItsCheapestBlocksFirstAndOnlyInItsOwnHourAndMarket() {
    // REG_UP takes 25 MW, which leaves none of the $2 block and 15 MW of the $6 one.
    Paper day =
        new Paper()
            .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 25 0", "17 NON_SPIN L 20 0")
            .rows(ANCILLARY_OBLIGATIONS, "18 NON_SPIN L 20 0")
            .rows(ANCILLARY_MARKETS, "17 AP1 NON_SPIN 1 ADDITIONAL 10")
            .rows(ANCILLARY_BIDS, "17 DA REG_UP A x 40 1 u", "18 DA NON_SPIN A x 20 2 u")
            .rows(ANCILLARY_BIDS, "17 DA NON_SPIN A x 20 2 u", "17 DA NON_SPIN A y 20 6 u")
            .rows(ANCILLARY_BIDS, "17 DA NON_SPIN B x 50 4", "17 AP1 NON_SPIN A x 10 3 u");
    assertThat(day.results(ANCILLARY_AWARD_HOURLY, "operating_hour market qse awarded_mw"))
        .containsExactly("17 DA A 25", "17 DA B 20", "17 AP1 A 10", "18 DA A 20");
  }

  private static Paper unpriced(String date, int hour) {
    return new Paper(date)
        .rows(ANCILLARY_OBLIGATIONS, hour + " REG_UP L 10 0")
        .rows(ANCILLARY_AWARDS, hour + " DA REG_UP A 10");
  }

  @Test
  void awardsAndAPriceCanStandInForBids() {
    Paper day = unpriced("2006-07-18", 17).rows(ANCILLARY_PRICES, "17 DA REG_UP 7.255");
    assertThat(awards(day)).containsExactly("REG_UP A 10 -72.55");
    assertThat(prices(day)).containsExactly("REG_UP 7.255 GIVEN");
  }

  @Test
  void acceptedBidsSetThePriceEvenWhereOneIsPublished() {
    Paper day = fourServices("-").rows(ANCILLARY_PRICES, "17 DA REG_UP 99");
    assertThat(prices(day)).contains("REG_UP 1 BIDS");
  }

  @Test
  void pricesAloneSettleNothing() {
    Paper day = new Paper().rows(ANCILLARY_PRICES, "17 DA REG_UP 9", "17 AP1 NON_SPIN 4");
    assertThat(day.results()).isEmpty();
    assertThat(day.problems().warnings()).isEmpty();
    day.rows(ANCILLARY_OBLIGATIONS, "3 REG_UP L 10 10");
    assertThat(day.results(ANCILLARY_MARKET_HOURLY, "operating_hour required_mw mcpc"))
        .containsExactly("3 0 -");
  }

  @Test
  void aMissingPriceIsThatOfTheDayBefore() {
    Paper day =
        unpriced("2006-07-18", 17)
            .dayBefore(ANCILLARY_PRICES, "16 DA REG_UP 3", "17 DA REG_UP 4", "17 DA NON_SPIN 5");
    assertThat(prices(day)).containsExactly("REG_UP 4 PREVIOUS_DAY");
    assertThat(awards(day)).containsExactly("REG_UP A 10 -40");
    assertThat(day.problems().warnings())
        .containsExactly(
            "ancillary_prices: REG_UP market DA has no MCPC in hour 17 of 2006-07-18, so it takes"
                + " $4 from market DA in hour 17 of 2006-07-17.");
  }

  @Test
  void theDayBeforeIsClearedFromItsBidsWithTheirLinks() {
    // REG_DOWN took all of A, so REG_UP cleared at B's $6.
    Paper day =
        unpriced("2006-07-18", 17)
            .dayBefore(ANCILLARY_OBLIGATIONS, "17 REG_DOWN L 20 0", "17 REG_UP L 20 0")
            .dayBefore(ANCILLARY_BIDS, "17 DA REG_DOWN A x 20 1 u", "17 DA REG_UP A x 20 1 u")
            .dayBefore(ANCILLARY_BIDS, "17 DA REG_UP B x 20 6", "17 AP1 REG_UP B x 20 50");
    assertThat(prices(day)).containsExactly("REG_UP 6 PREVIOUS_DAY");
  }

  @ParameterizedTest
  @CsvSource({
    "2006-04-02, 2, 2", // The clocks go forward: hour 3 starts at 03:00.
    "2006-04-02, 3, 4",
    "2006-04-03, 3, 3", // The day before had no 02:00, so 03:00 stands in.
    "2006-04-03, 4, 3",
    "2006-04-03, 24, 23",
    "2006-10-29, 3, 2", // The clocks go back: hours 2 and 3 both start at 01:00.
    "2006-10-29, 25, 24",
    "2006-10-30, 2, 2",
    "2006-10-30, 3, 4",
    "2024-11-04, 24, 25"
  })
  void theSameHourOfTheDayBeforeGoesByTheClock(String date, int hour, int hourBefore) {
    Paper day = unpriced(date, hour).dayBefore(ANCILLARY_PRICES, hourBefore + " DA REG_UP 4");
    assertThat(prices(day)).containsExactly("REG_UP 4 PREVIOUS_DAY");
  }

  private static Paper priced(int regDown, int regUp, int responsive, int nonSpin) {
    Paper day = new Paper();
    Map.of("REG_DOWN", regDown, "REG_UP", regUp, "RESPONSIVE", responsive, "NON_SPIN", nonSpin)
        .forEach(
            (service, price) ->
                day.rows(ANCILLARY_OBLIGATIONS, "17 " + service + " L 10 0")
                    .rows(ANCILLARY_BIDS, "17 DA " + service + " A x 10 " + price));
    return day;
  }

  @Test
  void pricesAreSubstitutedOnlyWhenAskedAndOnlyUpward() {
    Paper day = priced(1, 2, 3, 4);
    assertThat(day.results(ANCILLARY_MARKET_HOURLY, "mcpc")).containsExactly("1", "2", "3", "4");
    assertThat(prices(day.with(AncillarySubject.PRICE_SUBSTITUTION, true)))
        .containsExactly(
            "REG_DOWN 1 BIDS",
            "REG_UP 4 SUBSTITUTED",
            "RESPONSIVE 4 SUBSTITUTED",
            "NON_SPIN 4 BIDS");
    assertThat(awards(day)).contains("REG_UP A 10 -40");
    assertThat(prices(priced(9, 2, 5, 4).with(AncillarySubject.PRICE_SUBSTITUTION, true)))
        .containsExactly(
            "REG_DOWN 9 BIDS", "REG_UP 5 SUBSTITUTED", "RESPONSIVE 5 BIDS", "NON_SPIN 4 BIDS");
  }
}
