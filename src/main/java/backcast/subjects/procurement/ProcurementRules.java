package backcast.subjects.procurement;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rulebook;

/** The rules by which {@code procure} clears the RPRS market. Its options choose among them. */
final class ProcurementRules {

  private static final String SECTION = "6.6.3.2.1";
  private static final String OURS = "Not a Protocol rule";
  private static final Evidence CLEARED = Evidence.of(ProcurementTables.COUNTERFACTUAL_COST);

  static final Rulebook HOUR = new Rulebook("RPRS procurement: each hour", CLEARED);
  static final Rulebook EARLY = new Rulebook("RPRS procurement: the early text", CLEARED);
  static final Rulebook TEXT_2006 = new Rulebook("RPRS procurement: the 2006 text", CLEARED);
  static final Rulebook COUNTERFACTUALS = new Rulebook("Causation by counterfactual", CLEARED);

  static {
    HOUR.prose(
        SECTION,
        "RPRS is bought at the least cost that meets insufficiency, zonal and local congestion, with bids divisible.");
    HOUR.assumed(
        SECTION,
        "Those needs take the form of a power balance, a flow limit on each CSC and a sum for each local constraint.");
    HOUR.prose(
        SECTION, "A bid's price is its capacity bid over the hours needed, plus its hourly bid.");
    HOUR.prose(
        SECTION,
        "The insufficiency price and the CSC prices are the shadow prices of the balance and the CSCs.");
    HOUR.assumed(
        SECTION,
        "A zone's MCPC is the insufficiency price less its shift factors times the CSC prices, and at least zero.");
    HOUR.assumed(
        SECTION,
        "Where several prices fit, the lowest apply. The last MW bought sets the price, also when bids run out.");
    HOUR.prose(SECTION, "Of tied bids, the one that meets the need most closely is taken.");
    HOUR.assumed(
        SECTION,
        "A tie that is left goes by resource name, and no MW is bought beyond the need because it is free.");
    HOUR.prose(SECTION, "Where bids run out, OOMC covers the rest.");
    HOUR.assumed(
        SECTION,
        "A unit paid by its costs is taken whole and sets no price. Its generic cost is a cold start, and minimum energy at the low limit.");
    HOUR.assumed(
        SECTION,
        "As few MW as possible are left uncovered, unless one more would cost over $1,000,000.");
    HOUR.assumed(
        SECTION,
        "Where the CSCs call for more MW than the insufficiency, the cheapest awards up to the insufficiency are for capacity and the rest for zonal congestion.");
    HOUR.assumed(
        OURS,
        "A unit that is awarded or instructed runs at its low limit where its meter shows less, and has no ramp but what is metered.");

    EARLY.prose(
        SECTION,
        "In the early text each hour solves all three needs together, at bid prices, and RMR units are unavailable.");
    EARLY.prose(SECTION, "In the early text a capacity bid is spread over the hours needed.");
    EARLY.assumed(
        SECTION,
        "Those are the unbroken hours, around this one, that have a need which the bid is offered for and can help.");
    EARLY.assumed(
        SECTION,
        "In the early text a bid that relieves a local constraint is local when its zone's MCPC alone would not have bought it.");
    EARLY.prose(
        SECTION,
        "In the early text, where the bids alone leave a local constraint short, its awards have no market solution.");
    EARLY.assumed(
        SECTION,
        "In the early text OOMC is chosen after every useful bid, at least generic cost over the day, local needs first.");

    TEXT_2006.prose(
        SECTION,
        "In the 2006 text local congestion is solved first, at generic cost, and only there do RMR units compete.");
    TEXT_2006.assumed(
        SECTION, "In the 2006 text the MW bought for local congestion then count as planned.");
    TEXT_2006.prose(
        SECTION,
        "In the 2006 text capacity and zonal congestion are solved together, and non-bidders compete at generic cost times a factor.");
    TEXT_2006.prose(
        SECTION,
        "In the 2006 text each step finds the day's least cost, within lead time and minimum up and down times.");
    TEXT_2006.assumed(
        SECTION,
        "With the units' hours fixed, each hour's MW and prices are found with hours needed the length of the unit's run.");
    TEXT_2006.assumed(
        SECTION,
        "Each MW of a bid pays its capacity price once for each unbroken stretch in which it is held.");
    TEXT_2006.assumed(
        SECTION,
        "A bidder on line is awarded at least its minimum, for the purpose of its nearest needed hour.");
    TEXT_2006.printed(
        "4.4.17", "Lead time counts from 18:00 the day before, when the market closes.");
    TEXT_2006.assumed(
        SECTION,
        "Each day stands alone: units begin it off line and rested, and a run that reaches midnight meets its minimum up time.");

    COUNTERFACTUALS.assumed(
        OURS,
        "Counterfactual costs come from a model of the RPRS market, in which each MW scheduled brings one MW of planned capacity.");
  }

  private ProcurementRules() {}
}
