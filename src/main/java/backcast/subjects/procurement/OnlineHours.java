package backcast.subjects.procurement;

import java.util.Arrays;

/**
 * The hours in which one unit may be on line. They keep its limits, and none in which it is of no
 * use could be left out without breaking one. Sets of hours are as in {@link Hours}.
 */
final class OnlineHours {
  private static final int UNKNOWN = -1;

  private final Unit.BidLimits limits;
  private final Overnight overnight;
  private final int hours;
  private final int available;
  private final int bought;
  private final int wanted;
  private final int[] ends;

  /**
   * The hours of one day.
   *
   * @param bought those that an earlier step has put on line
   * @param useful those with a need that the unit can help
   */
  OnlineHours(
      Unit.BidLimits limits,
      Overnight overnight,
      int hours,
      int available,
      int bought,
      int useful) {
    this.limits = limits;
    this.overnight = overnight;
    this.hours = hours;
    this.available = available;
    this.bought = bought;
    wanted = bought | useful;
    ends = new int[hours + 1];
    Arrays.fill(ends, UNKNOWN);
  }

  int minDown() {
    return limits.minDown();
  }

  /** The last hours of the stretches on line that can begin with this one. */
  int ends(int first) {
    if (ends[first] == UNKNOWN) {
      ends[first] = 0;
      for (int last = first; Hours.has(available, last); last++) {
        ends[first] |= fits(first, last) && !canBeCut(first, last) ? Hours.of(last) : 0;
      }
    }
    return ends[first];
  }

  boolean allows(int on) {
    return (bought & ~on) == 0 && holds(on, true);
  }

  /** Whether lead time and the minimum up and down times are kept. */
  boolean keepsLimits(int on) {
    return holds(on, false);
  }

  private boolean holds(int on, boolean withNoSpareHour) {
    for (int rest = on; rest != 0; ) {
      int first = Hours.first(rest);
      int last = Hours.last(Hours.runAround(rest, first));
      rest &= ~Hours.between(first, last);
      boolean fits = withNoSpareHour ? Hours.has(ends(first), last) : fits(first, last);
      if (!fits || (rest != 0 && Hours.first(rest) - last <= limits.minDown())) {
        return false;
      }
    }
    return true;
  }

  /** A stretch that touches midnight is taken to have its minimum up time on the other side. */
  private boolean fits(int first, int last) {
    if (first == 1 && overnight.isOnline()) {
      return true;
    }
    boolean canStart =
        Hours.has(bought, first)
            || (first >= limits.earliestHour()
                && Math.max(1, overnight.hoursOfflineAt(first)) >= limits.minDown());
    return canStart && (last - first + 1 >= limits.minUp() || last == hours);
  }

  /** Whether some idle hours, at either end or between, could go. */
  private boolean canBeCut(int first, int last) {
    for (int from : Hours.list(Hours.between(first, last) & ~wanted)) {
      if (from == first || fits(first, from - 1)) {
        for (int to = from; to <= last && !Hours.has(wanted, to); to++) {
          boolean rests = from == first || to - from + 1 >= limits.minDown();
          if (to == last || (rests && fits(to + 1, last))) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
