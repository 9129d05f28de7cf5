package backcast.subjects.procurement;

import backcast.model.Micros;
import backcast.model.day.MarketDay;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** One day's bids, or its off-line resources: rows that each cover some hours of a resource. */
final class OfferRows {
  private static final String SUBMITTED = "submitted_at";
  private static final String EXPIRES = "expires_at";

  private final MarketDay day;

  /** By resource, earliest submitted first. */
  private final Map<String, List<TableRow>> rows = new HashMap<>();

  /** Checks every row, and keeps those that are valid. */
  OfferRows(MarketDay day, Table table, Predicate<TableRow> isValid) {
    this.day = day;
    List<TableRow> all = new ArrayList<>(day.tables().rows(table));
    all.sort(
        Comparator.comparing(OfferRows::submitted).thenComparing(row -> row.whole("first_hour")));
    Map<List<Object>, Integer> covered = new HashMap<>();
    for (TableRow row : all) {
      String name = row.text("resource");
      List<Object> version = List.of(name, Micros.of(submitted(row)));
      check(row, covered.getOrDefault(version, 0));
      covered.merge(version, row.whole("last_hour"), Math::max);
      List<TableRow> own = rows.computeIfAbsent(name, absent -> new ArrayList<>());
      if (isValid.test(row)) {
        own.add(row);
      }
    }
  }

  Set<String> resources() {
    return rows.keySet();
  }

  /**
   * By hour, the row that stands in a market: the latest one in hand when bids close, unless it has
   * expired by the purchase (4.4.16(6), 4.5.7).
   */
  Map<Integer, TableRow> standing(String resource, Timetable market) {
    Map<Integer, TableRow> hours = new TreeMap<>();
    int open = market.firstHour();
    for (TableRow row : rows.getOrDefault(resource, List.of())) {
      if (submitted(row).compareTo(market.bidsClose()) <= 0) {
        for (int hour = Math.max(open, row.whole("first_hour"));
            hour <= row.whole("last_hour");
            hour++) {
          hours.put(hour, row);
        }
      }
    }
    hours.values().removeIf(row -> expiresBefore(row, market.purchase()));
    return hours;
  }

  private void check(TableRow row, int coveredTo) {
    int first = row.whole("first_hour");
    int last = row.whole("last_hour");
    if (last < first) {
      day.error(
          row.table(),
          "backwards",
          row.keyText() + " has last_hour " + last + ", before its first" + row.origin());
    } else if (first <= coveredTo) {
      day.error(
          row.table(),
          "overlap",
          row.text("resource") + " has two rows for " + day.hourText(first) + row.origin());
    }
    if (has(row, SUBMITTED) && expiresBefore(row, submitted(row))) {
      day.error(
          row.table(), "expiry", row.keyText() + " expires before it is submitted" + row.origin());
    }
  }

  private static BigDecimal submitted(TableRow row) {
    return has(row, SUBMITTED) ? row.decimal(SUBMITTED) : Timetable.DAY_AHEAD.bidsClose();
  }

  private static boolean expiresBefore(TableRow row, BigDecimal time) {
    return has(row, EXPIRES) && row.decimal(EXPIRES).compareTo(time) < 0;
  }

  private static boolean has(TableRow row, String column) {
    return row.table().has(column) && row.has(column);
  }
}
