package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Quotient;
import backcast.model.Split;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.Books.Book;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Protocols 6.9.2.1.1, and PRR666, 667, 674 and 676: what short QSEs are charged, in cents. */
public final class UnderScheduledCharge {
  private final MarketHour hour;
  private final ShortPositions positions;
  private final long[] shortMw;
  private final Payments payments;
  private final Settings settings;
  private long @Nullable [] atClearingPrice;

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
      case LOAD_RATIO_SHARE, NONE -> new long[shortMw.length];
      case COST_SHARE -> Split.of(costShare(), shortMw);
      case CAUSED_SHARE -> Split.of(causedShare(), shortMw);
      case FORMULA -> byFormula().charges();
    };
  }

  FormulaCharge byFormula() {
    return byFormula(
        new FormulaCharge.Sums(
            payments::cost,
            () -> Math.max(0, payments.marketCost()),
            payments::bought,
            () -> Cents.sum(shortMw),
            () -> Cents.sum(hour.loadWeights())));
  }

  public FormulaCharge byFormula(FormulaCharge.Sums sums) {
    return new FormulaCharge(hour, sums, this, settings);
  }

  /** False where a zone with a short position has no price, though other zones have. */
  public boolean hasClearingPrices() {
    if (hour.prices().isEmpty() || settings.of(Keys.POSITION) == Keys.Position.SYSTEM_WIDE) {
      return true;
    }
    List<String> priced = hour.prices().zones();
    return priced.containsAll(hour.books().zones())
        || IntStream.range(0, hour.books().all().size())
            .allMatch(b -> positions.inZone(b) == 0 || priced.contains(zone(b)));
  }

  /** Zero in an hour with no RPRS price. The array is shared: do not change it. */
  public long[] atClearingPrice() {
    if (atClearingPrice == null) {
      atClearingPrice = priceShortMw();
    }
    return atClearingPrice;
  }

  private long[] priceShortMw() {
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
    return mw == 0 ? 0 : Cents.product(hour.prices().of(zone(book)), mw);
  }

  private String zone(int book) {
    return hour.books().zones().get(hour.books().all().get(book).zone());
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

  /** Records an error where the hour has no schedules. */
  public void requirePositions() {
    if (!positions.isKnown()) {
      hour.reportNoSchedulesForCostShare(positions);
    }
  }

  public long costShare() {
    requirePositions();
    return costShare(payments.cost(), Cents.sum(shortMw), payments.bought(), settings);
  }

  /** PRR676: {@code round(cost × min(1, cap_multiple × Σ short / bought))}; zero if cost ≤ 0. */
  public static long costShare(long cost, long totalShort, long boughtMw, Settings settings) {
    if (cost <= 0) {
      return 0;
    }
    BigDecimal bought = Micros.decimal(boughtMw);
    BigDecimal covered = settings.of(Keys.CAP_MULTIPLE).multiply(Micros.decimal(totalShort));
    return Cents.round(Cents.dollars(cost).multiply(covered.min(bought)), bought);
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
