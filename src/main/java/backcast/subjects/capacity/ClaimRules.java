package backcast.subjects.capacity;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;

/** The rules by which a claim becomes a verified cost. */
final class ClaimRules {

  private static final String SECTION = "6.8.2.2(5)";
  private static final String ITEMS = SECTION + "(b)";

  static final Rulebook BOOK = new Rulebook("Cost claims", Evidence.of(ClaimTables.VERIFIED_COSTS));
  static final Rule SUM = BOOK.prose(SECTION, "A claim's items are added up to its verified cost.");
  static final Rule ON_RPRS =
      BOOK.prose(
              "PRR676 as submitted",
              "A run of RPRS awards may claim verified costs as an OOMC instruction does.")
          .when(Keys.RPRS_PAYMENT, Keys.RprsPay.GENERIC_COST);
  static final Rule ROUNDED = BOOK.assumed(SECTION, "Each item is rounded to the cent.");
  static final Rule STARTUP_FUEL =
      BOOK.prose(ITEMS + "(i)", "Start-up fuel is paid at the claim's fuel price.");
  static final Rule NONFUEL_STARTUP =
      BOOK.prose(
          ITEMS + "(ii)",
          "Non-fuel start-up cost is documented or generic; a choice of generic binds the unit's later claims in that calendar year.");
  static final Rule GENERIC_STARTUP =
      BOOK.printed(
          ITEMS + "(ii)",
          "The generic non-fuel start-up cost is the fixed dollars of the category's start-up cost.");
  static final Rule NO_START =
      BOOK.assumed(ITEMS, "A unit that was already on line has no start-up to claim.");
  static final Rule LOW_LIMIT_FUEL =
      BOOK.prose(ITEMS + "(iii)", "Fuel is paid for the energy at the low limit.");
  static final Rule MAINTENANCE =
      BOOK.prose(ITEMS + "(iv)", "Maintenance is paid at a rate for each MWh.");
  static final Rule MAINTAINED_ENERGY =
      BOOK.assumed(ITEMS + "(iv)", "The rate applies to the energy at the low limit.");
  static final Rule SHUTDOWN =
      BOOK.prose(
          ITEMS + "(v)", "Shutdown fuel is paid, less the energy revenue of three hours at most.");
  static final Rule SHUTDOWN_END =
      BOOK.assumed(
          ITEMS + "(v)",
          "The shutdown ends when the meter reads zero or the unit is deployed again.");
  static final Rule STAYED_ON =
      BOOK.assumed(
          ITEMS + "(v)",
          "A shutdown counts as claimed, with a warning, even if the unit stayed on.");
  static final Rule OUTAGE_DELAY =
      BOOK.prose(ITEMS + "(vi)", "The cost of a delayed outage is paid as claimed.");
  static final Rule FUEL_DOCUMENTS =
      BOOK.prose(
          ITEMS,
          "Fuel needs documents unless it is gas, priced under a multiple of the fuel index.");

  static {
    BOOK.assumed(
        ITEMS, "A unit of category DSL counts as diesel, though the category can hold gas units.");
    BOOK.prose(
        ITEMS,
        "Maintenance, outage delay and a non-fuel start-up cost above the generic one need documents.");
  }

  private ClaimRules() {}
}
