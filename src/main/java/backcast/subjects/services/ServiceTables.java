package backcast.subjects.services;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.MONTH;
import static backcast.model.tables.Column.RULE_SET;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.money;
import static backcast.model.tables.Column.number;

import backcast.model.tables.Column;
import backcast.model.tables.Table;

/** The results that hold each QSE's account for a service. Programs depend on these names. */
public final class ServiceTables {

  private static final Column SERVICE =
      key("service")
          .noting("`REG_DOWN`, `REG_UP`, `RESPONSIVE`, `NON_SPIN`, `OOME_UP` or `OOME_DOWN`");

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
          number("weight_mwh")
              .noting("what shares the day-ahead cost: net obligation; for OOME, load"),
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

  private ServiceTables() {}
}
