package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_CALLS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_DEFAULTS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKETS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_SELF_ARRANGED;

import backcast.model.Micros;
import backcast.model.day.MarketDay;
import backcast.model.tables.TableRow;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import java.util.List;

/** Errors and likely mistakes in the ancillary service tables. */
final class AuctionChecks {
  /** $/MW, in millionths. */
  private static final long BID_CAP = 1000 * Micros.ONE;

  private final MarketDay day;

  AuctionChecks(MarketDay day) {
    this.day = day;
  }

  /** Before clearing, when any award is one that the input gave. */
  void before(Ancillary service, int hour, Obligations obligations, List<ServiceAuction> held) {
    for (String qse : obligations.qses()) {
      if (obligations.selfArranged(qse) > obligations.obligation(qse)) {
        day.warn(
            ANCILLARY_OBLIGATIONS,
            "over obligation",
            qse
                + " self-arranged more "
                + service
                + " than its obligation in "
                + day.hourText(hour)
                + "; the excess lowers what is bought, and earns nothing");
      }
    }
    for (int i = 0; i < held.size(); i++) {
      ServiceAuction auction = held.get(i);
      checkListing(auction);
      checkDefaults(auction);
      checkBids(auction);
      if (i > 0 && auction.sequence() > 0 && auction.sequence() == held.get(i - 1).sequence()) {
        day.error(
            ANCILLARY_MARKETS,
            "same sequence",
            name(auction) + " has the same sequence as market " + held.get(i - 1).market());
      }
    }
  }

  void after(ServiceAuction auction) {
    checkSelfArranged(auction);
    Long required = auction.required();
    if (required == null) {
      return;
    }
    long shortfall = Math.max(0, required - auction.awarded());
    if (auction.called() < shortfall) {
      day.warn(
          ANCILLARY_CALLS,
          "uncovered",
          name(auction)
              + " is "
              + Micros.text(shortfall - auction.called())
              + " MW short of the "
              + Micros.text(required)
              + " MW required, after its awards and calls; nobody is paid or charged for them");
    } else if (auction.called() > shortfall) {
      day.warn(
          ANCILLARY_CALLS,
          "over shortfall",
          name(auction)
              + " has calls for "
              + Micros.text(auction.called())
              + " MW, though its awards fall short by "
              + Micros.text(shortfall)
              + " MW; all are paid");
    }
  }

  private void checkSelfArranged(ServiceAuction auction) {
    if (auction.selfArranged().isEmpty()) {
      return;
    }
    if (auction.purpose() != AncillaryTables.MarketPurpose.ADDITIONAL) {
      day.error(
          ANCILLARY_SELF_ARRANGED,
          "not an additional market",
          auction.selfArranged().firstKey()
              + "'s row names "
              + name(auction)
              + ", which is not an ADDITIONAL market in ancillary_markets; day-ahead MW belong in ancillary_obligations");
      return;
    }
    Obligations parts = auction.parts();
    auction
        .selfArranged()
        .forEach(
            (qse, mw) -> {
              if (mw > parts.obligation(qse)) {
                day.warn(
                    ANCILLARY_SELF_ARRANGED,
                    "over obligation",
                    qse
                        + " self-arranged more than its "
                        + Micros.text(parts.obligation(qse))
                        + " MW of "
                        + name(auction)
                        + "; the excess lowers what is bought, and earns nothing");
              }
            });
  }

  private void checkListing(ServiceAuction auction) {
    TableRow listing = auction.listing();
    if (auction.isDayAhead() && listing != null) {
      day.error(
          ANCILLARY_MARKETS,
          "day-ahead listed",
          name(auction)
              + " is the day-ahead market, whose MW come from ancillary_obligations; list only"
              + " later markets"
              + listing.origin());
    } else if (!auction.isDayAhead() && listing == null) {
      day.error(
          ANCILLARY_MARKETS,
          "not listed",
          name(auction) + " has no row; every market but DA needs its sequence and purpose");
    }
  }

  private void checkDefaults(ServiceAuction auction) {
    if (auction.isForDefault() && auction.defaults().isEmpty()) {
      day.error(
          ANCILLARY_DEFAULTS,
          "no defaulter",
          name(auction) + " has purpose DEFAULT, but no row says who defaulted");
    } else if (!auction.isForDefault() && !auction.defaults().isEmpty()) {
      day.error(
          ANCILLARY_DEFAULTS,
          "not a default market",
          auction.defaults().firstKey()
              + "'s default names "
              + name(auction)
              + ", which is not a DEFAULT market in ancillary_markets; name the market that"
              + " replaced the capacity");
    }
  }

  private void checkBids(ServiceAuction auction) {
    if (auction.bids().isEmpty()) {
      return;
    }
    if (!auction.awards().isEmpty()) {
      day.error(
          ANCILLARY_AWARDS,
          "bids and awards",
          name(auction) + " has both bids and awards; give one or the other");
    }
    if (auction.required() == null && auction.isDayAhead()) {
      day.error(
          ANCILLARY_OBLIGATIONS,
          "no requirement",
          name(auction) + " has bids, but no obligations to say how much to buy");
    } else if (auction.required() == null && auction.listing() != null) {
      day.error(
          ANCILLARY_MARKETS,
          "no requirement",
          name(auction) + " has bids, but no mw to say how much to buy");
    }
    for (Bid bid : auction.bids()) {
      if (bid.price() > BID_CAP) {
        day.warn(
            ANCILLARY_BIDS,
            "bid over cap",
            bid.row().keyText()
                + " has price "
                + Micros.text(bid.price())
                + ", over the $1,000 bid cap"
                + bid.row().origin());
      }
    }
  }

  private String name(ServiceAuction auction) {
    return auction + " in " + day.hourText(auction.hour());
  }
}
