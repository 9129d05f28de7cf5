package backcast.subjects.capacity;

import backcast.model.Bundled;
import backcast.model.Category;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.rules.Settings;
import backcast.model.rules.Yaml;
import backcast.subjects.capacity.GenericCost.Kind;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rule set's table of generic costs. A cost it lacks is "none", never zero. */
public record GenericCosts(Map<Cell, GenericCost> costs) implements Serializable {
  public static final GenericCosts BUILT_IN =
      new CostSyntax()
          .read(
              Yaml.parse(
                  "generic-costs.yaml", Bundled.text(GenericCosts.class, "generic-costs.yaml")))
          .apply(new GenericCosts(Map.of()));

  /** One place in the table. */
  public record Cell(Category category, Kind kind) implements Serializable {}

  /** Exactly what the table holds. */
  public @Nullable GenericCost listed(Category category, Kind kind) {
    return costs.get(new Cell(category, kind));
  }

  /** The kind whose figure applies: this one, or its stand-in where the category has none. */
  public Kind applying(Category category, Kind kind) {
    if (listed(category, kind) != null) {
      return kind;
    }
    return switch (kind) {
      case HOT_STARTUP -> Kind.STARTUP;
      case OPERATIONAL -> Kind.FUEL_UP;
      default -> kind;
    };
  }

  /** Protocols 6.8.2.1, in $ for a start-up and $/MWh otherwise. */
  public static BigDecimal amount(
      MarketDay market, Resource resource, GenericCost.Kind wanted, Settings settings) {
    GenericCost.Kind kind = settings.of(Keys.GENERIC_COSTS).applying(resource.category(), wanted);
    GenericCost cost = settings.of(Keys.GENERIC_COSTS).listed(resource.category(), kind);
    if (cost == null) {
      market.error(
          "generic_costs",
          resource.category() + " " + kind,
          resource.name()
              + " needs the "
              + kind.key()
              + " cost of category "
              + resource.category()
              + " on "
              + market.day()
              + ", and the rule set has none. Supply it in a rule file:\n    generic_costs:\n      "
              + resource.category()
              + ":\n        "
              + kind.key()
              + ": {dollars: AMOUNT}\n  and name that file in --rules");
      return BigDecimal.ZERO;
    }
    return cost.amount(() -> FuelIndex.price(market, settings), resource.maxMw());
  }

  /** A null cost is taken out. */
  GenericCosts with(Map<Cell, @Nullable GenericCost> given) {
    Map<Cell, GenericCost> changed = new HashMap<>(costs);
    given.forEach((cell, cost) -> changed.compute(cell, (same, old) -> cost));
    return new GenericCosts(Map.copyOf(changed));
  }
}
