package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.day.Resource;
import backcast.model.rules.Rule;
import backcast.model.rules.Settings;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.ClaimTables.NonfuelBasis;
import backcast.subjects.capacity.CostClaim.Item;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One claim's row of {@code verified_costs}. */
record ClaimSteps(Question question, UnitPayment payment, CostClaim claim) {

  ResultRow row() {
    ClaimReview review = new ClaimReview(question.market(), claim, question.settings());
    review.warn();
    List<Step> items = Arrays.stream(Item.values()).map(this::item).toList();
    List<Step> steps = new ArrayList<>(List.of(lowLimitMwh()));
    steps.addAll(items);
    steps.add(
        Step.column("verified_cost", Quantity.cents(claim.verifiedCost()))
            .is("sum of the six items", "%s", Step.sum(items))
            .by(ClaimRules.SUM)
            .assuming(ClaimRules.ROUNDED)
            .note(
                review.nonfuelNeedsDocuments()
                    ? "Its non-fuel items need documents: maintenance and outage delay always do, and so does a start-up cost above the generic one."
                    : "No non-fuel item needs documents.")
            .reading(new InputRow(claim.row())));
    steps.add(additionalPayment());
    steps.addAll(fuelDocuments(review));
    return ResultRow.of(
        ClaimTables.VERIFIED_COSTS,
        steps,
        "resource",
        question.name(),
        "first_hour",
        Integer.toString(claim.row().whole("first_hour")));
  }

  private Resource resource() {
    return claim.instruction().resource();
  }

  private Quantity energy() {
    return Quantity.of(claim.lowLimitMwh(), "MWh");
  }

  private Step lowLimitMwh() {
    LowLimits limits = new LowLimits(question.market(), resource());
    Step step = Step.of("E", energy()).reading(new InputRow(resource().row()));
    List<Quantity> hours = new ArrayList<>();
    for (Deployment hour : claim.instruction().hours()) {
      hours.add(Quantity.of(limits.mw(hour.hour()), "MW"));
      limits.cite(step, hour.hour());
    }
    return step.is("sum of each hour's low_limit_mw", "%s", Quantity.sum(hours))
        .note("The energy at the low limit over the instructed hours.");
  }

  private Step item(Item item) {
    Step step =
        Step.column(item.name().toLowerCase(Locale.ROOT), Quantity.cents(claim.cents(item)))
            .by(rule(item));
    if (claim.instruction().wasOnline()
        && (item == Item.STARTUP_FUEL || item == Item.NONFUEL_STARTUP)) {
      return step.assuming(ClaimRules.NO_START);
    }
    if (!isClaimed(item)) {
      return step.note("Not claimed.");
    }
    return switch (item) {
      case STARTUP_FUEL ->
          step.is(
              "round(startup_mmbtu x fuel_price)",
              "round(%s x %s)",
              given("startup_mmbtu"),
              given("fuel_price"));
      case NONFUEL_STARTUP -> nonfuelStartup(step);
      case LOW_LIMIT_FUEL ->
          step.is(
              "round(heat_rate x E x fuel_price)",
              "round(%s x %s x %s)",
              given("heat_rate"),
              energy(),
              given("fuel_price"));
      case MAINTENANCE ->
          step.is(
                  "round(maintenance_per_mwh x E)",
                  "round(%s x %s)",
                  given("maintenance_per_mwh"),
                  energy())
              .assuming(ClaimRules.MAINTAINED_ENERGY);
      case SHUTDOWN -> shutdown(step);
      case OUTAGE_DELAY -> step.note("As claimed.");
    };
  }

  private static Rule rule(Item item) {
    return switch (item) {
      case STARTUP_FUEL -> ClaimRules.STARTUP_FUEL;
      case NONFUEL_STARTUP -> ClaimRules.NONFUEL_STARTUP;
      case LOW_LIMIT_FUEL -> ClaimRules.LOW_LIMIT_FUEL;
      case MAINTENANCE -> ClaimRules.MAINTENANCE;
      case SHUTDOWN -> ClaimRules.SHUTDOWN;
      case OUTAGE_DELAY -> ClaimRules.OUTAGE_DELAY;
    };
  }

  private boolean isClaimed(Item item) {
    TableRow row = claim.row();
    return switch (item) {
      case STARTUP_FUEL -> row.has("startup_mmbtu");
      case NONFUEL_STARTUP -> claim.nonfuelBasis() != null;
      case LOW_LIMIT_FUEL -> row.has("heat_rate");
      case MAINTENANCE -> row.has("maintenance_per_mwh");
      case SHUTDOWN -> row.has("shutdown_mmbtu") || row.has("shutdown_revenue");
      case OUTAGE_DELAY -> row.has("outage_delay");
    };
  }

