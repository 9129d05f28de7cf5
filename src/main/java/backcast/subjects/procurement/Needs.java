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
  static final Needs NONE = of(Grid.NONE);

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
    Needs left = this;
    for (Award award : awards) {
      left = left.with(award.unit(), Solved.of(award.mw()));
    }
    return awards.isEmpty() ? this : new Needs(left.grid.ifShort(), left.local);
  }

  /** With this much of the unit on line. The grid stays, though it may need nothing more. */
  Needs with(Unit unit, double mw) {
    Map<String, Double> left = new TreeMap<>(local);
    left.replaceAll((constraint, need) -> need - unit.relief(constraint) * mw);
    return new Needs(grid.withCapacity(unit.zone(), mw), left);
  }

  /** The MW that are needed, all told. */
  double mw() {
    return grid.shortfall() + local.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  boolean isHelpedBy(Unit unit) {
    return hasGrid() || mostRelieved(unit, 1).isPresent();
  }

  /** The local constraint that this much of the unit relieves most; ties go by name. */
  Optional<String> mostRelieved(Unit unit, double mw) {
    return local.entrySet().stream()
        .filter(need -> unit.relief(need.getKey()) > 0)
        .min(Comparator.comparing(it -> -Math.min(it.getValue(), unit.relief(it.getKey()) * mw)))
        .map(Map.Entry::getKey);
  }
}
