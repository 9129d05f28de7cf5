package backcast.simulation;

import backcast.model.OperatingDay;
import backcast.model.tables.InputTables;
import backcast.model.tables.RowWriter;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** A day's metered output of the units that ERCOT committed. */
final class Generation {
  private static final int RAMP_INTERVALS = 8;

  private final Conditions day;
  private final Map<InventedUnit, long[]> mwh =
      new TreeMap<>(Comparator.comparing(InventedUnit::name));

  Generation(Conditions day) {
    this.day = day;
  }

  /** The hours run from 1 today, and on past the last for tomorrow. */
  void add(LocalNeed need, int hoursAhead) {
    int first = hoursAhead + need.firstHour();
    int warm = need.wasOnline() ? Math.min(3, need.firstHour() - 1) : 0;
    if (!need.wasOnline()) {
      ramp(need.unit(), first);
    }
    for (int hour = first - warm;
        hour <= hoursAhead + need.lastHour() + need.runOnHours();
        hour++) {
      run(need.unit(), hour);
    }
  }

  /** The climb to the low limit, in the two hours before this one. */
  void ramp(InventedUnit unit, int hour) {
    int start = OperatingDay.firstInterval(hour) - RAMP_INTERVALS;
    for (int step = 0; step < RAMP_INTERVALS; step++) {
      atLeast(unit, start + step, unit.lowLimitMw() * (step + 1.0) / (RAMP_INTERVALS + 1));
    }
  }

  /** About the low limit, and sometimes a little under. */
  void run(InventedUnit unit, int hour) {
    Chance output = day.market().chance().of("output").of(unit.name());
    for (int j = OperatingDay.firstInterval(hour); j <= OperatingDay.lastInterval(hour); j++) {
      atLeast(unit, j, unit.lowLimitMw() * (1.1 + 0.15 * output.drift(day.tick(j), 6)));
    }
  }

  private void atLeast(InventedUnit unit, int interval, double mw) {
    if (interval >= 1 && interval <= day.intervals()) {
      long[] series = mwh.computeIfAbsent(unit, absent -> new long[day.intervals()]);
      series[interval - 1] = Math.max(series[interval - 1], Figures.hundredths(mw / 4));
    }
  }

  void writeTo(InventedTables outputs) {
    mwh.forEach(
        (unit, series) -> {
          RowWriter out = outputs.of(InputTables.METERED_GENERATION);
          for (int j = 1; j <= series.length; j++) {
            out.date(day.date()).whole(j).text(unit.name()).micros(series[j - 1]).end();
          }
        });
  }
}
