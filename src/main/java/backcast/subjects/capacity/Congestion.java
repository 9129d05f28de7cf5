package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityTables.CONGESTION_RIGHTS;
import static backcast.subjects.capacity.CapacityTables.CSC_PRICES;
import static backcast.subjects.capacity.CapacityTables.NET_INJECTION;
import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;
import static java.math.BigDecimal.ZERO;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Protocols 6.6.3.2.1 and 7.3.4.2: one hour's zonal congestion charges and TCR payment. */
public final class Congestion {
  private static final BigDecimal FOUR = BigDecimal.valueOf(4);

  /**
   * A CSC with the highest shadow price and TCR total, in millionths, of the markets pricing it.
   */
  public record Csc(String name, List<String> markets, long shadowPrice, long tcrMw) {
    public long tcrPayment() {
      return Math.negateExact(Cents.product(shadowPrice, tcrMw));
    }
  }

  private final MarketDay market;
  private final Books books;
  private final int hour;
  private final List<Csc> priced = new ArrayList<>();
  private final Map<String, BigDecimal[]> impacts = new HashMap<>();

  Congestion(MarketDay market, Books books, int hour) {
    this.market = market;
    this.books = books;
    this.hour = hour;
    Map<String, List<Series>> byCsc = new TreeMap<>(Names.ORDER);
    for (Series prices : market.tables().series(CSC_PRICES)) {
      if (prices.has(hour)) {
        byCsc.computeIfAbsent(prices.name(1), absent -> new ArrayList<>()).add(prices);
      }
    }
    byCsc.forEach(
        (csc, prices) ->
            priced.add(
                new Csc(
                    csc,
                    prices.stream().map(series -> series.name(0)).sorted(Names.ORDER).toList(),
                    highest(prices, 0),
                    highest(prices, 1))));
  }

  private long highest(List<Series> prices, int number) {
    return prices.stream().mapToLong(series -> series.at(hour, number)).max().orElseThrow();
  }

  public List<Csc> priced() {
    return priced;
  }

  private List<Csc> charged(Settings settings) {
    return settings.of(Keys.CSC_CHARGE) ? priced : List.of();
  }

  long tcrPayment(Settings settings) {
    long payment = 0;
    for (Csc csc : charged(settings)) {
      payment = Math.addExact(payment, csc.tcrPayment());
    }
    return payment;
  }

  long[] charges(Settings settings) {
    long[] charges = new long[books.qses().size()];
    for (Csc csc : charged(settings)) {
      impacts(csc); // Checked even in an hour with no QSE.
      for (int q = 0; q < charges.length; q++) {
        charges[q] = Math.addExact(charges[q], charge(csc, q, settings));
      }
    }
    return charges;
  }

  /** {@code round(SP × max(0, impact − rights))}. */
  public long charge(Csc csc, int qse, Settings settings) {
    BigDecimal mw = impact(csc, qse).subtract(rights(csc, qse, settings)).max(ZERO);
    return Cents.round(Micros.decimal(csc.shadowPrice()).multiply(mw));
  }

  public BigDecimal rights(Csc csc, int qse, Settings settings) {
    if (settings.of(Keys.CONGESTION_RIGHTS) == Keys.Rights.IGNORED) {
      return ZERO;
    }
    Series rights = market.tables().find(CONGESTION_RIGHTS, books.qses().get(qse), csc.name());
    return rights == null ? ZERO : Micros.decimal(rights.orZero(hour));
  }

  /** The QSE's largest flow on the CSC, over the hour's intervals and the markets that price it. */
  public BigDecimal impact(Csc csc, int qse) {
    return impacts(csc)[qse];
  }

  private BigDecimal[] impacts(Csc csc) {
    return impacts.computeIfAbsent(csc.name(), absent -> largestFlows(csc));
  }

  private BigDecimal[] largestFlows(Csc csc) {
    List<BigDecimal[]> candidates = new ArrayList<>();
    for (String snapshot : csc.markets()) {
      if (market.tables().series(NET_INJECTION).stream()
          .noneMatch(
              series ->
                  series.name(0).equals(snapshot) && SeriesChecks.present(series, hour) > 0)) {
        market.error(
            NET_INJECTION,
            "missing market",
            "market "
                + snapshot
                + " has a CSC price in "
                + market.hourText(hour)
                + ", but no row in that hour");
      }
      for (int j = OperatingDay.firstInterval(hour); j <= OperatingDay.lastInterval(hour); j++) {
        candidates.add(flows(csc, snapshot, j));
      }
    }
    BigDecimal[] largest = candidates.get(0);
    for (BigDecimal[] flows : candidates) {
      Arrays.setAll(largest, q -> largest[q].max(flows[q]));
    }
    return largest;
  }

  public static BigDecimal shiftFactor(MarketDay market, String csc, String zone) {
    List<TableRow> rows =
        market.references().validOn(SHIFT_FACTORS, market.day().date(), csc, zone);
    if (rows.size() == 1) {
      return rows.get(0).decimal("factor");
    }
    String cause = rows.isEmpty() ? "no shift factor" : "two shift factors";
    market.error(
        SHIFT_FACTORS, cause, csc + " has " + cause + " for " + zone + " valid on " + market.day());
    return BigDecimal.ZERO;
  }

  /** {@code 4 × Σz shift factor × net_injection}, by QSE. An absent injection is zero. */
  public BigDecimal[] flows(Csc csc, String snapshot, int interval) {
    BigDecimal[] flows = new BigDecimal[books.qses().size()];
    Arrays.fill(flows, ZERO);
    Map<String, BigDecimal> factors = new HashMap<>();
    for (Series injection : market.tables().series(NET_INJECTION)) {
      if (injection.orZero(interval) != 0 && injection.name(0).equals(snapshot)) {
        BigDecimal factor =
            factors.computeIfAbsent(
                injection.name(2),
                zone -> FOUR.multiply(Congestion.shiftFactor(market, csc.name(), zone)));
        int q = books.qse(injection.name(1));
        flows[q] = flows[q].add(factor.multiply(Micros.decimal(injection.at(interval))));
      }
    }
    return flows;
  }
}
