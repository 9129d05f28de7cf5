package backcast.study.explain;

import static backcast.market.Standing.ASSUMED;
import static backcast.market.Standing.PRINTED;
import static backcast.market.Standing.PROSE;

import backcast.market.Cents;
import backcast.rules.GenericCost;
import backcast.rules.RuleFiles;
import backcast.rules.ServiceKeys;
import backcast.settlement.ClaimReview;
import backcast.settlement.CostClaim;
import backcast.settlement.CostClaim.Item;
import backcast.settlement.OomcPayment;
import backcast.settlement.Resource;
import backcast.tables.ServiceTables;
import backcast.tables.ServiceTables.NonfuelBasis;
import backcast.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One claim's row of {@code verified_costs}. */
record ClaimSteps(Question question, OomcPayment payment, CostClaim claim) {
  private static final String SECTION = "6.8.2.2(5)";
  private static final List<String> PARAGRAPHS = List.of("i", "ii", "iii", "iv", "v", "vi");

  ResultRow row() {
    ClaimReview review = new ClaimReview(question.market(), claim, question.settings());
    review.warn();
    List<Step> items = Arrays.stream(Item.values()).map(this::item).toList();
    List<Step> steps = new ArrayList<>(List.of(lowLimitMwh()));
    steps.addAll(items);
    steps.add(
        Step.column("verified_cost", Figure.cents(claim.verifiedCost()))
            .is("sum of the six items", "%s", Step.sum(items))
            .by(SECTION, PROSE)
            .assuming("Each item is rounded to the cent.")
            .note(
                review.nonfuelNeedsDocuments()
                    ? "Its non-fuel items need documents: maintenance and outage delay always do, and so does a start-up cost above the generic one."
                    : "No non-fuel item needs documents.")
            .reading(new InputRow(claim.row())));
    steps.add(additionalPayment());
    steps.addAll(fuelDocuments(review));
    return ResultRow.of(
        ServiceTables.VERIFIED_COSTS,
        steps,
        "resource",
        question.name(),
        "first_hour",
        Integer.toString(claim.row().whole("first_hour")));
  }

  private Resource resource() {
    return claim.instruction().resource();
  }

  private Figure energy() {
    return Figure.of(claim.lowLimitMwh(), "MWh");
  }

  private Step lowLimitMwh() {
    return Step.of("E", energy())
        .is(
            "low_limit_mw x N",
            "%s x %s",
            Figure.of(resource().lowLimitMw(), "MW"),
            claim.instruction().length())
        .note("The energy at the low limit over the instructed hours.")
        .reading(new InputRow(resource().row()));
  }

  private Step item(Item item) {
    Step step =
        Step.column(item.name().toLowerCase(Locale.ROOT), Figure.cents(claim.cents(item)))
            .by(
                SECTION + "(b)(" + PARAGRAPHS.get(List.of(Item.values()).indexOf(item)) + ")",
                PROSE);
    if (claim.instruction().wasOnline()
        && (item == Item.STARTUP_FUEL || item == Item.NONFUEL_STARTUP)) {
      return step.assuming("A unit that was already on line has no start-up to claim.");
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
              .assuming("The rate applies to the energy at the low limit.");
      case SHUTDOWN -> shutdown(step);
      case OUTAGE_DELAY -> step.note("As claimed.");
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
        RuleFiles.defaults().genericCosts().listed(resource().category(), GenericCost.Kind.STARTUP);
    if (printed != null && printed.dollars().compareTo(claim.exact(Item.NONFUEL_STARTUP)) == 0) {
      step.by(step.section(), PRINTED);
    } else {
      step.by("Rule file", ASSUMED);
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
    Step revenue = Step.of("revenue", Figure.dollars(claim.shutdownRevenue()));
    if (claim.row().has("shutdown_revenue")) {
      revenue.note("The claim's shutdown_revenue.");
    } else {
      revenue
          .is("sum of MCPE x MR after the instruction, for three hours at most")
          .assuming("The shutdown ends when the meter reads zero or the unit is deployed again.");
      new Readings(question.market(), resource())
          .tabulate(
              revenue,
              claim.shutdownIntervals().stream().mapToInt(Integer::intValue).toArray(),
              j -> Figure.dollars(claim.shutdownRevenue(j)));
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
    return Step.column("additional_payment", Figure.cents(-Cents.sum(payment.topUp(earned))))
        .is(
            "-max(0, round("
                + OomcPayment.PREMIUM
                + " x verified_cost) - what all its hours earned)",
            "-max(0, round(%s x %s) - %s)",
            OomcPayment.PREMIUM,
            Figure.cents(claim.verifiedCost()),
            Figure.cents(Cents.sum(earned)))
        .by(SECTION, PROSE)
        .note("For the whole instruction. It is already inside the payments of resource_hourly.");
  }

  private List<Step> fuelDocuments(ClaimReview review) {
    if (!claim.hasFuel()) {
      return List.of();
    }
    Step step =
        Step.of("fuel_price", Figure.of(claim.row().decimal("fuel_price"), "$/MMBtu"))
            .by(SECTION + "(b)", PROSE);
    BigDecimal limit = review.fuelLimit();
    if (limit == null) {
      return List.of(step.note("It needs documents: only gas-fired units are excused."));
    }
    CostSteps costs = new CostSteps(question);
    Step threshold =
        Step.of("limit", Figure.of(limit, "$/MMBtu"))
            .is(
                ServiceKeys.FUEL_DOCUMENTS_MULTIPLE.key() + " x FIP",
                "%s x %s",
                Figure.of(question.settings().of(ServiceKeys.FUEL_DOCUMENTS_MULTIPLE), ""),
                costs.fuel());
    step.note(
        review.fuelNeedsDocuments()
            ? "It needs documents: it is not under the limit."
            : "It needs no documents: it is under the limit.");
    return List.of(step.from(threshold.from(costs.fuelIfUsed())));
  }

  private Figure given(String column) {
    return Figure.of(claim.row().has(column) ? claim.row().decimal(column) : BigDecimal.ZERO, "");
  }
}
