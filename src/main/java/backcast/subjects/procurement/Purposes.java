package backcast.subjects.procurement;

import backcast.model.Purpose;
import backcast.subjects.procurement.Auction.Offer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** 6.6.3.2.1(7) has each cost identified by its need, but does not say how. This is our way. */
final class Purposes {
  private Purposes() {}

  /**
   * Where the CSCs call for more MW than the insufficiency, the cheapest awards up to it are for
   * capacity and the rest for zonal congestion. One on the line goes with most of its MW.
   */
  static List<Award> ofGrid(Grid grid, int hour, Map<Offer, Long> taken) {
    double insufficiency = Math.max(0, grid.insufficiency());
    boolean congested = !taken.isEmpty() && grid.isCongested();
    List<Map.Entry<Offer, Long>> cheapestFirst = new ArrayList<>(taken.entrySet());
    cheapestFirst.sort(Comparator.comparing(entry -> entry.getKey().price()));
    List<Award> awards = new ArrayList<>();
    for (Map.Entry<Offer, Long> entry : cheapestFirst) {
      double mw = Solved.of(entry.getValue());
      Purpose purpose = congested && insufficiency < mw / 2 ? Purpose.ZONAL : Purpose.CAPACITY;
      awards.add(new Award(entry.getKey().unit(), hour, purpose, null, entry.getValue()));
      insufficiency -= mw;
    }
    return awards;
  }

  /** An hour held only by a unit's limits takes the purpose of the unit's nearest needed hour. */
  static List<Award> withIdle(List<Award> needed, List<Award> idle) {
    List<Award> all = new ArrayList<>(needed);
    for (Award award : idle) {
      all.add(
          needed.stream()
              .filter(other -> other.unit().equals(award.unit()))
              .min(Comparator.comparing(other -> Math.abs(other.hour() - award.hour())))
              .map(award::withPurposeOf)
              .orElse(award));
    }
    return all;
  }
}
