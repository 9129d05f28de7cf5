package backcast.subjects.capacity;

import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.steps.InputRow;
import backcast.model.steps.Step;
import backcast.model.tables.Column;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A unit's Low Sustainable Limit in each hour, as its Resource Plan reports it (6.8.2.2(6)). */
public record LowLimits(MarketDay market, Resource resource) {
  public static final Table LOW_LIMITS =
      new Table(
              "low_limits",
              "Low limits that change within a day. An hour with no row has that of `resources`",
              Column.DAY,
              Column.HOUR,
              Column.key("resource"),
              Column.number("low_limit_mw").notNegative())
          .with(Table.Trait.BACKGROUND);

  private static final BigDecimal QUARTER = new BigDecimal("0.25");

  public BigDecimal mw(int hour) {
    Series planned = planned();
    return planned != null && planned.has(hour)
        ? Micros.decimal(planned.at(hour))
        : resource.lowLimitMw();
  }

  /** The energy of one interval at the limit. */
  public BigDecimal mwh(int interval) {
    return mw(OperatingDay.hourOf(interval)).multiply(QUARTER);
  }

  /** The hour's row of {@code low_limits}, if it has one. */
  public List<InputRow> rows(int hour) {
    return InputRow.inHour(LOW_LIMITS, market.day(), planned(), hour);
  }

  void cite(Step step, int hour) {
    if (!rows(hour).isEmpty()) {
      step.assuming(PaymentRules.HOURLY_LIMIT).reading(rows(hour));
    }
  }

  private @Nullable Series planned() {
    return market.tables().find(LOW_LIMITS, resource.name());
  }
}
