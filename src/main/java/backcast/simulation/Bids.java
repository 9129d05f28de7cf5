package backcast.simulation;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the RPRS market before it clears, in place of its awards.
 *
 * @param units how many bid; null for as many as suit the load
 */
public record Bids(@Nullable Integer units) implements Serializable {

  public Bids {
    InventedMarket.checkUnits(units);
  }

  InventedMarket applyTo(InventedMarket market) {
    return units == null ? market : market.withFleetOf(units);
  }
}
