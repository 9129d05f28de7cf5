package backcast.study.compare;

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

  private final Figures base = new Figures();
  private final Figures with = new Figures();
  private final TreeMap<String, Figures> parts = new TreeMap<>();

  public static Change sum(Collection<Change> changes) {
    Change sum = new Change();
    changes.forEach(sum::addAll);
    return sum;
  }

  public Figures base() {
    return base;
  }

  public Figures with() {
    return with;
  }

  public BigDecimal of(Figure figure) {
    return with.of(figure).subtract(base.of(figure));
  }

  /** Of the base's size, so that it has the sign of the change. Null when the base is zero. */
  public @Nullable BigDecimal percent(Figure figure) {
    BigDecimal size = base.of(figure).abs();
    return size.signum() == 0
        ? null
        : of(figure).movePointRight(2).divide(size, PERCENT_SCALE, RoundingMode.HALF_UP);
  }

  /** What one setting adds to the change. */
  public BigDecimal part(String setting, Figure figure) {
    return parts.getOrDefault(setting, new Figures()).of(figure);
  }

  void addPart(String setting, Figure figure, BigDecimal amount) {
    if (amount.signum() != 0) {
      parts.computeIfAbsent(setting, absent -> new Figures()).add(figure, amount);
    }
  }

  void addParts(Change other) {
    other.parts.forEach(
        (setting, part) -> parts.computeIfAbsent(setting, absent -> new Figures()).addAll(part));
  }

  void addAll(Change other) {
    base.addAll(other.base);
    with.addAll(other.with);
    addParts(other);
  }
}
