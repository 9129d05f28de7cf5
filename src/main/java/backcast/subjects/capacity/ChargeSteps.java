package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.rules.Rule;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;

/** Protocols 6.9.2.1.1, and PRR666, 667, 674 and 676: one QSE's under-scheduled charge. */
record ChargeSteps(Question question, HourSettlement hour, int qse) {

  Step column() {
    Step step =
        Step.column("under_scheduled_charge", Quantity.cents(hour.underScheduledCharge(qse)));
    String setting = " (" + question.setting(Keys.ALLOCATION) + ").";
    return switch (question.settings().of(Keys.ALLOCATION)) {
      case CLEARING_PRICE ->
          atClearingPrice(
              step.note("Short MW pay the clearing price, whatever was spent" + setting));
      case CAPPED_AT_COST ->
          capped(step.note("Charges cannot exceed what the RPRS markets cost" + setting));
      case LOAD_RATIO_SHARE, NONE ->
          step.by(ChargeRules.UNCHARGED)
              .note("Nobody is charged for being short; load bears it all" + setting);
      case CAUSED_SHARE ->
          causedShare(step.note("Short QSEs pay only for what they caused" + setting));
      case FORMULA -> byFormula(step);
      case COST_SHARE ->
          costShare(step.note("Short QSEs bear a share of the hour's cost" + setting));
    };
  }

  private Step atClearingPrice(Step step) {
    return new OwnSteps(question, hour, qse).atClearingPrice(step);
  }

  private UnderScheduledCharge charge() {
    return hour.underScheduling();
  }

  private Step byFormula(Step step) {
    charge().byFormula().explain(step.by(ChargeRules.BY_FORMULA), qse);
    if (question.settings().of(Keys.CHARGE).names().contains("at_clearing_price")) {
      step.from(
          atClearingPrice(
              Step.of("at_clearing_price", Quantity.cents(charge().atClearingPrice()[qse]))));
    }
    return step;
  }

  private Step capped(Step step) {
    long[] charges = charge().atClearingPrice();
    Step own = atClearingPrice(Step.of("uncapped charge", Quantity.cents(charges[qse])));
    Step all =
        Step.of("total uncapped charge", Quantity.cents(Cents.sum(charges)))
            .is("sum over all QSEs");
    boolean ofMarkets = question.settings().of(Keys.CHARGE_CAP) == Keys.ChargeCap.MARKET_RPRS;
    Rule rule = ChargeRules.cap(question.settings());
    Step cap =
        Step.of("cap", Quantity.cents(charge().cap()))
            .is(
                "max(0, cost of "
                    + (ofMarkets ? "the CAPACITY and ZONAL" : "all")
                    + " RPRS awards)",
                "max(0, %s)",
                Quantity.cents(charge().cappedCost()))
            .by(rule);
    step.by(rule).from(own, all, cap);
    if (Cents.sum(charges) <= charge().cap()) {
      return step.is("uncapped charge").note("The total is within the cap.");
    }
    step.note("The total exceeds the cap, so the cap is split by the same charges.");
    return new SplitStep(charge().cap(), charges, qse, Quantity::cents)
        .explain(step, "cap", "uncapped charge");
  }

  private Step costShare(Step step) {
    Quantity cost = Quantity.cents(hour.payments().cost());
    Step share =
        Step.of("short QSEs' share", Quantity.cents(charge().costShare()))
            .by(ChargeRules.COST_SHARE);
    if (hour.payments().cost() <= 0) {
      share.note("The hour's cost, " + cost.withUnit() + ", is not above zero.");
    } else {
      share.is(
          "round(cost x min(1, cap_multiple x total short_mw / MW bought))",
          "round(%s x min(1, %s x %s / %s))",
          cost,
          Quantity.of(question.settings().of(Keys.CAP_MULTIPLE), ""),
          Quantity.mw(Cents.sum(charge().shortMw())),
          Quantity.mw(hour.payments().bought()));
    }
    return new SplitStep(charge().costShare(), charge().shortMw(), qse, Quantity::mw)
        .explain(step.by(ChargeRules.COST_SHARE).from(share), "short QSEs' share", "short_mw");
  }

  private Step causedShare(Step step) {
    step.by(ChargeRules.CAUSED_SHARE);
    long cost = hour.payments().capacityAwardCost();
    if (cost <= 0 || Cents.sum(charge().shortMw()) == 0) {
      return step.note(
          cost <= 0 ? "RPRS for CAPACITY cost nothing in this hour." : "Nobody is short.");
    }
    Step share =
        Step.of("short QSEs' share", Quantity.cents(charge().causedShare()))
            .by(ChargeRules.CAUSED_SHARE);
    new CausationSteps(question, hour, qse).splitByCause(share, cost, "RPRS CAPACITY cost");
    return new SplitStep(charge().causedShare(), charge().shortMw(), qse, Quantity::mw)
        .explain(step.from(share), "short QSEs' share", "short_mw");
  }
}
