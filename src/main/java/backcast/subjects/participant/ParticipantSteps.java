package backcast.subjects.participant;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.capacity.ChargeRules;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.OwnSteps;
import backcast.subjects.capacity.Uplift;
import backcast.subjects.participant.ParticipantHour.OwnShare;
import backcast.subjects.participant.TotalsBasis.Knowledge;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;

/** A participant's hour: its row of {@code qse_hourly}, or what the hour adds to its range. */
record ParticipantSteps(Question question, ParticipantHour hour, int qse) {
  private static final String OURS = "Not a Protocol rule";

  static final Rulebook RULES =
      new Rulebook("One participant's view", Evidence.of(ParticipantSubject.CHARGE_RANGE));
  private static final Rule OWN_SHARE =
      RULES.assumed(
          OURS,
          "A participant's share of a total is rounded on its own, so it can differ by a cent from the whole market's split.");
  private static final Rule BOUNDED =
      RULES
          .assumed(
              OURS,
              "Where the totals do not say how short the other QSEs were, the hour is settled with them not short at all, and as short as the totals allow.")
          .given(
              Evidence.of(
                  ParticipantSubject.CHARGE_RANGE,
                  row -> row.decimal("low").compareTo(row.decimal("high")) != 0));

  static List<ResultRow> rows(Question question) {
    int qse = DaySettlement.of(question.market()).books().qse(question.name());
    if (!question.isQse()
        || qse < 0
        || !ParticipantDay.applies(question.market(), question.settings())) {
      return List.of();
    }
    return ParticipantDay.of(question.market()).settle(question.settings()).stream()
        .filter(range -> range.own().hour().number() == question.hour())
        .map(
            range ->
                range.isExact()
                    ? new ParticipantSteps(question, range.othersNotShort(), qse).exact()
                    : bounded(question, range, qse))
        .toList();
  }

  private ResultRow exact() {
    List<Step> charges = charges().stream().map(Step::asColumn).toList();
    List<Step> steps = new ArrayList<>(List.of(cost(), own().load(), own().shortMw()));
    steps.addAll(charges);
    steps.add(total("total_charge", charges).asColumn());
    steps.add(
        Step.column("caused_cost", null).note("It takes every QSE's data, so it is left empty."));
    return ResultRow.of(CapacityResults.QSE_HOURLY, steps, "qse", question.name());
  }

  private static ResultRow bounded(Question question, HourRange range, int qse) {
    ParticipantSteps most = new ParticipantSteps(question, range.othersShortest(), qse);
    ParticipantSteps none = new ParticipantSteps(question, range.othersNotShort(), qse);
    Step first = most.end("total with the others at their shortest", most.othersAtMost());
    Step second =
        none.end("total with no other QSE short", Step.of("others' short MW", Quantity.mw(0)));
    String part = "This hour's part of the month's figure.";
    return ResultRow.of(
        ParticipantSubject.CHARGE_RANGE,
        List.of(
            none.cost(),
            none.own().load().asWorking(),
            none.own().shortMw().asWorking(),
            first,
            second,
            Step.column("low", Quantity.cents(range.low(qse)))
                .is("the lesser of the two totals", "min(%s, %s)", first.figure(), second.figure())
                .by(BOUNDED)
                .note(part),
            Step.column("high", Quantity.cents(range.high(qse)))
                .is("the greater of the two totals", "max(%s, %s)", first.figure(), second.figure())
                .by(BOUNDED)
                .note(part)),
        "qse",
        question.name());
  }

  private Step othersAtMost() {
    Step step = Step.of("others' short MW", Quantity.mw(hour.othersShort())).assuming(BOUNDED);
    long own = Cents.sum(hour.totals().own().underScheduling().shortMw());
    return hour.othersShort() == 0
        ? step.note("No other QSE's position can change this hour's charge.")
        : step.is(
            "the totals' short_mw - this input's, both as "
                + hour.totals().ruleSet()
                + " measures them",
            "%s - %s",
            Quantity.mw(hour.othersShort() + own),
            Quantity.mw(own));
  }

  private Step end(String name, Step others) {
    List<Step> charges = charges().stream().map(Step::asWorking).toList();
    return total(name, charges).from(others).from(charges);
  }

  private OwnSteps own() {
    return new OwnSteps(question, hour.own(), qse);
  }

  private Quantity total(String column) {
    return Quantity.cents(hour.totals().cents(column));
  }

  private Step total(String name, List<Step> charges) {
    return Step.of(name, Quantity.cents(hour.totalCharge(qse)))
        .is(
            "under_scheduled_charge + csc_charge + rprs_uplift + oomc_uplift",
            "%s",
            Step.sum(charges));
  }

  private Step cost() {
    return Step.of("cost", Quantity.cents(hour.totals().cost()))
        .is(
            "-(rprs_payments + oomc_payments)",
            "-(%s + %s)",
            total("rprs_payments"),
            total("oomc_payments"))
        .note(
            "What the whole market paid in this hour, from its totals under "
                + hour.totals().ruleSet()
                + ".")
        .reading(new InputRow(hour.totals().row()));
  }

  private List<Step> charges() {
    return List.of(underScheduled(), own().cscCharge(), rprsUplift(), oomcUplift());
  }

  private Keys.Allocation allocation() {
    return question.settings().of(Keys.ALLOCATION);
  }

