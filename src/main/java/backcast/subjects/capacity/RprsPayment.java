package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Quotient;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;

/** Protocols 6.8.1.1, 6.8.1.10 and 6.8.1.11: what a run of RPRS awards is paid. */
public final class RprsPayment {
  /** What one awarded hour is paid at. */
  public enum Basis {
    HIGHER_OF_BID,
    CLEARING_PRICE,
    AS_BID,
    GENERIC_COST
  }

  private final DaySettlement day;
  private final Commitment run;
  private final GenericPayment generic;
  private final Settings settings;

  public RprsPayment(DaySettlement day, Commitment run, Settings settings) {
    this.day = day;
    this.run = run;
    this.generic = new GenericPayment(day.market(), day.deployments(), run, settings);
    this.settings = settings;
  }

  public GenericPayment generic() {
    return generic;
  }

  /** Cents for each hour. Money paid to the QSE is negative. */
  public long[] payments() {
    return run.hours().stream().mapToLong(hour -> Math.negateExact(earned(hour))).toArray();
  }

  private long earned(Deployment hour) {
    BigDecimal mw = Micros.decimal(hour.mw());
    return switch (basis(hour)) {
      case HIGHER_OF_BID -> bidPrice(hour).max(Micros.decimal(price(hour))).times(mw).round();
      case CLEARING_PRICE -> Cents.product(price(hour), hour.mw());
      case AS_BID -> bidPrice(hour).times(mw).round();
      case GENERIC_COST -> generic.cost(hour).round();
    };
  }

  public Basis basis(Deployment hour) {
    if (hour.isLocal()) {
      TableRow award = hour.row();
      boolean marketSolution = !award.has("market_solution") || award.flag("market_solution");
      return settings.of(Keys.LOCAL_PAYMENT) == Keys.LocalPayment.AS_BID && marketSolution
          ? Basis.AS_BID
          : Basis.GENERIC_COST;
    }
    return switch (settings.of(Keys.RPRS_PAYMENT)) {
      case HIGHER_OF_BID -> Basis.HIGHER_OF_BID;
      case CLEARING_PRICE -> Basis.CLEARING_PRICE;
      case GENERIC_COST -> Basis.GENERIC_COST;
    };
  }

  /** {@code capacity_bid / N + hourly_bid}; absent parts are zero. */
  public Quotient bidPrice(Deployment hour) {
    return new Quotient(bid(hour, "capacity_bid"), run.length()).plus(bid(hour, "hourly_bid"));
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
