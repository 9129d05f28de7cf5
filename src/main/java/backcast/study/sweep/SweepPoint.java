package backcast.study.sweep;

import backcast.model.Cents;
import backcast.model.Names;
import backcast.model.report.Amount;
import backcast.model.report.Amount.Role;
import backcast.model.report.Bounds;
import backcast.model.subject.Catalog;
import backcast.study.compare.Balances;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one value of a sweep comes to, beside the base. A figure that the input cannot give is null.
 *
 * @param isBase whether its rules are the base's, so that nothing changes, even within a range
 */
record SweepPoint(
    String value,
    String market,
    Map<String, Balances> byQse,
    Map<String, Balances> base,
    boolean isBase) {
  private static final Bounds NOTHING = Bounds.exactly(Cents.dollars(0));

  private Balances of(String qse) {
    return byQse.getOrDefault(qse, new Balances());
  }

  @Nullable BigDecimal amount(String qse, Role role) {
    Amount amount = Catalog.amount(market, role);
    boolean known = of(qse).isKnown(amount) && !(role == Role.CAUSED_COST && chargesNobody());
    return known ? of(qse).of(amount) : null;
  }

  /** Rules that only pay units settle no causes, so their cross-subsidy is not zero but unknown. */
  boolean chargesNobody() {
    Amount caused = Catalog.amount(market, Role.CAUSED_COST);
    return !byQse.isEmpty()
        && byQse.values().stream().allMatch(qse -> qse.isKnown(caused) && !qse.has(caused));
  }

  Bounds charge(String qse) {
    return of(qse).charge(market);
  }

  Bounds charge() {
    return byQse.keySet().stream().map(this::charge).reduce(NOTHING, Bounds::plus);
  }

  /** Positive: the QSE paid for what others caused. */
  @Nullable BigDecimal crossSubsidy(String qse) {
    BigDecimal total = amount(qse, Role.TOTAL_CHARGE);
    BigDecimal caused = amount(qse, Role.CAUSED_COST);
    return total == null || caused == null ? null : total.subtract(caused);
  }

  /** Net of all charges and payments. A gain is negative. */
  Bounds change(String qse) {
    return isBase
        ? NOTHING
        : of(qse).net(market).minus(base.getOrDefault(qse, new Balances()).net(market));
  }

  @Nullable BigDecimal shortCharge() {
    return sum(qse -> amount(qse, Role.SHORT_CHARGE), UnaryOperator.identity());
  }

  /** What the QSEs that paid more than they caused paid beyond it. */
  @Nullable BigDecimal crossSubsidy() {
    return sum(this::crossSubsidy, amount -> amount.max(BigDecimal.ZERO));
  }

  private @Nullable BigDecimal sum(
      Function<String, @Nullable BigDecimal> figure, UnaryOperator<BigDecimal> counted) {
    BigDecimal sum = Cents.dollars(0);
    for (String qse : byQse.keySet()) {
      BigDecimal own = figure.apply(qse);
      if (own == null) {
        return null;
      }
      sum = sum.add(counted.apply(own));
    }
    return sum;
  }

  /** Those whose change is sure to have the sign, the largest change first. */
  List<String> moved(int sign) {
    Function<String, BigDecimal> least =
        qse -> sign < 0 ? change(qse).high().negate() : change(qse).low();
    return Stream.concat(byQse.keySet().stream(), base.keySet().stream())
        .distinct()
        .filter(qse -> least.apply(qse).signum() > 0)
        .sorted(Comparator.comparing(least).reversed().thenComparing(Names.ORDER))
        .toList();
  }
}
