package backcast.study.sweep;

import backcast.model.Cents;
import backcast.model.Names;
import backcast.model.report.Amount;
import backcast.model.report.Amount.Role;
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
 */
record SweepPoint(
    String value, String market, Map<String, Balances> byQse, Map<String, Balances> base) {
  Balances of(String qse) {
    return byQse.getOrDefault(qse, new Balances());
  }

  @Nullable BigDecimal amount(String qse, Role role) {
    Amount amount = Catalog.amount(market, role);
    return of(qse).isKnown(amount) ? of(qse).of(amount) : null;
  }

  /** Positive: the QSE paid for what others caused. */
  @Nullable BigDecimal crossSubsidy(String qse) {
    BigDecimal total = amount(qse, Role.TOTAL_CHARGE);
    BigDecimal caused = amount(qse, Role.CAUSED_COST);
    return total == null || caused == null ? null : total.subtract(caused);
  }

  /** Net of all charges and payments. A gain is negative. */
  BigDecimal change(String qse) {
    return of(qse).of(Amount.NET).subtract(base.getOrDefault(qse, new Balances()).of(Amount.NET));
  }

  @Nullable BigDecimal sum(Role role) {
    return sum(qse -> amount(qse, role), UnaryOperator.identity());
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

  /** Those whose change has the sign, the largest change first. */
  List<String> moved(int sign) {
    return Stream.concat(byQse.keySet().stream(), base.keySet().stream())
        .distinct()
        .filter(qse -> change(qse).signum() == sign)
        .sorted(
            Comparator.comparing((String qse) -> change(qse).abs())
                .reversed()
                .thenComparing(Names.ORDER))
        .toList();
  }
}
