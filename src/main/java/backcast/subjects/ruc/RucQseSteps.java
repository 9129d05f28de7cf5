package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.ruc.RucResults.RUC_COST_CAUSATION;
import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;

import backcast.model.Cents;
import backcast.model.Names;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.Column;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RucKeys.RucAllocation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** One QSE's row of {@code ruc_qse_interval}, in the Protocols' variables. */
record RucQseSteps(Question question, IntervalCharges charges, int qse) {
  /** One for each of the hour's intervals in which it has a row. */
  static List<ResultRow> rows(Question question) {
    if (question.settings().of(RucKeys.ALLOCATION) == RucAllocation.NONE) {
      return List.of();
    }
    RucDay day = RucDay.of(question.market());
    TotalsSource totals = day.totals(question.settings());
    int qse = QseBooks.of(question.market()).qse(question.name());
    if (qse < 0 || !totals.hours().contains(question.hour())) {
      return List.of();
    }
    return day.intervals(question.hour()).stream()
        .map(interval -> new IntervalCharges(interval, totals.of(interval), question.settings()))
        .filter(charges -> charges.concerns(qse))
        .map(charges -> new RucQseSteps(question, charges, qse).row())
        .toList();
  }

  static String whyNoRow(Question question) {
    if (question.settings().of(RucKeys.ALLOCATION) == RucAllocation.NONE) {
      return "No QSE is charged under '"
          + question.setting(RucKeys.ALLOCATION)
          + "'. Explain one of its units with --resource.";
    }
    List<Integer> hours =
        List.copyOf(RucDay.of(question.market()).totals(question.settings()).hours());
    String when = question.market().hourText(question.hour());
    return hours.contains(question.hour())
        ? question.name()
            + " has neither load nor a shortfall in "
            + when
            + ". Explain one of its units with --resource."
        : "RUC committed and decommitted nothing in "
            + when
            + "."
            + (hours.isEmpty() ? "" : " That day's RUC hours: " + Words.ranges(hours) + ".");
  }

  private ResultRow row() {
    ShortfallSteps shortfall = new ShortfallSteps(question, charges, qse);
    IntervalTotals totals = charges.totals();
    Step makeWhole = ofUnits("RUCMWAMTTOT / 4", totals.makeWhole(), UnitHour::makeWhole);
    Step left =
        Step.of("make-whole left to load", Quantity.cents(charges.uplifted()))
            .is(
                "-(RUCMWAMTTOT / 4 + RUCCSAMTTOT)",
                "-(%s + %s)",
                makeWhole.figure(),
                Quantity.cents(charges.collected()))
            .note("RUCCSAMTTOT is every QSE's capacity-short charge.")
            .from(makeWhole);
    List<Step> amounts =
        List.of(
            shortfall.charge(),
            byLoad("make_whole_uplift", charges.uplift(qse), "LARUCAMT", left).by(RucRules.UPLIFT),
            byLoad(
                    "clawback_payment",
                    charges.clawbackPayment(qse),
                    "LARUCCBAMT",
                    ofUnits(
                        "-RUCCBAMTTOT / 4",
                        -totals.clawback(),
                        unit -> unit.clawback(question.settings().of(RucKeys.CLAWBACK))))
                .by(RucRules.HANDED_BACK),
            byLoad(
                    "decommitment_charge",
                    charges.decommitmentCharge(qse),
                    "LARUCDCAMT",
                    ofUnits("-RUCDCAMTTOT / 4", -totals.decommitment(), UnitHour::decommitment))
                .by(RucRules.STOP_CHARGE));
    List<Step> steps = new ArrayList<>(List.of(load(), shortfall.shortMw()));
    steps.addAll(amounts);
    if (totals.posted() == null && charges.totalLoad() > 0) {
      CapacityCauses.of(RucDay.of(question.market()), charges.interval())
          .ifPresent(causes -> steps.add(caused(causes)));
    }
    steps.add(
        Step.column("total_charge", Quantity.cents(charges.total(qse)))
            .is("RUCCSAMT + LARUCAMT + LARUCCBAMT + LARUCDCAMT", "%s", Step.sum(amounts)));
    return ResultRow.of(
        RUC_QSE_INTERVAL,
        steps,
        Column.INTERVAL.name(),
        Integer.toString(charges.interval().number()),
        "qse",
        question.name());
  }

