package backcast.model.report;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A figure that is known to lie between two others, which are equal where it is exact. */
public record Bounds(BigDecimal low, BigDecimal high) {
  public static Bounds exactly(BigDecimal figure) {
    return new Bounds(figure, figure);
  }

  public Bounds plus(Bounds other) {
    return new Bounds(low.add(other.low), high.add(other.high));
  }

  /** The figure, or null where it is only bounded. */
  public @Nullable BigDecimal exact() {
    return isExact() ? low : null;
  }

  /** Whatever each truly is, their difference lies within these. */
  public Bounds minus(Bounds other) {
    return new Bounds(low.subtract(other.high), high.subtract(other.low));
  }

  public boolean isExact() {
    return low.compareTo(high) == 0;
  }

  /** Such as "1.00 to 2.50", with each end in the given form. */
  public String text(Function<BigDecimal, String> form) {
    return isExact() ? form.apply(low) : form.apply(low) + " to " + form.apply(high);
  }

  /**
   * For programs: the figure under its name, null unless it is exact, and its ends if they are
   * wanted.
   */
  public Map<String, @Nullable BigDecimal> fields(String name, boolean withEnds) {
    Map<String, @Nullable BigDecimal> fields = new LinkedHashMap<>();
    fields.put(name, exact());
    if (withEnds) {
      fields.put(name + "_low", low);
      fields.put(name + "_high", high);
    }
    return fields;
  }

  /** For a sentence. */
  public String inDollars() {
    return isExact()
        ? Wording.dollars(low)
        : "between " + Wording.dollars(low) + " and " + Wording.dollars(high);
  }

  /** A change in what is paid, for a sentence. */
  public String asChange() {
    if (low.signum() < 0 && high.signum() > 0) {
      return "anything from "
          + Wording.dollars(low.negate())
          + " less to "
          + Wording.dollars(high)
          + " more";
    }
    if (low.signum() < 0) {
      return new Bounds(high.negate(), low.negate()).inDollars() + " less";
    }
    return high.signum() == 0 ? "the same" : inDollars() + " more";
  }
}
