package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.RMR_CONTRACTS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;

import backcast.model.Category;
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
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.LowLimits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads and checks the resources that one day's market can choose from. */
final class UnitReader {
  /** Protocols 4.4.16, for each of a bid's two prices. */
  private static final BigDecimal BID_CAP = BigDecimal.valueOf(1000);

  private static final BigDecimal LONGER_THAN_A_DAY = BigDecimal.valueOf(48);

  private final MarketDay market;
  private final Settings settings;
  private final OfferRows bids;
  private final OfferRows offline;
  private final Map<String, TableRow> limits;
  private final Map<String, TableRow> contracts;
  private final Map<String, Map<String, Double>> relief = new HashMap<>();

  UnitReader(MarketDay market, ClearingRules rules) {
    this.market = market;
    settings = rules.costs().on(market.day().date());
    // PRR676 as submitted deletes the bids' prices, and their cap with them.
    boolean capped = rules.text() != ClearingRules.Text.SUBMITTED;
    bids = new OfferRows(market, RPRS_BIDS, row -> !capped || isWithinCap(row));
    offline = new OfferRows(market, OFFLINE_RESOURCES, row -> true);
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
  List<Unit> in(Timetable timetable) {
    Set<String> names = new TreeSet<>(Names.ORDER);
    names.addAll(bids.resources());
    names.addAll(offline.resources());
    List<Unit> units = new ArrayList<>();
    for (String name : names) {
      Resource resource = market.resource(name);
      if (resource != null) {
        units.add(unit(resource, timetable));
      }
    }
    return units;
  }

  boolean isRelieved(String constraint) {
    return relief.values().stream().anyMatch(factors -> factors.containsKey(constraint));
  }

  private Unit unit(Resource resource, Timetable timetable) {
    String name = resource.name();
    TableRow contract = contracts.get(name);
    Map<Integer, Unit.RprsBid> bidsByHour = new TreeMap<>();
    Map<Integer, Long> offlineByHour = new TreeMap<>();
    offline
        .standing(name, timetable)
        .forEach((hour, row) -> offlineByHour.put(hour, mw(row, resource)));
    if (contract == null) {
      bids.standing(name, timetable)
          .forEach((hour, row) -> bidsByHour.put(hour, bid(row, resource)));
    } else if (bids.resources().contains(name)) {
      market.warn(
          RPRS_BIDS,
          "RMR unit",
          name + " is an RMR unit on " + market.day() + ", so its bid is left out");
    }
    if (resource.category() == Category.LAAR && !offlineByHour.isEmpty()) {
      // 6.6.3.2.1(8) and 6.8.2.2(1) reach Generation Resources only.
      offlineByHour.clear();
      market.warn(
          OFFLINE_RESOURCES,
          "load",
          name + " is a Load, which is taken only by its bid, so its row is left out");
    }
    return new Unit(
        name,
        resource.zone(),
        contract != null,
        relief.getOrDefault(name, Map.of()),
        limits(limits.get(name), timetable),
        bidsByHour,
        offlineByHour,
        costs(resource, contract));
  }

  /** A generic cost is looked up only when it is needed, since a rule set may lack it. */
  private @Nullable IntFunction<Unit.RunningCosts> costs(
      Resource resource, @Nullable TableRow contract) {
    if (contract != null) {
      BigDecimal startup = contract.decimal("startup_cost");
      return hour -> new Unit.RunningCosts(startup, startup, contract.decimal("hourly_cost"));
    }
    if (resource.category() == Category.LAAR
        && settings.of(Keys.GENERIC_COSTS).listed(Category.LAAR, Kind.STARTUP) == null) {
      return null;
    }
    LowLimits lowLimits = new LowLimits(market, resource);
    Map<BigDecimal, Unit.RunningCosts> byLowLimit = new HashMap<>();
    return hour -> byLowLimit.computeIfAbsent(lowLimits.mw(hour), mw -> genericCosts(resource, mw));
  }

  /** A start, and the energy at the low limit. Energy revenue is not known in advance. */
  private Unit.RunningCosts genericCosts(Resource resource, BigDecimal lowLimitMw) {
    return new Unit.RunningCosts(
        genericCost(resource, Kind.STARTUP),
        genericCost(resource, Kind.HOT_STARTUP),
        lowLimitMw.signum() <= 0
            ? BigDecimal.ZERO
            : genericCost(resource, Kind.MINIMUM_ENERGY).multiply(lowLimitMw));
  }

  private BigDecimal genericCost(Resource resource, Kind kind) {
    return GenericCosts.amount(market, resource, kind, settings).max(BigDecimal.ZERO);
  }

  private Unit.RprsBid bid(TableRow row, Resource resource) {
    return new Unit.RprsBid(
        mw(row, resource), orZero(row, "capacity_bid"), orZero(row, "hourly_bid"));
  }

  private boolean isWithinCap(TableRow bid) {
    if (orZero(bid, "capacity_bid").max(orZero(bid, "hourly_bid")).compareTo(BID_CAP) <= 0) {
      return true;
    }
    market.warn(
        RPRS_BIDS,
        "cap",
        bid.keyText() + " is over the $1,000 cap (4.4.16), so it is left out" + bid.origin());
    return false;
  }

  private static BigDecimal orZero(TableRow row, String column) {
    return Objects.requireNonNullElse(row.decimalOrNull(column), BigDecimal.ZERO);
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

  private static Unit.BidLimits limits(@Nullable TableRow row, Timetable timetable) {
    if (row == null) {
      return Unit.BidLimits.NONE;
    }
    return new Unit.BidLimits(
        timetable.firstHour(orZero(row, "lead_hours").min(LONGER_THAN_A_DAY)),
        wholeHours(row, "min_up_hours"),
        wholeHours(row, "min_down_hours"),
        Math.max(
            Terms.SMALLEST_AWARD,
            row.has("min_award_mw") ? row.micros("min_award_mw") : Micros.ONE));
  }

  private static int wholeHours(TableRow row, String column) {
    return Math.max(
        1, orZero(row, column).min(LONGER_THAN_A_DAY).setScale(0, RoundingMode.CEILING).intValue());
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
