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
import java.util.stream.IntStream;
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

  /** By unit, then time. {@code all} is in the order of the steps that bought them. */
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
                ? before.followedBy(hours, all)
                : firstOfDay(hours, midnight.getOrDefault(unit.name(), Overnight.RESTED));
        runs.add(before);
        first = end;
      }
    }
    return IntStream.range(0, runs.size()).mapToObj(i -> payingInTurn(runs, i, all)).toList();
  }

  /** Runs at a bid that follow on share one capacity price. The one bought first pays it first. */
  private static AwardRun payingInTurn(List<AwardRun> runs, int index, List<Award> asBought) {
    int first = index;
    while (first > 0 && runs.get(first).continuesBid(runs.get(first - 1))) {
      first--;
    }
    AwardRun run = runs.get(index);
    long started = runs.get(first).startedMw;
    int other = first;
    do {
      if (other != index && runs.get(other).turn(asBought) < run.turn(asBought)) {
        started = Math.max(started, runs.get(other).peak());
      }
      other++;
    } while (other < runs.size() && runs.get(other).continuesBid(runs.get(other - 1)));
    return new AwardRun(run.awards, run.wasOnline, run.hoursOffline, started);
  }

  private int turn(List<Award> asBought) {
    return awards.stream().mapToInt(asBought::indexOf).min().orElseThrow();
  }

  /** Whether both are at the unit's bid, with no hour between. */
  boolean continuesBid(AwardRun before) {
    return unit().equals(before.unit())
        && first().hour() == before.last().hour() + 1
        && isAtBid()
        && before.isAtBid();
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

  private AwardRun followedBy(List<Award> hours, List<Award> asBought) {
    Award next = hours.get(0);
    int off = next.hour() - last().hour() - 1;
    if (off > 0) {
      return new AwardRun(hours, false, off, 0);
    }
    // As in Candidate.stayCost: it was bought with its start, and keeps it.
    boolean keepsStart =
        isAtBid() && !next.terms().isAtBid() && asBought.indexOf(next) < asBought.indexOf(last());
    return keepsStart
        ? new AwardRun(hours, false, null, 0)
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

  /**
   * The capacity price as the award states it: less the share that another run has paid. Settlement
   * pays it on the mean MW, and no MCPC makes up the rest for a local run, so there it is raised.
   */
  BigDecimal capacityBid(Unit.RprsBid bid) {
    long hours = awards.size();
    long stated =
        isAtBid() && !first().isAtMarket()
            ? awards.stream().mapToLong(Award::mw).sum()
            : peak() * hours;
    return bid.capacity()
        .multiply(BigDecimal.valueOf(Math.max(0, peak() - startedMw) * hours))
        .divide(BigDecimal.valueOf(stated), Micros.SCALE, RoundingMode.CEILING);
  }

  /** Settlement's {@code capacity_bid / N + hourly_bid}. */
  double bidPrice(Award award) {
    Unit.RprsBid bid = award.terms().prices();
    return capacityBid(bid).doubleValue() / awards.size() + bid.hourly().doubleValue();
  }
}
