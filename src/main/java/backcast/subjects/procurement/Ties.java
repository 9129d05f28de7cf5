package backcast.subjects.procurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among commitments of the same cost: no MW is kept because it is free, and of tied bids
 * the one that meets the need most closely is taken (6.6.3.2.1(9) of 2006, (13) of the early text).
 */
final class Ties {
  private static final double SAME_COST = 1e-4;

  private final List<Candidate> candidates;
  private final Map<Integer, Needs> needs;
  private final Map<Candidate, Schedule> schedules;

  private Ties(
      List<Candidate> candidates, Map<Integer, Needs> needs, Map<Candidate, Schedule> found) {
    this.candidates = candidates;
    this.needs = needs;
    schedules = new LinkedHashMap<>(found);
  }

  /** The candidates are in name order, which settles any tie that is left. */
  static Map<Candidate, Schedule> settle(
      List<Candidate> candidates, Map<Integer, Needs> needs, Map<Candidate, Schedule> found) {
    Ties ties = new Ties(candidates, needs, found);
    ties.dropSpareHours();
    needs.forEach(ties::trimFreeMw);
    for (Candidate taken : found.keySet()) {
      for (int run : Hours.runs(ties.schedule(taken).on() & ~taken.bought)) {
        ties.refit(taken, run);
        Arrays.stream(Hours.list(run)).forEach(hour -> ties.refit(taken, Hours.of(hour)));
      }
    }
    // A block's MW may have gone to a bid that divides.
    ties.dropSpareHours();
    needs.forEach(ties::trimFreeMw);
    ties.schedules.values().removeIf(Schedule::isIdle);
    return ties.schedules;
  }

  /** Hours that neither a need nor a limit calls for, and that only save the unit a start. */
  record Bridge(Candidate unit, int hours) {}

  static @Nullable Bridge findBridge(Map<Integer, Needs> needs, Map<Candidate, Schedule> found) {
    Ties ties = new Ties(List.of(), needs, found);
    if (ties.findBridge() == null) {
      return null;
    }
    // It may look spare only beside free MW that will not be kept.
    needs.forEach(ties::trimFreeMw);
    return ties.findBridge();
  }

  private @Nullable Bridge findBridge() {
    for (Candidate unit : schedules.keySet()) {
      Schedule whole = schedule(unit);
      // MW that cost something are above the least only where they are needed.
      int doubtful =
          Hours.where(
              unit.hours,
              it ->
                  unit.hourlyPrice[it] == 0
                      || whole.mw()[it] < unit.least[it] + LinearProgram.TOLERANCE);
      for (int part : Hours.stretches(whole.on() & ~unit.bought & doubtful)) {
        if (unit.online.keepsLimits(whole.on() & ~part)
            && without(unit, part).cost() > whole.cost() + SAME_COST
            && Arrays.stream(Hours.list(part))
                .allMatch(it -> covers(Map.of(unit, unit.idle()), it))) {
          return new Bridge(unit, part);
        }
      }
    }
    return null;
  }

  private Schedule without(Candidate unit, int hours) {
    double[] mw = schedule(unit).mw().clone();
    Arrays.fill(mw, Hours.first(hours), Hours.last(hours) + 1, 0);
    return unit.schedule(mw);
  }

  private Schedule schedule(Candidate unit) {
    return Objects.requireNonNullElseGet(schedules.get(unit), unit::idle);
  }

  private void dropSpareHours() {
    for (Candidate unit : List.copyOf(schedules.keySet())) {
      for (int run : Hours.runs(schedule(unit).on())) {
        for (boolean dropped = true; dropped; ) {
          dropped = dropPart(unit, run & schedule(unit).on());
        }
      }
    }
  }

  /** Drops some unbroken part of these hours, if the day can do without it. */
  private boolean dropPart(Candidate unit, int hours) {
    int spare = 0;
    for (int hour : Hours.list(hours & ~unit.bought)) {
      spare |= covers(Map.of(unit, unit.idle()), hour) ? Hours.of(hour) : 0;
    }
    return Hours.stretches(spare).stream()
        .anyMatch(part -> replace(Map.of(unit, without(unit, part)), 0));
  }

  private void trimFreeMw(int hour, Needs need) {
    Map<Candidate, Auction.Offer> offers = new LinkedHashMap<>();
    schedules.forEach(
        (unit, schedule) -> {
          if (Hours.has(schedule.on() & ~unit.bought, hour)) {
            double most = Math.max(unit.least[hour], schedule.mw()[hour]);
            offers.put(
                unit, new Auction.Offer(unit.unit, unit.hourlyPrice[hour], unit.least[hour], most));
          }
        });
    if (offers.values().stream().anyMatch(it -> it.price() == 0 && it.most() > it.least())) {
      Map<Auction.Offer, Long> taken = Auction.clear(need, List.copyOf(offers.values())).taken();
      offers.forEach(
          (unit, offer) -> {
            double[] mw = schedule(unit).mw().clone();
            mw[hour] = Solved.of(taken.getOrDefault(offer, 0L));
            schedules.put(unit, unit.schedule(mw));
          });
    }
  }

