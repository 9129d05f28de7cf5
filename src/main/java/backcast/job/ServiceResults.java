package backcast.job;

import static backcast.tables.ServiceTables.ANCILLARY_AWARD_HOURLY;
import static backcast.tables.ServiceTables.ANCILLARY_MARKET_HOURLY;
import static backcast.tables.ServiceTables.OOME_HOURLY;
import static backcast.tables.ServiceTables.SERVICE_HOURLY;
import static backcast.tables.ServiceTables.SERVICE_MONTHLY;
import static backcast.tables.ServiceTables.VERIFIED_COSTS;

import backcast.market.Cents;
import backcast.rules.Settings;
import backcast.services.Accounts;
import backcast.services.Accounts.Account;
import backcast.services.AncillaryHour;
import backcast.services.AncillaryHour.Lot;
import backcast.services.AncillaryHour.Purchase;
import backcast.services.Auction;
import backcast.services.OomeHour;
import backcast.services.OomePayment;
import backcast.services.Price;
import backcast.services.ServiceDay;
import backcast.services.ServiceHour;
import backcast.settlement.ClaimReview;
import backcast.settlement.CostClaim;
import backcast.settlement.CostClaims;
import backcast.settlement.DaySettlement;
import backcast.settlement.MarketDay;
import backcast.settlement.OomcPayment;
import backcast.tables.RowWriter;
import backcast.tables.ServiceTables.NonfuelBasis;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of the result tables in {@link backcast.tables.ServiceTables}. */
final class ServiceResults implements Ledger {
  private final Outputs outputs;
  private final Map<String, Accounts> month = new TreeMap<>();
  private final Set<LocalDate> days = new HashSet<>();
  private @Nullable MarketDay lastDay;

  ServiceResults(Outputs outputs) {
    this.outputs = outputs;
  }

  @Override
  public void add(DaySettlement day, Settings settings) {
    LocalDate date = day.market().day().date();
    days.add(date);
    lastDay = day.market();
    ServiceDay services = ServiceDay.settle(day, settings);
    for (AncillaryHour hour : services.ancillary()) {
      hour.auctions().forEach(auction -> addAuction(date, hour, auction));
      hour.purchases().forEach(purchase -> addPurchase(date, purchase));
      addAccounts(date, hour);
    }
    for (OomeHour hour : services.oome()) {
      hour.payments().forEach(payment -> addOome(date, hour, payment));
      addAccounts(date, hour);
    }
    for (OomcPayment payment : CostClaims.payments(day, settings)) {
      CostClaim claim = payment.claim();
      if (claim != null) {
        addClaim(date, payment, claim, new ClaimReview(day.market(), claim, settings));
      }
    }
  }

  private static RowWriter start(RowWriter out, LocalDate date, Auction auction) {
    return out.date(date)
        .whole(auction.hour())
        .text(auction.market())
        .text(auction.service().name());
  }

  private void addAuction(LocalDate date, AncillaryHour hour, Auction auction) {
    Price price = hour.pricing().mcpc(auction);
    RowWriter out = start(outputs.of(ANCILLARY_MARKET_HOURLY), date, auction);
    out.text(auction.purpose().name());
    micros(out, auction.required()).micros(auction.awarded()).micros(auction.called());
    micros(out, auction.uncovered());
    if (price == null) {
      out.empty().empty();
    } else {
      out.micros(price.mcpc()).text(price.source().name());
    }
    micros(out, auction.awards().isEmpty() ? null : hour.pricing().paid(auction)).end();
  }

  private void addPurchase(LocalDate date, Purchase purchase) {
    Lot award = purchase.award();
    Lot call = purchase.call();
    RowWriter out = start(outputs.of(ANCILLARY_AWARD_HOURLY), date, purchase.auction());
    out.text(purchase.qse());
    out.micros(award == null ? 0 : award.mw()).cents(award == null ? 0 : award.payment());
    if (call == null) {
      out.micros(0).empty().cents(0).end();
    } else {
      out.micros(call.mw()).micros(call.price()).cents(call.payment()).end();
    }
  }

  private void addOome(LocalDate date, OomeHour hour, OomePayment payment) {
    outputs
        .of(OOME_HOURLY)
        .date(date)
        .whole(hour.hour())
        .text(payment.resource().name())
        .text(hour.direction().name())
        .text(payment.resource().qse())
        .micros(payment.instructedMwh())
        .micros(payment.deliveredMwh())
        .cents(payment.payment())
        .end();
  }

  private void addAccounts(LocalDate date, ServiceHour hour) {
    String service = hour.serviceName();
    hour.accounts()
        .all()
        .forEach(
            (qse, account) -> {
              RowWriter out = outputs.of(SERVICE_HOURLY).date(date).whole(hour.hour());
              out.text(qse).text(service).micros(account.provided()).micros(hour.weight(qse));
              end(out, account);
            });
    month.computeIfAbsent(service, absent -> new Accounts()).addAll(hour.accounts());
  }

  private void addClaim(LocalDate date, OomcPayment payment, CostClaim claim, ClaimReview review) {
    review.warn();
    RowWriter out = outputs.of(VERIFIED_COSTS).date(date);
    out.text(claim.instruction().resource().name())
        .whole(claim.row().whole("first_hour"))
        .text(claim.instruction().resource().qse());
    for (CostClaim.Item item : CostClaim.Item.values()) {
      out.cents(claim.cents(item));
    }
    NonfuelBasis basis = claim.nonfuelBasis();
    out.cents(claim.verifiedCost())
        .cents(Math.negateExact(Cents.sum(payment.topUp(payment.earned()))))
        .text(basis == null ? null : basis.name())
        .flag(review.fuelNeedsDocuments())
        .flag(review.nonfuelNeedsDocuments())
        .end();
  }

  @Override
  public void finish() {
    if (lastDay != null) {
      CostClaims.checkMonth(lastDay, days);
    }
    month.forEach(
        (service, accounts) ->
            accounts
                .all()
                .forEach(
                    (qse, account) -> {
                      RowWriter out = outputs.of(SERVICE_MONTHLY);
                      end(out.text(qse).text(service).micros(account.provided()), account);
                    }));
  }

  private static void end(RowWriter out, Account account) {
    out.cents(account.payment())
        .cents(account.charge())
        .cents(account.defaultCharge())
        .cents(account.net())
        .end();
  }

  private static RowWriter micros(RowWriter out, @Nullable Long value) {
    return value == null ? out.empty() : out.micros(value);
  }
}
