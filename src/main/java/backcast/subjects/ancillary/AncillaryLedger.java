package backcast.subjects.ancillary;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARD_HOURLY;
import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_MARKET_HOURLY;

import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.subject.MonthlyLedger;
import backcast.model.tables.RowWriter;
import backcast.subjects.ancillary.AncillaryHour.Lot;
import backcast.subjects.ancillary.AncillaryHour.Purchase;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.services.ServiceLedger;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The result rows of ancillary services. */
final class AncillaryLedger implements MonthlyLedger<AncillaryLedger> {
  private static final long serialVersionUID = 1;
  private final transient Outputs outputs;
  private final ServiceLedger accounts;

  AncillaryLedger(Outputs outputs) {
    this.outputs = outputs;
    accounts = new ServiceLedger(outputs);
  }

  @Override
  public void add(MarketDay day, Settings settings) {
    if (!MarketTotals.sharesAmongAll(
        day,
        settings,
        AncillaryTables.ANCILLARY_OBLIGATIONS,
        "ancillary services are not settled")) {
      return;
    }
    LocalDate date = day.day().date();
    for (AncillaryHour hour : AncillaryHour.settle(day, settings)) {
      hour.auctions().forEach(auction -> addAuction(date, hour, auction));
      hour.purchases().forEach(purchase -> addPurchase(date, purchase));
      accounts.add(date, hour);
    }
  }

  @Override
  public void addAll(AncillaryLedger later) {
    accounts.addAll(later.accounts);
  }

  @Override
  public void finish() {
    accounts.finish();
  }

  private static RowWriter start(RowWriter out, LocalDate date, ServiceAuction auction) {
    return out.date(date)
        .whole(auction.hour())
        .text(auction.market())
        .text(auction.service().name());
  }

  private void addAuction(LocalDate date, AncillaryHour hour, ServiceAuction auction) {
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

  private static RowWriter micros(RowWriter out, @Nullable Long value) {
    return value == null ? out.empty() : out.micros(value);
  }
}
