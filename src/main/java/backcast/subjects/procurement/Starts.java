package backcast.subjects.procurement;

import backcast.model.Purpose;
import backcast.subjects.procurement.Candidate.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Commits units over the whole day, either for its local needs or for its zones. */
final class Starts {
  private final Market market;
  private final List<Award> earlier;
  private final Function<Unit, Unit.Limits> limits;
  private double gap;

  /** The market's needs are those left after the earlier awards. */
  Starts(Market market, List<Award> earlier, Function<Unit, Unit.Limits> limits) {
    this.market = market;
    this.earlier = earlier;
    this.limits = limits;
  }

  /** The unit taken whole at its costs, in each of these hours. */
  static Map<Integer, Terms> atCost(Unit unit, Map<Integer, Long> mwByHour, double factor) {
    Map<Integer, Terms> terms = new HashMap<>();
    if (!mwByHour.isEmpty()) {
      Unit.Cost cost = unit.cost().get();
      mwByHour.forEach((hour, mw) -> terms.put(hour, Terms.whole(mw, cost, factor)));
    }
    return terms;
  }

  /** The most, in dollars, by which the commitments so far can exceed the best. */
  double gap() {
    return gap;
  }

  /** Constraints that share no unit are solved apart. Units must be offered whole. */
  List<Award> forLocalNeeds(Function<Unit, Map<Integer, Terms>> offered) {
    List<Award> needed = new ArrayList<>();
    List<Award> idle = new ArrayList<>();
    for (Set<String> group : linkedConstraints()) {
      Market part =
          market.changing(
              (hour, needs) -> {
                Map<String, Double> local = new HashMap<>(needs.local());
                local.keySet().retainAll(group);
                return new Needs(Grid.NONE, local);
              });
      List<Unit> units = market.units().stream().filter(unit -> relieves(unit, group)).toList();
      commit(units, part, offered)
          .forEach(
              (candidate, on) -> {
                for (int hour : Hours.list(on)) {
                  double mw = candidate.terms(hour).most();
                  Unit unit = candidate.unit;
                  Optional<String> constraint = part.needs(hour).mostRelieved(unit, mw);
                  String name = constraint.orElseGet(() -> firstRelieved(unit, group));
                  (constraint.isPresent() ? needed : idle)
                      .add(new Award(unit, hour, Purpose.LOCAL, name, Solved.micros(mw)));
                }
              });
    }
    return Purposes.withIdle(needed, idle);
  }

  /** The hours newly on line, for each unit that has any. RMR units take no part. */
  Map<Candidate, Integer> forZones(Function<Unit, Map<Integer, Terms>> offered) {
    List<Unit> units = market.units().stream().filter(unit -> !unit.isRmr()).toList();
    return commit(units, market.changing((hour, needs) -> Needs.of(needs.grid())), offered);
  }

  /** The OOMC among these hours on line. An instruction is never for zonal congestion. */
  static List<Award> instructions(Map<Candidate, Integer> committed) {
    List<Award> awards = new ArrayList<>();
    committed.forEach(
        (candidate, on) -> {
          for (int hour : Hours.list(on)) {
            if (candidate.unit.bid(hour) == null) {
              long mw = Solved.micros(candidate.terms(hour).most());
              awards.add(new Award(candidate.unit, hour, Purpose.CAPACITY, null, mw));
            }
          }
        });
    return awards;
  }

  private Map<Candidate, Integer> commit(
      List<Unit> units, Market part, Function<Unit, Map<Integer, Terms>> offered) {
    if (part.needs().isEmpty()) {
      return Map.of();
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Unit unit : units) {
      Map<Integer, Terms> terms = new TreeMap<>(offered.apply(unit));
      int bought = 0;
      for (Award award : earlier) {
        if (award.unit().equals(unit)) {
          bought |= Hours.of(award.hour());
          terms.put(award.hour(), new Terms(Solved.of(award.mw()), Solved.of(award.mw()), 0, 0));
        }
      }
      if (terms.size() > Integer.bitCount(bought)) {
        candidates.add(new Candidate(unit, limits.apply(unit), terms, bought, market.hours()));
      }
    }
    CommitmentSearch.Result result =
        CommitmentSearch.of(candidates, part.needs(), market.hours(), CommitmentSearch.EFFORT);
    gap += result.gap();
    Map<Candidate, Integer> added = new LinkedHashMap<>(result.on());
    added.replaceAll((candidate, on) -> on & ~candidate.bought);
    added.values().removeIf(on -> on == 0);
    return added;
  }

  private List<Set<String>> linkedConstraints() {
    List<Set<String>> groups = new ArrayList<>();
    market.needs().values().stream()
        .flatMap(needs -> needs.local().keySet().stream())
        .distinct()
        .forEach(constraint -> groups.add(Set.of(constraint)));
    for (Unit unit : market.units()) {
      Set<String> linked = new HashSet<>();
      groups.stream().filter(group -> relieves(unit, group)).forEach(linked::addAll);
      if (groups.removeIf(group -> relieves(unit, group))) {
        groups.add(linked);
      }
    }
    return groups;
  }

  private static boolean relieves(Unit unit, Set<String> constraints) {
    return !Collections.disjoint(unit.relief().keySet(), constraints);
  }

  private static String firstRelieved(Unit unit, Set<String> constraints) {
    return constraints.stream()
        .filter(it -> unit.relief(it) > 0)
        .sorted()
        .findFirst()
        .orElseThrow();
  }
}
