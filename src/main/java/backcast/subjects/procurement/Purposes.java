package backcast.subjects.procurement;

import backcast.model.Purpose;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** 6.6.3.2.1(7) has each cost identified by its need, but does not say how. This is our way. */
final class Purposes {
  private Purposes() {}

  /** Awards bought for local needs alone: each goes to the constraint that it relieves most. */
  static List<Award> local(RprsMarket market, List<Award> awards) {
    List<Award> needed = new ArrayList<>();
    List<Award> idle = new ArrayList<>();
    for (Award award : awards) {
      Optional<String> constraint = relieved(market.needs(award.hour()), award);
      if (constraint.isPresent()) {
        needed.add(award.withPurpose(Purpose.LOCAL, constraint.get()));
      } else {
        // A run that only bridges earlier awards has no needed hour to take its constraint from.
        String any =
            market.needs().values().stream()
                .flatMap(needs -> relieved(needs, award).stream())
                .findFirst()
                .orElseThrow();
        idle.add(award.withPurpose(Purpose.LOCAL, any));
      }
    }
    return withIdle(needed, idle);
  }

  /** Awards bought for the zones alone. The price puts them in order. */
  static List<Award> ofZones(RprsMarket market, List<Award> awards, ToDoubleFunction<Award> price) {
    List<Award> needed = new ArrayList<>();
    List<Award> idle = new ArrayList<>();
    byHour(awards)
        .forEach(
            (hour, ofHour) -> {
              Needs needs = market.needs(hour);
              (needs.hasGrid() ? needed : idle).addAll(ofGrid(needs.grid(), ofHour, price));
            });
    return withIdle(needed, idle);
  }

  /** Whole units bought for all needs at once: those that relieve most are local, until none is. */
  static List<Award> ofAllNeeds(
      RprsMarket market, List<Award> awards, ToDoubleFunction<Award> price) {
    List<Award> needed = new ArrayList<>();
    List<Award> idle = new ArrayList<>();
    byHour(awards)
        .forEach(
            (hour, ofHour) -> {
              Needs needs = market.needs(hour);
              List<Award> others = new ArrayList<>();
              for (Award award : mostReliefFirst(needs, ofHour)) {
                Optional<String> constraint = relieved(needs, award);
                if (constraint.isPresent()) {
                  needed.add(award.withPurpose(Purpose.LOCAL, constraint.get()));
                  needs = needs.after(List.of(award));
                } else {
                  others.add(award);
                }
              }
              (needs.hasGrid() ? needed : idle).addAll(ofGrid(needs.grid(), others, price));
            });
    return withIdle(needed, idle);
  }

  static Optional<String> relieved(Needs needs, Award award) {
    return needs.mostRelieved(award.unit(), Solved.of(award.mw()));
  }

  static Map<Integer, List<Award>> byHour(List<Award> awards) {
    return awards.stream()
        .collect(Collectors.groupingBy(Award::hour, TreeMap::new, Collectors.toList()));
  }

  private static List<Award> mostReliefFirst(Needs needs, List<Award> awards) {
    return awards.stream()
        .sorted(
            Comparator.comparing(
                award ->
                    -relieved(needs, award).map(award.unit()::relief).orElse(0.0) * award.mw()))
        .toList();
  }

  /**
   * Where the CSCs call for more MW than the insufficiency, the cheapest awards up to it are for
   * capacity and the rest for zonal congestion. One on the line goes with most of its MW.
   */
  private static List<Award> ofGrid(Grid grid, List<Award> taken, ToDoubleFunction<Award> price) {
    double insufficiency = Math.max(0, grid.insufficiency());
    boolean congested = !taken.isEmpty() && grid.isCongested();
    List<Award> awards = new ArrayList<>();
    for (Award award : taken.stream().sorted(Comparator.comparingDouble(price)).toList()) {
      double mw = Solved.of(award.mw());
      Purpose purpose = congested && insufficiency < mw / 2 ? Purpose.ZONAL : Purpose.CAPACITY;
      awards.add(award.withPurpose(purpose, null));
      insufficiency -= mw;
    }
    return awards;
  }

  /** An hour held only by a unit's limits takes the purpose of the unit's nearest needed hour. */
  private static List<Award> withIdle(List<Award> needed, List<Award> idle) {
    List<Award> all = new ArrayList<>(needed);
    for (Award award : idle) {
      all.add(
          needed.stream()
              .filter(other -> other.unit().equals(award.unit()))
              .min(Comparator.comparing(other -> Math.abs(other.hour() - award.hour())))
              .map(other -> award.withPurpose(other.purpose(), other.constraint()))
              .orElse(award));
    }
    return all;
  }
}
