package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARD_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_DEFAULTS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKETS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKET_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_PRICES;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_SELF_ARRANGED;
import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.services.Paper;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Protocols 6.6.3.2 and 4.1.2, on paper: markets in the Adjustment Period. */
class LaterMarketsTest {
  /** Each owes 80 MW. The day-ahead market buys the 1 MW that L2 left, at $10. */
  private final Paper day =
      new Paper()
          .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L1 80 80", "17 REG_UP L2 80 79")
          .rows(ANCILLARY_BIDS, "17 DA REG_UP A x 5 10");

  private void addFortyMw() {
    day.rows(ANCILLARY_MARKETS, "17 AP REG_UP 1 ADDITIONAL 40")
        .rows(ANCILLARY_BIDS, "17 AP REG_UP B x 25 4", "17 AP REG_UP B y 25 6");
  }

  private List<String> amounts() {
    return day.explained(SERVICE_HOURLY, "qse net_amount");
  }

  private void warns(String text) {
    assertThat(day.problems().warnings()).singleElement().asString().contains(text);
  }

  @Test
  void additionalMwFollowTheObligationsBeforeSelfArrangement() {
    addFortyMw();
    // 40 × 6 = 240, half each.
    assertThat(amounts()).containsExactly("A -10", "B -240", "L1 120", "L2 130");
  }

  @Test
  void aQseMayArrangeItsPartOfThem() {
    addFortyMw();
    day.rows(ANCILLARY_SELF_ARRANGED, "17 AP REG_UP L1 15");
    // Each is allocated 20 MW. The 25 left to buy clear at $4, and fall 5 to 20.
    assertThat(day.explained(ANCILLARY_MARKET_HOURLY, "market required_mw mcpc"))
        .containsExactly("DA 1 10", "AP 25 4");
    assertThat(amounts()).containsExactly("A -10", "B -100", "L1 20", "L2 90");
    assertThat(day.problems().warnings()).isEmpty();
  }

  @Test
  void arrangingMoreThanItsPartEarnsNothing() {
    addFortyMw();
    day.rows(ANCILLARY_SELF_ARRANGED, "17 AP REG_UP L1 30");
    assertThat(amounts()).containsExactly("A -10", "B -40", "L2 50");
    warns("L1 self-arranged more than its 20 MW of REG_UP market AP");
  }

  @Test
  void withNoMwListedTheAdditionIsWhatWasBoughtAndArranged() {
    day.rows(ANCILLARY_MARKETS, "17 AP REG_UP 1 ADDITIONAL")
        .rows(ANCILLARY_AWARDS, "17 AP REG_UP B 25")
        .rows(ANCILLARY_PRICES, "17 AP REG_UP 4")
        .rows(ANCILLARY_SELF_ARRANGED, "17 AP REG_UP L1 15");
    assertThat(amounts()).containsExactly("A -10", "B -100", "L1 20", "L2 90");
  }

  @Test
  void marketsWithTheSameWeightsAreSplitAsOne() {
    // Split apart, both odd cents would fall on L1.
    assertThat(
            new Paper()
                .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L1 1 0", "17 REG_UP L2 1 0")
                .rows(ANCILLARY_MARKETS, "17 AP REG_UP 1 ADDITIONAL 1")
                .rows(ANCILLARY_BIDS, "17 DA REG_UP A x 2 0.505", "17 AP REG_UP A x 1 1.01")
                .explained(SERVICE_HOURLY, "qse charge"))
        .containsExactly("A 0", "L1 1.01", "L2 1.01");
  }

  @Test
  void onlyAnAdditionalMarketTakesSelfArrangedRows() {
    day.rows(ANCILLARY_SELF_ARRANGED, "17 DA REG_UP L2 1");
    assertThat(day.problems().errors())
        .singleElement()
        .asString()
        .contains("L2's row names REG_UP market DA", "belong in ancillary_obligations");
  }

  private void defaults(String qseAndMw) {
    day.rows(ANCILLARY_MARKETS, "17 D REG_UP 2 DEFAULT")
        .rows(ANCILLARY_DEFAULTS, "17 D REG_UP " + qseAndMw)
        .rows(ANCILLARY_BIDS, "17 D REG_UP C x 99 2");
  }

  @Test
  void aDefaultByAQseWithNothingToProvideIsAWarning() {
    defaults("C 5");
    warns("C defaults on 5 MW for REG_UP market D in hour 17 of 2006-07-18, but had nothing");
    assertThat(day.results(SERVICE_HOURLY, "qse default_charge")).contains("C 10");
  }

  @Test
  void soIsADefaultOnMoreThanItHad() {
    defaults("A 5");
    warns("but had only 1 MW to provide");
  }

  @Test
  void whatAQseArrangedItselfIsItsToProvide() {
    addFortyMw();
    day.rows(ANCILLARY_SELF_ARRANGED, "17 AP REG_UP L1 15");
    defaults("L1 95");
    assertThat(day.problems().warnings()).isEmpty();
  }

  /** A offers one 50 MW unit everywhere, and sells 45 MW of it day-ahead. */
  private void offerOneUnitTwice() {
    addFortyMw();
    day.rows(ANCILLARY_OBLIGATIONS, "17 NON_SPIN L1 45 0")
        .rows(ANCILLARY_BIDS, "17 DA NON_SPIN A x 50 1 unit", "17 AP REG_UP A x 50 3 unit");
  }

  @Test
  void aLinkCanCarryIntoLaterMarkets() {
    offerOneUnitTwice();
    day.with(AncillarySubject.ANCILLARY_LINKS, AncillarySubject.LinkReach.LATER_MARKETS);
    // Day-ahead NON_SPIN comes before the later REG_UP, which finds 5 MW left and clears at $6.
    assertThat(day.explained(ANCILLARY_AWARD_HOURLY, "market service qse awarded_mw award_payment"))
        .containsExactly(
            "DA REG_UP A 1 -10",
            "AP REG_UP A 5 -30",
            "AP REG_UP B 35 -210",
            "DA NON_SPIN A 45 -45");
    assertThat(day.problems().warnings()).isEmpty();
  }

  @Test
  void otherwiseSellingItTwiceIsAWarning() {
    offerOneUnitTwice();
    assertThat(day.results(ANCILLARY_AWARD_HOURLY, "market qse awarded_mw")).contains("AP A 40");
    warns("takes 40 MW of A's link unit, which had already sold 45 MW");
  }
}
