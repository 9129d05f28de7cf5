package backcast.subjects.ruc;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.INTERVAL;
import static backcast.model.tables.Column.MONTH;
import static backcast.model.tables.Column.RULE_SET;
import static backcast.model.tables.Column.choice;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.money;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;

import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.util.List;

/** The result tables of Reliability Unit Commitment. Programs depend on these names. */
public final class RucResults {
  public static final Table RUC_RESOURCE_HOURLY =
      new Table(
          "ruc_resource_hourly",
          "What each resource is paid and charged in each hour that RUC committed or stopped it",
          RULE_SET,
          MONTH,
          DAY,
          HOUR,
          key("resource"),
          text("qse"),
          money("make_whole"),
          money("clawback"),
          money("decommitment"));

  public static final Table RUC_QSE_INTERVAL =
      new Table(
          "ruc_qse_interval",
          "What each QSE is charged for RUC in each interval of those hours",
          RULE_SET,
          MONTH,
          DAY,
          INTERVAL,
          key("qse"),
          number("load_mwh").noting("not floored"),
          number("short_mw").noting("summed over runs"),
          money("capacity_short_charge"),
          money("make_whole_uplift"),
          money("clawback_payment"),
          money("decommitment_charge"),
          money("total_charge").noting("the four before it"));

  public static final Table RUC_COST_CAUSATION =
      new Table(
          "ruc_cost_causation",
          "What each QSE paid for RUC in the month, beside what it caused",
          RULE_SET,
          MONTH,
          key("qse"),
          number("short_mwh"),
          money("capacity_short_charge"),
          money("make_whole_uplift"),
          money("clawback_payment"),
          money("decommitment_charge"),
          money("total_charge"),
          money("caused_cost").orEmpty().noting("empty without the whole market's snapshots"),
          money("cross_subsidy").orEmpty().noting("positive: it paid for what others caused"),
          money("capacity_only_charge")
              .orEmpty()
              .noting(
                  "its total charge with `short_pay_for: capacity`; empty for a participant or a formula"));

  public static final Table RUC_COST_BY_CAUSE =
      new Table(
          "ruc_cost_by_cause",
          "The month's RUC cost, by cause. Claw-back is a negative cost",
          RULE_SET,
          MONTH,
          choice("cause", RucCause.values()).asKey(),
          key("constraint_name").orEmpty().noting("local congestion only"),
          money("cost"));

  public static final Table RUC_MARKET_INTERVAL =
      new Table(
          "ruc_market_interval",
          "The market's RUC totals in each interval. It names no QSE",
          RULE_SET,
          MONTH,
          DAY,
          INTERVAL,
          number("load_mwh")
              .notNegative()
              .noting("the sum of the QSEs' loads, each floored at zero"),
          money("make_whole").noting("the interval's part of RUCMWAMTTOT; not positive"),
          money("capacity_short_charges").noting("RUCCSAMTTOT"),
          money("clawback").notNegative().noting("its part of RUCCBAMTTOT"),
          money("decommitment").noting("its part of RUCDCAMTTOT; not positive"));

  public static final Table RUC_RUN_INTERVAL =
      new Table(
          "ruc_run_interval",
          "Each run's totals in each interval in which QSEs were measured for it",
          RULE_SET,
          MONTH,
          DAY,
          INTERVAL,
          key("ruc"),
          Column.of("sequence", Column.Type.COUNT),
          number("committed_mw").positive().noting("RUCCAPTOT"),
          money("make_whole").noting("the interval's part of RUCMWAMTRUCTOT; not positive"),
          number("short_mw").notNegative().noting("RUCSFTOT, after credits"));

  static final List<Table> ALL =
      List.of(
          RUC_RESOURCE_HOURLY,
          RUC_QSE_INTERVAL,
          RUC_COST_CAUSATION,
          RUC_COST_BY_CAUSE,
          RUC_MARKET_INTERVAL,
          RUC_RUN_INTERVAL);

  private RucResults() {}
}
