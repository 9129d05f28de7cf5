package backcast.study.reconcile;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A line on which we and the bill differ by more than the tolerance. A side that lacks it is null.
 */
public record Difference(Line line, @Nullable BigDecimal billed, @Nullable BigDecimal ours) {
  static final Comparator<Difference> LARGEST_FIRST =
      Comparator.comparing((Difference difference) -> difference.amount().abs())
          .reversed()
          .thenComparing(Difference::line, Line.ORDER);

  /** How the two sides disagree. */
  public enum Kind {
    DIFFERENT,
    ONLY_BILLED,
    ONLY_OURS;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Kind kind() {
    return billed == null ? Kind.ONLY_OURS : ours == null ? Kind.ONLY_BILLED : Kind.DIFFERENT;
  }

  /** Ours less billed. */
  public BigDecimal amount() {
    return Objects.requireNonNullElse(ours, BigDecimal.ZERO)
        .subtract(Objects.requireNonNullElse(billed, BigDecimal.ZERO));
  }
}
