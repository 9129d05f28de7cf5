package backcast.tables;

import static backcast.tables.Column.DAY;
import static backcast.tables.Column.HOUR;
import static backcast.tables.Column.INTERVAL;
import static backcast.tables.Column.choice;
import static backcast.tables.Column.flag;
import static backcast.tables.Column.key;
import static backcast.tables.Column.money;
import static backcast.tables.Column.number;
import static backcast.tables.Column.text;
import static backcast.tables.ResultTables.MONTH;
import static backcast.tables.ResultTables.RULE_SET;

import java.util.List;

/** The tables of ancillary services, OOME and cost claims. Programs depend on these names. */
public final class ServiceTables {
  /** The day-ahead ancillary services, in the order they clear (6.6.3.1). */
  public enum Ancillary {
    REG_DOWN,
    REG_UP,
    RESPONSIVE,
    NON_SPIN
  }

  /** Why an ancillary service market was held. */
  public enum MarketPurpose {
    DAY_AHEAD,
    /** Conditions changed in the Adjustment Period. */
    ADDITIONAL,
    /** To replace what a QSE failed to provide. */
    DEFAULT
  }

  /** Which way an OOME instruction moves a resource. */
  public enum Direction {
    UP,
    DOWN
  }

  /** The two ways to claim non-fuel start-up cost (6.8.2.2(5)(b)(ii)). */
  public enum NonfuelBasis {
    DOCUMENTED,
    GENERIC
  }

  private static final Column MARKET = key("market").noting("`DA` is the day-ahead market");
  private static final Column ANCILLARY = choice("service", Ancillary.values()).asKey();
  private static final Column SERVICE =
      key("service")
          .noting("`REG_DOWN`, `REG_UP`, `RESPONSIVE`, `NON_SPIN`, `OOME_UP` or `OOME_DOWN`");

  public static final Table ANCILLARY_OBLIGATIONS =
      new Table(
          "ancillary_obligations",
          "Each QSE's share of the day-ahead Ancillary Services Plan",
          DAY,
          HOUR,
          ANCILLARY,
          key("qse"),
          number("obligation_mw").notNegative(),
          number("self_arranged_mw").notNegative().noting("0 for none"));

  public static final Table ANCILLARY_BIDS =
      new Table(
          "ancillary_bids",
          "Offers of ancillary service capacity, one divisible block to a row",
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          key("qse"),
          key("bid").noting("any name that tells the QSE's blocks apart"),
          number("mw").positive(),
          number("price").notNegative().noting("$/MW for the hour"),
          text("link").orEmpty().noting("a QSE's bids with one link offer the same capacity"));

  public static final Table ANCILLARY_AWARDS =
      new Table(
          "ancillary_awards",
          "Ancillary service capacity accepted, for markets whose bids are not given",
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          key("qse"),
          number("mw").notNegative());

  public static final Table ANCILLARY_PRICES =
      new Table(
          "ancillary_prices",
          "Ancillary service clearing prices, $/MW for the hour. Used where no bid sets one",
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          number("mcpc").notNegative());

  public static final Table ANCILLARY_MARKETS =
      new Table(
          "ancillary_markets",
          "Ancillary service markets held after the day-ahead one",
          DAY,
          HOUR,
          key("market"),
          ANCILLARY,
          Column.of("sequence", Column.Type.COUNT).positive().noting("higher is later"),
          choice("purpose", MarketPurpose.ADDITIONAL, MarketPurpose.DEFAULT),
          number("mw")
              .positive()
              .orEmpty()
              .noting(
                  "to buy; needed with bids, but a `DEFAULT` market can take the MW defaulted"));

  public static final Table ANCILLARY_DEFAULTS =
      new Table(
          "ancillary_defaults",
          "Ancillary service capacity that a QSE failed to provide",
          DAY,
          HOUR,
          key("market").noting("the `DEFAULT` market opened to replace it"),
          ANCILLARY,
          key("qse"),
          number("mw").positive());

  public static final Table ANCILLARY_CALLS =
      new Table(
          "ancillary_calls",
          "Ancillary service capacity that ERCOT called on after a market's bids fell short",
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          key("qse"),
          number("mw").positive(),
          number("price")
              .notNegative()
              .orEmpty()
              .noting("the 80% price; needed where awards are given instead of bids"));

  public static final Table OOME_INSTRUCTIONS =
      new Table(
          "oome_instructions",
          "Out-of-merit energy",
          DAY,
          INTERVAL,
          key("resource"),
          choice("direction", Direction.values()),
          number("instructed_mwh").positive().noting("the change ordered"),
          number("planned_mwh").noting("the output planned before the instruction"));

