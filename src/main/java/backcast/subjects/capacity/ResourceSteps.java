package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.SplitStep;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Payments.Payment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One resource's row of {@code resource_hourly}. */
record ResourceSteps(Question question, CostSteps costs, Commitment commitment, Deployment hour) {

  /** Empty for a resource with no award or instruction in the hour. */
  static List<ResultRow> rows(Question question, Payments payments) {
    return payments.all().stream()
        .filter(payment -> payment.deployment().resource().name().equals(question.name()))
        .map(payment -> row(question, payment))
        .toList();
  }

  private static ResultRow row(Question question, Payment payment) {
    Deployment hour = payment.deployment();
    Commitment commitment =
        DaySettlement.of(question.market()).deployments().commitments().stream()
            .filter(each -> each.hours().contains(hour))
            .findFirst()
            .orElseThrow();
    List<Step> steps =
        new ResourceSteps(question, new CostSteps(question), commitment, hour)
            .steps(payment.amount());
    return ResultRow.of(
        CapacityResults.RESOURCE_HOURLY,
        steps,
        "resource",
        question.name(),
        "service",
        hour.service().name());
  }

  private List<Step> steps(long amount) {
    Step payment = Step.column("payment", Quantity.cents(amount));
    if (hour.service() == Deployment.Service.OOMC) {
      oomc(payment);
    } else {
      rprs(payment);
    }
    List<Step> steps = new ArrayList<>(List.of(mw(), length()));
    steps.addAll(costs.fuelIfUsed());
    steps.add(payment);
    return steps;
  }

  private Step mw() {
    String constraint = hour.constraint() == null ? "" : ", constraint " + hour.constraint();
    return Step.column("mw", Quantity.mw(hour.mw()))
        .note(
            hour.service()
                + " for purpose "
                + hour.purpose()
                + constraint
                + ", paid to "
                + hour.resource().qse()
                + ".")
        .reading(new InputRow(hour.row()))
        .reading(new InputRow(hour.resource().row()));
  }

  private Step length() {
    int hours = commitment.length();
    String span =
        (hours == 1 ? "hour " : "hours ")
            + Words.ranges(commitment.hours().stream().map(Deployment::hour).toList());
    Step step = Step.of("N", Quantity.of(BigDecimal.valueOf(hours), hours == 1 ? "hour" : "hours"));
    if (hour.service() == Deployment.Service.OOMC) {
      return step.note("The instruction covers " + span + ".");
    }
    step.by(PaymentRules.BID_PRICE)
        .note(
            "The unbroken run of "
                + (hour.isLocal() ? "LOCAL" : "CAPACITY or ZONAL")
                + " awards covers "
                + span
                + ".");
    return commitment.row().equals(hour.row())
        ? step
        : step.reading(new InputRow(commitment.row()));
  }

  private void rprs(Step payment) {
    RprsPayment run =
        new RprsPayment(DaySettlement.of(question.market()), commitment, question.settings());
    Quantity mw = Quantity.mw(hour.mw());
    payment.note(
        "The rule is "
            + question.setting(hour.isLocal() ? Keys.LOCAL_PAYMENT : Keys.RPRS_PAYMENT)
            + ".");
    switch (run.basis(hour)) {
      case HIGHER_OF_BID -> {
        Step bid = bidPrice(run);
        Step price = PriceSteps.ofZone(question, hour.resource().zone());
        payment
            .by(PaymentRules.HIGHER_OF_BID)
            .is(
                "-round(max(bid price, price[zone]) x mw)",
                "-round(max(%s, %s) x %s)",
                bid.figure(),
                price.figure(),
                mw)
            .from(bid, price);
      }
      case CLEARING_PRICE -> {
        Step price = PriceSteps.ofZone(question, hour.resource().zone());
        payment
            .by(PaymentRules.CLEARING_PRICE)
            .is("-round(price[zone] x mw)", "-round(%s x %s)", price.figure(), mw)
            .from(price);
      }
      case AS_BID -> {
        Step bid = bidPrice(run);
        payment
            .by(PaymentRules.LOCAL_AS_BID)
            .is("-round(bid price x mw)", "-round(%s x %s)", bid.figure(), mw)
            .from(bid);
      }
      case GENERIC_COST -> atGenericCost(payment, run);
    }
  }

