package backcast.subjects.procurement;

import backcast.model.Purpose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** One market's steps, each of which commits units over the whole day for what is still needed. */
final class Starts {
  private final RprsMarket market;
  private final Clearing earlier;
  private final Function<Unit, Unit.BidLimits> limits;
  private final List<Award> awards;
  private double gap;

  /** {@code earlier} is what the day's markets before this one bought. */
  Starts(RprsMarket market, Clearing earlier, Function<Unit, Unit.BidLimits> limits) {
    this.market = market.whileOpen();
    this.earlier = earlier;
    this.limits = limits;
    awards = new ArrayList<>(earlier.awards());
  }

  /** The market, with the needs that the awards so far leave. */
  RprsMarket left() {
    return market.after(awards);
  }

  void add(List<Award> step) {
    awards.addAll(step);
  }

  /** Prices awards at bids that are yet to be added, against the needs that they meet. */
  MarketPrices price(RprsMarket needs, List<Award> step) {
    return new MarketPrices(needs, earlier, awards, step);
  }

  Clearing finish(List<MarketPrices.Posted> prices) {
    return earlier.then(awards, prices, gap);
  }

  /** Constraints that share no unit are solved apart. */
  List<Award> forLocalNeeds(Function<Unit, Map<Integer, Terms>> offered) {
    RprsMarket left = left();
    List<Award> step = new ArrayList<>();
    for (Set<String> group : linkedConstraints(left)) {
      RprsMarket part =
          left.changing(
              (hour, needs) -> {
                Map<String, Double> local = new HashMap<>(needs.local());
                local.keySet().retainAll(group);
                return new Needs(Grid.NONE, local);
              });
      step.addAll(Purposes.local(part, commit(part, offered)));
    }
    return step;
  }

  /** RMR units take no part. */
  List<Award> forZones(Function<Unit, Map<Integer, Terms>> offered) {
    return commit(
        left().changing((hour, needs) -> Needs.of(needs.grid())),
        unit -> unit.isRmr() ? Map.of() : offered.apply(unit));
  }

  List<Award> forAllNeeds(Function<Unit, Map<Integer, Terms>> offered) {
    return commit(left(), offered);
  }

  /** The new awards, in order of unit and hour. All are for capacity until told otherwise. */
  private List<Award> commit(RprsMarket part, Function<Unit, Map<Integer, Terms>> offered) {
    if (part.needs().isEmpty()) {
      return List.of();
    }
    List<Candidate> candidates = candidates(part, offered);
    CommitmentSearch.Committed found = CommitmentSearch.of(candidates, part.needs());
    gap += found.gap();
    Map<Candidate, Schedule> schedules = Ties.settle(candidates, part.needs(), found.schedules());
    List<Award> step = new ArrayList<>();
    for (Candidate unit : candidates) {
      Schedule schedule = schedules.getOrDefault(unit, unit.idle());
      for (int hour : Hours.list(schedule.on() & ~unit.bought)) {
        Terms terms = unit.terms(hour);
        long mw =
            Math.max(terms.least(), Math.min(terms.most(), Solved.micros(schedule.mw()[hour])));
        boolean isHeld =
            mw == terms.least() && !unit.online.keepsLimits(schedule.on() & ~Hours.of(hour));
        step.add(
            new Award(unit.unit, hour, market.name(), terms, mw, isHeld, Purpose.CAPACITY, null));
      }
    }
    return step;
  }

  private List<Candidate> candidates(RprsMarket part, Function<Unit, Map<Integer, Terms>> offered) {
    List<Candidate> candidates = new ArrayList<>();
    for (Unit unit : market.units()) {
      int useful = 0;
      for (Map.Entry<Integer, Needs> hour : part.needs().entrySet()) {
        useful |= hour.getValue().isHelpedBy(unit) ? Hours.of(hour.getKey()) : 0;
      }
      Map<Integer, Terms> terms = new TreeMap<>(useful == 0 ? Map.of() : offered.apply(unit));
      int bought = 0;
      for (Award award : awards) {
        if (award.unit().equals(unit)) {
          bought |= Hours.of(award.hour());
          terms.put(award.hour(), award.terms().fixedAt(award.mw()));
        }
      }
      if (terms.size() > Integer.bitCount(bought)) {
        Overnight overnight = earlier.midnight().getOrDefault(unit.name(), Overnight.RESTED);
        candidates.add(
            new Candidate(
                unit, limits.apply(unit), overnight, terms, bought, useful, market.hours()));
      }
    }
    return candidates;
  }

  private static List<Set<String>> linkedConstraints(RprsMarket market) {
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
}
