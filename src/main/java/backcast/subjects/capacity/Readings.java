package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;

import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.rules.Settings;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A resource's prices and meter values, to show. Intervals below 1 lie in the day before. */
record Readings(MarketDay market, Resource resource, Settings settings) {

  /** Adds a line and the input rows for each interval, with the amount that settlement gave it. */
  Step tabulate(Step step, int[] intervals, IntFunction<Quantity> amount) {
    Working grid = Working.of("day", "interval", "MCPE $/MWh", "MR MWh", "amount $");
    List<InputRow> meters = new ArrayList<>();
    boolean negative = false;
    for (int j : intervals) {
      InputRow price = row(ENERGY_PRICES, resource.zone(), j);
      InputRow meter = row(METERED_GENERATION, resource.name(), j);
      grid.add(day(j), own(j), cell(price, "mcpe"), cell(meter, "mwh"), amount.apply(j));
      if (price != null) {
        step.reading(price);
      }
      if (meter != null) {
        meters.add(meter);
        negative |= meter.row().decimal("mwh").signum() < 0;
      }
    }
    step.showing(grid).reading(meters);
    if (Arrays.stream(intervals).anyMatch(this::isAssumed)) {
      step.assuming(PaymentRules.RAISED_METER);
    }
    boolean floored = settings.of(Keys.NEGATIVE_GENERATION) == Keys.NegativeGeneration.ZERO;
    return negative
        ? step.assuming(floored ? PaymentRules.NEGATIVE_METER : PaymentRules.SIGNED_METER)
        : step;
  }

  private boolean isAssumed(int interval) {
    return market.tables().rows(InputTables.ASSUMED_GENERATION).stream()
        .anyMatch(
            row -> row.interval() == interval && row.text("resource").equals(resource.name()));
  }

  private @Nullable InputRow row(Table table, String name, int interval) {
    Series series =
        interval >= 1
            ? market.tables().find(table, name)
            : market.tables().findEveningBefore(table, name);
    int slot = interval >= 1 ? interval : interval + DayTables.EVENING_INTERVALS;
    return series == null || !series.has(slot)
        ? null
        : InputRow.of(table, day(interval), own(interval), series, slot);
  }

  private static Object cell(@Nullable InputRow row, String column) {
    return row == null ? Words.ABSENT : Quantity.of(row.row().decimal(column), "");
  }

  private OperatingDay day(int interval) {
    return interval >= 1 ? market.day() : market.day().previous();
  }

  /** The interval's number in its own day. */
  private int own(int interval) {
    return interval >= 1 ? interval : day(interval).intervals() + interval;
  }
}
