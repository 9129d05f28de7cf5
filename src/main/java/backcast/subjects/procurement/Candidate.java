package backcast.subjects.procurement;

import java.util.Map;
import java.util.stream.DoubleStream;

/** A unit in the whole-day commitment: its terms in each hour, and the runs its limits allow. */
final class Candidate {
  static final int IMPOSSIBLE = -1;

  /**
   * On line, the unit gives {@code least} to {@code most} MW. Each MW pays the start price once for
   * every unbroken stretch in which it is held, and the hourly price in each hour.
   */
  record Terms(double least, double most, double startPrice, double hourlyPrice) {
    /** A unit paid by its costs is taken whole, since a part of it costs as much. */
    static Terms whole(long mw, Unit.Cost cost, double factor) {
      double size = Solved.of(mw);
      return new Terms(
          size,
          size,
          factor * cost.startup().doubleValue() / size,
          factor * cost.hourly().doubleValue() / size);
    }

    static Terms of(Unit.Bid bid, Unit.Limits limits) {
      double size = Solved.of(bid.mw());
      return new Terms(
          Math.min(size, limits.minAward()),
          size,
          bid.capacity().doubleValue(),
          bid.hourly().doubleValue());
    }

    /** Whether the other could give this many MW at the same prices. */
    boolean isMatchedBy(Terms other, double mw) {
      return other.startPrice == startPrice
          && other.hourlyPrice == hourlyPrice
          && other.least <= mw + LinearProgram.TOLERANCE
          && other.most >= mw - LinearProgram.TOLERANCE;
    }
  }

  final Unit unit;
  final Map<Integer, Terms> terms;

  /** Zero and every bound on its MW, rising. */
  final double[] steps;

  /** The hours in which it may run. */
  final int available;

  /** The hours for which an earlier step has bought it. Their MW already count as planned. */
  final int bought;

  private final Unit.Limits limits;
  private final int hours;
  private final Terms[] byHour;

  Candidate(Unit unit, Unit.Limits limits, Map<Integer, Terms> terms, int bought, int hours) {
    this.unit = unit;
    this.limits = limits;
    this.terms = terms;
    this.bought = bought;
    byHour = new Terms[hours + 1];
    terms.forEach((hour, ofHour) -> byHour[hour] = ofHour);
    steps =
        DoubleStream.concat(
                DoubleStream.of(0),
                terms.values().stream().flatMapToDouble(it -> DoubleStream.of(it.least, it.most)))
            .sorted()
            .distinct()
            .toArray();
    this.hours = hours;
    available = Hours.where(hours, it -> it >= limits.earliestHour() && terms.containsKey(it));
  }

  Terms terms(int hour) {
    return byHour[hour];
  }

  double size() {
    return steps[steps.length - 1];
  }

  boolean allows(int on) {
    return cheapestCover(on, ~on) == on;
  }

  /**
   * The cheapest hours on line that hold all of {@code on} and none of {@code off}, and keep the
   * minimum up and down times; or {@link #IMPOSSIBLE}. A run that reaches midnight may go on.
   */
  int cheapestCover(int on, int off) {
    // At [h]: the best for hours h onward, given that a run may start at h.
    double[] cost = new double[hours + 2];
    int[] cover = new int[hours + 2];
    for (int start = hours; start >= 1; start--) {
      cost[start] = Hours.has(on, start) ? Double.POSITIVE_INFINITY : cost[start + 1];
      cover[start] = cover[start + 1];
      double run = 0;
      for (int end = start; end <= hours && Hours.has(available & ~off, end); end++) {
        Terms hour = terms(end);
        // The small extra makes the shorter of two free runs the cheaper.
        run += hour.least() * (hour.hourlyPrice() + (end == start ? hour.startPrice() : 0)) + 1e-6;
        int next = Math.min(hours + 1, end + limits.minDown() + 1);
        boolean longEnough = end - start + 1 >= limits.minUp() || end == hours;
        boolean rests = (on & Hours.between(end + 1, next - 1)) == 0;
        if (longEnough && rests && run + cost[next] < cost[start]) {
          cost[start] = run + cost[next];
          cover[start] = Hours.between(start, end) | cover[next];
        }
      }
    }
    return cost[1] == Double.POSITIVE_INFINITY ? IMPOSSIBLE : cover[1];
  }

  /** Those of the hours asked about that some allowed pattern has on line. */
  int possible(int asked, int on, int off) {
    int possible = 0;
    for (int hour : Hours.list(asked & available & ~off)) {
      if (!Hours.has(possible, hour)) {
        int cover = cheapestCover(on | Hours.of(hour), off);
        possible |= cover == IMPOSSIBLE ? 0 : cover;
      }
    }
    return possible & asked;
  }

  /** The hours that every allowed pattern has on line. There must be such a pattern. */
  int forced(int on, int off) {
    int forced = on;
    for (int hour : Hours.list(cheapestCover(on, off) & ~on)) {
      if (cheapestCover(on, off | Hours.of(hour)) == IMPOSSIBLE) {
        forced |= Hours.of(hour);
      }
    }
    return forced;
  }
}
