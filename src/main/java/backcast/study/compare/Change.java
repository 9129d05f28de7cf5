package backcast.study.compare;

import backcast.model.report.Amount;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Both sides' figures for one QSE or for all, in one month or in all. */
public final class Change implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PERCENT_SCALE = 2;

  private final Balances base = new Balances();
  private final Balances with = new Balances();
  private final TreeMap<String, Balances> parts = new TreeMap<>();

  public static Change sum(Collection<Change> changes) {
    Change sum = new Change();
    changes.forEach(sum::addAll);
    return sum;
  }

  public Balances base() {
    return base;
  }

  public Balances with() {
    return with;
  }

  public boolean isKnown(Amount figure) {
    return base.isKnown(figure) && with.isKnown(figure);
  }

  public BigDecimal of(Amount figure) {
    return with.of(figure).subtract(base.of(figure));
  }

  /** Of the base's size, so that it has the sign of the change. Null when the base is zero. */
  public @Nullable BigDecimal percent(Amount figure) {
    BigDecimal size = base.of(figure).abs();
    return size.signum() == 0
        ? null
        : of(figure).movePointRight(2).divide(size, PERCENT_SCALE, RoundingMode.HALF_UP);
  }

  /** What one setting adds to the change. */
  public BigDecimal part(String setting, Amount figure) {
    return parts.getOrDefault(setting, new Balances()).of(figure);
  }

  void addPart(String setting, Amount figure, BigDecimal amount) {
    if (amount.signum() != 0) {
      parts.computeIfAbsent(setting, absent -> new Balances()).add(figure, amount);
    }
  }

  void addParts(Change other) {
    other.parts.forEach(
        (setting, part) -> parts.computeIfAbsent(setting, absent -> new Balances()).addAll(part));
  }

  void addAll(Change other) {
    base.addAll(other.base);
    with.addAll(other.with);
    addParts(other);
  }
}
