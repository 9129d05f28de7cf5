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
import java.util.stream.IntStream;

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
  private final Map<List<Object>, BigDecimal[]> impacts = new HashMap<>();
  private final Map<List<Object>, long[]> charges = new HashMap<>();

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

  /** Every setting that a CSC charge depends on. */
  static List<Object> rules(Settings settings) {
    return List.of(
        settings.of(Keys.CSC_CHARGE),
        settings.of(Keys.CONGESTION_RIGHTS),
        settings.of(Keys.CSC_FLOW),
        settings.of(Keys.CSC_COUNTERFLOW));
  }

  /** By QSE. The array is shared: do not change it. */
  long[] charges(Settings settings) {
    return charges.computeIfAbsent(rules(settings), absent -> sumOverCscs(settings));
  }

  private long[] sumOverCscs(Settings settings) {
    long[] sums = new long[books.qses().size()];
    for (Csc csc : charged(settings)) {
      impacts(csc, settings); // Checked even in an hour with no QSE.
      for (int q = 0; q < sums.length; q++) {
        sums[q] = Math.addExact(sums[q], charge(csc, q, settings));
      }
    }
    return sums;
  }

  /** {@code round(SP × max(0, impact − rights))}, or {@code round(SP × impact)} for a credit. */
  public long charge(Csc csc, int qse, Settings settings) {
    BigDecimal impact = impact(csc, qse, settings);
    BigDecimal mw =
        isCredited(impact, settings)
            ? impact
            : impact.subtract(rights(csc, qse, settings)).max(ZERO);
    return Cents.round(Micros.decimal(csc.shadowPrice()).multiply(mw));
  }

  /** Only a flow against the constraint earns a credit; unused rights do not. */
  static boolean isCredited(BigDecimal impact, Settings settings) {
    return impact.signum() < 0 && settings.of(Keys.CSC_COUNTERFLOW) == Keys.Counterflow.CREDITED;
  }

  public BigDecimal rights(Csc csc, int qse, Settings settings) {
    if (settings.of(Keys.CONGESTION_RIGHTS) == Keys.Rights.IGNORED) {
      return ZERO;
    }
    Series rights = market.tables().find(CONGESTION_RIGHTS, books.qses().get(qse), csc.name());
    return rights == null ? ZERO : Micros.decimal(rights.orZero(hour));
  }

  /**
   * The QSE's peak or average flow on the CSC in the hour, at its largest over the pricing markets.
   */
  public BigDecimal impact(Csc csc, int qse, Settings settings) {
    return impacts(csc, settings)[qse];
  }

  private BigDecimal[] impacts(Csc csc, Settings settings) {
    Keys.CscFlow reading = settings.of(Keys.CSC_FLOW);
    return impacts.computeIfAbsent(
        List.of(csc.name(), reading), absent -> largestFlows(csc, reading));
  }

  private BigDecimal[] largestFlows(Csc csc, Keys.CscFlow reading) {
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
      List<BigDecimal[]> intervals =
          IntStream.rangeClosed(OperatingDay.firstInterval(hour), OperatingDay.lastInterval(hour))
              .mapToObj(j -> flows(csc, snapshot, j))
              .toList();
      if (reading == Keys.CscFlow.PEAK) {
        candidates.addAll(intervals);
      } else {
        candidates.add(average(intervals));
      }
    }
    BigDecimal[] largest = candidates.get(0);
    for (BigDecimal[] flows : candidates) {
      Arrays.setAll(largest, q -> largest[q].max(flows[q]));
    }
    return largest;
  }

  /** A quarter of a decimal is exact. */
  private BigDecimal[] average(List<BigDecimal[]> intervals) {
    BigDecimal[] average = new BigDecimal[books.qses().size()];
    Arrays.setAll(
        average,
        q -> intervals.stream().map(flows -> flows[q]).reduce(ZERO, BigDecimal::add).divide(FOUR));
    return average;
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
