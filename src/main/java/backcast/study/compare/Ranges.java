package backcast.study.compare;

import backcast.model.report.Amount;
import backcast.model.report.Amount.Role;
import backcast.model.report.Bounds;
import backcast.model.report.Wording;
import backcast.model.subject.Catalog;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The total charge of two sides, where at least one is known only within bounds. */
public record Ranges(Amount low, Amount high) {
  public static final String WHY =
      "A range is all that the market's totals allow: they do not say how short the other QSEs were under these rules. Each end is good to a few cents an hour.";

  static Ranges of(String market) {
    return new Ranges(
        Catalog.amount(market, Role.LOW_BOUND), Catalog.amount(market, Role.HIGH_BOUND));
  }

  public Bounds of(Balances side) {
    return new Bounds(side.of(low), side.of(high));
  }

  public Bounds change(Change change) {
    return of(change.with()).minus(of(change.base()));
  }

  /** The base, the other side and the change. */
  public List<String> cells(Change change) {
    return List.of(
        of(change.base()).text(Wording::number),
        of(change.with()).text(Wording::number),
        change(change).text(Wording::signed));
  }

  /** The same for programs, by name. */
  public Map<String, BigDecimal> values(Change change) {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    BiConsumer<String, Bounds> put =
        (name, bounds) -> {
          values.put(name + "_low", bounds.low());
          values.put(name + "_high", bounds.high());
        };
    put.accept("base", of(change.base()));
    put.accept("with", of(change.with()));
    put.accept("change", change(change));
    return values;
  }
}