  private Step load() {
    int interval = charges.interval().number();
    Step step =
        Step.column("load_mwh", Quantity.mwh(charges.interval().load()[qse]))
            .is("RTAML, summed over its zones");
    QseBooks.of(question.market()).meters().stream()
        .filter(meter -> meter.qse() == qse)
        .sorted(Comparator.comparing(meter -> meter.mwh().name(1), Names.ORDER))
        .forEach(
            meter ->
                step.reading(
                    InputRow.of(METERED_LOAD, question.date(), meter.mwh(), interval, interval)));
    return step;
  }

  private Step ofUnits(String name, long cents, ToLongFunction<UnitHour> amount) {
    Step step = Step.of(name, Quantity.cents(cents));
    TableRow posted = charges.totals().posted();
    if (posted != null) {
      return step.reading(new InputRow(posted));
    }
    Working grid = Working.of("resource", "QSE", "the hour's amount $");
    RucDay.of(question.market()).units(question.hour()).stream()
        .filter(unit -> amount.applyAsLong(unit) != 0)
        .forEach(
            unit ->
                grid.add(
                    unit.resource().name(),
                    unit.resource().qse(),
                    Quantity.cents(amount.applyAsLong(unit))));
    return step.is("this interval's part of the units' amounts for the hour").showing(grid);
  }

  private Step byLoad(String column, long cents, String variable, Step whole) {
    Step step = Step.column(column, Quantity.cents(cents));
    long amount = Cents.round(whole.figure().value());
    if (amount == 0 && whole.steps().isEmpty()) {
      return step.note(variable + ". There is nothing to share.");
    }
    step.note(variable + ", by load, with each QSE's floored at zero.").from(whole);
    long[] weights = charges.interval().weights();
    return charges.totals().posted() == null
        ? new SplitStep(amount, weights, qse, Quantity::mwh).explain(step, whole.name(), "load")
        : ownShare(
            step, whole, "load", Quantity.mwh(weights[qse]), Quantity.mwh(charges.totalLoad()));
  }

  /** A participant's stand-in for a split. */
  static Step ownShare(Step step, Step whole, String weightName, Quantity weight, Quantity total) {
    return total.value().signum() == 0
        ? step.note("The posted total is zero.")
        : step.is(
                "round(" + whole.name() + " x " + weightName + " / posted total)",
                "round(%s x %s / %s)",
                whole.figure(),
                weight,
                total)
            .assuming(RucRules.OWN_SHARE);
  }

  /** Its term of the month's {@code caused_cost}. */
  private Step caused(CapacityCauses causes) {
    Working grid = Working.of("cause", "weight MW", "cost $");
    CapacityCauses.CAUSES.forEach(
        cause ->
            grid.add(cause, Quantity.mw(causes.weight(cause)), Quantity.cents(causes.cost(cause))));
    Step shortfall =
        new SplitStep(causes.cost(RucCause.CAPACITY_SHORTFALL), causes.shortMw(), qse, Quantity::mw)
            .explain(
                Step.of("its part of the shortfall's cost", Quantity.cents(causes.causedBy(qse))),
                "CAPACITY_SHORTFALL cost",
                "short MW before credits");
    if (Cents.sum(CapacityCauses.CAUSES.stream().mapToLong(causes::cost).toArray()) != 0) {
      shortfall.showing(grid);
    }
    long rest = causes.rest(charges.totals());
    Step share =
        new SplitStep(rest, charges.interval().weights(), qse, Quantity::mwh)
            .explain(
                Step.of(
                    "its part of the rest",
                    Quantity.cents(charges.interval().splitByLoad(rest)[qse])),
                "other net cost",
                "load");
    return Step.of(
            "caused cost",
            Quantity.cents(causes.causedCosts(charges.interval(), charges.totals())[qse]))
        .is(
            "its part of the shortfall's cost + its part of the rest",
            "%s + %s",
            shortfall.figure(),
            share.figure())
        .by(RucRules.CAUSES)
        .note("It is not billed; " + RUC_COST_CAUSATION + " has the month's sum.")
        .from(shortfall, share);
  }
}
