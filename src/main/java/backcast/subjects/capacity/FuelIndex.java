package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.FUEL_PRICES;

import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Keys.StatementRun;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Protocols 6.8.2.1: which published fuel price stands for an operating day. */
public final class FuelIndex {
  /** A weekend. A longer run of unpublished days changes the initial statement's price. */
  private static final int SHORT_RUN = 2;

  private static final int STALE_FUEL_DAYS = 7;

  private final TreeMap<LocalDate, TableRow> published = new TreeMap<>();

  private FuelIndex(ReferenceTables tables) {
    tables.rows(FUEL_PRICES).forEach(row -> published.put(row.date("price_date"), row));
  }

  public static FuelIndex of(MarketDay market) {
    return market.references().shared(FuelIndex.class, FuelIndex::new);
  }

  /** The FIP, $/MMBtu. */
  public static BigDecimal price(MarketDay market, Settings settings) {
    TableRow row = of(market).on(market.day().date(), settings.of(Keys.STATEMENT));
    if (row == null) {
      boolean hasLater = of(market).on(market.day().date(), Keys.StatementRun.FINAL) != null;
      String where = hasLater ? "on or before" : "on or after";
      market.error(
          FUEL_PRICES,
          "missing",
          "no fuel price (FIP) is published "
              + where
              + " "
              + market.day()
              + ", and a generic cost needs it");
      return BigDecimal.ZERO;
    }
    LocalDate published = row.date("price_date");
    if (Math.abs(ChronoUnit.DAYS.between(published, market.day().date())) > STALE_FUEL_DAYS) {
      market.warn(
          FUEL_PRICES,
          "far away",
          market.day() + " takes its fuel price from " + published + ", more than a week away");
    }
    return row.decimal("price");
  }

  /** The {@code fuel_prices} row that applies, or null when the table has none that can. */
  public @Nullable TableRow on(LocalDate day, StatementRun statement) {
    Map.Entry<LocalDate, TableRow> chosen = published.ceilingEntry(day);
    if (statement == StatementRun.INITIAL && !published.containsKey(day) && isInLongRun(day)) {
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
