package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.capacity.CapacityTables.NET_INJECTION;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;

import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import java.util.Collection;
import java.util.List;

/** Holes in the series that a day's settled hours use. */
final class SeriesChecks {
  private SeriesChecks() {}

  static void check(MarketDay market, Collection<Integer> settledHours) {
    for (Table table : List.of(METERED_LOAD, SCHEDULED_LOAD, NET_INJECTION)) {
      for (Series series : market.tables().series(table)) {
        if (!series.isComplete()) {
          settledHours.forEach(hour -> check(market, table, series, hour));
        }
      }
    }
  }

  /** How many of the hour's four intervals have a row. */
  static int present(Series series, int hour) {
    int present = 0;
    for (int j = OperatingDay.firstInterval(hour); j <= OperatingDay.lastInterval(hour); j++) {
      present += series.has(j) ? 1 : 0;
    }
    return present;
  }

  private static void check(MarketDay market, Table table, Series series, int hour) {
    boolean metered = table.equals(METERED_LOAD);
    // A schedule or injection that skips a whole hour is zero; a meter may not skip one.
    if (!metered && present(series, hour) == 0) {
      return;
    }
    for (int j = OperatingDay.firstInterval(hour); j <= OperatingDay.lastInterval(hour); j++) {
      if (!series.has(j)) {
        String key =
            metered
                ? series.name(0) + " in " + series.name(1)
                : series.name(1) + " in " + series.name(2) + ", market " + series.name(0) + ",";
        market.error(
            table,
            "missing interval",
            key + " has no value for " + market.intervalText(j) + ", in settled hour " + hour);
      }
    }
  }
}
