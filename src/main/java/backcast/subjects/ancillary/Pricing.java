package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_CALLS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_PRICES;

import backcast.model.Micros;
import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import backcast.subjects.ancillary.AncillarySubject.AncillaryPayment;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The prices of a day's ancillary service markets under one rule set, $/MW in millionths. */
public final class Pricing {
  private final Auctions auctions;
  private final MarketDay day;
  private final Settings settings;

  Pricing(Auctions auctions, Settings settings) {
    this.auctions = auctions;
    this.day = auctions.day();
    this.settings = settings;
  }

  /** The market's own MCPC. Null where it states none and no payment needs one. */
  public @Nullable Price own(ServiceAuction auction) {
    Price stated = auction.statedPrice();
    boolean needed =
        !auction.awards().isEmpty()
            || auction.calls().values().stream().anyMatch(call -> !call.has("price"));
    return stated != null || !needed ? stated : previousDay(auction);
  }

  /** 6.6.3.1(8). */
  private @Nullable Price previousDay(ServiceAuction auction) {
    int hour = sameHourOfDayBefore(day.day(), auction.hour());
    ServiceAuction before = auctions.dayBefore().find(Names.DAY_AHEAD, auction.service(), hour);
    Price price = before == null ? null : before.statedPrice();
    String lacking = auction + " has no MCPC in " + day.hourText(auction.hour());
    String fallback = "market DA in " + auctions.dayBefore().day().hourText(hour);
    if (price == null) {
      day.error(
          ANCILLARY_PRICES,
          "missing",
          lacking + ", and a payment needs it; nor has " + fallback + ", which would stand in");
      return null;
    }
    day.warn(
        ANCILLARY_PRICES,
        "previous day",
        lacking + ", so it takes $" + Micros.text(price.mcpc()) + " from " + fallback);
    return new Price(price.mcpc(), Price.Source.PREVIOUS_DAY, price.from());
  }

  /** By the clock. Of a repeated hour, the first; for a skipped hour, the one after it. */
  static int sameHourOfDayBefore(OperatingDay day, int hour) {
    ZonedDateTime start = day.start().plus(Duration.ofHours(hour - 1)).atZone(OperatingDay.CENTRAL);
    ZonedDateTime before = start.toLocalDateTime().minusDays(1).atZone(OperatingDay.CENTRAL);
    return 1 + (int) Duration.between(day.previous().start(), before.toInstant()).toHours();
  }

  /** 6.6.3.1(10): the markets whose price may stand in for this one's. */
  public List<ServiceAuction> substitutes(ServiceAuction auction) {
    if (!settings.of(AncillarySubject.PRICE_SUBSTITUTION) || auction.isForDefault()) {
      return List.of();
    }
    List<Ancillary> lesser =
        switch (auction.service()) {
          case REG_UP -> List.of(Ancillary.RESPONSIVE, Ancillary.NON_SPIN);
          case RESPONSIVE -> List.of(Ancillary.NON_SPIN);
          case REG_DOWN, NON_SPIN -> List.of();
        };
    List<ServiceAuction> substitutes = new ArrayList<>();
    for (Ancillary service : lesser) {
      ServiceAuction other = auctions.find(auction.market(), service, auction.hour());
      if (other != null && !other.isForDefault()) {
        substitutes.add(other);
      }
    }
    return substitutes;
  }

  /** Its own MCPC, or a substitute's where that is higher. */
  public @Nullable Price mcpc(ServiceAuction auction) {
    Price price = own(auction);
    for (ServiceAuction substitute : substitutes(auction)) {
      Price other = own(substitute);
      if (price != null && other != null && other.mcpc() > price.mcpc()) {
        price = new Price(other.mcpc(), Price.Source.SUBSTITUTED, substitute);
      }
    }
    return price;
  }

  /** 6.8.1.1(1): the later markets whose MCPC can raise what this one's awards are paid. */
  public List<ServiceAuction> later(ServiceAuction auction) {
    if (settings.of(AncillarySubject.ANCILLARY_PAYMENT) == AncillaryPayment.OWN_MARKET) {
      return List.of();
    }
    return auctions.held(auction.service(), auction.hour()).stream()
        .filter(other -> other.sequence() > auction.sequence() && !other.isForDefault())
        .toList();
  }

  /** What a MW awarded in the market is paid. It must have awards. */
  public long paid(ServiceAuction auction) {
    long paid = orZero(mcpc(auction));
    for (ServiceAuction other : later(auction)) {
      paid = Math.max(paid, orZero(mcpc(other)));
    }
    return paid;
  }

  /** 6.8.1.1(2)(b): what a MW called on is paid. */
  public long forCall(ServiceAuction auction, TableRow call) {
    BidStack stack = auction.stack();
    Bid marginal = stack == null ? null : stack.marginalForCalls();
    if (marginal != null) {
      return marginal.price();
    }
    if (call.has("price")) {
      return call.micros("price");
    }
    if (!auction.awards().isEmpty()) {
      day.error(
          ANCILLARY_CALLS,
          "no price",
          call.keyText()
              + " needs a price: the 80% price cannot be found from awards without their bids"
              + call.origin());
    }
    // Eighty percent of nothing sets no price, so the market's MCPC stands in.
    return orZero(own(auction));
  }

  /** A price that is needed and absent has been recorded as an error. */
  private static long orZero(@Nullable Price price) {
    return price == null ? 0 : price.mcpc();
  }
}
