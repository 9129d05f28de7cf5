package backcast.subjects.capacity;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.MONTH;
import static backcast.model.tables.Column.RULE_SET;

import backcast.model.Cents;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.Column;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The whole market's totals for each hour: a result of one run, and the input of a participant's.
 */
public final class MarketTotals {
  public static final Table MARKET_HOURLY =
      new Table(
          "market_hourly",
          "The whole market's totals in each settled hour. It names no QSE, and a participant can use it as market_totals",
          columns(Column::money, RULE_SET, MONTH, DAY, HOUR));

  public static final Table MARKET_TOTALS =
      new Table(
          "market_totals",
          "The whole market's totals. With it, the input's QSEs are part of a larger market, and its hours are the settled hours",
          columns(
              Column::number,
              DAY,
              HOUR,
              RULE_SET.noting(
                  "the rules they were settled under: a built-in set, or one of the run's")));

  private MarketTotals() {}

  private static Column[] columns(Function<String, Column> money, Column... keys) {
    return Stream.concat(
            Stream.of(keys),
            Stream.of(
                Column.number("load_mwh").noting("each QSE's floored at zero"),
                money.apply("rprs_payments").noting("negative"),
                money.apply("oomc_payments").noting("negative"),
                money.apply("tcr_payments").orEmpty().noting("negative; empty is zero"),
                money.apply("under_scheduled_charges"),
                money.apply("csc_charges").orEmpty().noting("empty is zero"),
                Column.number("short_mw")
                    .orEmpty()
                    .noting("in that rule set's measure; this and the rest are unknown when empty"),
                Column.number("bought_mw").orEmpty().noting("all awards and instructions"),
                money
                    .apply("market_cost")
                    .orEmpty()
                    .noting("of the CAPACITY and ZONAL RPRS awards, floored at zero"),
                money
                    .apply("uncapped_charges")
                    .orEmpty()
                    .noting("the charges at the clearing price")))
        .toArray(Column[]::new);
  }

  /** Whether the input holds only some of the market's QSEs. */
  public static boolean areGiven(MarketDay day) {
    return day.references().tables().isGiven(MARKET_TOTALS)
        || !day.tables().rows(MARKET_TOTALS).isEmpty();
  }

  /**
   * Whether a cost can be shared among all the QSEs: the input has them, and the rules ask for it.
   */
  public static boolean sharesAmongAll(MarketDay day, Settings settings) {
    return sharesAmongAll(!areGiven(day), settings);
  }

  public static boolean sharesAmongAll(boolean wholeMarket, Settings settings) {
    return wholeMarket && settings.of(Keys.ALLOCATION) != Keys.Allocation.NONE;
  }

  static void write(HourSettlement hour, RowWriter out) {
    UnderScheduledCharge charge = hour.underScheduling();
    Payments payments = hour.payments();
    boolean known = charge.positions().isKnown();
    out.date(hour.hour().market().day().date())
        .whole(hour.hour().number())
        .micros(Cents.sum(hour.hour().loadWeights()))
        .cents(payments.of(Deployment.Service.RPRS))
        .cents(payments.of(Deployment.Service.OOMC))
        .cents(hour.tcrPayment())
        .cents(hour.underScheduledCharges())
        .cents(hour.cscCharges());
    (known ? out.micros(Cents.sum(charge.shortMw())) : out.empty())
        .micros(payments.bought())
        .cents(Math.max(0, payments.marketCost()));
    (charge.hasClearingPrices() ? out.cents(Cents.sum(charge.atClearingPrice())) : out.empty())
        .end();
  }

  /**
   * As {@link #sharesAmongAll}, with a warning where that leaves something in the input unsettled.
   */
  public static boolean sharesAmongAll(
      MarketDay day, Settings settings, Table given, String unsettled) {
    boolean shares = sharesAmongAll(day, settings);
    if (!shares && day.tables().tables().contains(given)) {
      day.warn(
          given,
          "needs the whole market",
          unsettled
              + " on "
              + day.day()
              + ": that takes every QSE's data, and an allocation other than none");
    }
    return shares;
  }
}
