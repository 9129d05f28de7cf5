package backcast.model.day;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.RESOURCES;

import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.tables.DayTables;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One day's inputs, as the formulas ask for them. A value that is needed and missing is recorded as
 * an error, and zero stands in only so that the same pass finds the other errors: nothing from a
 * run with errors is published.
 */
public final class MarketDay {

  private final DayTables tables;
  private final References references;
  private final Problems problems;
  private final Set<String> reported = new HashSet<>();
  private final Map<String, Optional<Resource>> resources = new HashMap<>();

  private final Map<Class<?>, Object> shared = new HashMap<>();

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

  /** Work that every rule set and subject can share, done when it is first asked for. */
  public <T> T shared(Class<T> type, Function<MarketDay, T> work) {
    if (!shared.containsKey(type)) {
      shared.put(type, work.apply(this));
    }
    return type.cast(shared.get(type));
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

  /** A {@link Problems#caution}, counted once a day. */
  public void caution(String kind, String message) {
    if (reported.add(kind)) {
      problems.caution(kind, message);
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
    List<TableRow> rows = references.validOn(RESOURCES, day().date(), name);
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

  /** As metered, so below zero where the unit drew power. An absent value is zero. */
  public BigDecimal netGeneration(Resource resource, int interval) {
    long mwh = reading(METERED_GENERATION, resource.name(), interval);
    return Micros.decimal(mwh == Series.ABSENT ? 0 : mwh);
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

  private long reading(Table table, String name, int interval) {
    Series series =
        interval >= 1 ? tables.find(table, name) : tables.findEveningBefore(table, name);
    if (series == null) {
      return Series.ABSENT;
    }
    return series.at(interval >= 1 ? interval : interval + DayTables.EVENING_INTERVALS);
  }
}
