package backcast.subjects.oome;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;

import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Working;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CostSteps;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.Deployments;
import backcast.subjects.capacity.LowLimits;
import backcast.subjects.capacity.MarketHour;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.oome.OomeTables.Direction;
import backcast.subjects.services.Accounts.Account;
import backcast.subjects.services.ServiceSteps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The rows of one hour's out-of-merit energy in one direction. */
record OomeSteps(Question question, OomeHour hour) {

  List<ResultRow> ofResource() {
    return hour.payments().stream()
        .filter(payment -> payment.resource().name().equals(question.name()))
        .map(this::row)
        .toList();
  }

  private ResultRow row(OomePayment payment) {
    CostSteps costs = new CostSteps(question);
    Step instructed =
        Step.column("instructed_mwh", Quantity.mwh(payment.instructedMwh()))
            .note("OOME " + hour.direction() + ", paid to " + payment.resource().qse() + ".")
            .reading(payment.instructions().stream().map(InputRow::new).toList())
            .reading(new InputRow(payment.resource().row()));
    Step paid = paid(payment, costs);
    List<Step> steps = new ArrayList<>(List.of(instructed, delivered(payment)));
    steps.addAll(costs.fuelIfUsed());
    steps.add(paid);
    return ResultRow.of(
        OomeTables.OOME_HOURLY,
        steps,
        "resource",
        question.name(),
        "direction",
        hour.direction().name());
  }

  private boolean isUp() {
    return hour.direction() == Direction.UP;
  }

  private Step delivered(OomePayment payment) {
    Step step = Step.column("delivered_mwh", Quantity.mwh(payment.deliveredMwh()));
    Working grid =
        Working.of("interval", "instructed MWh", "planned MWh", "MR MWh", "delivered MWh");
    for (TableRow instruction : payment.instructions()) {
      int j = instruction.interval();
      grid.add(
          j,
          Quantity.of(instruction.decimal("instructed_mwh"), ""),
          Quantity.of(instruction.decimal("planned_mwh"), ""),
          Quantity.of(question.market().generation(payment.resource(), j), ""),
          Quantity.of(payment.delivered(instruction), ""));
      step.reading(input(METERED_GENERATION, payment.resource().name(), j));
    }
    if (payment.instructions().stream().anyMatch(Deployments::isZonal)) {
      step.assuming(OomeRules.ZONAL);
    }
    List<Step> unpaid = new ArrayList<>();
    payment.instructions().forEach(instruction -> unpaid.addAll(unpaid(payment, instruction)));
    return step.is(
            "sum of min(instructed, max(0, "
                + (isUp() ? "MR - planned" : "planned - MR")
                + "))"
                + (unpaid.isEmpty() ? "" : " - what is left out"))
        .by(OomeRules.DELIVERED)
        .note("MR is metered generation, with a negative value counted as zero.")
        .showing(grid)
        .from(unpaid);
  }

  /** What 6.8.2.2(1) takes out of one interval. */
  private List<Step> unpaid(OomePayment payment, TableRow instruction) {
    String name = "left out of interval " + instruction.interval();
    Quantity moved = Quantity.of(payment.moved(instruction), "MWh");
    ZonalOome zonal = ZonalOome.of(question.market());
    if (zonal.wasOffLine(instruction)) {
      return List.of(
          Step.of(name, moved)
              .by(OomeRules.ON_LINE)
              .note("The unit was off line when its zonal instruction began.")
              .reading(zonal.meterBefore(instruction)));
    }
    BigDecimal under = payment.underLowLimit(instruction);
    if (under.signum() == 0) {
      return List.of();
    }
    LowLimits limits = new LowLimits(question.market(), payment.resource());
    return List.of(
        Step.of(name, Quantity.of(under, "MWh"))
            .is(
                "min(MWh moved, low_limit_mw / 4 - planned)",
                "min(%s, %s / 4 - %s)",
                moved,
                Quantity.of(limits.mw(hour.hour()), "MW"),
                Quantity.of(instruction.decimal("planned_mwh"), "MWh"))
            .by(OomeRules.LOW_LIMIT)
            .assuming(OomeRules.PAID_ONCE)
            .reading(limits.rows(hour.hour())));
  }

