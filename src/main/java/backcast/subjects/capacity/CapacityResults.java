package backcast.subjects.capacity;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.MONTH;
import static backcast.model.tables.Column.RULE_SET;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.money;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;

import backcast.model.tables.Table;
import backcast.model.tables.Table.Trait;
import java.util.List;

/** The result tables of RPRS and OOMC settlement. Programs depend on these names. */
public final class CapacityResults {
  public static final Table QSE_HOURLY =
      new Table(
              "qse_hourly",
              "What each QSE is charged in each settled hour",
              RULE_SET,
              MONTH,
              DAY,
              HOUR,
              key("qse"),
              number("load_mwh").noting("not floored"),
              number("short_mw")
                  .orEmpty()
                  .noting("the rule set's own measure; empty with no schedules"),
              money("under_scheduled_charge"),
              money("csc_charge"),
              money("rprs_uplift"),
              money("oomc_uplift"),
              money("total_charge").noting("the four before it"),
              money("caused_cost").orEmpty().noting("empty for a participant"))
          .with(Trait.ALWAYS);

  public static final Table RESOURCE_HOURLY =
      new Table(
              "resource_hourly",
              "What each resource is paid in each hour",
              RULE_SET,
              MONTH,
              DAY,
              HOUR,
              key("resource"),
              key("service").noting("`RPRS` or `OOMC`"),
              text("qse"),
              text("purpose"),
              text("constraint_name").orEmpty().noting("local congestion only"),
              number("mw"),
              money("payment"))
          .with(Trait.ALWAYS);

  public static final Table COST_CAUSATION =
      new Table(
              "cost_causation",
              "What each QSE paid in the month, beside what it caused",
              RULE_SET,
              MONTH,
              key("qse"),
              number("short_mwh"),
              money("under_scheduled_charge").orEmpty().noting("empty where it is only bounded"),
              money("total_charge").orEmpty().noting("empty where charge_range has a range"),
              money("caused_cost").orEmpty().noting("empty for a participant"),
              money("cross_subsidy").orEmpty().noting("positive: it paid for what others caused"))
          .with(Trait.ALWAYS);

  public static final Table COST_BY_CAUSE =
      new Table(
              "cost_by_cause",
              "The month's RPRS and OOMC cost, by cause",
              RULE_SET,
              MONTH,
              key("cause"),
              key("constraint_name").orEmpty().noting("local congestion only"),
              money("cost"))
          .with(Trait.ALWAYS);

  public static final Table MARKET_MONTHLY =
      new Table(
              "market_monthly",
              "The month's totals. The six amounts add up to zero",
              RULE_SET,
              MONTH,
              money("rprs_payments"),
              money("oomc_payments"),
              money("tcr_payments"),
              money("under_scheduled_charges"),
              money("csc_charges"),
              money("uplift").noting("both uplifts"))
          .with(Trait.ALWAYS);

  public static final List<Table> CORE =
      List.of(QSE_HOURLY, RESOURCE_HOURLY, COST_CAUSATION, COST_BY_CAUSE, MARKET_MONTHLY);

  private CapacityResults() {}
}
