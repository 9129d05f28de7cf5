package backcast.subjects.ruc;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.INTERVAL;
import static backcast.model.tables.Column.RULE_SET;
import static backcast.model.tables.Column.choice;
import static backcast.model.tables.Column.flag;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;

import backcast.model.tables.Column;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import backcast.model.tables.Table.Trait;
import java.util.List;
import java.util.stream.Stream;

/** The input tables of Reliability Unit Commitment. Programs depend on these names. */
public final class RucTables {
  /** The snapshot at the end of the Adjustment Period. Any other is named for its run. */
  public static final String ADJUSTMENT = "ADJUSTMENT";

  /** How long a unit had been off. In lower case, each is a column of offers and of costs. */
  public enum StartType {
    COLD,
    INTERMEDIATE,
    HOT
  }

  /** Why a unit was committed. ERCOT's public files do not say. */
  public enum RucPurpose {
    CAPACITY,
    LOCAL,
    UNKNOWN
  }

  /** The parts of a QSE's capacity in a snapshot. */
  public enum CapacityPart {
    RESOURCES,
    RENEWABLES,
    CAPACITY_TRADES,
    DAY_AHEAD,
    ENERGY_TRADES,
    IMPORTS,
    OTHER,
    ANCILLARY_POSITION,
    ANCILLARY_SHORT
  }

  private static final Column CONFIGURATION =
      text("configuration").orEmpty().noting("of a combined-cycle train");
  private static final Column PRICED_CONFIGURATION =
      CONFIGURATION.asKey().noting("empty: the resource, and any configuration with no row");

  public static final Table RUC_RUNS =
      new Table(
          "ruc_runs",
          "The day's RUC runs",
          DAY,
          key("ruc"),
          Column.of("sequence", Column.Type.COUNT).noting("higher is later"));

  public static final Table RUC_COMMITMENTS =
      new Table(
          "ruc_commitments",
          "Each hour for which a RUC run committed a resource",
          DAY,
          HOUR,
          key("resource"),
          text("ruc"),
          choice("purpose", RucPurpose.values())
              .noting(
                  "`UNKNOWN` marks an estimate from public files, and needs `allocation: none`"),
          number("hsl_mw").positive().noting("from the operating plan"),
          number("lsl_mw").noting("from the operating plan"),
          choice("start_type", StartType.values())
              .orEmpty()
              .noting("an eligible start, at most one to a block of hours"),
          flag("bought_back").orEmpty().noting("empty is false"),
          text("constraint_name").orEmpty(),
          CONFIGURATION,
          text("qse_configuration")
              .orEmpty()
              .noting("what the QSE had committed for this hour, which RUC raised"),
          number("qse_hsl_mw").orEmpty().notNegative().noting("of qse_configuration"),
          number("qse_lsl_mw").orEmpty().noting("of qse_configuration"),
          text("configuration_before")
              .orEmpty()
              .noting("committed in the hour before, if that has no RUC row on this day"),
          text("configuration_after").orEmpty().noting("committed by the QSE in the next hour"),
          choice("step_type", StartType.values())
              .orEmpty()
              .noting("the start prices that value this hour's steps; empty is HOT"));

  public static final Table RUC_CLAWBACK_INTERVALS =
      new Table(
          "ruc_clawback_intervals",
          "QSE Clawback Intervals, never inside a committed hour",
          DAY,
          INTERVAL,
          key("resource"),
          number("lsl_mw"),
          CONFIGURATION);

  public static final Table RUC_OFFERS =
      new Table(
              "ruc_offers",
              "Start offers in $, and minimum-energy offers in $/MWh",
              DAY,
              HOUR,
              key("resource"),
              PRICED_CONFIGURATION,
              number("cold").orEmpty(),
              number("intermediate").orEmpty(),
              number("hot").orEmpty(),
              number("minimum_energy").orEmpty(),
              flag("day_ahead").orEmpty().noting("offered in the Day-Ahead Market; empty is false"))
          .with(Trait.BACKGROUND);

  public static final Table RUC_COSTS =
      new Table(
              "ruc_costs",
              "Approved verifiable costs, which replace the generic ones cell by cell",
              DAY,
              key("resource"),
              PRICED_CONFIGURATION,
              number("cold").orEmpty(),
              number("intermediate").orEmpty(),
              number("hot").orEmpty(),
              number("minimum_energy").orEmpty(),
              number("energy").orEmpty().noting("$/MWh above the LSL"),
              number("fuel_price").orEmpty().noting("of the unit's own mix, in place of the FIP"))
          .with(Trait.BACKGROUND);

  public static final Table RUC_CONFIGURATIONS =
      new Table(
          "ruc_configurations",
          "The configurations of combined-cycle trains, for their generic start costs",
          key("resource"),
          key("configuration"),
          InputTables.VALID_FROM,
          InputTables.VALID_TO,
          Column.of("turbines", Column.Type.COUNT));

  public static final Table RUC_OTHER_REVENUE =
      new Table(
              "ruc_other_revenue",
              "What a resource earned from real-time ancillary services, voltage support and emergency energy",
              DAY,
              INTERVAL,
              key("resource"),
              number("amount").noting("$ earned; absent is zero"))
          .with(Trait.BACKGROUND);

  public static final Table RUC_DECOMMITMENTS =
      new Table(
          "ruc_decommitments",
          "Hours for which RUC stopped a resource that was not due to stop that day",
          DAY,
          key("resource"),
          Column.of("first_hour", Column.Type.HOUR).asKey(),
          Column.of("last_hour", Column.Type.HOUR),
          number("lsl_mw"),
          choice("start_type", StartType.values()),
          CONFIGURATION.noting("of a combined-cycle train, in the first hour"));

  public static final Table RUC_CAPACITY =
      new Table(
          "ruc_capacity",
          "Each QSE's capacity in each snapshot",
          DAY,
          INTERVAL,
          key("snapshot").noting("a `ruc`, or `ADJUSTMENT`"),
          key("qse"),
          choice("component", CapacityPart.values()).asKey(),
          number("mw").noting("net, so a seller's is negative; absent is zero"));

  public static final Table EMERGENCY_DAYS =
      new Table("emergency_days", "Days with an Energy Emergency Alert at any time", DAY)
          .with(Trait.BACKGROUND);

  public static final Table RUC_MARKET_TOTALS =
      totals("ruc_market_totals", RucResults.RUC_MARKET_INTERVAL);

  public static final Table RUC_RUN_TOTALS = totals("ruc_run_totals", RucResults.RUC_RUN_INTERVAL);

  private RucTables() {}

  /** A result table less its month, so that an export of one is the other. */
  private static Table totals(String name, Table result) {
    return new Table(
        name,
        "The whole market's `" + result + "`, for one participant's view",
        Stream.concat(
                Stream.of(
                    DAY,
                    INTERVAL,
                    RULE_SET.noting("the rules under which the totals were settled")),
                result.columns().stream().skip(4).map(RucTables::asInput))
            .toArray(Column[]::new));
  }

  private static Column asInput(Column column) {
    return column.type() == Column.Type.MONEY
        ? new Column(
            column.name(),
            Column.Type.NUMBER,
            false,
            false,
            column.sign(),
            List.of(),
            column.note())
        : column;
  }
}
