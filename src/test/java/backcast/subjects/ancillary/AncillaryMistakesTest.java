package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_CALLS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_DEFAULTS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKETS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_PRICES;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.subjects.services.Paper;
import org.junit.jupiter.api.Test;

/** One broken day for each mistake in the ancillary tables, with its message. */
class AncillaryMistakesTest {
  private static final String WHEN = " in hour 17 of 2006-07-18 ";

  private final Paper day =
      new Paper()
          .rows(ANCILLARY_OBLIGATIONS, "17 REG_UP L 10 0")
          .rows(ANCILLARY_BIDS, "17 DA REG_UP A x 10 5");

  private void fails(String message) {
    assertThat(day.problems().errors()).singleElement().asString().startsWith(message);
  }

  @Test
  void bidsAndAwards() {
    day.rows(ANCILLARY_AWARDS, "17 DA REG_UP B 10");
    fails("ancillary_awards: REG_UP market DA" + WHEN + "has both bids and awards");
  }

  @Test
  void bidsWithNoObligations() {
    day.rows(ANCILLARY_BIDS, "17 DA NON_SPIN A x 10 5");
    fails("ancillary_obligations: NON_SPIN market DA" + WHEN + "has bids, but no obligations");
  }

  @Test
  void awardsWithNobodyToCharge() {
    day.rows(ANCILLARY_AWARDS, "17 DA NON_SPIN A 10").rows(ANCILLARY_PRICES, "17 DA NON_SPIN 2");
    fails("ancillary_obligations: NON_SPIN has a cost in hour 17 of 2006-07-18, but no QSE has");
  }

  @Test
  void noPriceOnEitherDay() {
    day.rows(ANCILLARY_AWARDS, "17 DA NON_SPIN A 10");
    fails(
        "ancillary_prices: NON_SPIN market DA has no MCPC in hour 17 of 2006-07-18, and a payment"
            + " needs it; nor has market DA in hour 17 of 2006-07-17");
  }

  @Test
  void aMarketThatIsNotListed() {
    day.rows(ANCILLARY_BIDS, "17 AP REG_UP A x 10 5");
    fails("ancillary_markets: REG_UP market AP" + WHEN + "has no row");
  }

  @Test
  void theDayAheadMarketListed() {
    day.rows(ANCILLARY_MARKETS, "17 DA REG_UP 1 ADDITIONAL 10");
    fails("ancillary_markets: REG_UP market DA" + WHEN + "is the day-ahead market");
  }

  @Test
  void aLaterMarketWithNoQuantity() {
    day.rows(ANCILLARY_MARKETS, "17 AP REG_UP 1 ADDITIONAL")
        .rows(ANCILLARY_BIDS, "17 AP REG_UP A x 10 5");
    fails("ancillary_markets: REG_UP market AP" + WHEN + "has bids, but no mw");
  }

  @Test
  void twoMarketsAtOnce() {
    day.rows(ANCILLARY_MARKETS, "17 M REG_UP 1 ADDITIONAL", "17 N REG_UP 1 ADDITIONAL");
    fails("ancillary_markets: REG_UP market N" + WHEN + "has the same sequence as market M");
  }

  @Test
  void aDefaultWithNoDefaulter() {
    day.rows(ANCILLARY_MARKETS, "17 D REG_UP 1 DEFAULT 5");
    fails("ancillary_defaults: REG_UP market D" + WHEN + "has purpose DEFAULT, but no row says");
  }

  @Test
  void aDefaultThatNamesTheMarketOfTheAward() {
    day.rows(ANCILLARY_DEFAULTS, "17 DA REG_UP A 5");
    fails("ancillary_defaults: A's default names REG_UP market DA in hour 17 of 2006-07-18, which");
  }

  @Test
  void aCallBesideAwardsWithNoPrice() {
    day.rows(ANCILLARY_OBLIGATIONS, "17 NON_SPIN L 10 0")
        .rows(ANCILLARY_AWARDS, "17 DA NON_SPIN A 6")
        .rows(ANCILLARY_PRICES, "17 DA NON_SPIN 2")
        .rows(ANCILLARY_CALLS, "17 DA NON_SPIN C 4");
    fails(
        "ancillary_calls: operating_day 2006-07-18, operating_hour 17, market DA, service NON_SPIN,"
            + " qse C needs a price");
  }

  @Test
  void aBidOverTheCapAndANeedlessCallAreWarnings() {
    day.rows(ANCILLARY_BIDS, "17 DA REG_UP B x 1 1000", "17 DA REG_UP B y 1 1000.01")
        .rows(ANCILLARY_CALLS, "17 DA REG_UP C 4");
    assertThat(day.problems().errors()).isEmpty();
    assertThat(day.problems().warnings())
        .satisfiesExactly(
            cap -> assertThat(cap).contains("bid y has price 1000.01, over the $1,000 bid cap"),
            call -> assertThat(call).contains("calls for 4 MW, though its awards fall short by 0"));
  }
}
