package backcast.study.reconcile;

import backcast.model.Cents;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** How well one rule set matches the bill. */
public final class Fit {
  private final String ruleSet;
  private final Map<Difference.Kind, Long> counts = new EnumMap<>(Difference.Kind.class);
  private long matching;
  private BigDecimal distance = Cents.dollars(0);
  private BigDecimal distanceReversed = Cents.dollars(0);

  Fit(String ruleSet) {
    this.ruleSet = ruleSet;
  }

  void add(Difference line, BigDecimal tolerance) {
    BigDecimal size = line.amount().abs();
    if (size.compareTo(tolerance) > 0) {
      counts.merge(line.kind(), 1L, Long::sum);
    } else {
      matching++;
    }
    distance = distance.add(size);
    BigDecimal billed = Objects.requireNonNullElse(line.billed(), BigDecimal.ZERO);
    distanceReversed = distanceReversed.add(line.amount().add(billed).add(billed).abs());
  }

  public String ruleSet() {
    return ruleSet;
  }

  /** Lines within the tolerance. */
  public long matching() {
    return matching;
  }

  public long count(Difference.Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  /** The sizes of all differences added up, so that one too high does not hide one too low. */
  public BigDecimal distance() {
    return distance;
  }

  /** The same, had the bill the opposite signs. */
  BigDecimal distanceReversed() {
    return distanceReversed;
  }
}
