package backcast.subjects.capacity;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.INTERVAL;
import static backcast.model.tables.Column.choice;
import static backcast.model.tables.Column.flag;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;
import static backcast.model.tables.InputTables.VALID_FROM;
import static backcast.model.tables.InputTables.VALID_TO;

import backcast.model.Purpose;
import backcast.model.tables.Column;
import backcast.model.tables.Table;

/** The input tables of RPRS and OOMC settlement. Programs depend on these names. */
public final class CapacityTables {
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

  private CapacityTables() {}
}
