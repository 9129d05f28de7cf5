package backcast.subjects.procurement;

import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Working;
import backcast.subjects.capacity.Deployment;
import backcast.subjects.capacity.Payments;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.util.List;

/** One QSE's row of {@code counterfactual_hourly}. */
record AddedCostSteps(Question question, AddedCost day, int qse) {
  private static final String ADDED = "added by under-scheduling";

  static List<ResultRow> rows(Question question) {
    if (!question.isQse()) {
      return List.of();
    }
    return AddedCost.of(question.market(), question.settings())
        .map(day -> new AddedCostSteps(question, day, day.qses().indexOf(question.name())))
        .filter(steps -> steps.qse >= 0 && steps.part() != 0)
        .map(AddedCostSteps::row)
        .stream()
        .toList();
  }

  private long part() {
    return day.parts(question.hour())[qse];
  }

  private ResultRow row() {
    int hour = question.hour();
    Step step =
        Step.column("added_cost", Quantity.cents(part()))
            .by(ProcurementRules.BY_SHORT_MW)
            .note("Nobody is billed this. It is backcast's yardstick for under_scheduled_charge.")
            .from(added(), ownWeight());
    boolean byHour = day.shortMw(hour).isPresent();
    new SplitStep(
            day.byUnderScheduling(hour),
            day.weights(hour),
            qse,
            byHour ? Quantity::mw : Quantity::mwh)
        .explain(step, ADDED, ownWeight().name());
    return ResultRow.of(
        ProcurementTables.COUNTERFACTUAL_HOURLY, List.of(step), "qse", question.name());
  }

  private Step ownWeight() {
    long weight = day.weights(question.hour())[qse];
    if (day.shortMw(question.hour()).isPresent()) {
      return Step.of("yardstick MW", Quantity.mw(weight))
          .note("The system-wide short position by which caused_cost is split.");
    }
    Working hours = Working.of("hour", "yardstick MW");
    day.settled()
        .forEach(it -> hours.add(it.hour().number(), Quantity.mw(it.causation().shortMw()[qse])));
    return Step.of("yardstick MWh of the day", Quantity.mwh(weight))
        .is("sum over the day's settled hours")
        .showing(hours)
        .note("This hour has no short position of its own to split by.");
  }

  private Step added() {
    Step actual = cost("actual cost", Scenario.ACTUAL);
    Step without =
        cost("cost without under-scheduling", Scenario.NO_UNDER_SCHEDULING)
            .by(ProcurementRules.MODELLED)
            .note("What procure bought with every short QSE fully scheduled, paid by these rules.")
            .reading(
                question.market().tables().rows(ProcurementTables.PROCUREMENT_DAYS).stream()
                    .filter(row -> row.text("scenario").equals(Scenario.NO_UNDER_SCHEDULING.name()))
                    .map(InputRow::new)
                    .toList());
    return Step.of(ADDED, Quantity.cents(day.byUnderScheduling(question.hour())))
        .is(actual.name() + " - " + without.name(), "%s - %s", actual.figure(), without.figure())
        .from(actual, without);
  }

  private Step cost(String name, Scenario scenario) {
    Payments payments = day.payments(scenario, question.hour());
    Working units = Working.of("resource", "service", "purpose", "MW", "cost");
    for (Payments.Payment payment : payments.all()) {
      Deployment taken = payment.deployment();
      units.add(
          taken.resource().name(),
          taken.service(),
          taken.purpose(),
          Quantity.mw(taken.mw()),
          Quantity.cents(Math.negateExact(payment.amount())));
    }
    return Step.of(name, Quantity.cents(payments.cost()))
        .is("sum of what the hour's units are paid")
        .showing(units);
  }
}
