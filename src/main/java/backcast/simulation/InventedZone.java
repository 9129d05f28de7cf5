package backcast.simulation;

import java.io.Serializable;
import java.util.List;

/** A zone and its average load, which sizes everything invented in it. */
record InventedZone(String name, double meanMw) implements Serializable {
  /** The congestion zones, at roughly ERCOT's size in 2006. */
  static final List<InventedZone> INVENTED =
      List.of(
          new InventedZone("HOUSTON", 9500),
          new InventedZone("NORTH", 13_500),
          new InventedZone("SOUTH", 9000),
          new InventedZone("WEST", 2800));

  static double total(List<InventedZone> zones) {
    double mw = 0;
    for (InventedZone zone : zones) {
      mw += zone.meanMw;
    }
    return mw;
  }
}
