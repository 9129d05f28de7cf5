package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.ruc.RucTables.RUC_CAPACITY;

import backcast.model.Names;
import backcast.model.day.MarketDay;
import backcast.model.tables.Series;
import backcast.subjects.ruc.RucTables.CapacityPart;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The day's load and snapshots by QSE. Every array by QSE is indexed as {@link #qses} is, which is
 * also the order in which ties fall.
 */
final class QseBooks {
  /** One series of a QSE's capacity. */
  record Holding(int qse, CapacityPart part, Series mw) {}

  /** A QSE's load in one zone. */
  record Meter(int qse, Series mwh) {}

  private final List<String> qses;
  private final Map<String, Integer> index = new HashMap<>();
  private final List<Meter> meters;
  private final Map<String, List<Holding>> snapshots = new HashMap<>();

  static QseBooks of(MarketDay market) {
    return market.shared(QseBooks.class, QseBooks::new);
  }

  private QseBooks(MarketDay market) {
    Collection<Series> loads = market.tables().series(METERED_LOAD);
    Collection<Series> capacity = market.tables().series(RUC_CAPACITY);
    qses =
        Stream.concat(
                loads.stream().map(load -> load.name(0)), capacity.stream().map(mw -> mw.name(1)))
            .distinct()
            .sorted(Names.ORDER)
            .toList();
    qses.forEach(name -> index.put(name, index.size()));
    meters = loads.stream().map(load -> new Meter(qse(load.name(0)), load)).toList();
    for (Series mw : capacity) {
      snapshots
          .computeIfAbsent(mw.name(0), absent -> new ArrayList<>())
          .add(new Holding(qse(mw.name(1)), CapacityPart.valueOf(mw.name(2)), mw));
    }
  }

  List<String> qses() {
    return qses;
  }

  /** −1 for a QSE with no load or capacity on the day. */
  int qse(String name) {
    return index.getOrDefault(name, -1);
  }

  List<Meter> meters() {
    return meters;
  }

  Set<String> snapshots() {
    return snapshots.keySet();
  }

  List<Holding> snapshot(String name) {
    return snapshots.getOrDefault(name, List.of());
  }
}
