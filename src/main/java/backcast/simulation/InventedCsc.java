package backcast.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An invented constraint between two zones.
 *
 * @param into the zone that is short of supply when it binds
 * @param factors by zone, in millionths
 */
record InventedCsc(String name, int into, List<Long> factors) implements Serializable {
  private static final int MOST = 3;

  /** Into each of the largest zones from the next in size. */
  static List<InventedCsc> invent(Chance chance, List<InventedZone> zones) {
    List<Integer> bySize =
        IntStream.range(0, zones.size())
            .boxed()
            .sorted(Comparator.comparingDouble(z -> -zones.get(z).meanMw()))
            .toList();
    List<InventedCsc> cscs = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST, zones.size() - 1); i++) {
      int into = bySize.get(i);
      int from = bySize.get(i + 1);
      List<Long> factors = new ArrayList<>();
      for (int z = 0; z < zones.size(); z++) {
        double centre = z == from ? 0.3 : z == into ? -0.25 : 0;
        factors.add(Figures.thousandths(centre + chance.of(i).of(z).between(-0.06, 0.06)));
      }
      String name = zones.get(from).name() + "_TO_" + zones.get(into).name();
      cscs.add(new InventedCsc(name, into, List.copyOf(factors)));
    }
    return List.copyOf(cscs);
  }
}
