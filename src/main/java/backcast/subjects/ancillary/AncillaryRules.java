package backcast.subjects.ancillary;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;
import backcast.subjects.ancillary.AncillarySubject.AncillaryPayment;
import backcast.subjects.ancillary.AncillarySubject.LinkReach;
import backcast.subjects.services.ServiceTables;

/** The rules by which ancillary services are bought, paid and charged. */
final class AncillaryRules {

  private static final String CLEAR = "6.6.3.1";
  private static final String PAY = "6.8.1.1";
  private static final String CHARGE = "6.9.1";
  private static final String LATER = "6.6.3.2";
  private static final Evidence SETTLED =
      Evidence.of(
          ServiceTables.SERVICE_MONTHLY, "service", "REG_DOWN", "REG_UP", "RESPONSIVE", "NON_SPIN");
  private static final Evidence CALLED =
      Evidence.of(
          AncillaryTables.ANCILLARY_MARKET_HOURLY, row -> row.decimal("called_mw").signum() != 0);
  private static final Evidence ADDED =
      Evidence.of(AncillaryTables.ANCILLARY_MARKET_HOURLY, "purpose", "ADDITIONAL");
  private static final Evidence DEFAULTED =
      Evidence.of(
          ServiceTables.SERVICE_MONTHLY, row -> row.decimal("default_charge").signum() != 0);

  static final Rulebook CLEARING = new Rulebook("Ancillary services: clearing", SETTLED);
  static final Rule REQUIRED =
      CLEARING.prose(
          CLEAR + "(3)",
          "The day-ahead market buys all obligations less all that was self-arranged.");
  static final Rule CHEAPEST_FIRST =
      CLEARING.prose(
          CLEAR + "(5), (6)",
          "Ancillary service bids clear cheapest first, those tied at the margin share by MW, and linked capacity is sold once.");
  static final Rule LINKS =
      CLEARING
          .assumed(
              CLEAR + "(6)",
              "A link holds within one market and hour; its cheapest blocks lose MW first.")
          .when(AncillarySubject.ANCILLARY_LINKS, LinkReach.OWN_MARKET)
          .readBy(AncillarySubject.ANCILLARY_LINKS);
  static final Rule CARRIED_LINKS =
      CLEARING
          .assumed(
              CLEAR + "(6)",
              "A link holds through the hour's markets, taken by sequence and then by service; its cheapest blocks lose MW first.")
          .when(AncillarySubject.ANCILLARY_LINKS, LinkReach.LATER_MARKETS);
  static final Rule MCPC = CLEARING.prose(CLEAR + "(7)", "The MCPC is the dearest bid accepted.");
  static final Rule DAY_BEFORE =
      CLEARING.prose(
          CLEAR + "(8)",
          "Where a payment needs an MCPC and there is none, that of the day before stands in.");
  static final Rule SAME_TIME =
      CLEARING.assumed(CLEAR + "(8)", "That is its day-ahead price at the same time by the clock.");
  static final Rule SUBSTITUTION =
      CLEARING
          .assumed(
              CLEAR + "(10)",
              "A lesser service's price stands for a better one's whenever it is higher.")
          .when(AncillarySubject.PRICE_SUBSTITUTION, true)
          .readBy(AncillarySubject.PRICE_SUBSTITUTION);

  static final Rulebook PAYMENTS = new Rulebook("Ancillary services: payments", SETTLED);
  static final Rule AWARD =
      PAYMENTS.printed("6.8.1.2 and following", "An award is paid its MW times a price.");
  static final Rule OWN_MARKET =
      PAYMENTS
          .prose(PAY + "(1)", "An ancillary award is paid its own market's price.")
          .when(AncillarySubject.ANCILLARY_PAYMENT, AncillaryPayment.OWN_MARKET);
  static final Rule HIGHEST_MCPC =
      PAYMENTS
          .printed(
              PAY + "(1)",
              "An ancillary award is paid the highest price of its own and later markets.")
          .when(AncillarySubject.ANCILLARY_PAYMENT, AncillaryPayment.HIGHEST_MCPC);
  static final Rule DEFAULT_PRICE =
      PAYMENTS
          .assumed(PAY + "(1)", "A default market's MCPC counts for its own awards.")
          .given(DEFAULTED);
  static final Rule CALL =
      PAYMENTS
          .prose(
              PAY + "(2)(b)",
              "Called capacity is paid the price at which the market would have bought 80% of what it did.")
          .given(CALLED);
  static final Rule CALL_ALONE =
      PAYMENTS
          .assumed(
              PAY + "(2)(b)",
              "Where nothing was bought, a call is paid its own price or else the market's MCPC.")
          .given(CALLED);

  static final Rulebook CHARGES = new Rulebook("Ancillary services: charges", SETTLED);
  static final Rule BY_OBLIGATION =
      CHARGES.assumed(
          CHARGE,
          "Ancillary cost falls on obligation less self-arranged MW; the sources cite this section but do not hold it.");
  static final Rule ADDITIONAL =
      CHARGES
          .prose(
              LATER,
              "Additional MW are allocated in the day-ahead percentages, before self-arrangement.")
          .given(ADDED);
  static final Rule ADDITIONAL_ARRANGED =
      CHARGES.prose("4.1.2", "A QSE may self-arrange its part of the additional MW.").given(ADDED);
  static final Rule DEFAULTER_PAYS =
      CHARGES
          .prose(LATER, "A defaulter bears the whole cost of the market opened for it.")
          .given(DEFAULTED);
  static final Rule DEFAULTERS_SHARE =
      CHARGES
          .assumed(LATER, "Defaulters share by MW, and each keeps the payment for its first award.")
          .given(DEFAULTED);

  static {
    CLEARING.assumed(
        CLEAR + "(5)",
        "Tied bids are split to the millionth of a MW, and what is left goes by QSE and then bid name.");
    CLEARING.assumed(CLEAR + "(7)", "Where no bid is accepted, the MCPC is the one in the input.");

    CHARGES.assumed(
        CHARGE,
        "If every QSE arranged its whole obligation, whatever was still bought is shared by obligation.");
    CHARGES.assumed(
        CHARGE, "Arranging more than one's obligation lowers the purchase and earns nothing.");
  }

  private AncillaryRules() {}
}
