package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.capacity.CapacityTables.NET_INJECTION;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.TRADES;

import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.tables.DayTables;
import backcast.model.tables.Series;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The day's load, schedules and purchases, arranged by QSE and zone. Every array of amounts by QSE
 * is indexed as {@link #qses} is, which is also the order in which ties fall.
 */
public final class Books {
  private final List<String> qses;
  private final List<String> counterparties;
  private final List<String> zones;
  private final Map<String, Integer> qseIndex;
  private final Map<String, Integer> markets;
  private final List<Book> books = new ArrayList<>();
  private final @Nullable Book[] byQseAndZone;

  /** One QSE in one zone. Markets are numbered by {@link Books#market}. */
  public static final class Book {
    private final int qse;
    private final int zone;
    private final @Nullable Series[] schedules;
    private final List<List<Series>> purchases = new ArrayList<>();
    private @Nullable Series load;

    private Book(int qse, int zone, int markets) {
      this.qse = qse;
      this.zone = zone;
      this.schedules = new Series[markets];
    }

    public int qse() {
      return qse;
    }

    public int zone() {
      return zone;
    }

    public @Nullable Series load() {
      return load;
    }

    public @Nullable Series schedule(int market) {
      return schedules[market];
    }

    /** The QSE's {@code trades} as buyer, one series for each seller. */
    public List<Series> purchases(int market) {
      return market < purchases.size() ? purchases.get(market) : List.of();
    }

    private void addPurchase(int market, Series trade) {
      while (purchases.size() <= market) {
        purchases.add(new ArrayList<>());
      }
      purchases.get(market).add(trade);
    }
  }

  /** With {@code partOfMarket}, a QSE that only buys in {@code trades} is someone else's. */
  Books(DayTables tables, boolean partOfMarket) {
    Collection<Series> loads = tables.series(METERED_LOAD);
    Collection<Series> schedules = tables.series(SCHEDULED_LOAD);
    Set<String> own = names(loads, 0);
    own.addAll(names(schedules, 1));
    own.addAll(names(tables.series(NET_INJECTION), 1));
    Set<String> buyers = names(tables.series(TRADES), 2);
    buyers.remove(Names.ERCOT);
    Set<String> others = new HashSet<>(partOfMarket ? buyers : Set.of());
    others.removeAll(own);
    buyers.removeAll(others);
    counterparties = sorted(others);
    List<Series> trades =
        tables.series(TRADES).stream().filter(trade -> buyers.contains(trade.name(2))).toList();
    qses = sorted(own, buyers);
    zones = sorted(names(loads, 1), names(schedules, 2), names(trades, 1));
    qseIndex = index(qses);
    markets = index(sorted(names(schedules, 0), names(trades, 0)));
    byQseAndZone = new Book[qses.size() * zones.size()];

    Map<String, Integer> zoneIndex = index(zones);
    for (Series load : loads) {
      open(qse(load.name(0)), find(zoneIndex, load.name(1))).load = load;
    }
    for (Series schedule : schedules) {
      open(qse(schedule.name(1)), find(zoneIndex, schedule.name(2)))
              .schedules[market(schedule.name(0))] =
          schedule;
    }
    for (Series trade : trades) {
      open(qse(trade.name(2)), find(zoneIndex, trade.name(1)))
          .addPurchase(market(trade.name(0)), trade);
    }
    for (Book book : byQseAndZone) {
      if (book != null) {
        books.add(book);
      }
    }
  }

  public List<String> qses() {
    return qses;
  }

  /** The buyers that are left out of a participant's day. */
  public List<String> counterparties() {
    return counterparties;
  }

  public List<String> zones() {
    return zones;
  }

  /** −1 for a QSE with no input on the day. */
  public int qse(String name) {
    return find(qseIndex, name);
  }

  /** −1 for a market with no schedule or trade on the day. */
  public int market(String name) {
    return find(markets, name);
  }

  /** By QSE, then zone. */
  public List<Book> all() {
    return books;
  }

  /** Whether the market's snapshot has any {@code scheduled_load} row in the hour. */
  public boolean hasSnapshot(String name, int hour) {
    int market = market(name);
    for (int i = 0; market >= 0 && i < books.size(); i++) {
      Series schedule = books.get(i).schedule(market);
      if (schedule != null && SeriesChecks.present(schedule, hour) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Each QSE's metered MWh in the hour over all zones, in millionths. */
  public long[] load(int hour) {
    long[] mwh = new long[qses.size()];
    int first = OperatingDay.firstInterval(hour);
    for (Book book : books) {
      Series load = book.load;
      if (load != null) {
        // Four inputs cannot overflow: each is below 10^18.
        long sum =
            load.orZero(first)
                + load.orZero(first + 1)
                + load.orZero(first + 2)
                + load.orZero(first + 3);
        mwh[book.qse] = Math.addExact(mwh[book.qse], sum);
      }
    }
    return mwh;
  }

  private Book open(int qse, int zone) {
    Book book = byQseAndZone[qse * zones.size() + zone];
    if (book == null) {
      book = new Book(qse, zone, markets.size());
      byQseAndZone[qse * zones.size() + zone] = book;
    }
    return book;
  }

  private static Set<String> names(Collection<Series> all, int position) {
    Set<String> names = new HashSet<>();
    all.forEach(series -> names.add(series.name(position)));
    return names;
  }

  @SafeVarargs
  private static List<String> sorted(Set<String>... groups) {
    Set<String> names = new HashSet<>();
    for (Set<String> group : groups) {
      names.addAll(group);
    }
    return names.stream().sorted(Names.ORDER).toList();
  }

  private static Map<String, Integer> index(List<String> names) {
    Map<String, Integer> index = new HashMap<>();
    names.forEach(name -> index.put(name, index.size()));
    return index;
  }

  private static int find(Map<String, Integer> index, String name) {
    return index.getOrDefault(name, -1);
  }
}
