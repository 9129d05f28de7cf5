package backcast.files.importing;

import backcast.files.importing.layouts.SystemLoad;
import backcast.files.text.BadValue;
import backcast.files.text.RowParser;
import backcast.model.Micros;
import backcast.model.tables.TableRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells load by its values from the temperatures and prices that come under the same headings. */
final class LoadEvidence {
  /** Above any temperature, in kelvins too, and below the least that a weather zone draws. */
  private static final int LEAST_MW = 400;

  /** The zones may miss their total by one part in this many. */
  private static final int TOLERANCE = 50;

  private final SystemLoad load;
  private final RowParser parser;
  private long largest = Long.MIN_VALUE;
  private long totalled;
  private long mismatched;

  LoadEvidence(SystemLoad load, RowParser parser) {
    this.load = load;
    this.parser = parser;
  }

  /** Takes a row of the sheet, and the rows that it became. */
  void add(@Nullable Object[] cells, List<TableRow> zones) {
    long sum = 0;
    for (TableRow zone : zones) {
      largest = Math.max(largest, zone.micros("mw"));
      sum += Math.min(Math.abs(zone.micros("mw")), Long.MAX_VALUE / 32);
    }
    Long total = zones.isEmpty() ? null : number(load.total(cells));
    if (total != null) {
      boolean whole = load.hasEveryZone() && zones.size() == load.zones().size();
      long excess = whole ? Math.abs(sum - total) : sum - total;
      totalled++;
      mismatched += excess > Math.abs(total) / TOLERANCE ? 1 : 0;
    }
  }

  private @Nullable Long number(@Nullable Object cell) {
    try {
      return cell == null ? null : parser.micros(cell);
    } catch (BadValue neverStored) {
      return null;
    }
  }

  /** Throws {@link BadValue} for a sheet that is not load. */
  void check() {
    if (mismatched > totalled / 2) {
      throw new BadValue(
          "not load", "the zones do not add up to the total in most hours, so they are not load");
    }
    boolean small = largest != Long.MIN_VALUE && largest < LEAST_MW * Micros.ONE;
    if (totalled == 0 && load.isByWeatherZone() && small) {
      throw new BadValue(
          "not load",
          "there is no total and no value reaches "
              + LEAST_MW
              + ", so these look like temperatures by weather zone, not load in MW");
    }
  }
}
