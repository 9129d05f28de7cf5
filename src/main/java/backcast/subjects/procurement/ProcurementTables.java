package backcast.subjects.procurement;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.choice;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.money;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;
import static backcast.model.tables.InputTables.VALID_FROM;
import static backcast.model.tables.InputTables.VALID_TO;

import backcast.model.Purpose;
import backcast.model.tables.Column;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacityTables;
import java.util.ArrayList;
import java.util.List;

/** The tables of RPRS procurement. Programs depend on these names. */
public final class ProcurementTables {
  /** The ways in which {@code procure} clears each day. */
  public enum Scenario {
    ACTUAL,
    NO_UNDER_SCHEDULING,
    NO_FORECAST_ERROR,
    NEITHER
  }

  private static final Column FIRST_HOUR = Column.of("first_hour", Column.Type.HOUR).asKey();
  private static final Column LAST_HOUR =
      Column.of("last_hour", Column.Type.HOUR).noting("included");
  private static final Column SCENARIO = choice("scenario", Scenario.values()).asKey();

  private static final String CLOCK = "hours from the midnight that begins the day";

  public static final Table RPRS_BIDS =
      new Table(
          "rprs_bids",
          "Capacity bid from off-line resources",
          DAY,
          key("resource"),
          FIRST_HOUR,
          LAST_HOUR,
          number("mw").positive(),
          number("capacity_bid").notNegative().orEmpty().noting("$/MW; default 0"),
          number("hourly_bid").notNegative().orEmpty().noting("$/MW for each hour; default 0"),
          number("submitted_at").asKey().orEmpty().noting(CLOCK + "; default -8"),
          number("expires_at").orEmpty().noting("likewise; default never"));

  public static final Table ZONE_PLANS =
      new Table(
          "zone_plans",
          "Each zone's load forecast, and the capacity planned to be on line to serve it",
          DAY,
          HOUR,
          key("zone"),
          number("forecast_mw").notNegative(),
          number("planned_mw").notNegative().noting("net of ancillary services"));

  public static final Table CSC_LIMITS =
      new Table(
          "csc_limits",
          "The most that may flow on each CSC, and the TCRs sold on it",
          DAY,
          HOUR,
          key("csc"),
          number("limit_mw").notNegative(),
          number("tcr_mw").notNegative());

  public static final Table LOCAL_NEEDS =
      new Table(
          "local_needs",
          "The relief that each local constraint needs beyond what is planned",
          DAY,
          HOUR,
          key("constraint_name"),
          number("mw").notNegative());

  public static final Table ADJUSTMENT_MARKETS =
      new Table(
          "adjustment_markets",
          "RPRS markets of the Adjustment Period",
          DAY,
          key("market"),
          number("notice_at").noting(CLOCK));

  public static final Table ADJUSTMENT_PLANS =
      new Table(
          "adjustment_plans",
          "`zone_plans` as a later market found them",
          DAY,
          HOUR,
          key("market"),
          key("zone"),
          number("forecast_mw").notNegative(),
          number("planned_mw").notNegative().noting("without what earlier markets bought"));

  public static final Table ADJUSTMENT_LOCAL_NEEDS =
      new Table(
          "adjustment_local_needs",
          "`local_needs` as a later market found them",
          DAY,
          HOUR,
          key("market"),
          key("constraint_name"),
          number("mw").notNegative().noting("before what earlier markets bought"));

  public static final Table ENERGY_BIDS =
      new Table(
          "energy_bids",
          "The Balancing Energy Up that each QSE bid",
          DAY,
          HOUR,
          key("qse"),
          key("zone"),
          number("mw").notNegative());

  public static final Table LOCAL_RELIEF =
      new Table(
          "local_relief",
          "The resources that relieve each local constraint",
          key("constraint_name"),
          key("resource"),
          VALID_FROM,
          VALID_TO,
          number("factor").positive().noting("MW of relief for each MW of capacity"));

  public static final Table OFFLINE_RESOURCES =
      new Table(
          "offline_resources",
          "Resources planned off line that can be started without a bid, RMR units among them",
          DAY,
          key("resource"),
          FIRST_HOUR,
          LAST_HOUR,
          number("mw").positive());

  public static final Table COMMITMENT_LIMITS =
      new Table(
          "commitment_limits",
          "How a resource can be started and stopped. The early text ignores it",
          key("resource"),
          VALID_FROM,
          VALID_TO,
          number("lead_hours").notNegative().orEmpty().noting("default 0"),
          number("min_up_hours").notNegative().orEmpty().noting("default 1"),
          number("min_down_hours").notNegative().orEmpty().noting("default 1"),
          number("min_award_mw").positive().orEmpty().noting("default 1"));

  public static final Table RMR_CONTRACTS =
      new Table(
          "rmr_contracts",
          "Reliability Must-Run units and their contract costs",
          key("resource"),
          VALID_FROM,
          VALID_TO,
          number("startup_cost").notNegative().noting("$ for each start"),
          number("hourly_cost").notNegative().noting("$ for each hour on line"));

  public static final Table PROCUREMENT_DAYS =
      new Table(
          "procurement_days",
          "What `procure` bought on each day, in each scenario",
          DAY,
          SCENARIO,
          text("protocol_text").noting("`early`, `2006` or `prr676-submitted`"),
          number("bought_mwh").noting("RPRS and OOMC"),
          number("uncovered_mwh"),
          number("offered_cost")
              .noting("what was minimised: bids, generic costs and RMR contracts"),
          number("optimality_gap").noting("the most, in $, that a better commitment could save"));