  private Step paid(OomePayment payment, CostSteps costs) {
    Step step = Step.column("payment", Quantity.cents(payment.payment()));
    if (!payment.isPayable()) {
      return step.by(OomeRules.DOWN_UNPAID)
          .note(
              "Nothing is paid downward ("
                  + question.setting(OomeSubject.OOME_DOWN_PAYMENT)
                  + ").");
    }
    step.by(OomeRules.PAYMENT);
    if (payment.deliveredMwh() == 0) {
      return step.note("Nothing was delivered, so nothing is paid.");
    }
    String zone = payment.resource().zone();
    Working grid = Working.of("interval", "delivered MWh", "MCPE $/MWh", "rate $/MWh", "amount $");
    List<Quantity> amounts = new ArrayList<>();
    for (TableRow instruction : payment.instructions()) {
      if (payment.delivered(instruction).signum() > 0) {
        int j = instruction.interval();
        Quantity amount = Quantity.dollars(payment.earned(instruction));
        amounts.add(amount);
        grid.add(
            j,
            Quantity.of(payment.delivered(instruction), ""),
            Quantity.of(question.market().mcpe(zone, j), ""),
            Quantity.of(payment.rate(instruction), ""),
            amount);
        step.reading(input(ENERGY_PRICES, zone, j));
      }
    }
    String rate = isUp() ? "fuel-up cost - MCPE" : "MCPE - fuel-down cost";
    return step.is(
            "-round(sum of delivered x max(0, " + rate + "))", "-round(%s)", Quantity.sum(amounts))
        .showing(grid)
        .from(costs.generic(payment.resource(), payment.costKind()));
  }

  /** Empty for a QSE with neither load nor an instructed unit. */
  List<ResultRow> ofQse() {
    String qse = question.name();
    List<OomePayment> own =
        hour.payments().stream().filter(each -> each.resource().qse().equals(qse)).toList();
    if ((own.isEmpty() && hour.weight(qse) == 0)
        || !MarketTotals.sharesAmongAll(question.market(), question.settings())) {
      return List.of();
    }
    Account account = hour.accounts().of(qse);
    Step weight =
        Step.column("weight_mwh", Quantity.mwh(hour.weight(qse)))
            .is("max(0, sum of metered_load over its zones and the hour's intervals)");
    for (String zone : DaySettlement.of(question.market()).books().zones()) {
      weight.reading(
          InputRow.inHour(
              METERED_LOAD,
              question.date(),
              question.market().tables().find(METERED_LOAD, qse, zone),
              question.hour()));
    }
    Step payment =
        Step.column("payment", Quantity.cents(account.payment()))
            .is("sum of its units' payments")
            .showing(units(own));
    return List.of(
        ServiceSteps.account(
            question,
            hour,
            List.of(
                Step.column("provided_mwh", Quantity.mwh(account.provided()))
                    .is("sum of what its units delivered"),
                weight,
                own.isEmpty() ? payment : payment.note("Explain any of them with --resource."),
                charge(account))));
  }

  private Step charge(Account account) {
    Step step = Step.column("charge", Quantity.cents(account.charge())).by(OomeRules.UPLIFT);
    MarketHour market = DaySettlement.of(question.market()).hour(question.hour());
    int qse = market.books().qse(question.name());
    if (qse < 0) {
      return step.note("It has no load.");
    }
    step.from(
        Step.of("cost", Quantity.cents(hour.cost()))
            .is("-(all " + hour.serviceName() + " payments)")
            .showing(units(hour.payments())));
    return new SplitStep(hour.cost(), market.loadWeights(), qse, Quantity::mwh)
        .explain(step, "cost", "load");
  }

  private static Working units(List<OomePayment> payments) {
    Working grid = Working.of("resource", "QSE", "delivered MWh", "payment $");
    for (OomePayment payment : payments) {
      grid.add(
          payment.resource().name(),
          payment.resource().qse(),
          Quantity.mwh(payment.deliveredMwh()),
          Quantity.cents(payment.payment()));
    }
    return grid;
  }

  private List<InputRow> input(Table table, String name, int interval) {
    return InputRow.of(
        table, question.date(), question.market().tables().find(table, name), interval, interval);
  }
}
