package backcast.subjects.capacity;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;

/** The rules by which units are paid for RPRS and OOMC. */
final class PaymentRules {

  static final Evidence INSTRUCTED =
      Evidence.of(CapacityResults.RESOURCE_HOURLY, "service", "OOMC");
  private static final Evidence LOCAL = awarded(true);
  private static final Evidence PAID = Evidence.of(CapacityResults.RESOURCE_HOURLY);
  private static final String GENERIC = "6.8.2.1";
  private static final String FORMULA = "6.8.2.2";
  private static final String PRR347 = FORMULA + ", PRR347";
  private static final String AWARD = "6.8.1.1, 6.8.1.10, 6.8.1.11";

  static final Rulebook RPRS = new Rulebook("RPRS payment", awarded(false));
  static final Rule BID_PRICE =
      RPRS.prose(
              AWARD,
              "A capacity bid is spread over the unbroken run of awarded hours, and added to the hourly bid.")
          .given(Evidence.of(CapacityResults.RESOURCE_HOURLY, "service", "RPRS"));
  static final Rule HIGHER_OF_BID =
      RPRS.prose(AWARD, "RPRS is paid the higher of its bid and the clearing price.")
          .when(Keys.RPRS_PAYMENT, Keys.RprsPay.HIGHER_OF_BID);
  static final Rule CLEARING_PRICE =
      RPRS.prose(AWARD, "RPRS is paid the clearing price.")
          .when(Keys.RPRS_PAYMENT, Keys.RprsPay.CLEARING_PRICE);
  static final Rule GENERIC_COST =
      RPRS.prose("PRR676 as submitted", "RPRS is paid generic cost.")
          .when(Keys.RPRS_PAYMENT, Keys.RprsPay.GENERIC_COST);
  static final Rule LOCAL_AT_COST =
      RPRS.assumed(AWARD, "RPRS for local congestion is paid generic cost.")
          .when(Keys.LOCAL_PAYMENT, Keys.LocalPayment.GENERIC_COST)
          .readBy(Keys.LOCAL_PAYMENT)
          .given(LOCAL);
  static final Rule LOCAL_AS_BID =
      RPRS.prose(
              AWARD,
              "RPRS for local congestion is paid as bid, or generic cost where there was no market solution.")
          .when(Keys.LOCAL_PAYMENT, Keys.LocalPayment.AS_BID, Keys.LocalPayment.MARKET_SOLUTION)
          .given(LOCAL);
  static final Rule LOCAL_UNBID =
      RPRS.assumed(
              "6.6.3.2.1(8)(d), PRR347",
              "A local award with no bid at all is not a market solution.")
          .when(Keys.LOCAL_PAYMENT, Keys.LocalPayment.MARKET_SOLUTION)
          .given(LOCAL);

  static final Rulebook COSTS = new Rulebook("Generic costs", PAID);
  static final Rule BUILT_IN_COST =
      COSTS.printed(
          GENERIC,
          "Generic costs are the table in the comments on PRR505; the 2006 text confirms only its fixed start-up dollars.");
  static final Rule OWN_COST =
      COSTS
          .assumed("Rule file", "A generic cost that the rule file gives replaces the table's.")
          .when(
              "`generic_costs` is given",
              settings -> !settings.of(Keys.GENERIC_COSTS).equals(GenericCosts.BUILT_IN));
  static final Rule FUEL_PRICE =
      COSTS.printed(
          GENERIC,
          "Gas is priced at the fuel index of the day, or of a neighbouring day if none was published.");

