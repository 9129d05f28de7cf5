package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.RMR_CONTRACTS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;

import backcast.model.Micros;
import backcast.model.Names;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.rules.Settings;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.GenericCost.Kind;
import backcast.subjects.capacity.GenericCosts;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads and checks the resources that one day's market can choose from. */
final class UnitReader {
  /** Protocols 4.4.17: the day-ahead RPRS is bought by 18:00, six hours before the day starts. */
  private static final int HOURS_OF_NOTICE = 6;

  /** Protocols 4.4.16, for each of a bid's two prices. */
  private static final BigDecimal BID_CAP = BigDecimal.valueOf(1000);

  private static final BigDecimal LONGER_THAN_A_DAY = BigDecimal.valueOf(48);

  private final MarketDay market;
  private final Settings settings;
  private final Map<String, Map<Integer, TableRow>> bids;
  private final Map<String, Map<Integer, TableRow>> offline;
  private final Map<String, TableRow> limits;
  private final Map<String, TableRow> contracts;
  private final Map<String, Map<String, Double>> relief = new HashMap<>();

  UnitReader(MarketDay market, Settings settings) {
    this.market = market;
    this.settings = settings;
    bids = byResourceAndHour(RPRS_BIDS);
    offline = byResourceAndHour(OFFLINE_RESOURCES);
    limits = byResource(COMMITMENT_LIMITS);
    contracts = byResource(RMR_CONTRACTS);
    for (TableRow row : validRows(LOCAL_RELIEF)) {
      String constraint = row.text("constraint_name");
      Map<String, Double> factors =
          relief.computeIfAbsent(row.text("resource"), absent -> new HashMap<>());
      if (factors.put(constraint, row.decimal("factor").doubleValue()) != null) {
        reportTwoRows(row, row.text("resource") + " on " + constraint);
      }
    }
  }

  /** In name order. */
  List<Unit> units() {
    Set<String> names = new TreeSet<>(Names.ORDER);
    names.addAll(bids.keySet());
    names.addAll(offline.keySet());
    List<Unit> units = new ArrayList<>();
    for (String name : names) {
      Resource resource = market.resource(name);
      if (resource != null) {
        units.add(unit(resource));
      }
    }
    return units;
  }

  boolean isRelieved(String constraint) {
    return relief.values().stream().anyMatch(factors -> factors.containsKey(constraint));
  }

  private Unit unit(Resource resource) {
    String name = resource.name();
    TableRow contract = contracts.get(name);
    Map<Integer, Unit.Bid> bidsByHour = new TreeMap<>();
    Map<Integer, Long> offlineByHour = new TreeMap<>();
    offline
        .getOrDefault(name, Map.of())
        .forEach((hour, row) -> offlineByHour.put(hour, mw(row, resource)));
    if (contract == null) {
      bids.getOrDefault(name, Map.of())
          .forEach((hour, row) -> bidsByHour.put(hour, bid(row, resource)));
    } else if (bids.containsKey(name)) {
      market.warn(
          RPRS_BIDS,
          "RMR unit",
          name + " is an RMR unit on " + market.day() + ", so its bid is left out");
    }
    Supplier<Unit.Cost> cost =
        contract == null
            ? () -> genericCost(resource)
            : () ->
                new Unit.Cost(contract.decimal("startup_cost"), contract.decimal("hourly_cost"));
    return new Unit(
        name,
        resource.zone(),
        contract != null,
        relief.getOrDefault(name, Map.of()),
        limits(limits.get(name)),
        bidsByHour,
        offlineByHour,
        cost);
  }

  /** A cold start, and the energy at the low limit. Energy revenue is not known in advance. */
  private Unit.Cost genericCost(Resource resource) {
    BigDecimal startup = GenericCosts.amount(market, resource, Kind.STARTUP, settings);
    BigDecimal hourly =
        resource.lowLimitMw().signum() <= 0
            ? BigDecimal.ZERO
            : GenericCosts.amount(market, resource, Kind.MINIMUM_ENERGY, settings)
                .multiply(resource.lowLimitMw());
    return new Unit.Cost(startup.max(BigDecimal.ZERO), hourly.max(BigDecimal.ZERO));
  }

  private Unit.Bid bid(TableRow row, Resource resource) {
    BigDecimal capacity =
        Objects.requireNonNullElse(row.decimalOrNull("capacity_bid"), BigDecimal.ZERO);
    BigDecimal hourly =
        Objects.requireNonNullElse(row.decimalOrNull("hourly_bid"), BigDecimal.ZERO);
    if (capacity.max(hourly).compareTo(BID_CAP) > 0) {
      market.warn(RPRS_BIDS, "cap", row.keyText() + " is over the $1,000 cap" + row.origin());
    }
    return new Unit.Bid(mw(row, resource), capacity, hourly);
  }

  private long mw(TableRow row, Resource resource) {
    if (row.decimal("mw").compareTo(resource.maxMw()) > 0) {
      market.warn(
          row.table(),
          "over max_mw",
          row.keyText() + " offers more than the resource's max_mw" + row.origin());
    }
    return row.micros("mw");
  }

  private static Unit.Limits limits(@Nullable TableRow row) {
    if (row == null) {
      return Unit.Limits.NONE;
    }
    return new Unit.Limits(
        Math.max(1, wholeHours(row, "lead_hours") - HOURS_OF_NOTICE + 1),
        Math.max(1, wholeHours(row, "min_up_hours")),
        Math.max(1, wholeHours(row, "min_down_hours")),
        // Far smaller awards would be lost in the solver's noise.
        Math.max(
            0.001, Solved.of(row.has("min_award_mw") ? row.micros("min_award_mw") : Micros.ONE)));
  }

  private static int wholeHours(TableRow row, String column) {
    return row.has(column)
        ? row.decimal(column).min(LONGER_THAN_A_DAY).setScale(0, RoundingMode.CEILING).intValue()
        : 0;
  }

  private Map<String, Map<Integer, TableRow>> byResourceAndHour(Table table) {
    Map<String, Map<Integer, TableRow>> found = new HashMap<>();
    List<TableRow> rows = new ArrayList<>(market.tables().rows(table));
    rows.sort(Comparator.comparing(row -> row.whole("first_hour")));
    for (TableRow row : rows) {
      String name = row.text("resource");
      int first = row.whole("first_hour");
      int last = row.whole("last_hour");
      Map<Integer, TableRow> hours = found.computeIfAbsent(name, absent -> new HashMap<>());
      if (last < first) {
        market.error(
            table,
            "backwards",
            row.keyText() + " has last_hour " + last + ", before its first" + row.origin());
      } else if (hours.containsKey(first)) {
        market.error(
            table, "overlap", name + " has two rows for " + market.hourText(first) + row.origin());
      }
      for (int hour = first; hour <= last; hour++) {
        hours.put(hour, row);
      }
    }
    return found;
  }

  private Map<String, TableRow> byResource(Table table) {
    Map<String, TableRow> found = new HashMap<>();
    for (TableRow row : validRows(table)) {
      if (found.put(row.text("resource"), row) != null) {
        reportTwoRows(row, row.text("resource"));
      }
    }
    return found;
  }

  private List<TableRow> validRows(Table table) {
    return market.references().tables().rows(table).stream()
        .filter(row -> ReferenceTables.isValidOn(row, market.day().date()))
        .toList();
  }

  private void reportTwoRows(TableRow row, String subject) {
    market.error(
        row.table(), "two rows", subject + " has two rows valid on " + market.day() + row.origin());
  }
}
