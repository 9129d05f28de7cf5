package backcast.subjects.ancillary;

import static backcast.model.tables.Column.DAY;
import static backcast.model.tables.Column.HOUR;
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

/**
 * The tables of ancillary services. Programs depend on these names. A day needs enough of the day
 * before to find that day's MCPCs (6.6.3.1(8)).
 */
public final class AncillaryTables {
  /** The day-ahead ancillary services, in the order they clear (6.6.3.1). */
  public enum Ancillary {
    REG_DOWN,
    REG_UP,
    RESPONSIVE,
    NON_SPIN
  }

  /** Why an ancillary service market was held. */
  public enum MarketPurpose {
    DAY_AHEAD,
    /** Conditions changed in the Adjustment Period. */
    ADDITIONAL,
    /** To replace what a QSE failed to provide. */
    DEFAULT
  }

  private static final Column MARKET = key("market").noting("`DA` is the day-ahead market");
  private static final Column ANCILLARY = choice("service", Ancillary.values()).asKey();

  public static final Table ANCILLARY_OBLIGATIONS =
      new Table(
              "ancillary_obligations",
              "Each QSE's share of the day-ahead Ancillary Services Plan",
              DAY,
              HOUR,
              ANCILLARY,
              key("qse"),
              number("obligation_mw").notNegative(),
              number("self_arranged_mw").notNegative().noting("0 for none"))
          .with(Trait.DAY_BEFORE);

  public static final Table ANCILLARY_BIDS =
      new Table(
              "ancillary_bids",
              "Offers of ancillary service capacity, one divisible block to a row",
              DAY,
              HOUR,
              MARKET,
              ANCILLARY,
              key("qse"),
              key("bid").noting("any name that tells the QSE's blocks apart"),
              number("mw").positive(),
              number("price").notNegative().noting("$/MW for the hour"),
              text("link").orEmpty().noting("a QSE's bids with one link offer the same capacity"))
          .with(Trait.DAY_BEFORE);

  public static final Table ANCILLARY_AWARDS =
      new Table(
          "ancillary_awards",
          "Ancillary service capacity accepted, for markets whose bids are not given",
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          key("qse"),
          number("mw").notNegative());

  public static final Table ANCILLARY_PRICES =
      new Table(
              "ancillary_prices",
              "Ancillary service clearing prices, $/MW for the hour. Used where no bid sets one",
              DAY,
              HOUR,
              MARKET,
              ANCILLARY,
              number("mcpc").notNegative())
          .with(Trait.DAY_BEFORE);

  public static final Table ANCILLARY_MARKETS =
      new Table(
          "ancillary_markets",
          "Ancillary service markets held after the day-ahead one",
          DAY,
          HOUR,
          key("market"),
          ANCILLARY,
          Column.of("sequence", Column.Type.COUNT).positive().noting("higher is later"),
          choice("purpose", MarketPurpose.ADDITIONAL, MarketPurpose.DEFAULT),
          number("mw")
              .positive()
              .orEmpty()
              .noting(
                  "wanted, before any self-arrangement; needed with bids, but a `DEFAULT` market can take the MW defaulted"));

  public static final Table ANCILLARY_SELF_ARRANGED =
      new Table(
          "ancillary_self_arranged",
          "What a QSE arranged itself of its part of the MW added in the Adjustment Period",
          DAY,
          HOUR,
          key("market").noting("an `ADDITIONAL` market"),
          ANCILLARY,
          key("qse"),
          number("mw").notNegative());

  public static final Table ANCILLARY_DEFAULTS =
      new Table(
          "ancillary_defaults",
          "Ancillary service capacity that a QSE failed to provide",
          DAY,
          HOUR,
          key("market").noting("the `DEFAULT` market opened to replace it"),
          ANCILLARY,
          key("qse"),
          number("mw").positive());

  public static final Table ANCILLARY_CALLS =
      new Table(
          "ancillary_calls",
          "Ancillary service capacity that ERCOT called on after a market's bids fell short",
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          key("qse"),
          number("mw").positive(),
          number("price")
              .notNegative()
              .orEmpty()
              .noting("the 80% price; needed where awards are given instead of bids"));

  public static final Table ANCILLARY_MARKET_HOURLY =
      new Table(
          "ancillary_market_hourly",
          "How each ancillary service market cleared",
          RULE_SET,
          MONTH,
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          choice("purpose", MarketPurpose.values()),
          number("required_mw").orEmpty().noting("empty where the input does not say"),
          number("awarded_mw"),
          number("called_mw"),
          number("uncovered_mw").orEmpty().noting("required, but neither awarded nor called"),
          number("mcpc").orEmpty(),
          text("mcpc_source").orEmpty().noting("`BIDS`, `GIVEN`, `PREVIOUS_DAY` or `SUBSTITUTED`"),
          number("paid_price").orEmpty().noting("what its awards are paid, $/MW"));

  public static final Table ANCILLARY_AWARD_HOURLY =
      new Table(
          "ancillary_award_hourly",
          "What each QSE is paid in each ancillary service market",
          RULE_SET,
          MONTH,
          DAY,
          HOUR,
          MARKET,
          ANCILLARY,
          key("qse"),
          number("awarded_mw"),
          money("award_payment"),
          number("called_mw"),
          number("call_price").orEmpty().noting("the 80% price"),
          money("call_payment"));

  private AncillaryTables() {}
}