  private Step underScheduled() {
    Step step = Step.of("under_scheduled_charge", Quantity.cents(hour.underScheduledCharge(qse)));
    OwnShare share = hour.shortShare();
    return switch (allocation()) {
      case CLEARING_PRICE -> own().atClearingPrice(step);
      case FORMULA -> hour.byFormula().explain(step.by(ChargeRules.BY_FORMULA), qse);
      case CAPPED_AT_COST -> {
        long uncapped = hour.own().underScheduling().atClearingPrice()[qse];
        step.by(ChargeRules.cap(question.settings()))
            .from(own().atClearingPrice(Step.of("uncapped charge", Quantity.cents(uncapped))));
        yield share == null
            ? step.is("uncapped charge")
                .note(uncapped == 0 ? "There is nothing to cap." : "The total is within the cap.")
            : share(
                step.from(collected()),
                share,
                "all under-scheduled charges",
                "uncapped charge",
                Quantity::cents);
      }
      default ->
          share == null
              ? step.by(ChargeRules.UNCHARGED)
                  .note(
                      "Nobody is charged for being short ("
                          + question.setting(Keys.ALLOCATION)
                          + ").")
              : share(
                  step.by(
                          allocation() == Keys.Allocation.COST_SHARE
                              ? ChargeRules.COST_SHARE
                              : ChargeRules.CAUSED_SHARE)
                      .from(collected()),
                  share,
                  "all under-scheduled charges",
                  "short_mw",
                  Quantity::mw);
    };
  }

  private Step collected() {
    Step step = Step.of("all under-scheduled charges", Quantity.cents(hour.collected()));
    if (hour.knowledge() == Knowledge.OWN_TOTALS) {
      return step.is("the totals' under_scheduled_charges");
    }
    return switch (allocation()) {
      case CLEARING_PRICE -> uncapped(step);
      case CAPPED_AT_COST ->
          step.is(
                  "min(cap, all charges at the clearing price)",
                  "min(%s, %s)",
                  Quantity.cents(hour.cap()),
                  Quantity.cents(hour.uncapped()))
              .by(ChargeRules.cap(question.settings()))
              .from(
                  uncapped(
                      Step.of(
                          "all charges at the clearing price", Quantity.cents(hour.uncapped()))));
      case COST_SHARE ->
          hour.totals().cost() <= 0
              ? step.note("The hour's cost is not above zero.")
              : step.is(
                      "round(cost x min(1, cap_multiple x total short_mw / bought_mw))",
                      "round(%s x min(1, %s x %s / %s))",
                      Quantity.cents(hour.totals().cost()),
                      Quantity.of(question.settings().of(Keys.CAP_MULTIPLE), ""),
                      Quantity.mw(hour.totalShort()),
                      Quantity.mw(hour.totals().row().micros("bought_mw")))
                  .by(ChargeRules.COST_SHARE);
      default -> step.by(ChargeRules.UNCHARGED);
    };
  }

  private Step uncapped(Step step) {
    if (hour.knowledge() != Knowledge.BOUNDED) {
      return step.is(
          "the totals' "
              + (hour.totals().collectedUncapped()
                  ? "under_scheduled_charges"
                  : "uncapped_charges"));
    }
    return step.is(
        "this input's charges + round(highest price x others' short MW)",
        "%s + round(%s x %s)",
        Quantity.cents(Cents.sum(hour.own().underScheduling().atClearingPrice())),
        Quantity.of(Micros.decimal(hour.own().hour().prices().highest()), ""),
        Quantity.mw(hour.othersShort()));
  }

  private boolean poolsOomc() {
    return Uplift.poolsOomc(question.settings());
  }

  private Step rprsUplift() {
    List<Quantity> terms = new ArrayList<>(List.of(total("rprs_payments")));
    if (poolsOomc()) {
      terms.add(total("oomc_payments"));
    }
    terms.addAll(
        List.of(Quantity.cents(hour.collected()), total("csc_charges"), total("tcr_payments")));
    Step amount =
        Step.of("amount to uplift", Quantity.cents(hour.rprsUplift().amount()))
            .is(
                "-(rprs_payments + "
                    + (poolsOomc() ? "oomc_payments + " : "")
                    + "all under-scheduled charges + csc_charges + tcr_payments)",
                "-(%s)",
                Quantity.sum(terms))
            .by(ChargeRules.RPRS_UPLIFT)
            .from(collected());
    Step step =
        Step.of("rprs_uplift", Quantity.cents(hour.rprsUplift().of(qse)))
            .by(ChargeRules.RPRS_UPLIFT)
            .from(amount);
    return share(step, hour.rprsUplift(), "amount to uplift", "load", Quantity::mwh);
  }

  private Step oomcUplift() {
    Step step = Step.of("oomc_uplift", Quantity.cents(hour.oomcUplift().of(qse)));
    return poolsOomc()
        ? step.by(ChargeRules.POOLED)
            .note(
                "OOMC payments are inside rprs_uplift (" + question.setting(Keys.ALLOCATION) + ").")
        : share(
            step.by(ChargeRules.OOMC_UPLIFT),
            hour.oomcUplift(),
            "-oomc_payments",
            "load",
            Quantity::mwh);
  }

  private Step share(
      Step step, OwnShare share, String amount, String weight, LongFunction<Quantity> unit) {
    String symbols = "round(" + amount + " x " + weight + " / total " + weight + ")";
    if (share.amount() == 0 || share.weights()[qse] == 0 || share.total() == 0) {
      return step.is(symbols)
          .note(share.amount() == 0 ? "There is nothing to share." : "It has no " + weight + ".");
    }
    return step.is(
            symbols,
            "round(%s x %s / %s)",
            Quantity.cents(share.amount()),
            unit.apply(share.weights()[qse]),
            unit.apply(share.total()))
        .assuming(OWN_SHARE);
  }
}
