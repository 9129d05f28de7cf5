package backcast.rules;

import backcast.market.Category;
import backcast.rules.GenericCost.Kind;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rule set's table of generic costs. A cost it lacks is "none", never zero. */
public record GenericCosts(Map<Cell, GenericCost> costs) implements Serializable {
  static final GenericCosts NONE = new GenericCosts(Map.of());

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

  GenericCosts with(Cell cell, @Nullable GenericCost cost) {
    Map<Cell, GenericCost> changed = new HashMap<>(costs);
    if (cost == null) {
      changed.remove(cell);
    } else {
      changed.put(cell, cost);
    }
    return new GenericCosts(Map.copyOf(changed));
  }
}