  static final Rulebook OOMC = new Rulebook("Payment at generic cost: OOMC, and some RPRS", PAID);
  static final Rule MINIMUM_ENERGY =
      minimumEnergy(
          OOMC.printed(
              FORMULA,
              "A unit is paid start-up and minimum-energy cost, less revenue and, for OOMC, a claw-back."));
  static final Rule HOURLY_LIMIT =
      OOMC.assumed(
          FORMULA + "(6)",
          "The low limit is the hour's own where low_limits gives one, and otherwise the resource's.");
  static final Rule NEGATIVE_METER =
      minimumEnergy(OOMC.assumed(FORMULA, "Negative metered generation counts as zero."))
          .when(Keys.NEGATIVE_GENERATION, Keys.NegativeGeneration.ZERO)
          .readBy(Keys.NEGATIVE_GENERATION);
  static final Rule SIGNED_METER =
      minimumEnergy(OOMC.assumed(FORMULA, "Negative metered generation counts as metered."))
          .when(Keys.NEGATIVE_GENERATION, Keys.NegativeGeneration.AS_METERED)
          .readBy(Keys.NEGATIVE_GENERATION);
  static final Rule RAISED_METER =
      OOMC.assumed(
              "Not a Protocol rule",
              "Some MR here was not metered: procure raised it to the unit's low limit, as assumed_generation lists.")
          .given(Evidence.NEVER);
  static final Rule RUN_ON =
      minimumEnergy(
              OOMC.assumed(
                  FORMULA,
                  "MR of zero stands for disconnection, and any award or instruction ends the stretch."))
          .given(INSTRUCTED);
  static final Rule LOSSES_OFFSET =
      minimumEnergy(OOMC.assumed(FORMULA, "Losing intervals offset winning ones."))
          .when(Keys.CLAWBACK_LOSSES, Keys.ClawbackLosses.OFFSET)
          .readBy(Keys.CLAWBACK_LOSSES)
          .given(INSTRUCTED);
  static final Rule LOSSES_IGNORED =
      minimumEnergy(OOMC.assumed(FORMULA, "Only the winning intervals count in the claw-back."))
          .when(Keys.CLAWBACK_LOSSES, Keys.ClawbackLosses.IGNORED)
          .readBy(Keys.CLAWBACK_LOSSES)
          .given(INSTRUCTED);
  static final Rule NO_FLOOR =
      minimumEnergy(
              OOMC.assumed(FORMULA, "An hour's payment has no floor, so a unit can be charged."))
          .when(Keys.OOMC_FLOOR, false)
          .readBy(Keys.OOMC_FLOOR);
  static final Rule FLOORED =
      minimumEnergy(OOMC.assumed(FORMULA, "An hour's payment is never negative."))
          .when(Keys.OOMC_FLOOR, true)
          .readBy(Keys.OOMC_FLOOR);
  static final Rule STARTUP_FLOOR =
      minimumEnergy(
              OOMC.assumed(
                  "PRR809",
                  "The start-up payment is never negative; that floor may date only from July 2009."))
          .when(Keys.STARTUP_FLOOR, true)
          .readBy(Keys.STARTUP_FLOOR);
  static final Rule REVENUE_CREDIT =
      revenueCredit(
          OOMC.printed(
              PRR347, "A unit is paid start-up and operating cost, less a revenue credit."));
  static final Rule BORROWED_STARTUP =
      revenueCredit(
          OOMC.assumed("PRR347", "PRR347 gives no start-up costs, so those of 6.8.2.1 stand in."));
  static final Rule BORROWED_FUEL =
      revenueCredit(
          OOMC.assumed(
              "PRR347", "PRR347 gives no operational cost, so the fuel-up cost stands in."));
  static final Rule VERIFIED =
      OOMC.prose("6.8.2.2(5)", "A verified cost raises an OOMC payment to 110% of it.")
          .when(Keys.STATEMENT, Keys.StatementRun.FINAL)
          .given(INSTRUCTED);

  private static Evidence awarded(boolean local) {
    return Evidence.of(
        CapacityResults.RESOURCE_HOURLY,
        row -> row.text("service").equals("RPRS") && row.text("purpose").equals("LOCAL") == local);
  }

  private static Rule minimumEnergy(Rule rule) {
    return rule.when(Keys.OOMC_FORMULA, Keys.OomcFormula.MINIMUM_ENERGY);
  }

  private static Rule revenueCredit(Rule rule) {
    return rule.when(Keys.OOMC_FORMULA, Keys.OomcFormula.REVENUE_CREDIT);
  }

  private PaymentRules() {}
}
