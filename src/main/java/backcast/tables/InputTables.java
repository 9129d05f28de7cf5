package backcast.tables;

import static backcast.tables.Column.DAY;
import static backcast.tables.Column.HOUR;
import static backcast.tables.Column.INTERVAL;
import static backcast.tables.Column.choice;
import static backcast.tables.Column.flag;
import static backcast.tables.Column.key;
import static backcast.tables.Column.number;
import static backcast.tables.Column.text;

import backcast.market.Category;
import backcast.market.Purpose;

/** The input tables of RPRS and OOMC settlement. Programs depend on these names. */
public final class InputTables {
  public static final Column VALID_FROM =
      Column.of("valid_from", Column.Type.DATE).asKey().orEmpty();
  public static final Column VALID_TO =
      Column.of("valid_to", Column.Type.DATE).orEmpty().noting("included");

  public static final Table METERED_LOAD =
      new Table(
          "metered_load",
          "Adjusted Metered Load",
          DAY,
          INTERVAL,
          key("qse"),
          key("zone"),
          number("mwh").noting("may be negative"));

  public static final Table SCHEDULED_LOAD =
      new Table(
          "scheduled_load",
          "Scheduled load in each market's snapshot",
          DAY,
          INTERVAL,
          key("market"),
          key("qse"),
          key("zone"),
          number("mwh"));

  public static final Table TRADES =
      new Table(
          "trades",
          "Trades as each side scheduled them. An absent interval is zero",
          DAY,
          INTERVAL,
          key("market"),
          key("zone"),
          key("buyer").noting("`ERCOT` is ignored"),
          key("seller").noting("`ERCOT`, with seller_mw 0, for a purchase from ERCOT"),
          number("buyer_mw"),
          number("seller_mw"));

  public static final Table RPRS_PRICES =
      new Table(
          "rprs_prices",
          "RPRS clearing prices, $/MW for the hour",
          DAY,
          HOUR,
          key("market"),
          key("zone"),
          number("mcpc").notNegative());

  public static final Table RPRS_AWARDS =
      new Table(
          "rprs_awards",
          "RPRS bought from each resource",
          DAY,
          HOUR,
          key("resource"),
          text("market"),
          choice("purpose", Purpose.values()),
          number("mw").positive(),
          number("capacity_bid").orEmpty(),
          number("hourly_bid").orEmpty(),
          text("constraint_name").orEmpty(),
          flag("was_online").orEmpty().noting("default false"),
          flag("market_solution").orEmpty().noting("default true"));

  public static final Table OOMC_INSTRUCTIONS =
      new Table(
          "oomc_instructions",
          "Out-of-merit capacity. One that crosses midnight is two rows, the second with was_online true",
          DAY,
          key("resource"),
          Column.of("first_hour", Column.Type.HOUR).asKey(),
          Column.of("last_hour", Column.Type.HOUR),
          choice("purpose", Purpose.CAPACITY, Purpose.LOCAL),
          number("mw").positive(),
          flag("was_online"),
          number("hours_offline").orEmpty(),
          number("bid").orEmpty(),
          number("verified_cost").orEmpty(),
          text("constraint_name").orEmpty());

  public static final Table RESOURCES =
      new Table(
          "resources",
          "Generating units. The row valid on an instruction's day applies",
          key("resource"),
          VALID_FROM,
          VALID_TO,
          text("qse"),
          text("zone"),
          choice("category", Category.values()),
          number("max_mw"),
          number("low_limit_mw"));

  public static final Table METERED_GENERATION =
      new Table(
          "metered_generation",
          "Each resource's metered output",
          DAY,
          INTERVAL,
          key("resource"),
          number("mwh"));

  public static final Table ENERGY_PRICES =
      new Table(
          "energy_prices",
          "Balancing energy prices, $/MWh",
          DAY,
          INTERVAL,
          key("zone"),
          number("mcpe"));

  public static final Table FUEL_PRICES =
      new Table(
          "fuel_prices",
          "The Fuel Index Price, $/MMBtu, on published days only",
          Column.of("price_date", Column.Type.DATE).asKey(),
          number("price"));

  public static final Table LOAD_FORECAST =
      new Table("load_forecast", "ERCOT's forecast of system load", DAY, HOUR, number("mw"));

  public static final Table CSC_PRICES =
      new Table(
          "csc_prices",
          "Shadow prices of constraints between zones, and the TCRs sold on them",
          DAY,
          HOUR,
          key("market"),
          key("csc"),
          number("shadow_price").notNegative(),
          number("tcr_mw"));

  public static final Table SHIFT_FACTORS =
      new Table(
          "shift_factors",
          "The flow on a CSC for each MW injected in a zone",
          key("csc"),
          key("zone"),
          VALID_FROM,
          VALID_TO,
          number("factor"));

  public static final Table NET_INJECTION =
      new Table(
          "net_injection",
          "Scheduled supply less obligation",
          DAY,
          INTERVAL,
          key("market"),
          key("qse"),
          key("zone"),
          number("mwh"));

  public static final Table CONGESTION_RIGHTS =
      new Table(
          "congestion_rights",
          "Each QSE's rights on a CSC",
          DAY,
          HOUR,
          key("qse"),
          key("csc"),
          number("mw"));

  public static final Table ZONE_LOAD =
      new Table(
          "zone_load",
          "Public system load. Only `simulate` reads it",
          DAY,
          HOUR,
          key("zone"),
          number("mw"));

  private InputTables() {}
}
