package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_COST;
import static java.lang.Math.addExact;
import static java.lang.Math.subtractExact;

import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.subject.MonthlyLedger;
import backcast.subjects.capacity.Causation.Cause;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.HourSettlement;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.util.OptionalLong;

/** The rows of the result tables in {@link ProcurementTables}. */
final class ProcurementResults implements MonthlyLedger<ProcurementResults> {
  private static final long serialVersionUID = 1;
  private final transient Outputs outputs;
  private int days;
  private long actual;
  private long withoutUnderScheduling;
  private long withoutForecastError;
  private long withoutEither;
  private long weightedUnderScheduling;
  private long weightedForecastError;

  ProcurementResults(Outputs outputs) {
    this.outputs = outputs;
  }

  @Override
  public void add(MarketDay today, Settings settings) {
    if (!MarketTotals.sharesAmongAll(today, settings)) {
      return;
    }
    DaySettlement day = DaySettlement.of(today);
    OptionalLong scheduled =
        CounterfactualDay.cost(day.market(), Scenario.NO_UNDER_SCHEDULING, settings);
    OptionalLong foreseen =
        CounterfactualDay.cost(day.market(), Scenario.NO_FORECAST_ERROR, settings);
    OptionalLong both = CounterfactualDay.cost(day.market(), Scenario.NEITHER, settings);
    if (scheduled.isEmpty() || foreseen.isEmpty() || both.isEmpty()) {
      return;
    }
    days++;
    withoutUnderScheduling = addExact(withoutUnderScheduling, scheduled.getAsLong());
    withoutForecastError = addExact(withoutForecastError, foreseen.getAsLong());
    withoutEither = addExact(withoutEither, both.getAsLong());
    for (HourSettlement hour : day.settle(settings)) {
      actual = addExact(actual, hour.payments().cost());
      weightedUnderScheduling =
          addExact(weightedUnderScheduling, hour.causation().cost(Cause.UNDER_SCHEDULING));
      weightedForecastError =
          addExact(weightedForecastError, hour.causation().cost(Cause.FORECAST_ERROR));
    }
  }

  @Override
  public void addAll(ProcurementResults later) {
    days += later.days;
    actual = addExact(actual, later.actual);
    withoutUnderScheduling = addExact(withoutUnderScheduling, later.withoutUnderScheduling);
    withoutForecastError = addExact(withoutForecastError, later.withoutForecastError);
    withoutEither = addExact(withoutEither, later.withoutEither);
    weightedUnderScheduling = addExact(weightedUnderScheduling, later.weightedUnderScheduling);
    weightedForecastError = addExact(weightedForecastError, later.weightedForecastError);
  }

  @Override
  public void finish() {
    if (days == 0) {
      return;
    }
    // Shapley's share: the mean of what the cause adds when removed first and when removed second.
    long together = subtractExact(actual, withoutEither);
    long twice = addExact(together, subtractExact(withoutForecastError, withoutUnderScheduling));
    long share = twice / 2 + twice % 2;
    write(Cause.UNDER_SCHEDULING.name(), withoutUnderScheduling, share, weightedUnderScheduling);
    write(
        Cause.FORECAST_ERROR.name(),
        withoutForecastError,
        subtractExact(together, share),
        weightedForecastError);
    write(
        "BOTH", withoutEither, together, addExact(weightedUnderScheduling, weightedForecastError));
  }

  private void write(String cause, long without, long shared, long weighted) {
    outputs
        .of(COUNTERFACTUAL_COST)
        .text(cause)
        .whole(days)
        .cents(actual)
        .cents(without)
        .cents(subtractExact(actual, without))
        .cents(shared)
        .cents(weighted)
        .end();
  }
}
