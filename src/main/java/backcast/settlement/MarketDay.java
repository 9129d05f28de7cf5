package backcast.settlement;

import static backcast.tables.InputTables.ENERGY_PRICES;
import static backcast.tables.InputTables.FUEL_PRICES;
import static backcast.tables.InputTables.METERED_GENERATION;
import static backcast.tables.InputTables.RESOURCES;
import static backcast.tables.InputTables.SHIFT_FACTORS;

import backcast.market.Micros;
import backcast.market.OperatingDay;
import backcast.market.Problems;
import backcast.rules.GenericCost;
import backcast.rules.Keys;
import backcast.rules.Settings;
import backcast.tables.DayTables;
import backcast.tables.Series;
import backcast.tables.Table;
import backcast.tables.TableRow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One day's inputs, as the formulas ask for them. A value that is needed and missing is recorded as
 * an error, and zero stands in only so that the same pass finds the other errors: nothing from a
 * run with errors is published.
 */
public final class MarketDay {
  private static final int STALE_FUEL_DAYS = 7;

  private final DayTables tables;
  private final References references;
  private final Problems problems;
  private final Set<String> reported = new HashSet<>();
  private final Map<String, Optional<Resource>> resources = new HashMap<>();

  public MarketDay(DayTables tables, References references, Problems problems) {
    this.tables = tables;
    this.references = references;
    this.problems = problems;
  }

  public OperatingDay day() {
    return tables.day();
  }

  public DayTables tables() {
    return tables;
  }

  public References references() {
    return references;
  }

  /** Counted once, however many rule sets meet it. */
  public void error(Table table, String kind, String message) {
    error(table.name(), kind, message);
  }

  public void error(String subject, String kind, String message) {
    if (reported.add(subject + message)) {
      problems.error(subject, kind, message);
    }
  }

  public void warn(Table table, String kind, String message) {
    if (reported.add(table.name() + message)) {
      problems.warn(table.name(), kind, message);
    }
  }

  /** Such as "hour 17 of 2006-07-18". */
  public String hourText(int hour) {
    return "hour " + hour + " of " + day();
  }

  /** Intervals below 1 lie in the day before. */
  public String intervalText(int interval) {
    OperatingDay before = day().previous();
    return interval >= 1
        ? "interval " + interval + " of " + day()
        : "interval " + (before.intervals() + interval) + " of " + before;
  }

  /** Null, with an error, unless exactly one row is valid on the day. */
  public @Nullable Resource resource(String name) {
    return resources.computeIfAbsent(name, this::findResource).orElse(null);
  }

  private Optional<Resource> findResource(String name) {
    List<TableRow> rows = references.resource(name, day().date());
    if (rows.isEmpty()) {
      error(
          RESOURCES,
          "unknown resource",
          name
              + " is unknown: it has no row valid on "
              + day()
              + ", a day on which it is deployed");
    } else if (rows.size() > 1) {
      error(
          RESOURCES,
          "two rows",
          name + " has two rows valid on " + day() + rows.get(0).origin() + rows.get(1).origin());
    }
    return rows.size() == 1 ? Optional.of(Resource.of(rows.get(0))) : Optional.empty();
  }

  /** The FIP, $/MMBtu. */
  public BigDecimal fuelPrice(Settings settings) {
    TableRow row = references.fuelIndex().on(day().date(), settings.of(Keys.STATEMENT));
    if (row == null) {
      boolean hasLater = references.fuelIndex().on(day().date(), Keys.Statement.FINAL) != null;
      String where = hasLater ? "on or before" : "on or after";
      error(
          FUEL_PRICES,
          "missing",
          "no fuel price (FIP) is published "
              + where
              + " "
              + day()
              + ", and a generic cost needs it");
      return BigDecimal.ZERO;
    }
    LocalDate published = row.date("price_date");
    if (Math.abs(ChronoUnit.DAYS.between(published, day().date())) > STALE_FUEL_DAYS) {
      warn(
          FUEL_PRICES,
          "far away",
          day() + " takes its fuel price from " + published + ", more than a week away");
    }
    return row.decimal("price");
  }

  /** Protocols 6.8.2.1, in $ for a start-up and $/MWh otherwise. */
  public BigDecimal genericCost(Resource resource, GenericCost.Kind wanted, Settings settings) {
    GenericCost.Kind kind = settings.genericCosts().applying(resource.category(), wanted);
    GenericCost cost = settings.genericCosts().listed(resource.category(), kind);
    if (cost == null) {
      error(
          "generic_costs",
          resource.category() + " " + kind,
          resource.name()
              + " needs the "
              + kind.key()
              + " cost of category "
              + resource.category()
              + " on "
              + day()
              + ", and the rule set has none. Supply it in a rule file:\n    generic_costs:\n      "
              + resource.category()
              + ":\n        "
              + kind.key()
              + ": {dollars: AMOUNT}\n  and name that file in --rules");
      return BigDecimal.ZERO;
    }
    return cost.amount(() -> fuelPrice(settings), resource.maxMw());
  }

  /** $/MWh. Intervals from −11 to 0 are the last of the day before. */
  public BigDecimal mcpe(String zone, int interval) {
    long price = reading(ENERGY_PRICES, zone, interval);
    if (price == Series.ABSENT) {
      error(
          ENERGY_PRICES,
          "missing",
          zone + " has no MCPE for " + intervalText(interval) + ", and a payment needs it");
      return BigDecimal.ZERO;
    }
    return Micros.decimal(price);
  }

  /** MR outside the instructed hours: a negative or absent value is zero. */
  public BigDecimal generation(Resource resource, int interval) {
    return Micros.decimal(Math.max(0, reading(METERED_GENERATION, resource.name(), interval)));
  }

  /** MR where it must be present. */
  public BigDecimal instructedGeneration(Resource resource, int interval) {
    long mwh = reading(METERED_GENERATION, resource.name(), interval);
    if (mwh == Series.ABSENT) {
      error(
          METERED_GENERATION,
          "missing",
          resource.name()
              + " has no value for "
              + intervalText(interval)
              + ", in an instructed hour");
    }
    return Micros.decimal(Math.max(0, mwh));
  }

  public BigDecimal shiftFactor(String csc, String zone) {
    List<TableRow> rows = references.shiftFactor(csc, zone, day().date());
    if (rows.size() == 1) {
      return rows.get(0).decimal("factor");
    }
    String cause = rows.isEmpty() ? "no shift factor" : "two shift factors";
    error(SHIFT_FACTORS, cause, csc + " has " + cause + " for " + zone + " valid on " + day());
    return BigDecimal.ZERO;
  }

  private long reading(Table table, String name, int interval) {
    Series series =
        interval >= 1 ? tables.find(table, name) : tables.findEveningBefore(table, name);
    if (series == null) {
      return Series.ABSENT;
    }
    return series.at(interval >= 1 ? interval : interval + DayTables.EVENING_INTERVALS);
  }
}
