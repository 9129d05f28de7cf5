package backcast.study.compare;

import backcast.model.Cents;
import backcast.model.Micros;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumMap;

/** Exact running totals of each {@link Figure}. */
public final class Figures implements Serializable {
  private static final long serialVersionUID = 1;
  private static final BigDecimal NO_MWH = Micros.decimal(0);
  private static final BigDecimal NO_MONEY = Cents.dollars(0);

  private final EnumMap<Figure, BigDecimal> values = new EnumMap<>(Figure.class);

  public BigDecimal of(Figure figure) {
    if (figure == Figure.NET_AMOUNT) {
      return Figure.BILLED.stream().map(this::of).reduce(NO_MONEY, BigDecimal::add);
    }
    return values.getOrDefault(figure, figure == Figure.SHORT_MWH ? NO_MWH : NO_MONEY);
  }

  /** Positive: the QSE paid for what others caused. */
  public BigDecimal crossSubsidy() {
    return of(Figure.TOTAL_CHARGE).subtract(of(Figure.CAUSED_COST));
  }

  void add(Figure figure, BigDecimal amount) {
    values.merge(figure, amount, BigDecimal::add);
  }

  void addAll(Figures other) {
    other.values.forEach(this::add);
  }
}
