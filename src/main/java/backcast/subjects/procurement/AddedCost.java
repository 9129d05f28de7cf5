package backcast.subjects.procurement;

import backcast.model.Cents;
import backcast.model.Split;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.HourSettlement;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.capacity.Payments;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One day's cost in each scenario, and whose under-scheduling added to it. Amounts are cents, and
 * QSEs are numbered as the day's books have them. This is the project's method.
 */
final class AddedCost {
  private final DaySettlement day;
  private final List<HourSettlement> settled;
  private final Map<Scenario, List<Payments>> payments;

  private AddedCost(DaySettlement day, Settings settings, Map<Scenario, List<Payments>> payments) {
    this.day = day;
    this.settled = day.settle(settings);
    this.payments = payments;
  }

  /** Empty unless the whole market is settled, and every scenario was cleared and can be paid. */
  static Optional<AddedCost> of(MarketDay market, Settings settings) {
    if (!MarketTotals.sharesAmongAll(market, settings)) {
      return Optional.empty();
    }
    Map<Scenario, List<Payments>> payments = new EnumMap<>(Scenario.class);
    for (Scenario scenario : Scenario.values()) {
      if (scenario != Scenario.ACTUAL) {
        Optional<List<Payments>> paid = CounterfactualDay.payments(market, scenario, settings);
        if (paid.isEmpty()) {
          return Optional.empty();
        }
        payments.put(scenario, paid.get());
      }
    }
    DaySettlement day = DaySettlement.of(market);
    payments.put(Scenario.ACTUAL, day.payments(settings));
    return Optional.of(new AddedCost(day, settings, payments));
  }

  List<String> qses() {
    return day.books().qses();
  }

  List<HourSettlement> settled() {
    return settled;
  }

  Payments payments(Scenario scenario, int hour) {
    return Objects.requireNonNull(payments.get(scenario)).get(hour - 1);
  }

  long cost(Scenario scenario) {
    return Objects.requireNonNull(payments.get(scenario)).stream()
        .mapToLong(Payments::cost)
        .reduce(0, Math::addExact);
  }

  long byUnderScheduling(int hour) {
    return Math.subtractExact(
        payments(Scenario.ACTUAL, hour).cost(),
        payments(Scenario.NO_UNDER_SCHEDULING, hour).cost());
  }

  /** The short MW by which {@code caused_cost} is split; empty if the hour has none. */
  Optional<long[]> shortMw(int hour) {
    return settled.stream()
        .filter(it -> it.hour().number() == hour)
        .map(it -> it.causation().shortMw())
        .filter(mw -> Cents.sum(mw) > 0)
        .findFirst();
  }

  /** A start or a minimum up time carries cost into hours in which nobody was short. */
  long[] weights(int hour) {
    return shortMw(hour).orElseGet(this::shortMwhOfDay);
  }

  private long[] shortMwhOfDay() {
    long[] mwh = new long[qses().size()];
    for (HourSettlement hour : settled) {
      Arrays.setAll(mwh, q -> Math.addExact(mwh[q], hour.causation().shortMw()[q]));
    }
    return mwh;
  }

  /** All zero, with a warning, when nobody was short on the whole day. */
  long[] parts(int hour) {
    long added = byUnderScheduling(hour);
    long[] weights = weights(hour);
    if (added != 0 && Cents.sum(weights) == 0) {
      day.market()
          .warn(
              ProcurementTables.PROCUREMENT_DAYS,
              "nobody short",
              day.market().day()
                  + " costs another amount without under-scheduling, though no QSE was short in"
                  + " its settled hours. That is in counterfactual_cost, and in no QSE's part");
      return new long[weights.length];
    }
    return Split.of(added, weights);
  }
}
