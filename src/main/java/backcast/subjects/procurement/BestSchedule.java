package backcast.subjects.procurement;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The schedule on which one unit would profit most at some shadow prices, by dynamic programming.
 */
final class BestSchedule {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Of two schedules that tie, this makes the shorter the better. */
  private static final double PER_HOUR = 1e-7;

  /** By hour: on line, a unit is worth {@code fixed + perMw × MW}, up to the MW of any use. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Worth(double[] fixed, double[] perMw, double[] useful) {
    double of(Schedule schedule) {
      double worth = 0;
      for (int hour = 1; hour < fixed.length; hour++) {
        worth += schedule.mw()[hour] > 0 ? fixed[hour] + perMw[hour] * schedule.mw()[hour] : 0;
      }
      return worth;
    }
  }

  private final Candidate unit;
  private final Worth worth;
  private final Decision decision;
  private final int open;

  /** The sums that a run at the bid may pay for its capacity. Between them its loss is linear. */
  private final double[] outlays;

  /** By first and last hour of a run at the bid: its least loss, and the outlay that gives it. */
  private final double[] @Nullable [] runLoss;

  private final double[][] runOutlay;

  private BestSchedule(Candidate unit, Worth worth, Decision decision) {
    this.unit = unit;
    this.worth = worth;
    this.decision = decision;
    open = unit.available & ~decision.off();
    outlays = outlays();
    runLoss = new double[unit.hours + 1][];
    runOutlay = new double[unit.hours + 1][];
  }

  /** The decision must leave some schedule. */
  static Schedule of(Candidate unit, Worth worth, Decision decision) {
    return Objects.requireNonNull(new BestSchedule(unit, worth, decision).find(), unit.unit.name());
  }

  static boolean exists(Candidate unit, Decision decision) {
    double[] nothing = new double[unit.hours + 1];
    return new BestSchedule(unit, new Worth(nothing, nothing, unit.least), decision).find() != null;
  }

  /** A quick test that most units fail. */
  static boolean mayProfit(Candidate unit, Worth worth, double leastStartPrice) {
    double perMw = 0;
    for (int hour = 1; hour <= unit.hours; hour++) {
      if (Hours.has(unit.available, hour)) {
        double fixed = worth.fixed()[hour] - unit.hourlyCost[hour];
        double mw = fixed > 0 ? unit.least[hour] : unit.most[hour];
        perMw += Math.max(0, fixed / mw + worth.perMw()[hour] - unit.hourlyPrice[hour]);
      }
    }
    return perMw > leastStartPrice;
  }

  private @Nullable Schedule find() {
    // At [h]: the least loss of the day so far, given that a stretch on line ends with hour h.
    double[] loss = new double[unit.hours + 1];
    int[] began = new int[loss.length];
    int[] endedBefore = new int[loss.length];
    Arrays.fill(loss, 1, loss.length, NEVER);
    for (int first = 1; first <= unit.hours; first++) {
      int ends = Hours.has(open, first) ? unit.online.ends(first) : 0;
      int before = ends == 0 ? -1 : bestEndBefore(first, loss);
      if (before < 0) {
        continue;
      }
      double settled = loss[before] + unit.startCost(first, before);
      int runFirst = first;
      for (int last = first; Hours.has(open, last) && last <= Hours.last(ends); last++) {
        boolean atBid = Hours.has(unit.atBid, last);
        settled += last > first ? unit.stayCost(last) : 0;
        double total = settled + (atBid ? runLoss(runFirst)[last] : loss(last, unit.most[last]));
        if (Hours.has(ends, last) && total < loss[last]) {
          loss[last] = total;
          began[last] = first;
          endedBefore[last] = before;
        }
        if (!atBid || !Hours.has(unit.atBid, last + 1)) {
          settled = total;
          runFirst = last + 1;
        }
      }
    }
    int best = -1;
    for (int last = decision.runs() ? 1 : 0; last <= unit.hours; last++) {
      if (decision.on() >> (last + 1) == 0 && loss[last] < (best < 0 ? NEVER : loss[best])) {
        best = last;
      }
    }
    if (best < 0) {
      return null;
    }
    int on = 0;
    for (int last = best; last > 0; last = endedBefore[last]) {
      on |= Hours.between(began[last], last);
    }
    return dispatch(on);
  }

