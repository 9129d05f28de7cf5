package backcast.simulation;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks for today's market, in which RUC commits units that are priced at their own nodes.
 *
 * @param units how many resources; null for as many as suit the load
 * @param frequency how often RUC acts, beside a year like 2024
 */
public record Nodal(@Nullable Integer units, double frequency) implements Serializable {
  private static final int MW_PER_UNIT = 300;

  public Nodal {
    InventedMarket.checkUnits(units);
  }

  public Nodal(@Nullable Integer units) {
    this(units, 1);
  }

  InventedMarket applyTo(InventedMarket market) {
    int count =
        units != null
            ? units
            : (int)
                Math.max(
                    1, Math.min(InventedMarket.MOST_CHOSEN_UNITS, market.meanMw() / MW_PER_UNIT));
    InventedMarket resized = market.withFleetOf(count);
    return new InventedMarket(
        market.chance(),
        market.zones(),
        market.qses(),
        resized.fleet(),
        List.of(),
        List.of(),
        market.margin());
  }

  static String node(InventedUnit unit) {
    return unit.name() + "_RN";
  }
}
