package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A bid can be needed and yet not be marginal, such as a block, or one that spares another's
 * capacity price. This raises an hour's prices by the least that reaches each such bid.
 */
final class PriceFloors {
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private PriceFloors() {}

  /**
   * Each MCPC stays {@code max(0, insufficiency price − Σ shift factor × CSC price)}, and a CSC
   * that had no price gets none.
   *
   * @param floors by zone, in millionths
   */
  static Auction.Prices raise(
      Auction.Prices prices, Map<String, Long> floors, Grid grid, List<String> zones) {
    Map<String, Long> least = new HashMap<>(prices.zones());
    floors.forEach((zone, floor) -> least.merge(zone, floor, Math::max));
    if (least.equals(prices.zones())) {
      return prices;
    }
    LinearProgram program = new LinearProgram();
    LinearProgram.Variable above = program.variable(0, UNBOUNDED, 0);
    LinearProgram.Variable below = program.variable(0, UNBOUNDED, 0);
    Map<Grid.CscLimit, LinearProgram.Variable> cscs = new LinkedHashMap<>();
    for (Grid.CscLimit csc : grid.cscs()) {
      boolean binds = prices.cscs().getOrDefault(csc.name(), 0L) > 0;
      cscs.put(csc, program.variable(0, binds ? UNBOUNDED : 0, 0));
    }
    Map<String, LinearProgram.Variable> mcpcs = new LinkedHashMap<>();
    for (String zone : zones) {
      long floor = least.getOrDefault(zone, 0L);
      LinearProgram.Variable mcpc = program.variable(Solved.of(floor), UNBOUNDED, 1);
      LinearProgram.Row row = floor > 0 ? program.exactly(0) : program.atLeast(0);
      row.add(1, mcpc).add(-1, above).add(1, below);
      cscs.forEach((csc, price) -> row.add(csc.factors().getOrDefault(zone, 0.0), price));
      mcpcs.put(zone, mcpc);
    }
    program.minimise();
    program.keepOptimal();
    program.keepLeast(new ArrayList<>(cscs.values()));
    program.keepLeast(List.of(below));
    Map<String, Long> byZone = new LinkedHashMap<>();
    mcpcs.forEach((zone, mcpc) -> byZone.put(zone, Solved.micros(mcpc.value)));
    Map<String, Long> byCsc = new LinkedHashMap<>();
    cscs.forEach((csc, price) -> byCsc.put(csc.name(), Solved.micros(price.value)));
    return new Auction.Prices(
        Solved.micros(above.value - below.value), byZone, byCsc, prices.local());
  }
}
