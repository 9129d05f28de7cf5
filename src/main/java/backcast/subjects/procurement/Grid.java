package backcast.subjects.procurement;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One hour's zones and the limits between them, in MW. Both lists are in name order. */
record Grid(List<ZoneNeed> zones, List<CscLimit> cscs) {
  static final Grid NONE = new Grid(List.of(), List.of());

  record ZoneNeed(String name, double forecast, double planned) {}

  /** The TCRs are in millionths of a MW; the shift factors are by zone. */
  record CscLimit(String name, double limit, long tcr, Map<String, Double> factors) {
    double factor(ZoneNeed zone) {
      return factors.getOrDefault(zone.name(), 0.0);
    }
  }

  /** The forecast less planned capacity, over all zones. */
  double insufficiency() {
    return zones.stream().mapToDouble(zone -> zone.forecast() - zone.planned()).sum();
  }

  Grid withCapacity(String name, double mw) {
    return with(name, 0, mw);
  }

  Grid withLessLoad(String name, double mw) {
    return with(name, mw, 0);
  }

  private Grid with(String name, double lessLoad, double moreCapacity) {
    return new Grid(
        zones.stream()
            .map(
                zone ->
                    zone.name().equals(name)
                        ? new ZoneNeed(
                            name,
                            Math.max(0, zone.forecast() - lessLoad),
                            zone.planned() + moreCapacity)
                        : zone)
            .toList(),
        cscs);
  }

  /** The least capacity, placed anywhere, with which the forecast is served within the limits. */
  double shortfall() {
    if (fitsProRata()) {
      return Math.max(0, insufficiency());
    }
    LinearProgram program = new LinearProgram();
    NeedRows rows = new NeedRows(program, Needs.of(this));
    program.minimise();
    return rows.uncovered();
  }

  /** The same, with all of the capacity in one zone; infinite when no amount there will do. */
  double shortfallIn(String zone) {
    LinearProgram program = new LinearProgram();
    NeedRows rows = new NeedRows(program, Needs.of(this));
    LinearProgram.Variable added = program.variable(0, Double.POSITIVE_INFINITY, 1);
    Objects.requireNonNull(rows.zones.get(zone)).add(1, added);
    program.minimise();
    return rows.uncovered() > LinearProgram.TOLERANCE ? Double.POSITIVE_INFINITY : added.value;
  }

  /** Whether the limits hold when every zone gives the same share of its capacity. */
  private boolean fitsProRata() {
    double load = zones.stream().mapToDouble(ZoneNeed::forecast).sum();
    double capacity = zones.stream().mapToDouble(ZoneNeed::planned).sum();
    for (CscLimit csc : cscs) {
      double flow = 0;
      for (ZoneNeed zone : zones) {
        flow += csc.factor(zone) * (zone.planned() * load / capacity - zone.forecast());
      }
      // Not "flow > limit": with no capacity the flow is not a number.
      if (!(flow <= csc.limit())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the CSCs call for more capacity than the insufficiency does. */
  boolean isCongested() {
    return shortfall() > Math.max(0, insufficiency()) + Solved.NO_NEED / 10;
  }

  boolean isShort() {
    return insufficiency() > Solved.NO_NEED || shortfall() > Solved.NO_NEED;
  }

  /** This grid, or none if it needs nothing: more capacity can then change nothing. */
  Grid ifShort() {
    return isShort() ? this : NONE;
  }
}