  /** Shares out again what the unit, and those at its prices, give in these hours. */
  private void refit(Candidate taken, int hours) {
    if ((hours & ~schedule(taken).on()) == 0 && !refit(taken, hours, other -> true)) {
      // MW from another zone, or with other relief, may not do.
      refit(
          taken,
          hours,
          other ->
              other.unit.zone().equals(taken.unit.zone())
                  && other.unit.relief().equals(taken.unit.relief()));
    }
  }

  private boolean refit(Candidate taken, int hours, Predicate<Candidate> admitted) {
    List<Candidate> tied = new ArrayList<>();
    for (Candidate other : candidates) {
      if (isTied(taken, other, hours) && admitted.test(other)) {
        tied.add(other);
      }
    }
    if (tied.size() < 2) {
      return true;
    }
    double[] left = new double[taken.hours + 1];
    for (int hour : Hours.list(hours)) {
      left[hour] = tied.stream().mapToDouble(unit -> schedule(unit).mw()[hour]).sum();
    }
    Map<Candidate, Schedule> refitted = new LinkedHashMap<>();
    int first = Hours.first(hours);
    while (!tied.isEmpty()) {
      double wanted = Arrays.stream(left).max().orElseThrow();
      Candidate closest =
          tied.stream()
              .min(Comparator.comparing(it -> Solved.micros(Math.abs(it.most[first] - wanted))))
              .orElseThrow();
      tied.remove(closest);
      double[] mw = schedule(closest).mw().clone();
      for (int hour : Hours.list(hours)) {
        mw[hour] =
            left[hour] > LinearProgram.TOLERANCE ? Math.min(left[hour], closest.most[hour]) : 0;
      }
      boolean fits = closest.allows(closest.schedule(mw));
      for (int hour : Hours.list(hours)) {
        mw[hour] = fits ? mw[hour] : 0;
        left[hour] -= mw[hour];
      }
      refitted.put(closest, closest.schedule(mw));
    }
    return !makesBridge(refitted) && replace(refitted, hours);
  }

  /** A longer run may no longer need the hours that its minimum up time held. */
  private boolean makesBridge(Map<Candidate, Schedule> changed) {
    if (changed.entrySet().stream()
        .allMatch(it -> it.getValue().on() == schedule(it.getKey()).on())) {
      return false;
    }
    Map<Candidate, Schedule> other = new LinkedHashMap<>(schedules);
    other.putAll(changed);
    return findBridge(needs, other) != null;
  }

  private static boolean isTied(Candidate taken, Candidate other, int hours) {
    if ((hours & (other.bought | ~other.available)) != 0) {
      return false;
    }
    for (int hour : Hours.list(hours)) {
      if (taken.capacityPrice[hour] != other.capacityPrice[hour]
          || taken.hourlyPrice[hour] != other.hourlyPrice[hour]
          || taken.hourlyCost[hour] != other.hourlyCost[hour]
          || taken.startCost(hour, 0) != other.startCost(hour, 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Takes the new schedules if they keep the limits, cost no more and cover these hours as well.
   */
  private boolean replace(Map<Candidate, Schedule> changed, int hours) {
    double added = 0;
    for (Map.Entry<Candidate, Schedule> entry : changed.entrySet()) {
      if (!entry.getKey().allows(entry.getValue())) {
        return false;
      }
      added += entry.getValue().cost() - schedule(entry.getKey()).cost();
    }
    if (added > SAME_COST
        || !Arrays.stream(Hours.list(hours)).allMatch(it -> covers(changed, it))) {
      return false;
    }
    schedules.putAll(changed);
    schedules.values().removeIf(Schedule::isIdle);
    return true;
  }

  private boolean covers(Map<Candidate, Schedule> changed, int hour) {
    Needs need = needs.get(hour);
    if (need == null) {
      return true;
    }
    Map<Candidate, Schedule> other = new LinkedHashMap<>(schedules);
    other.putAll(changed);
    return left(need, other, hour) <= left(need, schedules, hour) + 1e-6;
  }

  private static double left(Needs need, Map<Candidate, Schedule> schedules, int hour) {
    Needs left = need;
    for (Map.Entry<Candidate, Schedule> entry : schedules.entrySet()) {
      if (Hours.has(entry.getValue().on() & ~entry.getKey().bought, hour)) {
        left = left.with(entry.getKey().unit, entry.getValue().mw()[hour]);
      }
    }
    return left.mw();
  }
}
