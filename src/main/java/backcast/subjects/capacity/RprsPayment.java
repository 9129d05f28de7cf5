package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Quotient;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;

/** Protocols 6.8.1.1, 6.8.1.10 and 6.8.1.11: what a run of RPRS awards is paid. */
public final class RprsPayment extends UnitPayment {
  /** What one awarded hour is paid at. */
  public enum Basis {
    HIGHER_OF_BID,
    CLEARING_PRICE,
    AS_BID,
    GENERIC_COST
  }

  public RprsPayment(DaySettlement day, Commitment run, Settings settings) {
    super(day, run, settings);
  }

  @Override
  public boolean isAtGenericCost(int hour) {
    return commitment.hours().stream()
        .anyMatch(each -> each.hour() == hour && basis(each) == Basis.GENERIC_COST);
  }

  /** PRR676 as submitted pays RPRS by 6.8.2.2, with its verifiable costs. */
  @Override
  boolean admitsClaim() {
    return settings.of(Keys.RPRS_PAYMENT) == Keys.RprsPay.GENERIC_COST
        && commitment.hours().stream().allMatch(hour -> basis(hour) == Basis.GENERIC_COST);
  }

  @Override
  public long[] earned() {
    return commitment.hours().stream().mapToLong(this::earned).toArray();
  }

  private long earned(Deployment hour) {
    BigDecimal mw = Micros.decimal(hour.mw());
    return switch (basis(hour)) {
      case HIGHER_OF_BID -> bidPrice(hour).max(Micros.decimal(price(hour))).times(mw).round();
      case CLEARING_PRICE -> Cents.product(price(hour), hour.mw());
      case AS_BID -> bidPrice(hour).times(mw).round();
      case GENERIC_COST -> generic().cost(hour).round();
    };
  }

  public Basis basis(Deployment hour) {
    if (hour.isLocal()) {
      TableRow award = hour.row();
      boolean marketSolution = hadMarketSolution(award);
      boolean asBid =
          switch (settings.of(Keys.LOCAL_PAYMENT)) {
            case GENERIC_COST -> false;
            case AS_BID -> marketSolution;
            case MARKET_SOLUTION ->
                marketSolution && (award.has("capacity_bid") || award.has("hourly_bid"));
          };
      return asBid ? Basis.AS_BID : Basis.GENERIC_COST;
    }
    return switch (settings.of(Keys.RPRS_PAYMENT)) {
      case HIGHER_OF_BID -> Basis.HIGHER_OF_BID;
      case CLEARING_PRICE -> Basis.CLEARING_PRICE;
      case GENERIC_COST -> Basis.GENERIC_COST;
    };
  }

  static boolean hadMarketSolution(TableRow award) {
    return !award.has("market_solution") || award.flag("market_solution");
  }

  /** {@code capacity_bid / N + hourly_bid}; absent parts are zero. */
  public Quotient bidPrice(Deployment hour) {
    return new Quotient(bid(hour, "capacity_bid"), commitment.length())
        .plus(bid(hour, "hourly_bid"));
  }

  /** {@code price[z]}, in millionths. */
  public long price(Deployment hour) {
    return day.hour(hour.hour()).prices().of(hour.resource().zone());
  }

  private static BigDecimal bid(Deployment hour, String part) {
    BigDecimal bid = hour.row().decimalOrNull(part);
    return bid == null ? BigDecimal.ZERO : bid;
  }
}
