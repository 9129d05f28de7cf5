package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_BY_QSE;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_COST;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_HOURLY;
import static java.lang.Math.addExact;
import static java.lang.Math.subtractExact;

import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.subject.MonthlyLedger;
import backcast.subjects.capacity.Causation.Cause;
import backcast.subjects.capacity.HourSettlement;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/** The rows of the result tables in {@link ProcurementTables}. */
final class ProcurementResults implements MonthlyLedger<ProcurementResults> {
  private static final long serialVersionUID = 1;

  private record QseSums(long added, long weighted, long charged) implements Serializable {
    static final QseSums NONE = new QseSums(0, 0, 0);

    QseSums plus(QseSums other) {
      return new QseSums(
          addExact(added, other.added),
          addExact(weighted, other.weighted),
          addExact(charged, other.charged));
    }
  }

  private final transient Outputs outputs;
  private final TreeMap<String, QseSums> qses = new TreeMap<>(Names.ORDER);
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
    AddedCost.of(today, settings)
        .ifPresent(
            day -> {
              addMarket(day);
              addQses(today.day(), day);
            });
  }

  private void addMarket(AddedCost day) {
    days++;
    actual = addExact(actual, day.cost(Scenario.ACTUAL));
    withoutUnderScheduling =
        addExact(withoutUnderScheduling, day.cost(Scenario.NO_UNDER_SCHEDULING));
    withoutForecastError = addExact(withoutForecastError, day.cost(Scenario.NO_FORECAST_ERROR));
    withoutEither = addExact(withoutEither, day.cost(Scenario.NEITHER));
    for (HourSettlement hour : day.settled()) {
      weightedUnderScheduling =
          addExact(weightedUnderScheduling, hour.causation().cost(Cause.UNDER_SCHEDULING));
      weightedForecastError =
          addExact(weightedForecastError, hour.causation().cost(Cause.FORECAST_ERROR));
    }
  }

  private void addQses(OperatingDay date, AddedCost day) {
    List<String> names = day.qses();
    QseSums[] sums = new QseSums[names.size()];
    Arrays.fill(sums, QseSums.NONE);
    for (int hour = 1; hour <= date.hours(); hour++) {
      long[] parts = day.parts(hour);
      for (int q = 0; q < parts.length; q++) {
        if (parts[q] != 0) {
          outputs
              .of(COUNTERFACTUAL_HOURLY)
              .date(date.date())
              .whole(hour)
              .text(names.get(q))
              .cents(parts[q])
              .end();
          sums[q] = sums[q].plus(new QseSums(parts[q], 0, 0));
        }
      }
    }
    for (HourSettlement hour : day.settled()) {
      long[] weighted = hour.causation().ofUnderScheduling();
      Arrays.setAll(
          sums, q -> sums[q].plus(new QseSums(0, weighted[q], hour.underScheduledCharge(q))));
    }
    for (int q = 0; q < sums.length; q++) {
      qses.merge(names.get(q), sums[q], QseSums::plus);
    }
  }

  @Override
  public void addAll(ProcurementResults later) {
    later.qses.forEach((name, sums) -> qses.merge(name, sums, QseSums::plus));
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
    qses.forEach(this::writeQse);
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

  private void writeQse(String name, QseSums sums) {
    if (!sums.equals(QseSums.NONE)) {
      outputs
          .of(COUNTERFACTUAL_BY_QSE)
          .text(name)
          .cents(sums.added)
          .cents(sums.weighted)
          .cents(sums.charged)
          .end();
    }
  }
}
