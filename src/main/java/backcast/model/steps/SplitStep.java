package backcast.model.steps;

import backcast.model.Cents;
import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.LongFunction;

/** One party's part of a split: its exact share, and whether a leftover cent fell to it. */
public final class SplitStep {
  public static final Rulebook RULES = new Rulebook("Arithmetic", Evidence.ALWAYS);
  private static final Rule LEFTOVER =
      RULES.assumed(
          "Not a Protocol rule",
          "Leftover cents go to the largest remainders, and ties to the earlier party.");

  private final long amount;
  private final long[] weights;
  private final int party;
  private final LongFunction<Quantity> unit;

  /** The weights are every party's, and the unit turns one into its figure. */
  public SplitStep(long amount, long[] weights, int party, LongFunction<Quantity> unit) {
    this.amount = amount;
    this.weights = weights;
    this.party = party;
    this.unit = unit;
  }

  /**
   * Adds the split to a step whose value is the part that settlement gave.
   *
   * @param amountName what the formula calls the amount
   * @param weightName what it calls the party's weight
   */
  public Step explain(Step step, String amountName, String weightName) {
    String symbols = "split(" + amountName + ", " + weightName + ")";
    long total = Cents.sum(weights);
    if (amount == 0 || total == 0) {
      return step.is(symbols).note("There is nothing to split.");
    }
    Quantity share =
        Quantity.quotient(
            Cents.dollars(amount).multiply(BigDecimal.valueOf(weights[party])),
            BigDecimal.valueOf(total),
            Quantity.DOLLARS);
    Step exact =
        Step.of("exact share", share)
            .is(
                amountName + " x " + weightName + " / total " + weightName,
                "%s x %s / %s",
                Quantity.cents(amount),
                unit.apply(weights[party]),
                unit.apply(total));
    long cut = cut(weights[party], total);
    long extra = Cents.round(step.figure().value()) - cut;
    long left = amount;
    for (long weight : weights) {
      left -= cut(weight, total);
    }
    if (left != 0) {
      exact
          .assuming(LEFTOVER)
          .note(
              "Cutting every share down to the cent leaves "
                  + Words.count(Math.abs(left), "cent")
                  + " over. This share gets "
                  + (extra == 0 ? "none." : "one."));
    }
    return step.is(
            symbols + " = exact share cut to the cent + leftover cent",
            "%s + %s",
            Quantity.cents(cut),
            Quantity.cents(extra))
        .from(exact);
  }

  private long cut(long weight, long total) {
    return BigDecimal.valueOf(amount)
        .multiply(BigDecimal.valueOf(weight))
        .divide(BigDecimal.valueOf(total), 0, RoundingMode.DOWN)
        .longValueExact();
  }
}
