package backcast.simulation;

import backcast.model.Refusal;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the RPRS market before it clears, in place of its awards.
 *
 * @param units how many bid; null for as many as suit the load
 */
public record Bids(@Nullable Integer units) implements Serializable {
  private static final int MOST_UNITS = 2000;

  public Bids {
    if (units != null && (units < 1 || units > MOST_UNITS)) {
      throw new Refusal("--units must be from 1 to 2,000, not " + units + ".");
    }
  }

  Market applyTo(Market market) {
    return units == null ? market : market.withFleetOf(units);
  }
}
