package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;

import backcast.model.Cents;
import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.Split;
import backcast.model.day.MarketDay;
import backcast.model.tables.Series;
import backcast.subjects.capacity.Keys.Snapshots;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is true of one hour under every rule set, worked out once. */
public final class MarketHour {
  private final MarketDay market;
  private final Books books;
  private final int number;
  private final RprsPrices prices;
  private final Congestion congestion;
  private final Map<List<String>, ShortPositions> positions = new HashMap<>();
  private final Map<Long, long[]> loadShares = new HashMap<>();
  private long @Nullable [] load;

  MarketHour(MarketDay market, Books books, int number) {
    this.market = market;
    this.books = books;
    this.number = number;
    prices = new RprsPrices(market, number);
    congestion = new Congestion(market, books, number);
  }

  void checkSnapshots() {
    for (String snapshot : prices.markets()) {
      if (!books.hasSnapshot(snapshot, number)) {
        market.error(
            SCHEDULED_LOAD,
            "missing snapshot",
            "market "
                + snapshot
                + " has an RPRS price in "
                + market.hourText(number)
                + ", but its snapshot has no row in that hour; every QSE would be wholly short");
      }
    }
  }

  public MarketDay market() {
    return market;
  }

  public Books books() {
    return books;
  }

  public int number() {
    return number;
  }

  public RprsPrices prices() {
    return prices;
  }

  public Congestion congestion() {
    return congestion;
  }

  public ShortPositions positions(Snapshots choice) {
    List<String> snapshots =
        choice == Snapshots.DAY_AHEAD || prices.isEmpty()
            ? List.of(Names.DAY_AHEAD)
            : prices.markets();
    return positions(snapshots);
  }

  /** Over the snapshots of these markets. */
  public ShortPositions positions(List<String> snapshots) {
    return positions.computeIfAbsent(
        snapshots, absent -> new ShortPositions(books, number, snapshots));
  }

  /** Metered MWh by QSE, in millionths, not floored. */
  public long[] load() {
    if (load == null) {
      load = books.load(number);
    }
    return load;
  }

  /** Metered MWh by QSE, floored at zero. */
  public long[] loadWeights() {
    long[] weights = load().clone();
    Arrays.setAll(weights, q -> Math.max(0, weights[q]));
    return weights;
  }

  /** {@code split(amount, load)}. The array is shared: do not change it. */
  public long[] splitByLoad(long cents) {
    return loadShares.computeIfAbsent(cents, this::shareOut);
  }

  private long[] shareOut(long cents) {
    long[] weights = loadWeights();
    if (cents != 0 && Cents.sum(weights) == 0) {
      market.error(
          METERED_LOAD,
          "no load",
          market.hourText(number) + " has an amount to uplift, but no load to bear it");
      return new long[weights.length];
    }
    return Split.of(cents, weights);
  }

  /** Four times the system's highest interval load, in millionths. */
  public long peakLoadMw() {
    long[] system = new long[OperatingDay.INTERVALS_PER_HOUR];
    for (Series series : market.tables().series(METERED_LOAD)) {
      for (int j = 0; j < system.length; j++) {
        system[j] = Math.addExact(system[j], series.orZero(OperatingDay.firstInterval(number) + j));
      }
    }
    return Math.multiplyExact(4, Arrays.stream(system).max().orElseThrow());
  }

  void reportNoSchedulesForCostShare(ShortPositions unknown) {
    for (String snapshot : unknown.snapshots()) {
      if (!prices.markets().contains(snapshot)) {
        market.error(
            SCHEDULED_LOAD,
            "missing snapshot under cost-share",
            "snapshot "
                + snapshot
                + " has no row in "
                + market.hourText(number)
                + ", and allocation cost-share needs it. Supply schedules, or leave out that rule set"
                + " (prr676 is one, and runs by default) with --rules");
      }
    }
  }
}
