package backcast.model.tables;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
import static backcast.model.tables.Column.INTERVAL;
import static backcast.model.tables.Column.choice;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;

import backcast.model.Category;
import backcast.model.tables.Table.Trait;

/** The input tables that subjects share. Programs depend on these names. */
public final class InputTables {
  public static final Column VALID_FROM =
      Column.of("valid_from", Column.Type.DATE).asKey().orEmpty();
  public static final Column VALID_TO =
      Column.of("valid_to", Column.Type.DATE).orEmpty().noting("included");

  public static final Table METERED_LOAD =
      new Table(
          "metered_load",
          "Adjusted Metered Load",
          DAY,
          INTERVAL,
          key("qse"),
          key("zone"),
          number("mwh").noting("may be negative"));

  public static final Table RESOURCES =
      new Table(
          "resources",
          "Generating units. The row valid on an instruction's day applies",
          key("resource"),
          VALID_FROM,
          VALID_TO,
          text("qse"),
          text("zone").noting("in the nodal market, its Resource Node"),
          choice("category", Category.values()),
          number("max_mw"),
          number("low_limit_mw"),
          Column.of("turbines", Column.Type.COUNT)
              .orEmpty()
              .noting("of a combined cycle, for RUC; empty is 1"));

  public static final Table METERED_GENERATION =
      new Table(
              "metered_generation",
              "Each resource's metered output",
              DAY,
              INTERVAL,
              key("resource"),
              number("mwh"))
          .with(Trait.EVENING_BEFORE, Trait.BACKGROUND);

  public static final Table ENERGY_PRICES =
      new Table(
              "energy_prices",
              "Balancing energy prices, $/MWh",
              DAY,
              INTERVAL,
              key("zone"),
              number("mcpe"))
          .with(Trait.EVENING_BEFORE, Trait.BACKGROUND);

  public static final Table FUEL_PRICES =
      new Table(
          "fuel_prices",
          "The Fuel Index Price, $/MMBtu, on published days only",
          Column.of("price_date", Column.Type.DATE).asKey(),
          number("price"));

  public static final Table ZONE_LOAD =
      new Table(
              "zone_load",
              "Public system load. `simulate` divides it among QSEs, and `run` warns of metered load far below it",
              DAY,
              HOUR,
              key("zone"),
              number("mw"))
          .with(Trait.BACKGROUND);

  public static final Table ASSUMED_GENERATION =
      new Table(
          "assumed_generation",
          "Where `procure` raised metered_generation to the low limit of a unit that it started",
          DAY,
          INTERVAL,
          key("resource"),
          number("mwh"),
          number("metered_mwh").orEmpty().noting("what the meter showed; empty for nothing"));

  private InputTables() {}
}
