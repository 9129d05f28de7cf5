package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;

import backcast.model.day.MarketDay;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Books.Book;
import java.math.BigDecimal;
import java.util.List;

/** Warnings about input that can be settled, but is probably not what its owner meant. */
final class LikelyMistakes {
  /** Protocols 4.4.16, $/MW. */
  private static final BigDecimal BID_CAP = BigDecimal.valueOf(1000);

  private LikelyMistakes() {}

  static void warn(MarketDay market, Books books) {
    for (TableRow award : market.tables().rows(RPRS_AWARDS)) {
      overCap(market, award, "capacity_bid");
      overCap(market, award, "hourly_bid");
      // Protocols 6.5.6 sets the smallest bid.
      if (award.decimal("mw").compareTo(BigDecimal.ONE) < 0) {
        market.warn(
            RPRS_AWARDS,
            "small award",
            award.keyText()
                + " is an award under 1 MW: "
                + text(award.decimal("mw"))
                + award.origin());
      }
    }
    market
        .tables()
        .rows(OOMC_INSTRUCTIONS)
        .forEach(instruction -> overCap(market, instruction, "bid"));
    market.tables().series(SCHEDULED_LOAD).stream()
        .map(series -> series.name(0))
        .distinct()
        .forEach(name -> megawattsForMegawattHours(market, books, name));
  }

  private static void overCap(MarketDay market, TableRow row, String column) {
    BigDecimal bid = row.decimalOrNull(column);
    if (bid != null && bid.compareTo(BID_CAP) > 0) {
      market.warn(
          row.table(),
          "bid over cap",
          row.keyText()
              + " has "
              + column
              + " "
              + text(bid)
              + ", over the $1,000 bid cap"
              + row.origin());
    }
  }

  /**
   * A QSE whose day of schedules is three to five times its load. One interval an hour is enough.
   */
  private static void megawattsForMegawattHours(MarketDay market, Books books, String snapshot) {
    // These sums feed no amount, and a double cannot overflow.
    double[] metered = new double[books.qses().size()];
    double[] scheduled = new double[metered.length];
    int m = books.market(snapshot);
    for (Book book : books.all()) {
      Series load = book.load();
      Series schedule = book.schedule(m);
      for (int j = 1; load != null && schedule != null && j <= load.slots(); j += 4) {
        if (load.has(j) && schedule.has(j)) {
          metered[book.qse()] += (double) load.at(j);
          scheduled[book.qse()] += (double) schedule.at(j);
        }
      }
    }
    List<String> qses = books.qses();
    for (int q = 0; q < metered.length; q++) {
      if (metered[q] > 0 && scheduled[q] > 3 * metered[q] && scheduled[q] < 5 * metered[q]) {
        market.warn(
            SCHEDULED_LOAD,
            "MW for MWh",
            qses.get(q)
                + " scheduled about four times its metered load in market "
                + snapshot
                + " on "
                + market.day()
                + "; the mwh column may hold MW instead of MWh");
      }
    }
  }

  private static String text(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
