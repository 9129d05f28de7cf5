package backcast.subjects.ancillary;

import backcast.model.Names;
import backcast.model.tables.TableRow;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import backcast.subjects.ancillary.AncillaryTables.MarketPurpose;
import backcast.subjects.ancillary.Bid.Link;
import backcast.subjects.services.Shares;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One market for one service in one hour. MW and prices in millionths. */
public final class ServiceAuction {
  private final String market;
  private final Ancillary service;
  private final int hour;
  private final Obligations obligations;
  private final List<Bid> bids = new ArrayList<>();
  private final SortedMap<String, Long> awards = Shares.byName();
  private final SortedMap<String, Long> defaults = Shares.byName();
  private final SortedMap<String, Long> selfArranged = Shares.byName();
  private final SortedMap<String, TableRow> calls = Shares.byName();
  private @Nullable TableRow listing;
  private @Nullable Long givenPrice;
  private @Nullable BidStack stack;

  ServiceAuction(String market, Ancillary service, int hour, Obligations obligations) {
    this.market = market;
    this.service = service;
    this.hour = hour;
    this.obligations = obligations;
  }

  public String market() {
    return market;
  }

  /** The day-ahead plan of its service and hour. */
  Obligations obligations() {
    return obligations;
  }

  public Ancillary service() {
    return service;
  }

  public int hour() {
    return hour;
  }

  public boolean isDayAhead() {
    return market.equals(Names.DAY_AHEAD);
  }

  /** Its {@code ancillary_markets} row; the day-ahead market has none. */
  public @Nullable TableRow listing() {
    return listing;
  }

  public MarketPurpose purpose() {
    return listing == null
        ? MarketPurpose.DAY_AHEAD
        : MarketPurpose.valueOf(listing.text("purpose"));
  }

  public boolean isForDefault() {
    return purpose() == MarketPurpose.DEFAULT;
  }

  /** Zero for the day-ahead market. */
  public int sequence() {
    return listing == null ? 0 : listing.whole("sequence");
  }

  /** The MW to buy; null where the input does not say. */
  public @Nullable Long required() {
    if (isDayAhead()) {
      return obligations.isEmpty() ? null : obligations.toBuy();
    }
    if (listing != null && listing.has("mw")) {
      return Math.max(0, listing.micros("mw") - Shares.sum(selfArranged));
    }
    return defaults.isEmpty() ? null : Shares.sum(defaults);
  }

  /** What QSEs arranged themselves of a later market's MW, by QSE. */
  public SortedMap<String, Long> selfArranged() {
    return selfArranged;
  }

  /** The MW that a later market adds: as listed, or else all that was bought or self-arranged. */
  public long added() {
    return listing != null && listing.has("mw")
        ? listing.micros("mw")
        : Math.addExact(Math.addExact(awarded(), called()), Shares.sum(selfArranged));
  }

  /** Each QSE's part of {@link #added}, and what it arranged of it (4.1.2). */
  public Obligations parts() {
    return obligations.additional(added(), selfArranged);
  }

  public boolean hasSelfArranged() {
    return Shares.sum(selfArranged) > 0;
  }

  /** What its cost is split by, unless it is for a default. */
  public SortedMap<String, Long> weights() {
    if (isDayAhead()) {
      return obligations.weights();
    }
    return hasSelfArranged() ? parts().weights() : obligations.gross();
  }

  /** Null where the market has no bids. */
  public @Nullable BidStack stack() {
    return stack;
  }

  /** MW by QSE, cleared or given. */
  public SortedMap<String, Long> awards() {
    return awards;
  }

  public long awarded() {
    return Shares.sum(awards);
  }

  /** The {@code ancillary_calls} rows, by QSE. */
  public SortedMap<String, TableRow> calls() {
    return calls;
  }

  public long called() {
    return calls.values().stream().mapToLong(call -> call.micros("mw")).reduce(0, Math::addExact);
  }

  /** MW required, but neither awarded nor called; null where the requirement is not known. */
  public @Nullable Long uncovered() {
    Long required = required();
    return required == null ? null : Math.max(0, required - Math.addExact(awarded(), called()));
  }

  /** MW defaulted, by QSE. */
  public SortedMap<String, Long> defaults() {
    return defaults;
  }

  /** 6.6.3.1(7): the dearest bid accepted; failing that, the price given; failing that, null. */
  public @Nullable Price statedPrice() {
    Bid marginal = stack == null ? null : stack.marginal();
    if (marginal != null) {
      return new Price(marginal.price(), Price.Source.BIDS, this);
    }
    return givenPrice == null ? null : new Price(givenPrice, Price.Source.GIVEN, this);
  }

  /** Whether the input has nothing for it but, perhaps, a price. */
  boolean isIdle() {
    return listing == null
        && bids.isEmpty()
        && awards.isEmpty()
        && calls.isEmpty()
        && selfArranged.isEmpty()
        && defaults.isEmpty();
  }

  List<Bid> bids() {
    return bids;
  }

  void list(TableRow row) {
    listing = row;
  }

  void price(long mcpc) {
    givenPrice = mcpc;
  }

  /** Turns bids into awards, and adds what it takes of linked capacity to {@code taken}. */
  void clear(long required, Map<Link, Long> taken) {
    stack = new BidStack(bids, required, taken);
    for (BidStack.Block block : stack.blocks()) {
      if (block.accepted() > 0) {
        awards.merge(block.bid().qse(), block.accepted(), Math::addExact);
        if (block.bid().link() != null) {
          taken.merge(block.bid().link(), block.accepted(), Math::addExact);
        }
      }
    }
  }

  /** Such as "REG_UP market DA". */
  @Override
  public String toString() {
    return service + " market " + market;
  }
}
