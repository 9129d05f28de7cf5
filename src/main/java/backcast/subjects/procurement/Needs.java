package backcast.subjects.procurement;

import backcast.model.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What one hour must be secured against.
 *
 * @param local the MW of relief still needed, by constraint in name order
 */
record Needs(Grid grid, Map<String, Double> local) {
  Needs {
    Map<String, Double> open = new TreeMap<>(Names.ORDER);
    open.putAll(local);
    open.values().removeIf(mw -> mw <= Solved.NO_NEED);
    local = open;
  }

  static Needs of(Grid grid) {
    return new Needs(grid, Map.of());
  }

  Needs withoutCscs() {
    return new Needs(new Grid(grid.zones(), List.of()), local);
  }

  boolean hasGrid() {
    return !grid.zones().isEmpty();
  }

  boolean isEmpty() {
    return !hasGrid() && local.isEmpty();
  }

  /** What is left once these awards of the hour are on line. */
  Needs after(List<Award> awards) {
    Grid supplied = grid;
    Map<String, Double> left = new TreeMap<>(local);
    for (Award award : awards) {
      double mw = Solved.of(award.mw());
      supplied = supplied.withCapacity(award.unit().zone(), mw);
      left.replaceAll((constraint, need) -> need - award.unit().relief(constraint) * mw);
    }
    return new Needs(awards.isEmpty() ? grid : supplied.ifShort(), left);
  }

  /** The local constraint that this much of the unit relieves most; ties go by name. */
  Optional<String> mostRelieved(Unit unit, double mw) {
    return local.entrySet().stream()
        .filter(need -> unit.relief(need.getKey()) > 0)
        .min(Comparator.comparing(it -> -Math.min(it.getValue(), unit.relief(it.getKey()) * mw)))
        .map(Map.Entry::getKey);
  }
}
