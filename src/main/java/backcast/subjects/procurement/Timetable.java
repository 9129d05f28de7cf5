package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_MARKETS;

import backcast.model.Micros;
import backcast.model.Names;
import backcast.model.day.MarketDay;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * When one RPRS market takes bids and buys, in hours from the midnight that begins the operating
 * day.
 */
record Timetable(String market, BigDecimal bidsClose, BigDecimal purchase) {
  /** Protocols 4.4.16 and 4.4.17: bids by 16:00 the day before, and the purchase by 18:00. */
  static final Timetable DAY_AHEAD =
      new Timetable(Names.DAY_AHEAD, BigDecimal.valueOf(-8), BigDecimal.valueOf(-6));

  /** The day-ahead market, then those of the Adjustment Period in the order of their notices. */
  static List<Timetable> of(MarketDay day) {
    List<Timetable> markets = new ArrayList<>(List.of(DAY_AHEAD));
    BigDecimal latest = BigDecimal.valueOf(day.day().hours() - 2L);
    for (TableRow row : day.tables().rows(ADJUSTMENT_MARKETS)) {
      BigDecimal notice = row.decimal("notice_at");
      if (row.text("market").equals(Names.DAY_AHEAD)) {
        day.error(
            ADJUSTMENT_MARKETS,
            "day-ahead",
            "DA names the day-ahead market; give this one another name" + row.origin());
      } else if (notice.compareTo(DAY_AHEAD.purchase) < 0 || notice.compareTo(latest) > 0) {
        day.error(
            ADJUSTMENT_MARKETS,
            "notice",
            row.keyText()
                + " has notice_at "
                + Micros.text(row.micros("notice_at"))
                + ". It counts hours from the midnight that begins the day, from -6 to "
                + latest
                + row.origin());
      } else {
        // 4.5.6 and 4.5.7: the purchase is an hour after the notice, from the bids in hand then.
        markets.add(new Timetable(row.text("market"), notice, notice.add(BigDecimal.ONE)));
      }
    }
    markets.sort(
        Comparator.comparing(Timetable::purchase).thenComparing(Timetable::market, Names.ORDER));
    return markets;
  }

  /** The first hour that begins at least this many hours after the purchase. */
  int firstHour(BigDecimal lead) {
    return Math.max(1, purchase.add(lead).setScale(0, RoundingMode.CEILING).intValue() + 1);
  }

  int firstHour() {
    return firstHour(BigDecimal.ZERO);
  }
}
