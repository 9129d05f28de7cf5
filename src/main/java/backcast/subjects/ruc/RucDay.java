package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucTables.EMERGENCY_DAYS;
import static backcast.subjects.ruc.RucTables.RUC_CLAWBACK_INTERVALS;
import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_COSTS;
import static backcast.subjects.ruc.RucTables.RUC_DECOMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_OFFERS;

import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.rules.Settings;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is true of a day's RUC under every rule set, worked out once. */
final class RucDay {
  private final MarketDay market;
  private final RucChecks checks;
  private final Map<String, Integer> sequences;
  private final NavigableMap<Integer, SortedMap<String, UnitHour>> units = new TreeMap<>();
  private final Map<Integer, RucInterval> intervals = new HashMap<>();

  static RucDay of(MarketDay market) {
    return market.shared(RucDay.class, RucDay::new);
  }

  private RucDay(MarketDay market) {
    this.market = market;
    checks = new RucChecks(market);
    sequences = checks.runs();
    Map<String, List<TableRow>> commitments =
        byResource(
            RUC_COMMITMENTS,
            row -> !(row.has("bought_back") && row.flag("bought_back")) && checks.commitment(row));
    Map<String, List<TableRow>> stops = byResource(RUC_DECOMMITMENTS, row -> true);
    Set<String> names = new HashSet<>(commitments.keySet());
    names.addAll(stops.keySet());
    if (names.isEmpty()) {
      return;
    }
    Predicate<TableRow> wanted = row -> names.contains(row.text("resource"));
    Map<String, List<TableRow>> offers = byResource(RUC_OFFERS, wanted);
    Map<String, List<TableRow>> costs = byResource(RUC_COSTS, wanted);
    Map<String, List<TableRow>> later = byResource(RUC_CLAWBACK_INTERVALS, wanted);
    for (String name : names) {
      Resource resource = market.resource(name);
      if (resource != null) {
        UnitPrices prices =
            new UnitPrices(
                market,
                resource,
                offers.getOrDefault(name, List.of()),
                costs.getOrDefault(name, List.of()));
        if (commitments.containsKey(name)) {
          commit(prices, commitments.get(name), later.getOrDefault(name, List.of()));
        }
        checks
            .decommitments(stops.getOrDefault(name, List.of()))
            .forEach(row -> stop(Decommitment.of(prices, row)));
      }
    }
  }

  private Map<String, List<TableRow>> byResource(Table table, Predicate<TableRow> wanted) {
    return market.tables().rows(table).stream()
        .filter(wanted)
        .collect(Collectors.groupingBy(row -> row.text("resource")));
  }

  private void commit(UnitPrices prices, List<TableRow> rows, List<TableRow> clawbackIntervals) {
    NavigableMap<Integer, TableRow> hours = new TreeMap<>();
    rows.forEach(row -> hours.put(row.hour(), row));
    checks.blocks(hours, clawbackIntervals);
    CommittedUnit unit =
        new CommittedUnit(
            prices, hours, clawbackIntervals, !market.tables().rows(EMERGENCY_DAYS).isEmpty());
    hours
        .keySet()
        .forEach(
            hour ->
                open(hour)
                    .put(unit.resource().name(), new UnitHour(hour, unit.resource(), unit, null)));
  }

  private void stop(Decommitment stop) {
    String name = stop.resource().name();
    for (int hour = stop.firstHour(); hour < stop.firstHour() + stop.hours(); hour++) {
      UnitHour committed = open(hour).get(name);
      if (committed != null) {
        market.warn(
            RUC_DECOMMITMENTS,
            "also committed",
            name
                + " is both committed and decommitted in "
                + market.hourText(hour)
                + stop.row().origin());
      }
      open(hour)
          .put(
              name,
              new UnitHour(
                  hour, stop.resource(), committed == null ? null : committed.unit(), stop));
    }
  }

  private SortedMap<String, UnitHour> open(int hour) {
    return units.computeIfAbsent(hour, absent -> new TreeMap<>(Names.ORDER));
  }

  MarketDay market() {
    return market;
  }

  /** Those with a commitment or a decommitment, in order. */
  Set<Integer> hours() {
    return units.keySet();
  }

  /** By name. */
  List<UnitHour> units(int hour) {
    return units.containsKey(hour) ? List.copyOf(units.get(hour).values()) : List.of();
  }

  /** Null for a run that {@code ruc_runs} lacks. */
  @Nullable Integer sequence(String ruc) {
    return sequences.get(ruc);
  }

  /** The hour's four. Only they read the QSEs' tables. */
  List<RucInterval> intervals(int hour) {
    return IntStream.rangeClosed(OperatingDay.firstInterval(hour), OperatingDay.lastInterval(hour))
        .mapToObj(j -> intervals.computeIfAbsent(j, absent -> new RucInterval(market, j)))
        .toList();
  }

  /** The input's own totals, or those posted where it is one participant's. */
  TotalsSource totals(Settings settings) {
    return PostedTotals.areGiven(market)
        ? new PostedTotals(this, settings)
        : new SummedTotals(this, settings);
  }
}
