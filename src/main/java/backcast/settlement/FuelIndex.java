package backcast.settlement;

import backcast.rules.Keys.Statement;
import backcast.tables.TableRow;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Protocols 6.8.2.1: which published fuel price stands for an operating day. */
public final class FuelIndex {
  /** A weekend. A longer run of unpublished days changes the initial statement's price. */
  private static final int SHORT_RUN = 2;

  private final TreeMap<LocalDate, TableRow> published = new TreeMap<>();

  FuelIndex(Collection<TableRow> prices) {
    prices.forEach(row -> published.put(row.date("price_date"), row));
  }

  /** The {@code fuel_prices} row that applies, or null when the table has none that can. */
  public @Nullable TableRow on(LocalDate day, Statement statement) {
    Map.Entry<LocalDate, TableRow> chosen = published.ceilingEntry(day);
    if (statement == Statement.INITIAL && !published.containsKey(day) && isInLongRun(day)) {
      chosen = published.lowerEntry(day);
    }
    return chosen == null ? null : chosen.getValue();
  }

  private boolean isInLongRun(LocalDate day) {
    LocalDate before = published.lowerKey(day);
    LocalDate after = published.higherKey(day);
    // Past either end of the table, only the days up to this one are known to be unpublished.
    LocalDate first = before == null ? day : before.plusDays(1);
    return ChronoUnit.DAYS.between(first, after == null ? day.plusDays(1) : after) > SHORT_RUN;
  }
}
