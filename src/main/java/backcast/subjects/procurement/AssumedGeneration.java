package backcast.subjects.procurement;

import static backcast.model.tables.InputTables.ASSUMED_GENERATION;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;

import backcast.model.Category;
import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.tables.DayTables;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.LowLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A unit started in a what-if has no meter readings to show for it, yet generic cost is paid on
 * them. It is taken to run at its low limit, unless its meter shows more.
 */
public final class AssumedGeneration {

  private AssumedGeneration() {}

  /**
   * Raises the day's metered generation for the awards and instructions among these rows. Any award
   * counts, because some rule sets pay them all at generic cost.
   *
   * @return an {@code assumed_generation} row for each value raised
   */
  public static List<TableRow> raise(MarketDay day, List<TableRow> procured) {
    List<TableRow> raised = new ArrayList<>();
    for (TableRow row : procured) {
      if (row.table().equals(RPRS_AWARDS)) {
        raise(day, row.text("resource"), row.hour(), row.hour(), raised);
      } else if (row.table().equals(OOMC_INSTRUCTIONS)) {
        raise(day, row.text("resource"), row.whole("first_hour"), row.whole("last_hour"), raised);
      }
    }
    return raised;
  }

  private static void raise(
      MarketDay day, String name, int firstHour, int lastHour, List<TableRow> raised) {
    Resource resource = day.resource(name);
    if (resource == null
        || (resource.category() == Category.LAAR && resource.lowLimitMw().signum() <= 0)) {
      return;
    }
    LowLimits limits = new LowLimits(day, resource);
    Series meter = day.tables().open(METERED_GENERATION, List.of(name));
    for (int j = OperatingDay.firstInterval(firstHour);
        j <= OperatingDay.lastInterval(lastHour);
        j++) {
      long lowLimit = Micros.of(limits.mwh(j));
      if (!meter.has(j) || meter.at(j) < lowLimit) {
        BigDecimal metered = meter.has(j) ? Micros.decimal(meter.at(j)) : null;
        raised.add(
            TableRow.of(
                ASSUMED_GENERATION, day.day().date(), j, name, Micros.decimal(lowLimit), metered));
        meter.set(j, 0, lowLimit);
      }
    }
  }

  /** Puts back what the meters showed, wherever an earlier assumption still stands in its place. */
  public static void undo(DayTables tables, Iterable<TableRow> assumed) {
    for (TableRow row : assumed) {
      Series meter = tables.find(METERED_GENERATION, row.text("resource"));
      if (meter != null && meter.at(row.interval()) == row.micros("mwh")) {
        meter.set(
            row.interval(), 0, row.has("metered_mwh") ? row.micros("metered_mwh") : Series.ABSENT);
      }
    }
  }
}