  /** Not by day, because a choice made in one claim binds the rest of the year's. */
  public static final Table COST_CLAIMS =
      new Table(
          "cost_claims",
          "Itemised verifiable costs of an OOMC instruction. An empty item is not claimed",
          Column.of("instruction_day", Column.Type.DATE)
              .asKey()
              .noting("the instruction's operating_day"),
          key("resource"),
          Column.of("first_hour", Column.Type.COUNT).asKey().positive().noting("the instruction's"),
          item("fuel_price", "$/MMBtu paid, with transport; needed with any fuel item"),
          item("startup_mmbtu", "fuel burnt to reach the low limit"),
          choice("nonfuel_basis", NonfuelBasis.values())
              .orEmpty()
              .noting("default `DOCUMENTED` where nonfuel_startup is given"),
          item("nonfuel_startup", "documented $ for the start"),
          item("heat_rate", "MMBtu/MWh at the low limit"),
          item("maintenance_per_mwh", "$/MWh"),
          item("shutdown_mmbtu", "fuel burnt going off line, over three hours at most"),
          number("shutdown_revenue")
              .orEmpty()
              .noting("$; default MCPE × metered output; needed if the shutdown passes midnight"),
          item("outage_delay", "$ caused by delaying an accepted outage"));

  public static final Table SERVICE_HOURLY =
      new Table(
          "service_hourly",
          "What each QSE is paid and charged for ancillary services and OOME in each hour",
          RULE_SET,
          MONTH,
          DAY,
          HOUR,
          key("qse"),
          SERVICE,
          number("provided_mwh").noting("MW awarded or called for the hour; OOME MWh delivered"),
          number("weight_mwh").noting("what shares the cost: net obligation; for OOME, load"),
          money("payment"),
          money("charge"),
          money("default_charge"),
          money("net_amount").noting("the three before it; adds up to zero over the QSEs"));

  public static final Table SERVICE_MONTHLY =
      new Table(
          "service_monthly",
          "What each QSE is paid and charged for ancillary services and OOME in the month",
          RULE_SET,
          MONTH,
          key("qse"),
          SERVICE,
          number("provided_mwh"),
          money("payment"),
          money("charge"),
          money("default_charge"),
          money("net_amount").noting("the three before it; adds up to zero over the QSEs"));

  public static final Table ANCILLARY_MARKET_HOURLY =
      new Table(
          "ancillary_market_hourly",
          "How each ancillary service market cleared",
          RULE_SET,
          MONTH,
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          choice("purpose", MarketPurpose.values()),
          number("required_mw").orEmpty().noting("empty where the input does not say"),
          number("awarded_mw"),
          number("called_mw"),
          number("uncovered_mw").orEmpty().noting("required, but neither awarded nor called"),
          number("mcpc").orEmpty(),
          text("mcpc_source").orEmpty().noting("`BIDS`, `GIVEN`, `PREVIOUS_DAY` or `SUBSTITUTED`"),
          number("paid_price").orEmpty().noting("what its awards are paid, $/MW"));

  public static final Table ANCILLARY_AWARD_HOURLY =
      new Table(
          "ancillary_award_hourly",
          "What each QSE is paid in each ancillary service market",
          RULE_SET,
          MONTH,
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          key("qse"),
          number("awarded_mw"),
          money("award_payment"),
          number("called_mw"),
          number("call_price").orEmpty().noting("the 80% price"),
          money("call_payment"));

  public static final Table OOME_HOURLY =
      new Table(
          "oome_hourly",
          "What each resource is paid for out-of-merit energy in each hour",
          RULE_SET,
          MONTH,
          DAY,
          HOUR,
          key("resource"),
          choice("direction", Direction.values()).asKey(),
          text("qse"),
          number("instructed_mwh"),
          number("delivered_mwh"),
          money("payment"));

  public static final Table VERIFIED_COSTS =
      new Table(
          "verified_costs",
          "Each cost claim, item by item. Final statements only",
          RULE_SET,
          MONTH,
          DAY,
          key("resource"),
          Column.of("first_hour", Column.Type.HOUR).asKey(),
          text("qse"),
          money("startup_fuel"),
          money("nonfuel_startup"),
          money("low_limit_fuel"),
          money("maintenance"),
          money("shutdown").noting("fuel less energy revenue; may be negative"),
          money("outage_delay"),
          money("verified_cost").noting("the six before it"),
          money("additional_payment").noting("already inside the OOMC payments of resource_hourly"),
          choice("nonfuel_basis", NonfuelBasis.values()).orEmpty().noting("as applied"),
          flag("fuel_needs_documents"),
          flag("nonfuel_needs_documents"));

  /** What a day needs of the day before: enough to find its day-ahead MCPCs (6.6.3.1(8)). */
  public static final List<Table> CARRIED =
      List.of(ANCILLARY_OBLIGATIONS, ANCILLARY_BIDS, ANCILLARY_PRICES);

  static final List<Table> INPUTS =
      List.of(
          ANCILLARY_OBLIGATIONS,
          ANCILLARY_BIDS,
          ANCILLARY_AWARDS,
          ANCILLARY_PRICES,
          ANCILLARY_MARKETS,
          ANCILLARY_DEFAULTS,
          ANCILLARY_CALLS,
          OOME_INSTRUCTIONS,
          COST_CLAIMS);

  public static final List<Table> RESULTS =
      List.of(
          SERVICE_HOURLY,
          SERVICE_MONTHLY,
          ANCILLARY_MARKET_HOURLY,
          ANCILLARY_AWARD_HOURLY,
          OOME_HOURLY,
          VERIFIED_COSTS);

  private ServiceTables() {}

  private static Column item(String name, String note) {
    return number(name).notNegative().orEmpty().noting(note);
  }
}