  /** 0 when the best is for this stretch to be the day's first, and -1 when it cannot begin. */
  private int bestEndBefore(int first, double[] loss) {
    int best = -1;
    double least = NEVER;
    for (int last = first - 1; last >= 0; last--) {
      double total = loss[last] + unit.startCost(first, last);
      if ((last == 0 || first - last > unit.online.minDown()) && total < least) {
        best = last;
        least = total;
      }
      if (Hours.has(decision.on(), last)) {
        break;
      }
    }
    return best;
  }

  private Schedule dispatch(int on) {
    double[] mw = new double[unit.hours + 1];
    for (int hour : Hours.list(on)) {
      if (Hours.has(unit.atBid, hour)) {
        int run = Hours.runAround(on & unit.atBid, hour);
        int first = Hours.first(run);
        mw[hour] = level(hour, unit.startedBy(first), runOutlay[first][Hours.last(run)]);
      } else {
        mw[hour] = unit.most[hour];
      }
    }
    return unit.schedule(mw);
  }

  private double[] runLoss(int first) {
    double[] least = runLoss[first];
    if (least == null) {
      least = new double[unit.hours + 1];
      Arrays.fill(least, NEVER);
      runLoss[first] = least;
      runOutlay[first] = new double[least.length];
      double started = unit.startedBy(first);
      for (double outlay : outlays) {
        double loss = outlay;
        for (int hour = first;
            Hours.has(open & unit.atBid, hour) && outlay(hour, unit.least[hour], started) <= outlay;
            hour++) {
          loss += loss(hour, level(hour, started, outlay));
          if (loss < least[hour]) {
            least[hour] = loss;
            runOutlay[first][hour] = outlay;
          }
        }
      }
    }
    return least;
  }

  /** Where its MW pay, all that are of use and that the outlay covers; elsewhere the least. */
  private double level(int hour, double started, double outlay) {
    if (!pays(hour)) {
      return unit.least[hour];
    }
    double useful = worth.useful()[hour];
    return outlay(hour, useful, started) <= outlay
        ? useful
        : Math.max(unit.least[hour], started + outlay / unit.capacityPrice[hour]);
  }

  private boolean pays(int hour) {
    return worth.perMw()[hour] > unit.hourlyPrice[hour];
  }

  private double loss(int hour, double mw) {
    double hourly = unit.hourlyCost[hour] - worth.fixed()[hour] + PER_HOUR;
    return hourly + (unit.hourlyPrice[hour] - worth.perMw()[hour]) * mw;
  }

  private double outlay(int hour, double mw, double started) {
    return unit.capacityPrice[hour] * Math.max(0, mw - started);
  }

  private double[] outlays() {
    double[] all = new double[4 * unit.hours];
    int count = 0;
    for (int hour = 1; hour <= unit.hours; hour++) {
      if (Hours.has(open & unit.atBid, hour)) {
        double top = pays(hour) ? worth.useful()[hour] : unit.least[hour];
        all[count++] = outlay(hour, unit.least[hour], 0);
        all[count++] = outlay(hour, top, 0);
        if (unit.overnight.isOnline()) {
          all[count++] = outlay(hour, unit.least[hour], unit.startedBy(1));
          all[count++] = outlay(hour, top, unit.startedBy(1));
        }
      }
    }
    Arrays.sort(all, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || all[i] != all[i - 1]) {
        all[distinct++] = all[i];
      }
    }
    return Arrays.copyOf(all, distinct);
  }
}
