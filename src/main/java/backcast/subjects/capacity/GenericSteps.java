package backcast.subjects.capacity;

import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.Quotient;
import backcast.model.day.Resource;
import backcast.model.rules.Rule;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.InputTables;
import backcast.model.tables.Series;
import backcast.subjects.capacity.GenericCost.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Protocols 6.8.2.2 and PRR347: one hour of a commitment at generic cost. */
record GenericSteps(
    Question question, CostSteps costs, Commitment commitment, GenericPayment generic) {

  Step cost(Deployment hour) {
    Step startup = startup();
    Step operating = creditsRevenue() ? operatingLessCredit(hour) : minimumEnergy(hour);
    boolean floored = creditsRevenue() || question.settings().of(Keys.OOMC_FLOOR);
    Step step = Step.of("generic cost", Quantity.of(generic.cost(hour), Quantity.DOLLARS));
    if (!creditsRevenue() && (floored || step.figure().value().signum() < 0)) {
      step.assuming(floored ? PaymentRules.FLOORED : PaymentRules.NO_FLOOR);
    }
    return step.is(
            floored ? "max(0, startup + operating)" : "startup + operating",
            floored ? "max(0, %s + %s)" : "%s + %s",
            startup.figure(),
            operating.figure())
        .by(rule())
        .note("The formula is " + question.setting(Keys.OOMC_FORMULA) + ".")
        .from(startup, operating);
  }

  Rule rule() {
    return creditsRevenue() ? PaymentRules.REVENUE_CREDIT : PaymentRules.MINIMUM_ENERGY;
  }

  private boolean creditsRevenue() {
    return question.settings().of(Keys.OOMC_FORMULA) == Keys.OomcFormula.REVENUE_CREDIT;
  }

  private Resource resource() {
    return commitment.resource();
  }

  private Readings readings() {
    return new Readings(question.market(), resource(), question.settings());
  }

  private Step startup() {
    int hours = commitment.length();
    Step step =
        Step.of("startup", Quantity.of(new Quotient(generic.startup(), hours), Quantity.DOLLARS))
            .by(rule());
    if (commitment.wasOnline()) {
      return step.note("The unit was already on line, so no start-up is paid.");
    }
    Step cost = costs.generic(resource(), generic.startupKind());
    if (generic.startupKind() == Kind.HOT_STARTUP) {
      cost.note(
          "The unit was off line for under 5 hours: a hot start, where its category has a cost for one.");
    }
    if (creditsRevenue()) {
      return step.is("start-up cost / N", "%s / %s", cost.figure(), hours)
          .assuming(PaymentRules.BORROWED_STARTUP)
          .from(cost);
    }
    Step ramp = ramp();
    Step clawback = clawback();
    boolean floored = question.settings().of(Keys.STARTUP_FLOOR);
    return step.is(
            (floored ? "max(0, " : "(") + "start-up cost - ramp revenue - claw-back) / N",
            floored ? "max(0, %s - %s - %s) / %s" : "(%s - %s - %s) / %s",
            cost.figure(),
            ramp.figure(),
            clawback.figure(),
            hours)
        .from(cost, ramp, clawback);
  }

  private Step ramp() {
    Step step =
        Step.of("ramp revenue", Quantity.dollars(generic.rampRevenue()))
            .is("sum of MCPE x MR over the 12 intervals before the first hour")
            .by(PaymentRules.MINIMUM_ENERGY)
            .note("MR is metered generation. An absent value is zero.");
    return readings()
        .tabulate(
            step, generic.rampIntervals().toArray(), j -> Quantity.dollars(generic.rampRevenue(j)));
  }

  private Step clawback() {
    Step step =
        Step.of("claw-back", Quantity.dollars(generic.clawback())).by(PaymentRules.MINIMUM_ENERGY);
    if (commitment.service() == Deployment.Service.RPRS) {
      return step.note("RPRS has no claw-back.");
    }
    step.note(runOn()).assuming(PaymentRules.RUN_ON);
    int[] intervals = generic.runOnIntervals().toArray();
    if (intervals.length == 0) {
      return step.note(
          "No interval counts: the first 12 are free, and nuclear, hydro, coal and lignite are exempt.");
    }
    boolean offset = question.settings().of(Keys.CLAWBACK_LOSSES) == Keys.ClawbackLosses.OFFSET;
    step.is(
            "max(0, sum of (MCPE - fuel-up cost) x MR over the run-on intervals after the first 12)",
            "max(0, %s)",
            Quantity.dollars(generic.runOnProfit()))
        .assuming(offset ? PaymentRules.LOSSES_OFFSET : PaymentRules.LOSSES_IGNORED)
        .from(costs.generic(resource(), Kind.FUEL_UP));
    return readings().tabulate(step, intervals, j -> Quantity.dollars(generic.runOnProfit(j)));
  }

  /** How long the unit stayed on after its instruction, and what ended that. */
  private String runOn() {
    int last = question.date().intervals();
    int j = commitment.lastInterval() + 1;
    while (j <= last
        && !isDeployed(j)
        && question.market().generation(resource(), j).signum() > 0) {
      j++;
    }
    String end =
        j > last
            ? "the day ended"
            : isDeployed(j)
                ? "it was deployed again in interval " + j
                : "it had no output in interval " + j;
    return "The unit ran on for "
        + Words.count(j - commitment.lastInterval() - 1, "interval")
        + " after the instruction; then "
        + end
        + ".";
  }

  private boolean isDeployed(int interval) {
    return DaySettlement.of(question.market()).deployments().isDeployed(resource(), interval);
  }

  private Step minimumEnergy(Deployment hour) {
    int[] intervals = intervals(hour);
    List<Quantity> amounts =
        IntStream.of(intervals).mapToObj(j -> Quantity.dollars(generic.minimumEnergy(j))).toList();
    LowLimits limits = new LowLimits(question.market(), resource());
    BigDecimal limit = limits.mw(hour.hour());
    Step step =
        Step.of("operating", Quantity.dollars(generic.operating(hour)))
            .is(
                "sum over the hour's intervals of (minimum energy cost - MCPE) x min(low_limit_mw / 4, MR)",
                "%s",
                Quantity.sum(amounts))
            .by(PaymentRules.MINIMUM_ENERGY)
            .note("low_limit_mw is " + Quantity.of(limit, "") + ", and MR is metered generation.");
    limits.cite(step, hour.hour());
    boolean generated = IntStream.of(intervals).anyMatch(j -> generic.counted(j).signum() != 0);
    if (generated && limit.signum() != 0) {
      step.from(costs.generic(resource(), Kind.MINIMUM_ENERGY));
    }
    return readings().tabulate(step, intervals, j -> Quantity.dollars(generic.minimumEnergy(j)));
  }

  private Step operatingLessCredit(Deployment hour) {
    BigDecimal mw = Micros.decimal(hour.mw());
    Working grid = Working.of("interval", "MCPE $/MWh", "credit $");
    List<Quantity> credits = new ArrayList<>();
    for (int j : intervals(hour)) {
      Quantity credit = Quantity.dollars(generic.revenueCredit(j, mw));
      credits.add(credit);
      grid.add(j, Quantity.of(question.market().mcpe(resource().zone(), j), ""), credit);
    }
    Step cost = costs.generic(resource(), Kind.OPERATIONAL);
    Series prices = question.market().tables().find(InputTables.ENERGY_PRICES, resource().zone());
    return Step.of("operating", Quantity.dollars(generic.operating(hour)))
        .is(
            "operational cost x mw - the sum of the intervals' credits",
            "%s x %s - (%s)",
            cost.figure(),
            Quantity.mw(hour.mw()),
            Quantity.sum(credits))
        .by(PaymentRules.REVENUE_CREDIT)
        .note(
            "A credit is max(0, MCPE - "
                + GenericPayment.CREDIT_HEAT_RATE
                + " x FIP) x mw / 4, and the FIP is "
                + costs.fuel()
                + ".")
        .showing(grid)
        .reading(InputRow.inHour(InputTables.ENERGY_PRICES, question.date(), prices, hour.hour()))
        .from(cost);
  }

  private static int[] intervals(Deployment hour) {
    return IntStream.rangeClosed(
            OperatingDay.firstInterval(hour.hour()), OperatingDay.lastInterval(hour.hour()))
        .toArray();
  }
}
