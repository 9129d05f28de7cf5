package backcast.subjects.oome;

import static backcast.model.tables.InputTables.METERED_GENERATION;

import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.steps.InputRow;
import backcast.model.tables.DayTables;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Deployments;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Protocols 6.8.2.2(1): Zonal OOME comes only from units that are on line when it is ordered. */
final class ZonalOome {
  private final MarketDay market;
  private final Map<String, BitSet> instructed = new HashMap<>();

  private ZonalOome(MarketDay market) {
    this.market = market;
    for (TableRow row : market.tables().rows(OomeTables.OOME_INSTRUCTIONS)) {
      if (Deployments.isZonal(row)) {
        intervals(row).set(row.interval());
      }
    }
  }

  static ZonalOome of(MarketDay market) {
    return market.shared(ZonalOome.class, ZonalOome::new);
  }

  /** Whether the row is zonal, and its unit was not generating as the instruction began. */
  boolean wasOffLine(TableRow row) {
    if (!Deployments.isZonal(row)) {
      return false;
    }
    String unit = row.text("resource");
    List<InputRow> meter = meterBefore(row);
    String when = market.intervalText(intervalBefore(row)) + ", just before its Zonal OOME";
    if (meter.isEmpty()) {
      market.error(
          METERED_GENERATION,
          "missing before Zonal OOME",
          unit + " has no value for " + when + ", to show whether it was on line");
    } else if (meter.get(0).row().micros("mwh") <= 0) {
      market.warn(
          OomeTables.OOME_INSTRUCTIONS,
          "zonal and off line",
          unit + " was off line in " + when + ", which is therefore not paid (6.8.2.2(1))");
      return true;
    }
    return false;
  }

  /** The meter value, if there is one, from just before the unit's unbroken zonal intervals. */
  List<InputRow> meterBefore(TableRow row) {
    String unit = row.text("resource");
    int j = intervalBefore(row);
    DayTables tables = market.tables();
    if (j > 0) {
      return InputRow.of(
          METERED_GENERATION, market.day(), tables.find(METERED_GENERATION, unit), j, j);
    }
    Series evening = tables.findEveningBefore(METERED_GENERATION, unit);
    OperatingDay before = market.day().previous();
    int last = DayTables.EVENING_INTERVALS;
    return evening == null || !evening.has(last)
        ? List.of()
        : List.of(InputRow.of(METERED_GENERATION, before, before.intervals(), evening, last));
  }

  private int intervalBefore(TableRow row) {
    return intervals(row).previousClearBit(row.interval());
  }

  private BitSet intervals(TableRow row) {
    return instructed.computeIfAbsent(row.text("resource"), absent -> new BitSet());
  }
}
