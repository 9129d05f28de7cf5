package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.subjects.ruc.RucTables.RUC_CONFIGURATIONS;
import static backcast.subjects.ruc.RucTables.RUC_COSTS;
import static backcast.subjects.ruc.RucTables.RUC_OTHER_REVENUE;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One resource's offers, costs, prices and meter values on a day (Nodal Protocols 5.7.1.1). */
final class UnitPrices {
  static final String MINIMUM_ENERGY = "minimum_energy";
  static final String ENERGY = "energy";
  private static final int STALE_FUEL_DAYS = 7;

  /** A number, and the input row that gave it if one did. */
  record Sourced(BigDecimal value, @Nullable TableRow row) {}

  /**
   * The lesser of an offer and its cap.
   *
   * @param item the column of offers and costs
   * @param generic null where the cost is verifiable, and then the basis is that cost
   */
  record CappedPrice(
      String item,
      @Nullable String configuration,
      @Nullable TableRow offer,
      @Nullable GenericCap generic,
      Sourced basis) {
    BigDecimal cap() {
      return generic == null ? basis.value() : generic.factor().multiply(basis.value());
    }

    BigDecimal value() {
      return offer == null ? cap() : cap().min(offer.decimal(item));
    }
  }

  /** The published fuel prices, by day. */
  private record FuelDays(NavigableMap<LocalDate, TableRow> rows) {
    static FuelDays of(ReferenceTables tables) {
      NavigableMap<LocalDate, TableRow> rows = new TreeMap<>();
      tables.rows(FUEL_PRICES).forEach(row -> rows.put(row.date("price_date"), row));
      return new FuelDays(rows);
    }
  }

  private final MarketDay market;
  private final Resource resource;
  private final List<TableRow> offers;
  private final List<TableRow> costs;

  UnitPrices(MarketDay market, Resource resource, List<TableRow> offers, List<TableRow> costs) {
    this.market = market;
    this.resource = resource;
    this.offers = offers;
    this.costs = costs;
  }

  Resource resource() {
    return resource;
  }

  /** The day's first offer that was made in the Day-Ahead Market. */
  Optional<TableRow> dayAheadOffer() {
    return offers.stream()
        .filter(row -> row.has("day_ahead") && row.flag("day_ahead"))
        .min(Comparator.comparingInt(TableRow::hour).thenComparing(TableRow::keyText));
  }

  /** SUPR, for one of {@link RucTables.StartType}. */
  CappedPrice start(int hour, @Nullable String configuration, String type) {
    return offered(
        type.toLowerCase(Locale.ROOT), hour, configuration, GenericCap.start(resource.category()));
  }

  /** MEPR. */
  CappedPrice minimumEnergy(int hour, @Nullable String configuration) {
    return offered(
        MINIMUM_ENERGY, hour, configuration, GenericCap.minimumEnergy(resource.category()));
  }

  /** RTEOCOST, which no offer lowers. */
  CappedPrice energy(@Nullable String configuration) {
    return capped(ENERGY, configuration, null, GenericCap.energy(resource.category()));
  }

  private CappedPrice offered(
      String item, int hour, @Nullable String configuration, @Nullable GenericCap generic) {
    TableRow offer =
        rowFor(configuration, offers.stream().filter(row -> row.hour() == hour).toList());
    return capped(item, configuration, offer != null && offer.has(item) ? offer : null, generic);
  }

  private CappedPrice capped(
      String item,
      @Nullable String configuration,
      @Nullable TableRow offer,
      @Nullable GenericCap generic) {
    TableRow verified = rowFor(configuration, costs);
    if (verified != null && verified.has(item)) {
      return new CappedPrice(
          item, configuration, offer, null, new Sourced(verified.decimal(item), verified));
    }
    if (generic == null) {
      market.error(
          RUC_COSTS,
          "no cost",
          resource.name()
              + " needs its "
              + item
              + " cost on "
              + market.day()
              + ", and category "
              + resource.category()
              + " has no generic one");
      return new CappedPrice(item, configuration, offer, null, new Sourced(ZERO, null));
    }
    Sourced basis =
        switch (generic.basis()) {
          case NOTHING -> new Sourced(ONE, null);
          case MAX_MW -> new Sourced(resource.maxMw(), resource.row());
          case TURBINES -> turbines(configuration);
          case FUEL_PRICE ->
              verified != null && verified.has("fuel_price")
                  ? new Sourced(verified.decimal("fuel_price"), verified)
                  : fuelIndexPrice();
        };
    return new CappedPrice(item, configuration, offer, generic, basis);
  }

  /** The configuration's own row, or else the resource's. */
  private static @Nullable TableRow rowFor(@Nullable String configuration, List<TableRow> rows) {
    return rows.stream()
        .filter(row -> !row.has("configuration") || row.text("configuration").equals(configuration))
        .max(Comparator.comparing(row -> row.has("configuration")))
        .orElse(null);
  }

  private Sourced turbines(@Nullable String configuration) {
    List<TableRow> rows =
        configuration == null
            ? List.of(resource.row())
            : market
                .references()
                .validOn(RUC_CONFIGURATIONS, market.day().date(), resource.name(), configuration);
    if (rows.size() != 1) {
      market.error(
          RUC_CONFIGURATIONS,
          "not one row",
          "configuration "
              + configuration
              + " of "
              + resource.name()
              + " has "
              + (rows.isEmpty() ? "no row" : "two rows")
              + " valid on "
              + market.day()
              + ", and its generic start cost needs its turbines");
      return new Sourced(ZERO, null);
    }
    TableRow row = rows.get(0);
    return new Sourced(row.has("turbines") ? BigDecimal.valueOf(row.whole("turbines")) : ONE, row);
  }

  private Sourced fuelIndexPrice() {
    LocalDate day = market.day().date();
    Map.Entry<LocalDate, TableRow> latest =
        market.references().shared(FuelDays.class, FuelDays::of).rows().floorEntry(day);
    if (latest == null) {
      market.error(
          FUEL_PRICES,
          "missing",
          "no fuel price (FIP) is published on or before " + day + ", and a generic cost needs it");
      return new Sourced(ZERO, null);
    }
    if (latest.getKey().plusDays(STALE_FUEL_DAYS).isBefore(day)) {
      market.warn(
          FUEL_PRICES,
          "far away",
          day + " takes its fuel price from " + latest.getKey() + ", more than a week away");
    }
    return new Sourced(latest.getValue().decimal("price"), latest.getValue());
  }

  /** RTSPP at its Resource Node. */
  BigDecimal price(int interval) {
    return required(ENERGY_PRICES, resource.zone(), "price", interval);
  }

  /** RTMG, which may be negative. */
  BigDecimal generation(int interval) {
    return required(METERED_GENERATION, resource.name(), "meter value", interval);
  }

  BigDecimal otherRevenue(int interval) {
    Series series = market.tables().find(RUC_OTHER_REVENUE, resource.name());
    return series == null ? ZERO : Micros.decimal(series.orZero(interval));
  }

  private BigDecimal required(Table table, String name, String what, int interval) {
    Series series = market.tables().find(table, name);
    if (series == null || !series.has(interval)) {
      market.error(
          table,
          "missing",
          name
              + " has no "
              + what
              + " for "
              + market.intervalText(interval)
              + ", and the RUC settlement of "
              + resource.name()
              + " needs it");
      return ZERO;
    }
    return Micros.decimal(series.at(interval));
  }

  /** A limit in MW as MWh in one interval. */
  static BigDecimal quarter(BigDecimal mw) {
    return mw.divide(BigDecimal.valueOf(OperatingDay.INTERVALS_PER_HOUR));
  }
}
