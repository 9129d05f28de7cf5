package backcast.subjects.procurement;

import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How the market clears.
 *
 * @param nonBidFactor the 2006 text's adjustment to the generic cost of a unit with no bid
 * @param costs the rule set that gives the generic costs and the fuel price rule
 */
public record ClearingRules(Text text, BigDecimal nonBidFactor, RuleSet costs)
    implements Serializable {
  private static final BigDecimal HIGHEST_FACTOR = BigDecimal.valueOf(100);

  /** The versions of Protocols 6.6.3.2.1. */
  public enum Text {
    EARLY("early"),
    OF_2006("2006"),
    SUBMITTED("prr676-submitted");

    private final String label;

    Text(String label) {
      this.label = label;
    }

    public static Text named(String name) {
      return Arrays.stream(values())
          .filter(text -> text.label.equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new Refusal(
                      "There is no text '" + name + "'. Choose early, 2006 or prr676-submitted."));
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** The sources give no value for the factor. With none, generic cost stands as it is. */
  public static ClearingRules of(Text text, @Nullable BigDecimal nonBidFactor, RuleSet costs) {
    if (text == Text.EARLY && nonBidFactor != null) {
      throw new Refusal("The early text has no non-bid factor: it takes every useful bid first.");
    }
    if (text == Text.SUBMITTED && nonBidFactor != null) {
      throw new Refusal("PRR676 as submitted has no non-bid factor: all are at generic cost.");
    }
    return new ClearingRules(text, nonBidFactor == null ? BigDecimal.ONE : nonBidFactor, costs);
  }

  /** Clears one market, after those that the day has had. */
  Clearing clear(RprsMarket market, Clearing earlier) {
    return switch (text) {
      case EARLY -> EarlyText.clear(market, earlier);
      case OF_2006 -> Text2006.clear(market, earlier, nonBidFactor);
      case SUBMITTED -> SubmittedText.clear(market, earlier);
    };
  }

  public ClearingRules {
    if (nonBidFactor.signum() <= 0 || nonBidFactor.compareTo(HIGHEST_FACTOR) > 0) {
      throw new Refusal(
          "The non-bid factor must be above 0 and at most 100, not " + nonBidFactor + ".");
    }
  }
}
