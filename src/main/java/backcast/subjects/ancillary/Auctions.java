package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_BIDS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_CALLS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_DEFAULTS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKETS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_OBLIGATIONS;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_PRICES;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_SELF_ARRANGED;

import backcast.model.Names;
import backcast.model.Problems;
import backcast.model.day.MarketDay;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.ancillary.AncillarySubject.LinkReach;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import backcast.subjects.ancillary.Bid.Link;
import backcast.subjects.services.Shares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A day's ancillary service markets, read, checked and cleared (6.6.3.1). */
public final class Auctions {
  /** Prices are not among these: on their own they settle nothing. */
  static final List<Table> TO_SETTLE =
      List.of(
          ANCILLARY_OBLIGATIONS,
          ANCILLARY_BIDS,
          ANCILLARY_AWARDS,
          ANCILLARY_MARKETS,
          ANCILLARY_SELF_ARRANGED,
          ANCILLARY_DEFAULTS,
          ANCILLARY_CALLS);

  private static final List<Ancillary> SERVICES = List.of(Ancillary.values());

  private final MarketDay day;
  private final LinkReach links;
  private final Slot[] slots;
  private @Nullable Auctions dayBefore;

  /** One service in one hour. */
  private record Slot(Obligations obligations, SortedMap<String, ServiceAuction> markets) {}

  Auctions(MarketDay day, LinkReach links) {
    this.day = day;
    this.links = links;
    slots = new Slot[day.day().hours() * SERVICES.size()];
    Arrays.setAll(slots, i -> new Slot(new Obligations(), Shares.byName()));
    read();
    AuctionChecks checks = new AuctionChecks(day);
    IntStream.rangeClosed(1, day.day().hours()).forEach(hour -> clear(hour, checks));
  }

  public MarketDay day() {
    return day;
  }

  /** Whether the input has anything but prices for the service in the hour. */
  public boolean isSettled(Ancillary service, int hour) {
    Slot slot = slot(service, hour);
    return !slot.obligations().isEmpty()
        || !slot.markets().values().stream().allMatch(ServiceAuction::isIdle);
  }

  public Obligations obligations(Ancillary service, int hour) {
    return slot(service, hour).obligations();
  }

  /** In the order they were held. */
  public List<ServiceAuction> held(Ancillary service, int hour) {
    return slot(service, hour).markets().values().stream()
        .sorted(Comparator.comparingInt(ServiceAuction::sequence))
        .toList();
  }

  public @Nullable ServiceAuction find(String market, Ancillary service, int hour) {
    return slot(service, hour).markets().get(market);
  }

  /** Good for day-ahead prices only. Its faults are reported when that day is settled. */
  Auctions dayBefore() {
    if (dayBefore == null) {
      dayBefore =
          new Auctions(
              new MarketDay(day.tables().dayBefore(), day.references(), new Problems()), links);
    }
    return dayBefore;
  }

  private void read() {
    forEachHour(
        ANCILLARY_OBLIGATIONS,
        (series, hour) -> {
          Ancillary service = Ancillary.valueOf(series.name(0));
          obligations(service, hour).add(series.name(1), series.at(hour), series.at(hour, 1));
          open(Names.DAY_AHEAD, service, hour);
        });
    forEachHour(ANCILLARY_PRICES, (series, hour) -> open(series, hour).price(series.at(hour)));
    forEachHour(
        ANCILLARY_AWARDS,
        (series, hour) -> {
          if (series.at(hour) > 0) {
            open(series, hour).awards().put(series.name(2), series.at(hour));
          }
        });
    forEachHour(
        ANCILLARY_DEFAULTS,
        (series, hour) -> open(series, hour).defaults().put(series.name(2), series.at(hour)));
    forEachHour(
        ANCILLARY_SELF_ARRANGED,
        (series, hour) -> open(series, hour).selfArranged().put(series.name(2), series.at(hour)));
    day.tables().rows(ANCILLARY_MARKETS).forEach(row -> open(row).list(row));
    day.tables().rows(ANCILLARY_BIDS).forEach(row -> open(row).bids().add(Bid.of(row)));
    day.tables().rows(ANCILLARY_CALLS).forEach(row -> open(row).calls().put(row.text("qse"), row));
  }

  /** 6.6.3.1(2) and (6): services clear in order, and linked MW that one takes are gone. */
  private void clear(int hour, AuctionChecks checks) {
    List<ServiceAuction> inOrder = new ArrayList<>();
    for (Ancillary service : SERVICES) {
      if (isSettled(service, hour)) {
        List<ServiceAuction> held = held(service, hour);
        checks.before(service, hour, obligations(service, hour), held);
        inOrder.addAll(held);
      }
    }
    boolean carried = links == LinkReach.LATER_MARKETS;
    if (carried) {
      inOrder.sort(Comparator.comparingInt(ServiceAuction::sequence));
    }
    Map<String, Map<Link, Long>> taken = new HashMap<>();
    for (ServiceAuction auction : inOrder) {
      Long required = auction.required();
      if (required != null && !auction.bids().isEmpty()) {
        String reach = carried ? Names.DAY_AHEAD : auction.market();
        auction.clear(required, taken.computeIfAbsent(reach, absent -> new HashMap<>()));
      }
      checks.after(auction);
    }
    new HoldingChecks(day).warn(inOrder);
  }

  private void forEachHour(Table table, ObjIntConsumer<Series> reader) {
    for (Series series : day.tables().series(table)) {
      for (int hour = 1; hour <= series.slots(); hour++) {
        if (series.has(hour)) {
          reader.accept(series, hour);
        }
      }
    }
  }

  private ServiceAuction open(Series series, int hour) {
    return open(series.name(0), Ancillary.valueOf(series.name(1)), hour);
  }

  private ServiceAuction open(TableRow row) {
    return open(row.text("market"), Ancillary.valueOf(row.text("service")), row.hour());
  }

  private ServiceAuction open(String market, Ancillary service, int hour) {
    Slot slot = slot(service, hour);
    return slot.markets()
        .computeIfAbsent(
            market, absent -> new ServiceAuction(market, service, hour, slot.obligations()));
  }

  private Slot slot(Ancillary service, int hour) {
    return slots[(hour - 1) * SERVICES.size() + SERVICES.indexOf(service)];
  }
}
