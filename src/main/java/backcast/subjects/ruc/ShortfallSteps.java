package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucTables.ADJUSTMENT;
import static backcast.subjects.ruc.RucTables.RUC_CAPACITY;

import backcast.model.OperatingDay;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Working;
import backcast.subjects.ruc.QseBooks.Holding;
import backcast.subjects.ruc.RucInterval.Gaps;
import backcast.subjects.ruc.RucKeys.ShortPayFor;
import backcast.subjects.ruc.RucTables.CapacityPart;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One QSE's shortfall, credit and capacity-short charge in an interval, run by run. */
record ShortfallSteps(Question question, IntervalCharges charges, int qse) {
  Step shortMw() {
    return overRuns(
        Step.column("short_mw", Quantity.mw(charges.shortMw(qse))), "RUCSF", this::shortfall);
  }

  Step charge() {
    return overRuns(
        Step.column("capacity_short_charge", Quantity.cents(charges.shortCharge(qse))),
        "RUCCSAMT",
        this::chargeOf);
  }

  private List<RunCharge> runs() {
    return charges.shortCharges().runs();
  }

  private Step overRuns(Step column, String variable, Function<RunCharge, Step> term) {
    if (RucRules.UNCHARGED.isInForce(question.settings())) {
      return column
          .by(RucRules.UNCHARGED)
          .note("Nobody is measured (" + question.setting(RucKeys.ALLOCATION) + ").");
    }
    if (question.settings().of(RucKeys.SHORT_PAY_FOR) == ShortPayFor.CAPACITY) {
      column.assuming(RucRules.CAPACITY_ONLY);
    }
    List<Step> terms = runs().stream().map(term).toList();
    return terms.isEmpty()
        ? column.note("No run committed a unit that short QSEs pay for.")
        : column.is("sum of " + variable + " over the runs", "%s", Step.sum(terms)).from(terms);
  }

  private Step shortfall(RunCharge run) {
    String ruc = run.totals().ruc();
    Step atRun = gap("RUCSFSNAP", "RUCCAPSNAP", run.gaps().atRun(), ruc, ruc);
    Step adjusted = gap("RUCSFADJ", "RUCCAPADJ", run.gaps().atAdjustment(), ADJUSTMENT, ruc);
    List<Step> credits = runs().subList(0, runs().indexOf(run)).stream().map(this::credit).toList();
    Step step =
        Step.of("RUCSF of " + ruc, Quantity.mw(run.shortMw()[qse]))
            .is(
                "max(0, max(RUCSFSNAP, RUCSFADJ) - credits from earlier runs)",
                credits.size() > 1 ? "max(0, max(%s, %s) - (%s))" : "max(0, max(%s, %s) - %s)",
                atRun.figure(),
                adjusted.figure(),
                Step.sum(credits))
            .by(RucRules.SHORTFALL)
            .from(atRun, adjusted)
            .from(credits);
    return question.date().date().isBefore(RucRules.CO_OPTIMIZATION)
        ? step.assuming(RucRules.EARLIER_SNAPSHOTS)
        : step;
  }

  private Step gap(String name, String coverName, Gaps gaps, String snapshot, String ruc) {
    RucInterval interval = charges.interval();
    long load = interval.load()[qse];
    Step cover =
        Step.of(
                coverName,
                Quantity.mw(load * OperatingDay.INTERVALS_PER_HOUR - gaps.uncovered(qse)))
            .is(
                "sum of its components, less ANCILLARY_POSITION"
                    + (snapshot.equals(ruc) ? "" : ", with the run's RENEWABLES"));
    QseBooks books = QseBooks.of(question.market());
    List<Holding> holdings =
        Stream.concat(
                books.snapshot(snapshot).stream()
                    .filter(each -> each.part() != CapacityPart.RENEWABLES),
                books.snapshot(ruc).stream().filter(each -> each.part() == CapacityPart.RENEWABLES))
            .filter(each -> each.qse() == qse)
            .sorted(Comparator.comparing(Holding::part))
            .toList();
    Step step = Step.of(name, Quantity.mw(gaps.of(qse)));
    for (Holding each : holdings) {
      (each.part() == CapacityPart.ANCILLARY_SHORT ? step : cover)
          .reading(
              InputRow.of(
                  RUC_CAPACITY, question.date(), each.mw(), interval.number(), interval.number()));
    }
    return step.is(
            "max(0, 4 x RTAML - " + coverName + ", ANCILLARY_SHORT)",
            "max(0, 4 x %s - %s, %s)",
            Quantity.mwh(load),
            cover.figure(),
            Quantity.mw(gaps.ancillaryShort(qse)))
        .from(cover);
  }

