package backcast.subjects.procurement;

import static java.math.BigDecimal.ZERO;

import backcast.model.Micros;
import backcast.model.Names;
import backcast.model.Purpose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A unit's hours that settlement pays as one: a run of awards, or an instruction. Its cost is the
 * one that {@link Candidate} minimises, here in exact dollars.
 *
 * @param hoursOffline how long the unit was off before it; null when it did not run for a day
 * @param startedMw millionths of a MW whose capacity price is already paid
 */
record AwardRun(
    List<Award> awards, boolean wasOnline, @Nullable Integer hoursOffline, long startedMw) {

  /** By unit, then time. */
  static List<AwardRun> of(List<Award> all, Map<String, Overnight> midnight) {
    List<Award> awards = new ArrayList<>(all);
    awards.sort(
        Comparator.comparing((Award award) -> award.unit().name(), Names.ORDER)
            .thenComparing(Award::hour));
    List<AwardRun> runs = new ArrayList<>();
    AwardRun before = null;
    int first = 0;
    for (int end = 1; end <= awards.size(); end++) {
      if (end == awards.size() || !sharesRun(awards.get(end - 1), awards.get(end))) {
        List<Award> hours = awards.subList(first, end);
        Unit unit = hours.get(0).unit();
        before =
            before != null && before.unit().equals(unit)
                ? before.followedBy(hours)
                : firstOfDay(hours, midnight.getOrDefault(unit.name(), Overnight.RESTED));
        runs.add(before);
        first = end;
      }
    }
    return runs;
  }

  /** An instruction has one MW and one purpose. An RPRS run is all local or all not. */
  private static boolean sharesRun(Award before, Award award) {
    Terms.Channel channel = award.terms().channel();
    return before.unit().equals(award.unit())
        && before.hour() + 1 == award.hour()
        && before.terms().channel() == channel
        && (before.purpose() == Purpose.LOCAL) == (award.purpose() == Purpose.LOCAL)
        && (channel != Terms.Channel.OOMC
            || (before.mw() == award.mw()
                && Objects.equals(before.constraint(), award.constraint())));
  }

  private static AwardRun firstOfDay(List<Award> hours, Overnight overnight) {
    int hour = hours.get(0).hour();
    if (hour == 1 && overnight.isOnline()) {
      return new AwardRun(hours, true, null, overnight.startedMw());
    }
    boolean known = !overnight.equals(Overnight.RESTED);
    return new AwardRun(hours, false, known ? overnight.hoursOfflineAt(hour) : null, 0);
  }

  private AwardRun followedBy(List<Award> hours) {
    int off = hours.get(0).hour() - last().hour() - 1;
    return off > 0
        ? new AwardRun(hours, false, off, 0)
        : new AwardRun(hours, true, null, isAtBid() ? startedAfter() : 0);
  }

  Award first() {
    return awards.get(0);
  }

  Award last() {
    return awards.get(awards.size() - 1);
  }

  Unit unit() {
    return first().unit();
  }

  boolean isAtBid() {
    return first().terms().isAtBid();
  }

  /** The millionths of a MW whose start is paid for when it ends. */
  long startedAfter() {
    return isAtBid() ? Math.max(startedMw, peak()) : Overnight.WHOLLY_ON.startedMw();
  }

  private long peak() {
    return awards.stream().mapToLong(Award::mw).max().orElseThrow();
  }

  BigDecimal cost() {
    return awards.stream().map(AwardRun::hourlyCost).reduce(startCost(), BigDecimal::add);
  }

  /** At a bid, the capacity price once, on the most MW that the run adds to those started. */
  BigDecimal startCost() {
    Unit.RunningCosts costs = first().terms().costs();
    if (costs == null) {
      return awards.stream()
          .map(it -> it.terms().prices().capacity().multiply(Micros.decimal(it.mw() - startedMw)))
          .reduce(ZERO, BigDecimal::max);
    }
    if (wasOnline) {
      return ZERO;
    }
    return hoursOffline != null && Overnight.isHot(hoursOffline)
        ? costs.hotStart()
        : costs.coldStart();
  }

  static BigDecimal hourlyCost(Award award) {
    Unit.RunningCosts costs = award.terms().costs();
    return costs == null
        ? award.terms().prices().hourly().multiply(Micros.decimal(award.mw()))
        : costs.hourly();
  }

  /** The capacity price as the award states it: less the share that an earlier run has paid. */
  BigDecimal capacityBid(Unit.RprsBid bid) {
    long due = Math.max(0, peak() - startedMw);
    return bid.capacity()
        .multiply(BigDecimal.valueOf(due))
        .divide(BigDecimal.valueOf(peak()), Micros.SCALE, RoundingMode.CEILING);
  }

  /** Settlement's {@code capacity_bid / N + hourly_bid}. */
  double bidPrice(Award award) {
    Unit.RprsBid bid = award.terms().prices();
    return capacityBid(bid).doubleValue() / awards.size() + bid.hourly().doubleValue();
  }
}
