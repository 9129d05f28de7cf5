package backcast.subjects.participant;

import backcast.model.Cents;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.FormulaCharge;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.Keys.Allocation;
import backcast.subjects.capacity.OwnCharges;
import backcast.subjects.capacity.UnderScheduledCharge;
import backcast.subjects.capacity.Uplift;
import backcast.subjects.participant.TotalsBasis.Knowledge;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One hour's charges to the input's QSEs, in cents, with totals in place of the sums over all QSEs.
 * Where the totals only bound them, this is one end of the range.
 */
final class ParticipantHour {
  /** {@code round(amount × own weight / total weight)}, or zero with no weight. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record OwnShare(long amount, long[] weights, long total) {
    long of(int qse) {
      return total == 0 || weights[qse] == 0
          ? 0
          : Cents.round(
              Cents.dollars(amount).multiply(BigDecimal.valueOf(weights[qse])),
              BigDecimal.valueOf(total));
    }
  }

  private final OwnCharges own;
  private final HourTotals totals;
  private final Knowledge knowledge;
  private final long othersShort;
  private final Settings settings;
  private final long collected;
  private final @Nullable OwnShare shortShare;
  private final long[] underScheduled;
  private final OwnShare rprsUplift;
  private final OwnShare oomcUplift;

  /** {@code othersShort}, in millionths of a MW, is used only where the totals are a bound. */
  ParticipantHour(OwnCharges own, HourTotals totals, Knowledge knowledge, long othersShort) {
    this.own = own;
    this.totals = totals;
    this.knowledge = knowledge;
    this.othersShort = othersShort;
    settings = own.settings();
    collected =
        knowledge == Knowledge.OWN_TOTALS ? totals.cents("under_scheduled_charges") : derive();
    shortShare = shareOfCollected();
    underScheduled = charges();
    long recovered =
        Math.addExact(
            collected, Math.addExact(totals.cents("csc_charges"), totals.cents("tcr_payments")));
    Uplift uplift =
        Uplift.of(
            totals.cents("rprs_payments"), totals.cents("oomc_payments"), recovered, settings);
    rprsUplift = new OwnShare(uplift.rprs(), own.hour().loadWeights(), totals.load());
    oomcUplift = new OwnShare(uplift.oomc(), own.hour().loadWeights(), totals.load());
  }

  /** What short QSEs would have paid in all, had these rules been in force. */
  private long derive() {
    return switch (settings.of(Keys.ALLOCATION)) {
      case CLEARING_PRICE -> uncapped();
      case CAPPED_AT_COST -> Math.min(cap(), uncapped());
      case COST_SHARE -> costShare();
      default -> 0;
    };
  }

  private long costShare() {
    if (totals.cost() <= 0) {
      return 0;
    }
    long bought = totals.needed("bought_mw", settings);
    if (bought <= 0) {
      if (totals.row().has("bought_mw")) {
        totals.error("nothing bought", "has payments, but its bought_mw is zero");
      }
      return 0;
    }
    return UnderScheduledCharge.costShare(totals.cost(), totalShort(), bought, settings);
  }

  private @Nullable OwnShare shareOfCollected() {
    UnderScheduledCharge charge = own.underScheduling();
    Allocation allocation = settings.of(Keys.ALLOCATION);
    if (allocation == Allocation.COST_SHARE || allocation == Allocation.CAUSED_SHARE) {
      charge.requirePositions();
      boolean pays = collected != 0 && Cents.sum(charge.shortMw()) != 0;
      return new OwnShare(collected, charge.shortMw(), pays ? totalShort() : 0);
    }
    boolean capped =
        allocation == Allocation.CAPPED_AT_COST
            && Cents.sum(charge.atClearingPrice()) != 0
            && uncapped() > collected;
    return capped ? new OwnShare(collected, charge.atClearingPrice(), uncapped()) : null;
  }

  private long[] charges() {
    long[] charges = new long[own.hour().books().qses().size()];
    OwnShare share = shortShare;
    if (share != null) {
      Arrays.setAll(charges, share::of);
      return charges;
    }
    return switch (settings.of(Keys.ALLOCATION)) {
      case CLEARING_PRICE, CAPPED_AT_COST -> own.underScheduling().atClearingPrice();
      case FORMULA -> byFormula().charges();
      default -> charges;
    };
  }

  FormulaCharge byFormula() {
    return own.underScheduling()
        .byFormula(
            new FormulaCharge.Sums(
                totals::cost,
                () -> totals.needed("market_cost", settings),
                () -> totals.needed("bought_mw", settings),
                this::totalShort,
                totals::load));
  }

  /** Of all QSEs, in this rule set's measure. */
  long totalShort() {
    return knowledge == Knowledge.BOUNDED
        ? Math.addExact(Cents.sum(own.underScheduling().shortMw()), othersShort)
        : totals.needed("short_mw", settings);
  }

  /** All QSEs' charges at the clearing price. No reading charges more than the highest price. */
  long uncapped() {
    return knowledge == Knowledge.BOUNDED
        ? Math.addExact(
            Cents.sum(own.underScheduling().atClearingPrice()),
            Cents.product(own.hour().prices().highest(), othersShort))
        : totals.uncapped(settings);
  }

  long cap() {
    return switch (settings.of(Keys.CHARGE_CAP)) {
      case MARKET_RPRS -> totals.needed("market_cost", settings);
      case ALL_RPRS -> Math.max(0, Math.negateExact(totals.cents("rprs_payments")));
    };
  }

  OwnCharges own() {
    return own;
  }

  HourTotals totals() {
    return totals;
  }

  Knowledge knowledge() {
    return knowledge;
  }

  long othersShort() {
    return othersShort;
  }

  /** All QSEs' under-scheduled charges. */
  long collected() {
    return collected;
  }

  /** Null where a QSE's charge is not a share of what is collected. */
  @Nullable OwnShare shortShare() {
    return shortShare;
  }

  long underScheduledCharge(int qse) {
    return underScheduled[qse];
  }

  OwnShare rprsUplift() {
    return rprsUplift;
  }

  OwnShare oomcUplift() {
    return oomcUplift;
  }

  long totalCharge(int qse) {
    return Cents.sum(
        new long[] {
          underScheduled[qse], own.cscCharge(qse), rprsUplift.of(qse), oomcUplift.of(qse)
        });
  }
}
