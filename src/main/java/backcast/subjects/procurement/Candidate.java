package backcast.subjects.procurement;

import java.util.Map;
import java.util.Objects;

/**
 * A unit in the whole-day commitment: its terms in each hour, in the solver's numbers, and what a
 * schedule costs. {@link AwardRun} has the same cost in exact dollars.
 */
final class Candidate {
  final Unit unit;
  final Overnight overnight;
  final OnlineHours online;
  final int hours;

  /** The hours in which it is offered, and those of them in which it is offered at a bid. */
  final int available;

  final int atBid;

  /** The hours for which an earlier step has bought it. Their MW already count as planned. */
  final int bought;

  /** These are by hour, and zero where they do not apply. */
  final double[] least;

  final double[] most;
  final double[] capacityPrice;
  final double[] hourlyPrice;
  final double[] hourlyCost;

  private final double[] coldStart;
  private final double[] hotStart;
  private final Map<Integer, Terms> terms;

  /** {@code useful} are the hours with a need that the unit can help. */
  Candidate(
      Unit unit,
      Unit.BidLimits limits,
      Overnight overnight,
      Map<Integer, Terms> terms,
      int bought,
      int useful,
      int hours) {
    this.unit = unit;
    this.overnight = overnight;
    this.terms = terms;
    this.bought = bought;
    this.hours = hours;
    least = new double[hours + 1];
    most = new double[hours + 1];
    capacityPrice = new double[hours + 1];
    hourlyPrice = new double[hours + 1];
    hourlyCost = new double[hours + 1];
    coldStart = new double[hours + 1];
    hotStart = new double[hours + 1];
    int offered = 0;
    int bid = 0;
    for (Map.Entry<Integer, Terms> entry : terms.entrySet()) {
      int hour = entry.getKey();
      Terms ofHour = entry.getValue();
      offered |= Hours.of(hour);
      least[hour] = Solved.of(ofHour.least());
      most[hour] = Solved.of(ofHour.most());
      Unit.RunningCosts costs = ofHour.costs();
      if (costs == null) {
        bid |= Hours.of(hour);
        capacityPrice[hour] = ofHour.prices().capacity().doubleValue();
        hourlyPrice[hour] = ofHour.prices().hourly().doubleValue();
      } else {
        coldStart[hour] = costs.coldStart().doubleValue();
        hotStart[hour] = costs.hotStart().doubleValue();
        hourlyCost[hour] = costs.hourly().doubleValue();
      }
    }
    available = offered;
    atBid = bid;
    online = new OnlineHours(limits, overnight, hours, available, bought, useful);
  }

  Terms terms(int hour) {
    return Objects.requireNonNull(terms.get(hour));
  }

  double size() {
    double size = 0;
    for (double mw : most) {
      size = Math.max(size, mw);
    }
    return size;
  }

  /** No schedule pays less than this for starts, for each MW at its peak. */
  double leastStartPrice() {
    double price = Double.POSITIVE_INFINITY;
    double size = size();
    for (int hour : Hours.list(available)) {
      double cost = Math.min(coldStart[hour], hotStart[hour]);
      price = Math.min(price, capacityPrice[hour] + cost / size);
    }
    return overnight.isOnline() || (atBid != 0 && atBid != available) ? 0 : price;
  }

  /**
   * What coming on line in this hour costs, beside any capacity price.
   *
   * @param lastOn the day's latest hour on line before it; 0 for none
   */
  double startCost(int hour, int lastOn) {
    if (hour == 1 && overnight.isOnline()) {
      return 0;
    }
    int off = lastOn == 0 ? overnight.hoursOfflineAt(hour) : hour - lastOn - 1;
    return Overnight.isHot(off) ? hotStart[hour] : coldStart[hour];
  }

  /**
   * What going on from the hour before costs. A new hour at the bid spares no start at cost, or 1
   * MW of a dear bid would be taken for that saving, and would then set the price.
   */
  double stayCost(int hour) {
    return Hours.has(atBid & ~bought, hour - 1) ? coldStart[hour] : 0;
  }

  /** The MW that owe no capacity price, in a run at the bid that begins with this hour. */
  double startedBy(int hour) {
    return hour == 1 ? Solved.of(overnight.startedMw()) : 0;
  }

  /** Each run at the bid pays the capacity price once, on its highest MW. */
  Schedule schedule(double[] mw) {
    int on = 0;
    int lastOn = 0;
    double cost = 0;
    double started = 0;
    double paid = 0;
    for (int hour = 1; hour <= hours; hour++) {
      if (mw[hour] > 0) {
        if (!Hours.has(on & atBid, hour - 1)) {
          started = startedBy(hour);
          paid = 0;
        }
        double due = Math.max(paid, capacityPrice[hour] * (mw[hour] - started));
        cost += due - paid + hourlyPrice[hour] * mw[hour] + hourlyCost[hour];
        cost += Hours.has(on, hour - 1) ? stayCost(hour) : startCost(hour, lastOn);
        paid = due;
        on |= Hours.of(hour);
        lastOn = hour;
      }
    }
    return new Schedule(mw, on, cost);
  }

  Schedule idle() {
    return new Schedule(new double[hours + 1], 0, 0);
  }

  boolean allows(Schedule schedule) {
    for (int hour : Hours.list(schedule.on())) {
      if (schedule.mw()[hour] < least[hour] - LinearProgram.TOLERANCE) {
        return false;
      }
    }
    return online.allows(schedule.on());
  }
}
