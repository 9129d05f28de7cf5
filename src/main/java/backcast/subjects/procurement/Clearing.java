package backcast.subjects.procurement;

import java.util.List;
import java.util.Map;

/**
 * What one day's market bought.
 *
 * @param prices by hour, for the hours in which bids were weighed
 * @param gap the most, in dollars, that a better commitment could save
 */
record Clearing(List<Award> awards, Map<Integer, Auction.Prices> prices, double gap) {}
