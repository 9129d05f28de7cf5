package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;

import backcast.model.Micros;
import backcast.model.Names;
import backcast.model.Quotient;
import backcast.model.day.MarketDay;
import backcast.model.tables.Series;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** One hour's RPRS clearing prices, in millionths. */
public final class RprsPrices {
  private final MarketDay market;
  private final int hour;
  private final TreeSet<String> markets = new TreeSet<>(Names.ORDER);
  private final Map<String, Long> byZone = new HashMap<>();
  private long highest;

  RprsPrices(MarketDay market, int hour) {
    this.market = market;
    this.hour = hour;
    for (Series prices : market.tables().series(RPRS_PRICES)) {
      if (prices.has(hour)) {
        markets.add(prices.name(0));
        byZone.merge(prices.name(1), prices.at(hour), Math::max);
        highest = Math.max(highest, prices.at(hour));
      }
    }
  }

  public boolean isEmpty() {
    return markets.isEmpty();
  }

  /** The markets with a price in the hour. */
  public List<String> markets() {
    return List.copyOf(markets);
  }

  /** The zone's highest MCPC over the hour's markets. */
  public long of(String zone) {
    Long price = byZone.get(zone);
    if (price == null) {
      market.error(
          RPRS_PRICES,
          "missing",
          zone
              + " has no MCPC for "
              + market.hourText(hour)
              + ", and a payment or charge needs it");
      return 0;
    }
    return price;
  }

  /** The highest MCPC of any zone and market. */
  public long highest() {
    return highest;
  }

  /** What a system-wide position pays, in $/MW, from each priced zone's highest MCPC. */
  public Quotient ofSystem(Keys.SystemPrice reading) {
    return switch (reading) {
      case HIGHEST -> new Quotient(Micros.decimal(highest), 1);
      case LOWEST -> new Quotient(Micros.decimal(Collections.min(byZone.values())), 1);
      case AVERAGE ->
          new Quotient(
              byZone.values().stream()
                  .map(Micros::decimal)
                  .reduce(BigDecimal.ZERO, BigDecimal::add),
              byZone.size());
    };
  }

  /** The zones with a price in the hour. */
  public List<String> zones() {
    return byZone.keySet().stream().sorted(Names.ORDER).toList();
  }
}
