package backcast.subjects.capacity;

import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Deployment.Service;
import backcast.subjects.capacity.Payments.Payment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One QSE's row of {@code qse_hourly}. */
record QseSteps(Question question, HourSettlement hour, int qse) {

  /** Empty for a name with no input on the day. */
  static List<ResultRow> rows(Question question, HourSettlement hour) {
    int qse = DaySettlement.of(question.market()).books().qse(question.name());
    if (qse < 0) {
      return List.of();
    }
    List<Step> steps = new QseSteps(question, hour, qse).steps();
    return List.of(ResultRow.of(CapacityResults.QSE_HOURLY, steps, "qse", question.name()));
  }

  private List<Step> steps() {
    CongestionSteps congestion = new CongestionSteps(question, hour, qse);
    List<Step> charges =
        List.of(
            new ChargeSteps(question, hour, qse).column(),
            congestion.column(),
            rprsUplift(congestion),
            oomcUplift());
    OwnSteps own = new OwnSteps(question, hour, qse);
    List<Step> steps = new ArrayList<>(List.of(cost(), own.load(), own.shortMw()));
    steps.addAll(charges);
    steps.add(
        Step.column("total_charge", Quantity.cents(hour.totalCharge(qse)))
            .is(
                "under_scheduled_charge + csc_charge + rprs_uplift + oomc_uplift",
                "%s",
                Step.sum(charges)));
    steps.add(new CausationSteps(question, hour, qse).column());
    return steps;
  }

  private Step cost() {
    Working grid = Working.of("resource", "QSE", "service", "purpose", "MW", "payment $");
    for (Payment payment : hour.payments().all()) {
      Deployment unit = payment.deployment();
      grid.add(
          unit.resource().name(),
          unit.resource().qse(),
          unit.service(),
          unit.purpose(),
          Quantity.mw(unit.mw()),
          Quantity.cents(payment.amount()));
    }
    Step step =
        Step.of("cost", Quantity.cents(hour.payments().cost()))
            .is(
                "-(RPRS payments + OOMC payments)",
                "-(%s + %s)",
                paid(Service.RPRS),
                paid(Service.OOMC))
            .showing(grid);
    return grid.rows().isEmpty()
        ? step.note("Nothing was bought in this hour.")
        : step.note(
            "What the whole market paid in this hour. Explain any payment with --resource.");
  }

  private Quantity paid(Service service) {
    return Quantity.cents(hour.payments().of(service));
  }

  private boolean poolsOomc() {
    return Uplift.poolsOomc(question.settings());
  }

  private Step rprsUplift(CongestionSteps congestion) {
    List<Quantity> terms = new ArrayList<>(List.of(paid(Service.RPRS)));
    if (poolsOomc()) {
      terms.add(paid(Service.OOMC));
    }
    terms.add(Quantity.cents(hour.underScheduledCharges()));
    terms.add(Quantity.cents(hour.cscCharges()));
    terms.add(Quantity.cents(hour.tcrPayment()));
    Step amount =
        Step.of("amount to uplift", Quantity.cents(hour.uplift().rprs()))
            .is(
                "-(RPRS payments + "
                    + (poolsOomc() ? "OOMC payments + " : "")
                    + "all under-scheduled charges + all CSC charges + TCR payment)",
                "-(%s)",
                Quantity.sum(terms))
            .by(ChargeRules.RPRS_UPLIFT)
            .note("The equation is rebuilt from a damaged text.")
            .from(congestion.tcrPayment());
    if (hour.uplift().rprs() < 0) {
      amount.note("More was collected than paid, and load gets the excess back.");
    }
    Step step =
        Step.column("rprs_uplift", Quantity.cents(hour.rprsUplift(qse)))
            .by(ChargeRules.RPRS_UPLIFT);
    return byLoad(step.from(amount), hour.uplift().rprs(), "amount to uplift");
  }

  private Step oomcUplift() {
    Step step = Step.column("oomc_uplift", Quantity.cents(hour.oomcUplift(qse)));
    if (poolsOomc()) {
      return step.by(ChargeRules.POOLED)
          .note(
              "OOMC payments are inside rprs_uplift (" + question.setting(Keys.ALLOCATION) + ").");
    }
    return byLoad(step.by(ChargeRules.OOMC_UPLIFT), hour.uplift().oomc(), "-OOMC payments");
  }

  private Step byLoad(Step step, long amount, String amountName) {
    if (amount != 0 && Arrays.stream(hour.hour().load()).anyMatch(mwh -> mwh < 0)) {
      step.assuming(ChargeRules.NEGATIVE_LOAD_IN_TOTAL);
    }
    return new SplitStep(amount, hour.hour().loadWeights(), qse, Quantity::mwh)
        .explain(step, amountName, "load");
  }

  static String whyNoRow(Question question) {
    if (question.settings().of(Keys.ALLOCATION) == Keys.Allocation.NONE) {
      return "These rules charge nobody ("
          + question.setting(Keys.ALLOCATION)
          + "). For what a unit is paid, use --resource.";
    }
    List<Integer> hours =
        Stream.concat(
                DaySettlement.of(question.market()).settledHours().stream(),
                question.market().tables().rows(MarketTotals.MARKET_TOTALS).stream()
                    .map(TableRow::hour))
            .distinct()
            .sorted()
            .toList();
    if (!hours.contains(question.hour())) {
      return "Nothing is settled for "
          + question.name()
          + " in "
          + question.market().hourText(question.hour())
          + ": the hour has no RPRS price or award, OOMC instruction or CSC price. "
          + (hours.isEmpty()
              ? "No hour of that day has."
              : "That day's settled hours: " + Words.ranges(hours) + ".");
    }
    return question.name()
        + " has no load, schedule, purchase or injection on "
        + question.date()
        + ", so it has no RPRS or OOMC charge. For what its units are paid, use --resource.";
  }
}
