package backcast.subjects.ancillary;

import static java.lang.Math.addExact;
import static java.lang.Math.negateExact;

import backcast.model.Cents;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import backcast.subjects.ancillary.AncillaryTables.Ancillary;
import backcast.subjects.services.Accounts;
import backcast.subjects.services.ServiceHour;
import backcast.subjects.services.Shares;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Protocols 6.8.1: the payments and charges of one ancillary service in one hour, in cents. */
public final class AncillaryHour implements ServiceHour {
  private final Ancillary service;
  private final int hour;
  private final Obligations obligations;
  private final SortedMap<String, Long> weights;
  private final List<ServiceAuction> auctions;
  private final Pricing pricing;
  private final List<Purchase> purchases = new ArrayList<>();
  private final Accounts accounts = new Accounts();

  /** MW at a price, both in millionths. */
  public record Lot(long mw, long price) {
    /** Negative: it is paid to the QSE. */
    public long payment() {
      return negateExact(Cents.product(price, mw));
    }
  }

  /** What one market bought from one QSE: by award, by call, or both. */
  public record Purchase(
      ServiceAuction auction, String qse, @Nullable Lot award, @Nullable Lot call) {
    public long mw() {
      return addExact(award == null ? 0 : award.mw(), call == null ? 0 : call.mw());
    }

    public long payment() {
      return addExact(award == null ? 0 : award.payment(), call == null ? 0 : call.payment());
    }
  }

  /** Markets whose cost falls on the same weights, and so is split as one amount. */
  public record CostPool(List<ServiceAuction> markets, long cost, SortedMap<String, Long> weights) {
    public Map<String, Long> charges() {
      return Shares.split(cost, weights);
    }
  }

  /** By hour, then in clearing order. */
  public static List<AncillaryHour> settle(MarketDay day, Settings settings) {
    if (Collections.disjoint(day.tables().tables(), Auctions.TO_SETTLE)) {
      return List.of();
    }
    Auctions auctions = new Auctions(day, settings.of(AncillarySubject.ANCILLARY_LINKS));
    Pricing pricing = new Pricing(auctions, settings);
    List<AncillaryHour> settled = new ArrayList<>();
    int hours = day.day().hours();
    for (int hour = 1; hour <= hours; hour++) {
      for (Ancillary service : Ancillary.values()) {
        if (auctions.isSettled(service, hour)) {
          settled.add(new AncillaryHour(auctions, pricing, service, hour));
        }
      }
    }
    return settled;
  }

  private AncillaryHour(Auctions day, Pricing pricing, Ancillary service, int hour) {
    this.service = service;
    this.hour = hour;
    this.pricing = pricing;
    obligations = day.obligations(service, hour);
    weights = obligations.weights();
    auctions = day.held(service, hour);
    auctions.forEach(this::buy);
    purchases.forEach(purchase -> accounts.pay(purchase.qse(), purchase.mw(), purchase.payment()));
    chargeObligations(day.day());
    auctions.forEach(auction -> defaultCharges(auction).forEach(accounts::chargeDefault));
  }

  private void buy(ServiceAuction auction) {
    SortedMap<String, Long> sellers = Shares.byName();
    auction.calls().keySet().forEach(qse -> sellers.put(qse, 0L));
    sellers.putAll(auction.awards());
    long price = auction.awards().isEmpty() ? 0 : pricing.paid(auction);
    sellers.forEach(
        (qse, awarded) -> {
          TableRow call = auction.calls().get(qse);
          purchases.add(
              new Purchase(
                  auction,
                  qse,
                  awarded == 0 ? null : new Lot(awarded, price),
                  call == null
                      ? null
                      : new Lot(call.micros("mw"), pricing.forCall(auction, call))));
        });
  }

  private void chargeObligations(MarketDay day) {
    for (CostPool pool : pools()) {
      if (pool.cost() != 0 && obligations.plan() == 0) {
        day.error(
            AncillaryTables.ANCILLARY_OBLIGATIONS,
            "nobody to charge",
            service + " has a cost in " + day.hourText(hour) + ", but no QSE has an obligation");
      } else {
        pool.charges().forEach(accounts::charge);
      }
    }
  }

  public Ancillary service() {
    return service;
  }

  @Override
  public String serviceName() {
    return service.name();
  }

  @Override
  public int hour() {
    return hour;
  }

  @Override
  public Accounts accounts() {
    return accounts;
  }

  @Override
  public long weight(String qse) {
    return weights.getOrDefault(qse, 0L);
  }

  public Obligations obligations() {
    return obligations;
  }

  /** In the order they were held. */
  public List<ServiceAuction> auctions() {
    return auctions;
  }

  public Pricing pricing() {
    return pricing;
  }

  /** By market, then QSE. */
  public List<Purchase> purchases() {
    return purchases;
  }

  /** Minus the market's payments. */
  public long cost(ServiceAuction auction) {
    long paid = 0;
    for (Purchase purchase : purchases) {
      paid = addExact(paid, purchase.auction().equals(auction) ? purchase.payment() : 0);
    }
    return negateExact(paid);
  }

  /** Every market but those for defaults. */
  public List<CostPool> pools() {
    Map<SortedMap<String, Long>, List<ServiceAuction>> alike = new LinkedHashMap<>();
    for (ServiceAuction auction : auctions) {
      if (!auction.isForDefault()) {
        alike.computeIfAbsent(auction.weights(), absent -> new ArrayList<>()).add(auction);
      }
    }
    List<CostPool> pools = new ArrayList<>();
    alike.forEach(
        (shares, markets) ->
            pools.add(
                new CostPool(
                    markets, Cents.sum(markets.stream().mapToLong(this::cost).toArray()), shares)));
    return pools;
  }

  /** A default market's whole cost, split by the MW that each QSE defaulted on. */
  public Map<String, Long> defaultCharges(ServiceAuction auction) {
    return auction.defaults().isEmpty()
        ? Map.of()
        : Shares.split(cost(auction), auction.defaults());
  }
}
