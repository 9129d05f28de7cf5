package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_DEFAULTS;

import backcast.model.Micros;
import backcast.model.day.MarketDay;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import backcast.subjects.ancillary.Bid.Link;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Warns where a QSE sells, or defaults on, capacity that the earlier markets say it lacks. */
final class HoldingChecks {
  private final MarketDay day;
  private final Map<Link, Long> sold = new HashMap<>();
  private final Map<Ancillary, Map<String, Long>> toProvide = new EnumMap<>(Ancillary.class);

  HoldingChecks(MarketDay day) {
    this.day = day;
  }

  /** One hour's markets, cleared, with the services of each in order. */
  void warn(List<ServiceAuction> auctions) {
    for (ServiceAuction auction :
        auctions.stream().sorted(Comparator.comparingInt(ServiceAuction::sequence)).toList()) {
      checkLinks(auction);
      checkDefaults(auction);
    }
  }

  private void checkLinks(ServiceAuction auction) {
    BidStack stack = auction.stack();
    if (stack == null) {
      return;
    }
    Map<Link, Long> offered = new HashMap<>();
    Map<Link, Long> accepted = new LinkedHashMap<>();
    for (BidStack.Block block : stack.blocks()) {
      Link link = block.bid().link();
      if (link != null) {
        offered.merge(link, block.bid().mw(), Math::addExact);
        accepted.merge(link, block.accepted(), Math::addExact);
      }
    }
    accepted.forEach(
        (link, mw) -> {
          long total = sold.merge(link, mw, Math::addExact);
          if (mw > 0 && total > offered.getOrDefault(link, 0L)) {
            day.warn(
                ANCILLARY_BIDS,
                "link sold twice",
                name(auction)
                    + " takes "
                    + Micros.text(mw)
                    + " MW of "
                    + link.qse()
                    + "'s link "
                    + link.name()
                    + ", which had already sold "
                    + Micros.text(total - mw)
                    + " MW; if that is the same capacity, set ancillary_links: later-markets");
          }
        });
  }

  private void checkDefaults(ServiceAuction auction) {
    Map<String, Long> held =
        toProvide.computeIfAbsent(auction.service(), absent -> new HashMap<>());
    BiConsumer<String, Long> add = (qse, mw) -> held.merge(qse, mw, Math::addExact);
    auction
        .defaults()
        .forEach(
            (qse, mw) -> {
              long had = held.getOrDefault(qse, 0L);
              if (auction.isForDefault() && mw > had) {
                day.warn(
                    ANCILLARY_DEFAULTS,
                    "nothing to provide",
                    qse
                        + " defaults on "
                        + Micros.text(mw)
                        + " MW for "
                        + name(auction)
                        + ", but had "
                        + (had == 0 ? "nothing" : "only " + Micros.text(had) + " MW")
                        + " to provide by award, call or self-arrangement; it is charged all the same");
              }
              held.put(qse, Math.max(0, had - mw));
            });
    if (auction.isDayAhead()) {
      Obligations plan = auction.obligations();
      plan.qses().forEach(qse -> add.accept(qse, plan.selfArranged(qse)));
    }
    auction.selfArranged().forEach(add);
    auction.awards().forEach(add);
    auction.calls().forEach((qse, call) -> add.accept(qse, call.micros("mw")));
  }

  private String name(ServiceAuction auction) {
    return auction + " in " + day.hourText(auction.hour());
  }
}
