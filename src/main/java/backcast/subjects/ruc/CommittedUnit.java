package backcast.subjects.ruc;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import backcast.model.Cents;
import backcast.model.OperatingDay;
import backcast.model.Split;
import backcast.model.day.Resource;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RucKeys.Clawback;
import backcast.subjects.ruc.UnitPrices.CappedPrice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One resource's make-whole and claw-back for a day (Nodal Protocols 5.7.1 and 5.7.2). */
final class CommittedUnit {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /**
   * A start, or a train's step between two configurations.
   *
   * @param less the start price that comes off; null for a start
   */
  record StartCost(TableRow row, String what, CappedPrice price, @Nullable CappedPrice less) {
    BigDecimal value() {
      return less == null ? price.value() : price.value().subtract(less.value()).max(ZERO);
    }
  }

  private final UnitPrices prices;
  private final NavigableMap<Integer, TableRow> hours;
  private final boolean emergency;
  private final List<StartCost> starts = new ArrayList<>();
  private final List<UnitInterval> committed = new ArrayList<>();
  private final List<UnitInterval> clawbackIntervals;
  private final long[] makeWholeByHour;
  private final Map<Clawback, long[]> clawbackByHour = new EnumMap<>(Clawback.class);

  /** The hours are those not bought back, and there is at least one. */
  CommittedUnit(
      UnitPrices prices,
      NavigableMap<Integer, TableRow> hours,
      List<TableRow> clawbackRows,
      boolean emergency) {
    this.prices = prices;
    this.hours = hours;
    this.emergency = emergency;
    hours.forEach(
        (hour, row) -> {
          addStarts(hour, row);
          for (int j = OperatingDay.firstInterval(hour);
              j <= OperatingDay.lastInterval(hour);
              j++) {
            committed.add(UnitInterval.of(prices, j, row));
          }
        });
    clawbackIntervals =
        clawbackRows.stream()
            .sorted(Comparator.comparingInt(TableRow::interval))
            .map(row -> UnitInterval.of(prices, row.interval(), row))
            .toList();
    makeWholeByHour = Split.equally(makeWhole(), hours.size());
  }

  private void addStarts(int hour, TableRow row) {
    String configuration = row.textOrNull("configuration");
    if (row.has("start_type")) {
      starts.add(
          new StartCost(
              row, "start", prices.start(hour, configuration, row.text("start_type")), null));
    }
    if (configuration == null) {
      return;
    }
    String type =
        Objects.requireNonNullElse(row.textOrNull("step_type"), RucTables.StartType.HOT.name());
    TableRow previous = hours.get(hour - 1);
    String before =
        previous == null
            ? row.textOrNull("configuration_before")
            : previous.textOrNull("configuration");
    if (!configuration.equals(before)) {
      // From the dearer of the two, so that RUC pays only for what it added.
      Stream.of(before, row.textOrNull("qse_configuration"))
          .filter(Objects::nonNull)
          .map(from -> prices.start(hour, from, type))
          .max(Comparator.comparing(CappedPrice::value))
          .ifPresent(
              from ->
                  starts.add(
                      new StartCost(
                          row, "step into RUC", prices.start(hour, configuration, type), from)));
    }
    String after = hours.containsKey(hour + 1) ? null : row.textOrNull("configuration_after");
    if (after != null && !after.equals(configuration)) {
      starts.add(
          new StartCost(
              row,
              "step out of RUC",
              prices.start(hour, configuration, type),
              prices.start(hour, after, type)));
    }
  }

  Resource resource() {
    return prices.resource();
  }

  /** Its commitment in each hour. */
  NavigableMap<Integer, TableRow> hours() {
    return hours;
  }

  List<StartCost> starts() {
    return starts;
  }

  List<UnitInterval> committed() {
    return committed;
  }

  /** Those in which RUC raised a train that its QSE had committed. */
  List<UnitInterval> raised() {
    return committed.stream().filter(each -> each.replaced() != null).toList();
  }

  List<UnitInterval> clawbackIntervals() {
    return clawbackIntervals;
  }

  Optional<TableRow> dayAheadOffer() {
    return prices.dayAheadOffer();
  }

  boolean isEmergencyDay() {
    return emergency;
  }

  /** RUCG. */
  BigDecimal guarantee() {
    return sum(starts, StartCost::value).add(sum(committed, UnitInterval::guarantee));
  }

  /** RUCMEREV. */
  BigDecimal minimumEnergyRevenue() {
    return sum(committed, UnitInterval::minimumEnergyRevenue);
  }

  /** RUCEXRR. */
  BigDecimal excessRevenue() {
    return sum(committed, UnitInterval::excessRevenue).max(ZERO);
  }

  /** RUCEXRQC. */
  BigDecimal clawbackIntervalProfit() {
    return sum(clawbackIntervals, UnitInterval::profit).max(ZERO);
  }

  /** RUCACREV, which is never clawed back. */
  BigDecimal shielded() {
    return sum(raised(), UnitInterval::minimumEnergyRevenue)
        .add(sum(raised(), UnitInterval::excessRevenue).max(ZERO))
        .max(ZERO);
  }

  /** Revenue in the committed hours, less the guarantee. */
  private BigDecimal margin() {
    return minimumEnergyRevenue().add(excessRevenue()).subtract(guarantee());
  }

  /** That margin, less what is shielded. */
  BigDecimal surplus() {
    return margin().subtract(shielded());
  }

  /** Cents for the day; not positive. */
  long makeWhole() {
    return Cents.round(margin().add(clawbackIntervalProfit()).min(ZERO));
  }

  /** Cents for the day. */
  long clawback(Clawback rule) {
    BigDecimal surplus = surplus();
    BigDecimal later = clawbackIntervalProfit();
    BigDecimal both = surplus.add(later).max(ZERO);
    return Cents.round(
        switch (rule) {
          case FULL -> both;
          case FACTORS ->
              surplus.signum() > 0
                  ? surplus
                      .multiply(committedFactor())
                      .add(later.multiply(clawbackIntervalFactor()))
                  : both.multiply(clawbackIntervalFactor());
          case NONE -> ZERO;
        });
  }

  /** RUCCBFR. */
  BigDecimal committedFactor() {
    BigDecimal ordinary = dayAheadOffer().isPresent() ? HALF : ONE;
    return emergency ? ordinary.subtract(HALF) : ordinary;
  }

  /** RUCCBFC. */
  BigDecimal clawbackIntervalFactor() {
    return dayAheadOffer().isPresent() ? ZERO : HALF;
  }

  /** An hour's place among the committed ones. */
  int index(int hour) {
    return hours.headMap(hour).size();
  }

  long makeWholeIn(int hour) {
    return makeWholeByHour[index(hour)];
  }

  long clawbackIn(int hour, Clawback rule) {
    return clawbackByHour
        .computeIfAbsent(rule, absent -> Split.equally(clawback(rule), hours.size()))[index(hour)];
  }

  static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> term) {
    return items.stream().map(term).reduce(ZERO, BigDecimal::add);
  }
}
