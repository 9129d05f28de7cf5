package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Quotient;
import backcast.model.Split;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.Books.Book;
import java.math.BigDecimal;
import java.util.List;

/** Protocols 6.9.2.1.1, and PRR666, 667, 674 and 676: what short QSEs are charged, in cents. */
public final class UnderScheduledCharge {
  private final MarketHour hour;
  private final ShortPositions positions;
  private final long[] shortMw;
  private final Payments payments;
  private final Settings settings;

  UnderScheduledCharge(MarketHour hour, Payments payments, Settings settings) {
    this.hour = hour;
    this.positions = hour.positions(settings.of(Keys.SNAPSHOTS)).readAs(settings);
    this.shortMw = positions.under(settings);
    this.payments = payments;
    this.settings = settings;
  }

  public ShortPositions positions() {
    return positions;
  }

  /** By QSE, in millionths. */
  public long[] shortMw() {
    return shortMw;
  }

  long[] charges() {
    return switch (settings.of(Keys.ALLOCATION)) {
      case CLEARING_PRICE -> atClearingPrice();
      case CAPPED_AT_COST -> cappedAtCost();
      case LOAD_RATIO_SHARE -> new long[shortMw.length];
      case COST_SHARE -> Split.of(costShare(), shortMw);
      case CAUSED_SHARE -> Split.of(causedShare(), shortMw);
      case FORMULA -> byFormula().charges();
    };
  }

  FormulaCharge byFormula() {
    return new FormulaCharge(hour, payments, this, settings);
  }

  /** Zero in an hour with no RPRS price. */
  public long[] atClearingPrice() {
    long[] charges = new long[shortMw.length];
    if (hour.prices().isEmpty()) {
      return charges;
    }
    if (settings.of(Keys.POSITION) == Keys.Position.SYSTEM_WIDE) {
      Quotient price = hour.prices().ofSystem(settings.of(Keys.SYSTEM_PRICE));
      for (int q = 0; q < charges.length; q++) {
        charges[q] = shortMw[q] == 0 ? 0 : price.times(Micros.decimal(shortMw[q])).round();
      }
      return charges;
    }
    List<Book> books = hour.books().all();
    for (int b = 0; b < books.size(); b++) {
      int q = books.get(b).qse();
      charges[q] = Math.addExact(charges[q], inZone(b));
    }
    return charges;
  }

  /** {@code round(price[z] × short[q,z])} for the book at this index of {@link Books#all}. */
  public long inZone(int book) {
    long mw = positions.inZone(book);
    if (mw == 0) {
      return 0;
    }
    String zone = hour.books().zones().get(hour.books().all().get(book).zone());
    return Cents.product(hour.prices().of(zone), mw);
  }

  /** PRR667's cap, floored at zero. */
  public long cap() {
    return Math.max(0, cappedCost());
  }

  /** What the CAPACITY and ZONAL RPRS awards cost, or all the RPRS awards. */
  long cappedCost() {
    return switch (settings.of(Keys.CHARGE_CAP)) {
      case MARKET_RPRS -> payments.marketCost();
      case ALL_RPRS -> Math.negateExact(payments.of(Deployment.Service.RPRS));
    };
  }

  private long[] cappedAtCost() {
    long[] charges = atClearingPrice();
    return Cents.sum(charges) > cap() ? Split.of(cap(), charges) : charges;
  }

  /** PRR676: {@code round(cost × min(1, cap_multiple × Σ short / bought))}; zero if cost ≤ 0. */
  public long costShare() {
    if (!positions.isKnown()) {
      hour.reportNoSchedulesForCostShare(positions);
    }
    if (payments.cost() <= 0) {
      return 0;
    }
    BigDecimal bought = Micros.decimal(payments.bought());
    BigDecimal covered =
        settings.of(Keys.CAP_MULTIPLE).multiply(Micros.decimal(Cents.sum(shortMw)));
    return Cents.round(Cents.dollars(payments.cost()).multiply(covered.min(bought)), bought);
  }

  /** PRR692: under-scheduling's part of the CAPACITY awards' cost, by the weights of causation. */
  long causedShare() {
    long cost = payments.capacityAwardCost();
    if (cost <= 0) {
      return 0;
    }
    if (!positions.isKnown()) {
      hour.market()
          .error(
              CapacityTables.SCHEDULED_LOAD,
              "missing snapshot under caused-share",
              hour.market().hourText(hour.number())
                  + " has no schedules, and allocation caused-share needs them");
    }
    return Cents.sum(shortMw) == 0 ? 0 : Split.of(cost, Causation.weights(hour, payments))[0];
  }
}