  private Step nonfuelStartup(Step step) {
    if (claim.nonfuelBasis() == NonfuelBasis.DOCUMENTED) {
      return step.note("The documented cost, as claimed.");
    }
    GenericCost printed =
        GenericCosts.BUILT_IN.listed(resource().category(), GenericCost.Kind.STARTUP);
    if (printed != null && printed.dollars().compareTo(claim.exact(Item.NONFUEL_STARTUP)) == 0) {
      step.by(ClaimRules.GENERIC_STARTUP);
    } else {
      step.by(PaymentRules.OWN_COST);
    }
    step.note(
        "The fixed dollars of the generic start-up cost of category "
            + resource().category()
            + ".");
    TableRow choice = claim.genericChoice();
    return choice == null
        ? step
        : step.note(
                "An earlier claim chose the generic cost, which holds for the rest of the calendar year.")
            .reading(new InputRow(choice));
  }

  private Step shutdown(Step step) {
    Step revenue = Step.of("revenue", Quantity.dollars(claim.shutdownRevenue()));
    if (claim.row().has("shutdown_revenue")) {
      revenue.note("The claim's shutdown_revenue.");
    } else {
      revenue
          .is("sum of MCPE x MR after the instruction, for three hours at most")
          .assuming(ClaimRules.SHUTDOWN_END);
      new Readings(question.market(), resource(), Settings.DEFAULTS)
          .tabulate(
              revenue,
              claim.shutdownIntervals().stream().mapToInt(Integer::intValue).toArray(),
              j -> Quantity.dollars(claim.shutdownRevenue(j)));
    }
    if (claim.stayedOn()) {
      step.note("The meter shows that the unit stayed on.").assuming(ClaimRules.STAYED_ON);
    }
    return step.is(
            "round(shutdown_mmbtu x fuel_price - revenue)",
            "round(%s x %s - %s)",
            given("shutdown_mmbtu"),
            given("fuel_price"),
            revenue.figure())
        .from(revenue);
  }

  private Step additionalPayment() {
    long[] earned = payment.earned();
    return Step.column("additional_payment", Quantity.cents(-Cents.sum(payment.topUp(earned))))
        .is(
            "-max(0, round("
                + UnitPayment.PREMIUM
                + " x verified_cost) - what all its hours earned)",
            "-max(0, round(%s x %s) - %s)",
            UnitPayment.PREMIUM,
            Quantity.cents(claim.verifiedCost()),
            Quantity.cents(Cents.sum(earned)))
        .by(rule(payment))
        .note("For the whole instruction. It is already inside the payments of resource_hourly.");
  }

  private List<Step> fuelDocuments(ClaimReview review) {
    if (!claim.hasFuel()) {
      return List.of();
    }
    Step step =
        Step.of("fuel_price", Quantity.of(claim.row().decimal("fuel_price"), "$/MMBtu"))
            .by(ClaimRules.FUEL_DOCUMENTS);
    BigDecimal limit = review.fuelLimit();
    if (limit == null) {
      return List.of(step.note("It needs documents: only gas-fired units are excused."));
    }
    CostSteps costs = new CostSteps(question);
    Step threshold =
        Step.of("limit", Quantity.of(limit, "$/MMBtu"))
            .is(
                Keys.FUEL_DOCUMENTS_MULTIPLE.key() + " x FIP",
                "%s x %s",
                Quantity.of(question.settings().of(Keys.FUEL_DOCUMENTS_MULTIPLE), ""),
                costs.fuel());
    step.note(
        review.fuelNeedsDocuments()
            ? "It needs documents: it is not under the limit."
            : "It needs no documents: it is under the limit.");
    return List.of(step.from(threshold.from(costs.fuelIfUsed())));
  }

  private Quantity given(String column) {
    return Quantity.of(claim.row().has(column) ? claim.row().decimal(column) : BigDecimal.ZERO, "");
  }

  /** The rule that lets the payment rise to its verified cost. */
  static Rule rule(UnitPayment payment) {
    return payment instanceof RprsPayment ? ClaimRules.ON_RPRS : PaymentRules.VERIFIED;
  }

  /** Where a verified cost comes from a claim, points to the row that itemises it. */
  static List<Step> ofClaim(Question question, UnitPayment payment) {
    CostClaim claim = payment.claim();
    return claim == null
        ? List.of()
        : List.of(
            Step.of("verified cost", Quantity.cents(claim.verifiedCost()))
                .note(
                    "The claim of " + question.name() + ", itemised under verified_costs below."));
  }

  /** The resource's claim for an instruction that covers the hour, if it has one. */
  static List<ResultRow> rows(Question question) {
    List<ResultRow> rows = new ArrayList<>();
    for (UnitPayment payment :
        CostClaims.payments(DaySettlement.of(question.market()), question.settings())) {
      CostClaim claim = payment.claim();
      if (claim != null
          && claim.instruction().resource().name().equals(question.name())
          && claim.instruction().hours().stream().anyMatch(h -> h.hour() == question.hour())) {
        rows.add(new ClaimSteps(question, payment, claim).row());
      }
    }
    return rows;
  }
}
