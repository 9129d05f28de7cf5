package backcast.simulation;

import java.io.Serializable;
import java.util.List;

/** A zone and its average load, which sizes everything invented in it. */
record Zone(String name, double meanMw) implements Serializable {
  /** The congestion zones, at roughly ERCOT's size in 2006. */
  static final List<Zone> INVENTED =
      List.of(
          new Zone("HOUSTON", 9500),
          new Zone("NORTH", 13_500),
          new Zone("SOUTH", 9000),
          new Zone("WEST", 2800));

  static double total(List<Zone> zones) {
    double mw = 0;
    for (Zone zone : zones) {
      mw += zone.meanMw;
    }
    return mw;
  }
}
