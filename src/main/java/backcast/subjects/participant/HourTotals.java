package backcast.subjects.participant;

import static backcast.subjects.capacity.MarketTotals.MARKET_TOTALS;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.Keys.Allocation;
import backcast.subjects.capacity.OwnCharges;
import backcast.subjects.capacity.UnderScheduledCharge;
import java.math.BigDecimal;
import java.util.List;

/**
 * One row of {@code market_totals}, in cents and millionths.
 *
 * @param own the participant's hour under the rules that the totals were settled under
 */
record HourTotals(TableRow row, OwnCharges own) {
  private static final List<String> MONEY =
      List.of(
          "rprs_payments",
          "oomc_payments",
          "tcr_payments",
          "under_scheduled_charges",
          "csc_charges",
          "market_cost",
          "uncapped_charges");

  String ruleSet() {
    return row.text("rule_set");
  }

  long load() {
    return row.micros("load_mwh");
  }

  /** For a column that is required, or zero when empty. */
  long cents(String column) {
    return row.has(column) ? row.cents(column) : 0;
  }

  /** Minus the payments to all units. */
  long cost() {
    return Math.negateExact(Math.addExact(cents("rprs_payments"), cents("oomc_payments")));
  }

  /** What was collected at the clearing price needs no column of its own. */
  boolean collectedUncapped() {
    return own.settings().of(Keys.ALLOCATION) == Allocation.CLEARING_PRICE;
  }

  long uncapped(Settings wanted) {
    return collectedUncapped()
        ? cents("under_scheduled_charges")
        : needed("uncapped_charges", wanted);
  }

  /** A total that is unknown when empty. Zero stands in for it after the error. */
  long needed(String column, Settings wanted) {
    if (row.has(column)) {
      return MONEY.contains(column) ? row.cents(column) : row.micros(column);
    }
    error(
        "missing " + column,
        "has no "
            + column
            + ", which a rule set with position "
            + Setting.text(wanted.of(Keys.POSITION))
            + " and allocation "
            + Setting.text(wanted.of(Keys.ALLOCATION))
            + " needs. Supply it, or leave out that rule set with --rules");
    return 0;
  }

  /** Refuses totals that cannot be those of a market with this participant in it. */
  void check() {
    for (String column : MONEY) {
      if (row.has(column) && row.decimal(column).stripTrailingZeros().scale() > Cents.SCALE) {
        error(
            "fraction of a cent",
            "has " + shown(column) + ", which is not a whole number of cents");
      }
    }
    UnderScheduledCharge charge = own.underScheduling();
    atLeast("load_mwh", Micros.decimal(Cents.sum(own.hour().loadWeights())));
    atLeast("short_mw", Micros.decimal(Cents.sum(charge.shortMw())));
    atLeast("bought_mw", Micros.decimal(own.payments().bought()));
    atLeast("market_cost", BigDecimal.ZERO);
    if (charge.hasClearingPrices()) {
      BigDecimal uncapped = Cents.dollars(Cents.sum(charge.atClearingPrice()));
      atLeast(collectedUncapped() ? "under_scheduled_charges" : "uncapped_charges", uncapped);
    }
    if (own.hour().prices().isEmpty() && cents(atPrices()) > 0) {
      error(
          "charges with no price",
          "has "
              + shown(atPrices())
              + ", but rprs_prices has no price in that hour. Add the prices");
    }
    switch (own.settings().of(Keys.ALLOCATION)) {
      case CAPPED_AT_COST -> {
        atLeast("under_scheduled_charges", BigDecimal.ZERO);
        if (cents("under_scheduled_charges") > cents(atPrices())) {
          error(
              "cap raises charges",
              "has "
                  + shown("under_scheduled_charges")
                  + ", which is more than its "
                  + shown("uncapped_charges"));
        }
      }
      case COST_SHARE, CAUSED_SHARE -> atLeast("under_scheduled_charges", BigDecimal.ZERO);
      case LOAD_RATIO_SHARE -> {
        if (cents("under_scheduled_charges") != 0) {
          error(
              "charges under load-ratio-share",
              "has "
                  + shown("under_scheduled_charges")
                  + ", but those rules charge nobody for being short");
        }
      }
      default -> {}
    }
    // Where counterflow earns a credit, the others' CSC charges can be negative.
    if (own.settings().of(Keys.CSC_COUNTERFLOW) == Keys.Counterflow.IGNORED) {
      atLeast("csc_charges", Cents.dollars(own.cscCharges()));
    }
    warnOfLikelyMistakes();
  }

  /** The column that all QSEs' charges at the clearing price are at least. */
  private String atPrices() {
    boolean capped = own.settings().of(Keys.ALLOCATION) == Allocation.CAPPED_AT_COST;
    return collectedUncapped() || (capped && !row.has("uncapped_charges"))
        ? "under_scheduled_charges"
        : "uncapped_charges";
  }

  /** A range rests on short_mw and the highest price, and misses the truth if either is too low. */
  void checkBound() {
    long highest = own.hour().prices().highest();
    if (row.has("short_mw") && !own.hour().prices().isEmpty()) {
      long most = Cents.product(highest, row.micros("short_mw"));
      // Each charge was rounded, and short_mw may have been: allow a dollar and one percent.
      if (cents(atPrices()) - most > 100 + most / 100) {
        error(
            "charges beyond short_mw",
            "has "
                + shown(atPrices())
                + ", which is more than its "
                + shown("short_mw")
                + " at the highest price in rprs_prices, "
                + Micros.decimal(highest).stripTrailingZeros().toPlainString()
                + ". Correct one, or add the other zones' prices");
      }
    }
  }

  private void warnOfLikelyMistakes() {
    if (cents("csc_charges") > 0 && own.hour().congestion().priced().isEmpty()) {
      warn(
          "no csc price",
          "has "
              + shown("csc_charges")
              + ", but csc_prices has no price in that hour, so the input's QSEs pay none of it");
    }
    if (!row.has("csc_charges") && own.cscCharges() != 0) {
      warn(
          "no csc_charges",
          "has no csc_charges, so they are taken as zero, though this input has a CSC charge");
    }
    for (String column : List.of("rprs_payments", "oomc_payments", "tcr_payments")) {
      if (cents(column) > 0) {
        warn(
            "positive payments",
            "has "
                + shown(column)
                + ". Money paid out is negative, so this is taken as a net charge to those paid");
      }
    }
  }

  private void atLeast(String column, BigDecimal least) {
    if (row.has(column) && row.decimal(column).compareTo(least) < 0) {
      error(
          column + " too small",
          "has "
              + shown(column)
              + (least.signum() == 0
                  ? ", which cannot be negative"
                  : ", which is less than this input's own "
                      + least.stripTrailingZeros().toPlainString()));
    }
  }

  private String shown(String column) {
    return column + " " + row.decimal(column).stripTrailingZeros().toPlainString();
  }

  void error(String kind, String what) {
    own.hour().market().error(MARKET_TOTALS, kind, message(what));
  }

  private void warn(String kind, String what) {
    own.hour().market().warn(MARKET_TOTALS, kind, message(what));
  }

  private String message(String what) {
    return own.hour().market().hourText(row.hour())
        + " under "
        + ruleSet()
        + row.origin()
        + " "
        + what;
  }
}
