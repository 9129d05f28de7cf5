package backcast.subjects.ruc;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.INTERVAL;
import static backcast.model.tables.Column.MONTH;
import static backcast.model.tables.Column.RULE_SET;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.money;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;

import backcast.model.tables.Table;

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

  private RucResults() {}
}