  private Step credit(RunCharge run) {
    Step step = Step.of("RUCCAPCREDIT from " + run.totals().ruc(), Quantity.mw(run.credit(qse)));
    if (run.shortMw()[qse] == 0) {
      return step.by(RucRules.CREDIT).note("It was not short in that run.");
    }
    if (!run.credits(qse)) {
      return step.by(RucRules.WHEN_CHARGED)
          .note("That run charged it nothing (" + question.setting(RucKeys.CAPACITY_CREDIT) + ").");
    }
    if (run.charges()[qse] == 0) {
      step.assuming(RucRules.ALWAYS_CREDITED);
    }
    Quantity own = Quantity.mw(run.shortMw()[qse]);
    Quantity committed = Quantity.mw(run.totals().committedMw());
    Quantity all = Quantity.mw(run.totalShortMw());
    Step share =
        Step.of(
                "its part of the capacity",
                Quantity.quotient(committed.value().multiply(own.value()), all.value(), "MW"))
            .is("RUCCAPTOT x RUCSF / RUCSFTOT", "%s x %s / %s", committed, own, all);
    return step.is(
            "min(RUCSF, its part of the capacity), to six decimals",
            "min(%s, %s)",
            own,
            share.figure())
        .by(RucRules.CREDIT)
        .from(share);
  }

  private Step chargeOf(RunCharge run) {
    RunTotals totals = run.totals();
    Step step = Step.of("RUCCSAMT of " + totals.ruc(), Quantity.cents(run.charges()[qse]));
    if (run.isByFormula()) {
      step.by(RucRules.FORMULA).from(totals(run));
      return run.formulaAppliesTo(qse)
          ? run.formula().explain(step, name -> run.value(name, qse))
          : step.note("The formula is not applied to a QSE with neither load nor a shortfall.");
    }
    step.by(RucRules.COST_SHARE);
    if (run.shortMw()[qse] == 0) {
      return step.note("It is not short.");
    }
    Step share =
        Step.of("short QSEs' share", Quantity.cents(run.costShare()))
            .is(
                "round(-RUCMWAMTRUCTOT / 4 x min(1, cap_multiple x RUCSFTOT / RUCCAPTOT))",
                "round(%s x min(1, %s x %s / %s))",
                Quantity.cents(-totals.makeWhole()),
                Quantity.of(question.settings().of(RucKeys.CAP_MULTIPLE), ""),
                Quantity.mw(run.totalShortMw()),
                Quantity.mw(totals.committedMw()))
            .from(totals(run));
    step.from(share);
    return totals.posted() == null
        ? new SplitStep(run.costShare(), run.shortMw(), qse, Quantity::mw)
            .explain(step, share.name(), "RUCSF")
        : RucQseSteps.ownShare(
            step, share, "RUCSF", Quantity.mw(run.shortMw()[qse]), Quantity.mw(run.totalShortMw()));
  }

  private Step totals(RunCharge run) {
    RunTotals totals = run.totals();
    Step step = Step.of("RUCMWAMTRUCTOT / 4", Quantity.cents(totals.makeWhole()));
    if (totals.posted() != null) {
      return step.reading(new InputRow(totals.posted()));
    }
    Working grid = Working.of("resource", "purpose", "HSL added, MW", "the hour's make-whole $");
    SummedTotals.chargeable(
            RucDay.of(question.market()).units(question.hour()), question.settings())
        .filter(unit -> unit.commitment().text("ruc").equals(totals.ruc()))
        .forEach(
            unit ->
                grid.add(
                    unit.resource().name(),
                    unit.commitment().text("purpose"),
                    Quantity.mw(unit.addedMw()),
                    Quantity.cents(unit.makeWhole())));
    return step.is("this interval's part of the run's make-whole for the hour")
        .note("RUCCAPTOT is the sum of the HSL added.")
        .showing(grid);
  }
}