  private void atGenericCost(Step payment, RprsPayment run) {
    Step cost = new GenericSteps(question, costs, commitment, run.generic()).cost(hour);
    payment
        .is("-round(generic cost)", "-round(%s)", cost.figure())
        .note(
            "The run is priced as an OOMC instruction with a cold start, no bid cap and no claw-back.")
        .from(cost);
    BigDecimal verified = run.verifiedCost();
    if (verified != null) {
      Step topUp = topUp(run, verified, run.earned(), commitment.hours().indexOf(hour));
      payment
          .is("-(round(generic cost) + top-up)", "-(round(%s) + %s)", cost.figure(), topUp.figure())
          .from(topUp);
    }
    if (!hour.isLocal()) {
      payment.by(PaymentRules.GENERIC_COST);
    } else if (question.settings().of(Keys.LOCAL_PAYMENT) == Keys.LocalPayment.GENERIC_COST) {
      payment.by(PaymentRules.LOCAL_AT_COST);
    } else if (RprsPayment.hadMarketSolution(hour.row())) {
      payment.by(PaymentRules.LOCAL_AS_BID).assuming(PaymentRules.LOCAL_UNBID);
    } else {
      payment
          .by(PaymentRules.LOCAL_AS_BID)
          .note("The award had no market solution, so its bid does not apply.");
    }
  }

  private Step bidPrice(RprsPayment run) {
    return Step.of("bid price", Quantity.of(run.bidPrice(hour), PriceSteps.UNIT))
        .is(
            "capacity_bid / N + hourly_bid",
            "%s / %s + %s",
            bid("capacity_bid"),
            commitment.length(),
            bid("hourly_bid"))
        .by(PaymentRules.BID_PRICE);
  }

  private Quantity bid(String part) {
    TableRow award = hour.row();
    return Quantity.of(award.has(part) ? award.decimal(part) : BigDecimal.ZERO, PriceSteps.UNIT);
  }

  private void oomc(Step payment) {
    OomcPayment instruction =
        new OomcPayment(DaySettlement.of(question.market()), commitment, question.settings());
    GenericSteps generic = new GenericSteps(question, costs, commitment, instruction.generic());
    long[] earned = instruction.earned();
    int index = commitment.hours().indexOf(hour);
    Step cost = generic.cost(hour);
    Step formula = Step.of("earned", Quantity.cents(earned[index])).by(generic.rule()).from(cost);
    if (hour.row().has("bid")) {
      formula.is(
          "round(min(bid x mw, generic cost))",
          "round(min(%s x %s, %s))",
          bid("bid"),
          Quantity.mw(hour.mw()),
          cost.figure());
    } else {
      formula
          .is("round(generic cost)", "round(%s)", cost.figure())
          .note("There is no bid, so no cap.");
    }
    payment.by(generic.rule()).from(formula);
    BigDecimal verified = instruction.verifiedCost();
    if (verified != null) {
      Step topUp = topUp(instruction, verified, earned, index);
      payment.is("-(earned + top-up)", "-(%s + %s)", formula.figure(), topUp.figure()).from(topUp);
    } else if (hour.row().has("verified_cost")) {
      payment.is("-earned").note("The verified cost counts only on a final statement.");
    } else {
      payment.is("-earned");
    }
  }

  private Step topUp(UnitPayment instruction, BigDecimal verified, long[] earned, int index) {
    long[] parts = instruction.topUp(earned);
    Working grid = Working.of("hour", "earned $");
    for (int h = 0; h < earned.length; h++) {
      grid.add(commitment.hours().get(h).hour(), Quantity.cents(earned[h]));
    }
    Step shortfall =
        Step.of("shortfall", Quantity.cents(Cents.sum(parts)))
            .is(
                "max(0, round("
                    + UnitPayment.PREMIUM
                    + " x verified cost) - what all its hours earned)",
                "max(0, round(%s x %s) - %s)",
                UnitPayment.PREMIUM,
                Quantity.dollars(verified),
                Quantity.cents(Cents.sum(earned)))
            .by(ClaimSteps.rule(instruction))
            .showing(grid)
            .from(ClaimSteps.ofClaim(question, instruction));
    long[] equally = new long[parts.length];
    Arrays.fill(equally, 1);
    Step step =
        Step.of("top-up", Quantity.cents(parts[index]))
            .by(ClaimSteps.rule(instruction))
            .note("The hours share the shortfall equally, above any bid cap.")
            .from(shortfall);
    return new SplitStep(
            Cents.sum(parts), equally, index, count -> Quantity.of(BigDecimal.valueOf(count), ""))
        .explain(step, "shortfall", "hours");
  }

  static String whyNoRow(Question question) {
    List<Integer> hours =
        DaySettlement.of(question.market()).deployments().commitments().stream()
            .filter(commitment -> commitment.resource().name().equals(question.name()))
            .map(Commitment::hours)
            .flatMap(List::stream)
            .map(Deployment::hour)
            .toList();
    return question.name()
        + " has no award or instruction in "
        + question.market().hourText(question.hour())
        + ". "
        + (hours.isEmpty()
            ? "It has no RPRS or OOMC hour that day."
            : "Its RPRS and OOMC hours that day: " + Words.ranges(hours) + ".");
  }
}
