package backcast.tables;

import static backcast.tables.Column.DAY;
import static backcast.tables.Column.HOUR;
import static backcast.tables.Column.INTERVAL;
import static backcast.tables.Column.choice;
import static backcast.tables.Column.key;
import static backcast.tables.Column.number;

import java.util.List;

/** The tables of ancillary services, OOME and cost claims. */
public final class ServiceTables {
  /** The day-ahead ancillary services, in the order they clear (6.6.3.1). */
  public enum Ancillary {
    REG_DOWN,
    REG_UP,
    RESPONSIVE,
    NON_SPIN
  }

  /** Which way an OOME instruction moves a resource. */
  public enum Direction {
    UP,
    DOWN
  }

  public static final Table ANCILLARY_PRICES =
      new Table(
          "ancillary_prices",
          "Ancillary service clearing prices, $/MW for the hour",
          DAY,
          HOUR,
          key("market"),
          choice("service", Ancillary.values()).asKey(),
          number("mcpc").notNegative());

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

  static final List<Table> INPUTS = List.of(ANCILLARY_PRICES, OOME_INSTRUCTIONS);
  static final List<Table> RESULTS = List.of();

  private ServiceTables() {}
}
