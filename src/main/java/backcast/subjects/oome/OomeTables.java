package backcast.subjects.oome;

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
import backcast.model.tables.Table.Trait;

/** The tables of out-of-merit energy. Programs depend on these names. */
public final class OomeTables {
  /** Which way an OOME instruction moves a resource. */
  public enum Direction {
    UP,
    DOWN
  }

  public static final Table OOME_INSTRUCTIONS =
      new Table(
              "oome_instructions",
              "Out-of-merit energy",
              DAY,
              INTERVAL,
              key("resource"),
              choice("direction", Direction.values()),
              number("instructed_mwh").positive().noting("the change ordered"),
              number("planned_mwh").noting("the output planned before the instruction"),
              Column.flag("zonal")
                  .orEmpty()
                  .noting("true for a unit's part of a Zonal OOME instruction; default false"))
          .with(Trait.DISPATCH);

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

  private OomeTables() {}
}
