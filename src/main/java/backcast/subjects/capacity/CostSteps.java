package backcast.subjects.capacity;

import backcast.model.day.Resource;
import backcast.model.rules.Rulebook;
import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.Step;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.GenericCost.Kind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Protocols 6.8.2.1: generic costs and the fuel price. Ask only for a figure that settlement used:
 * one that it did not need may be missing.
 */
public final class CostSteps {

  public static final Rulebook RULES = PaymentRules.COSTS;

  private final Question question;
  private boolean usesFuel;

  public CostSteps(Question question) {
    this.question = question;
  }

  /** The FIP, noted as used. */
  public Quantity fuel() {
    usesFuel = true;
    return Quantity.of(FuelIndex.price(question.market(), question.settings()), "$/MMBtu");
  }

  /** The FIP's own step, if any figure so far has used it. */
  public List<Step> fuelIfUsed() {
    if (!usesFuel) {
      return List.of();
    }
    LocalDate day = question.date().date();
    TableRow row =
        Objects.requireNonNull(
            FuelIndex.of(question.market()).on(day, question.settings().of(Keys.STATEMENT)));
    LocalDate published = row.date("price_date");
    String reason;
    if (published.equals(day)) {
      reason = "The price published for the operating day, " + day + ".";
    } else if (published.isAfter(day)) {
      reason =
          "No price was published for "
              + day
              + ", so the next one applies: that of "
              + published
              + ".";
    } else {
      reason =
          day
              + " lies in a run of more than two unpublished days, so an initial statement takes the last price before it: that of "
              + published
              + ".";
    }
    return List.of(
        Step.of("FIP", fuel()).by(PaymentRules.FUEL_PRICE).note(reason).reading(new InputRow(row)));
  }

  public Step generic(Resource resource, Kind wanted) {
    GenericCosts table = question.settings().of(Keys.GENERIC_COSTS);
    Kind kind = table.applying(resource.category(), wanted);
    GenericCost cost = Objects.requireNonNull(table.listed(resource.category(), kind));
    BigDecimal amount =
        GenericCosts.amount(question.market(), resource, wanted, question.settings());
    boolean startup = wanted == Kind.STARTUP || wanted == Kind.HOT_STARTUP;
    Step step = Step.of(name(wanted), Quantity.of(amount, startup ? Quantity.DOLLARS : "$/MWh"));
    fillIn(step, cost, resource);
    String cell = "the " + kind.key() + " cost of category " + resource.category();
    if (cost.equals(GenericCosts.BUILT_IN.listed(resource.category(), kind))) {
      step.by(PaymentRules.BUILT_IN_COST).note("This is " + cell + ".");
    } else {
      step.by(PaymentRules.OWN_COST).note("The rule file supplies " + cell + ".");
    }
    return wanted == Kind.OPERATIONAL && kind != wanted
        ? step.assuming(PaymentRules.BORROWED_FUEL)
        : step;
  }

  private void fillIn(Step step, GenericCost cost, Resource resource) {
    List<String> symbols = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    if (cost.dollars().signum() != 0) {
      symbols.add(number(cost.dollars()));
      numbers.add(number(cost.dollars()));
    }
    if (cost.mmbtu().signum() != 0) {
      symbols.add(number(cost.mmbtu()) + " x FIP");
      numbers.add(number(cost.mmbtu()) + " x " + fuel().operand());
    }
    if (cost.mmbtuPerMw().signum() != 0 && resource.maxMw().signum() != 0) {
      symbols.add(number(cost.mmbtuPerMw()) + " x FIP x max_mw");
      numbers.add(
          number(cost.mmbtuPerMw()) + " x " + fuel().operand() + " x " + number(resource.maxMw()));
    }
    if (!symbols.equals(numbers)) {
      step.is(String.join(" + ", symbols), "%s", String.join(" + ", numbers));
    }
  }

  private static String number(BigDecimal value) {
    return Quantity.of(value, "").operand();
  }

  private static String name(Kind kind) {
    return switch (kind) {
      case FUEL_UP -> "fuel-up cost";
      case FUEL_DOWN -> "fuel-down cost";
      case STARTUP, HOT_STARTUP -> "start-up cost";
      case MINIMUM_ENERGY -> "minimum energy cost";
      case OPERATIONAL -> "operational cost";
    };
  }
}