  public static final Table SHADOW_PRICES =
      new Table(
          "shadow_prices",
          "The insufficiency price, and the prices of CSCs and local constraints that bind",
          DAY,
          HOUR,
          choice("purpose", Purpose.values()).asKey(),
          key("constraint_name").orEmpty().noting("empty for `CAPACITY`"),
          number("shadow_price"),
          key("market").orEmpty().noting("default `DA`"));

  public static final Table UNCOVERED_NEEDS =
      new Table(
          "uncovered_needs",
          "Capacity that was needed and that no resource could give",
          DAY,
          HOUR,
          choice("purpose", Purpose.values()).asKey(),
          key("constraint_name").orEmpty().noting("local congestion only"),
          number("mw").positive());

  public static final Table RMR_AWARDS =
      new Table(
          "rmr_awards",
          "RMR units that were started. They are paid outside these charges",
          DAY,
          HOUR,
          key("resource"),
          text("constraint_name").orEmpty().noting("local congestion only"),
          number("mw").positive(),
          number("contract_cost").noting("a start falls in its first hour"),
          choice("purpose", Purpose.values()).orEmpty().noting("default `LOCAL`"));

  public static final Table ENERGY_BID_SHORTFALLS =
      new Table(
          "energy_bid_shortfalls",
          "Where a QSE bid less Balancing Energy than its RPRS awards call for",
          DAY,
          HOUR,
          key("qse"),
          key("zone"),
          number("required_mw"),
          number("bid_mw"));

  public static final Table COUNTERFACTUAL_AWARDS =
      byScenario("counterfactual_awards", CapacityTables.RPRS_AWARDS);

  public static final Table COUNTERFACTUAL_PRICES =
      byScenario("counterfactual_prices", CapacityTables.RPRS_PRICES);

  public static final Table COUNTERFACTUAL_INSTRUCTIONS =
      byScenario("counterfactual_instructions", CapacityTables.OOMC_INSTRUCTIONS);

  public static final Table COUNTERFACTUAL_COST =
      new Table(
          "counterfactual_cost",
          "The RPRS and OOMC cost that each cause added, found by clearing each day without it",
          Column.RULE_SET,
          Column.MONTH,
          key("cause").noting("`UNDER_SCHEDULING`, `FORECAST_ERROR` or `BOTH`"),
          Column.of("days", Column.Type.COUNT).noting("the days that could be cleared again"),
          money("actual_cost").noting("of those days, as settled"),
          money("cost_without"),
          money("added_cost").noting("actual_cost less cost_without"),
          money("shared_cost").noting("the two causes' parts of what `BOTH` added"),
          money("weighted_cost").noting("the MW-weighted figure of cost_by_cause, for those days"));

  public static final Table COUNTERFACTUAL_HOURLY =
      new Table(
          "counterfactual_hourly",
          "Each QSE's part of the cost that under-scheduling added to an hour",
          Column.RULE_SET,
          Column.MONTH,
          DAY,
          HOUR,
          key("qse"),
          money("added_cost").noting("not billed"));

  public static final Table COUNTERFACTUAL_BY_QSE =
      new Table(
          "counterfactual_by_qse",
          "What each QSE's under-scheduling added, on the days of `counterfactual_cost`",
          Column.RULE_SET,
          Column.MONTH,
          key("qse"),
          money("added_cost").noting("the sum of counterfactual_hourly"),
          money("weighted_cost").noting("its part of under-scheduling's MW-weighted cost"),
          money("under_scheduled_charge").noting("what it was charged for being short"));

  /** Read by {@code procure} alone. */
  public static final List<Table> INPUTS =
      List.of(
          RPRS_BIDS,
          ZONE_PLANS,
          CSC_LIMITS,
          LOCAL_NEEDS,
          LOCAL_RELIEF,
          OFFLINE_RESOURCES,
          COMMITMENT_LIMITS,
          RMR_CONTRACTS,
          ADJUSTMENT_MARKETS,
          ADJUSTMENT_PLANS,
          ADJUSTMENT_LOCAL_NEEDS,
          ENERGY_BIDS);

  /** A day with a row in any of these is cleared. */
  public static final List<Table> NEEDS =
      List.of(ZONE_PLANS, LOCAL_NEEDS, ADJUSTMENT_PLANS, ADJUSTMENT_LOCAL_NEEDS);

  /** Written by {@code procure} and read by {@code run}, beside the awards and prices. */
  public static final List<Table> OUTCOMES =
      List.of(
          PROCUREMENT_DAYS,
          SHADOW_PRICES,
          UNCOVERED_NEEDS,
          RMR_AWARDS,
          ENERGY_BID_SHORTFALLS,
          InputTables.ASSUMED_GENERATION,
          COUNTERFACTUAL_AWARDS,
          COUNTERFACTUAL_PRICES,
          COUNTERFACTUAL_INSTRUCTIONS);

  static final List<Table> RESULTS =
      List.of(COUNTERFACTUAL_COST, COUNTERFACTUAL_HOURLY, COUNTERFACTUAL_BY_QSE);

  private ProcurementTables() {}

  /** The same columns, with the scenario as the last key. */
  private static Table byScenario(String name, Table actual) {
    List<Column> columns = new ArrayList<>(actual.columns());
    columns.add((int) columns.stream().filter(Column::key).count(), SCENARIO);
    return new Table(
        name,
        "`" + actual.name() + "` as each counterfactual would have had it",
        columns.toArray(Column[]::new));
  }
}
