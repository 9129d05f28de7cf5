package backcast.subjects.capacity;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.MONTH;
import static backcast.model.tables.Column.RULE_SET;
import static backcast.model.tables.Column.choice;
import static backcast.model.tables.Column.flag;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.money;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;

import backcast.model.tables.Column;
import backcast.model.tables.Table;

/** The tables of itemised cost claims. Programs depend on these names. */
public final class ClaimTables {
  /** The two ways to claim non-fuel start-up cost (6.8.2.2(5)(b)(ii)). */
  public enum NonfuelBasis {
    DOCUMENTED,
    GENERIC
  }

  /** Not by day, because a choice made in one claim binds the rest of the year's. */
  public static final Table COST_CLAIMS =
      new Table(
          "cost_claims",
          "Itemised verifiable costs of an OOMC instruction or a run of RPRS awards. An empty item is not claimed",
          Column.of("instruction_day", Column.Type.DATE)
              .asKey()
              .noting("the instruction's operating_day"),
          key("resource"),
          Column.of("first_hour", Column.Type.COUNT)
              .asKey()
              .positive()
              .noting("the instruction's, or the run's"),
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
          money("additional_payment").noting("already inside the payments of resource_hourly"),
          choice("nonfuel_basis", NonfuelBasis.values()).orEmpty().noting("as applied"),
          flag("fuel_needs_documents"),
          flag("nonfuel_needs_documents"));

  private ClaimTables() {}

  private static Column item(String name, String note) {
    return number(name).notNegative().orEmpty().noting(note);
  }
}
