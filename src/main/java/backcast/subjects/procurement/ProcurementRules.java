package backcast.subjects.procurement;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;

/** The rules by which {@code procure} clears the RPRS market. Its options choose among them. */
final class ProcurementRules {

  private static final String SECTION = "6.6.3.2.1";
  private static final String OURS = "Not a Protocol rule";
  private static final Evidence CLEARED = Evidence.of(ProcurementTables.COUNTERFACTUAL_COST);

  static final Rulebook HOUR = new Rulebook("RPRS procurement: each hour", CLEARED);
  static final Rulebook DAY = new Rulebook("RPRS procurement: the day's cost", CLEARED);
  static final Rulebook BIDS = new Rulebook("RPRS procurement: markets and bids", CLEARED);
  static final Rulebook EARLY = new Rulebook("RPRS procurement: the early text", CLEARED);
  static final Rulebook TEXT_2006 = new Rulebook("RPRS procurement: the 2006 text", CLEARED);
  static final Rulebook SUBMITTED = new Rulebook("RPRS procurement: PRR676 as submitted", CLEARED);
  static final Rulebook COUNTERFACTUALS = new Rulebook("Causation by counterfactual", CLEARED);

  static final Rule MODELLED =
      COUNTERFACTUALS.assumed(
          OURS,
          "Counterfactual costs come from a model of the RPRS market, in which each MW scheduled brings one MW of planned capacity.");
  static final Rule BY_SHORT_MW =
      COUNTERFACTUALS.assumed(
          OURS,
          "What under-scheduling added to an hour is split by the QSEs' short MW in it, or, if none is short, in the day's settled hours.");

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
        "A unit paid by its costs is taken whole and sets no price. Its generic cost is a start, and minimum energy at the low limit.");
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
        "In the early text all three needs are solved together, at bid prices, and RMR units are unavailable.");
    EARLY.assumed(
        SECTION,
        "In the early text the hours needed are those of the unit's run, so the day is solved as a whole.");
    EARLY.assumed(
        SECTION,
        "In the early text a bid that relieves a local constraint is local when its zone's MCPC alone would not have bought it.");
    EARLY.prose(
        SECTION,
        "In the early text, where the bids alone leave a local constraint short, its awards have no market solution.");
    EARLY.assumed(
        SECTION,
        "In the early text a local run is paid its capacity price on its highest MW, before any run for capacity that it touches.");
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
        "In the 2006 text a local award does not pay for the bid's start: running on at the bid owes its capacity price.");

    SUBMITTED.prose(
        SECTION,
        "PRR676 as submitted meets every need in one step, within the units' limits, at generic cost and RMR units' contract cost.");
    SUBMITTED.prose(
        SECTION,
        "In PRR676 as submitted every unit taken, RMR units apart, gets an RPRS award, and no price is posted.");
    SUBMITTED.assumed(
        SECTION,
        "In PRR676 as submitted the units that relieve most are local, until each local need is met.");

    DAY.assumed(
        SECTION,
        "A run at a bid costs its capacity price once, on its highest MW, and its hourly price on each MW in each hour.");
    DAY.assumed(
        SECTION,
        "What the bid price leaves unpaid of that cost is added to it, evenly over the MW of the hours in which the unit was needed.");
    DAY.assumed(
        SECTION,
        "A zone's MCPC is at least the price of its dearest bid that was needed, a block or a minimum award included.");
    DAY.assumed(
        SECTION,
        "A unit is on line only in hours that a need or one of its limits calls for, even where idling would save a start.");
    DAY.assumed(
        SECTION,
        "A start at generic cost is weighed and paid even if the same or a later step takes the unit's bid for the hour before.");
    DAY.assumed(
        SECTION,
        "A bidder on line is awarded at least its minimum, for the purpose of its nearest needed hour.");
    DAY.prose(
        "6.8.2.1",
        "An instructed unit that has been off line for under five hours is weighed at its hot start.");
    DAY.assumed(
        SECTION,
        "A unit on line at midnight needs no lead time and no new start, and a run that reaches midnight meets its minimum up time.");

    BIDS.printed(
        "4.4.16, 4.4.17",
        "The day-ahead market takes bids until 16:00 and buys at 18:00, from which lead time counts.");
    BIDS.printed(
        "4.5.6, 4.5.7",
        "An Adjustment Period market buys an hour after its notice, from the bids in hand at the notice.");
    BIDS.assumed(
        "4.5.6",
        "A later market keeps earlier awards, and buys only for hours that have not begun, from units not yet taken in those hours.");
    BIDS.printed(
        "4.4.16", "A bid has an expiry time, and neither of its prices may exceed $1,000.");
    BIDS.assumed(
        "4.4.16", "A bid that expires before the purchase, or is over the cap, is left out.");
    BIDS.prose(
        "6.5.6",
        "A Load acting as a Resource is taken by its bid, and never by an OOMC instruction.");
    BIDS.assumed(
        SECTION,
        "Where units are weighed at generic cost, a Load takes part only if the rule set gives it one.");
    BIDS.prose(
        "6.4.2",
        "An awarded QSE must bid Balancing Energy in the resource's zone: a generator's high limit less its low limit, or a Load's award.");
  }

  private ProcurementRules() {}
}
