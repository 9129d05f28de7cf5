package backcast.simulation;

import static backcast.subjects.capacity.CapacityTables.NET_INJECTION;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.TRADES;

import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.tables.RowWriter;
import backcast.simulation.Qse.Habit;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A day's schedules and trades as one market saw them. */
final class Snapshot {
  /** The one market of the Adjustment Period. */
  static final String ADJUSTMENT = "AP1";

  /** The share of its load that a mismatched QSE buys from its supplier. */
  private static final double BOUGHT = 0.5;

  private final Conditions day;
  private final Loads loads;
  private final String market;
  private final List<Qse> qses;

  /** By QSE, zone and interval from 0; empty in a zone that the QSE does not serve. */
  private final long[][][] mwh;

  Snapshot(Conditions day, Loads loads, String market) {
    this.day = day;
    this.loads = loads;
    this.market = market;
    qses = day.market().qses();
    mwh = new long[qses.size()][day.market().zones().size()][0];
    for (int q = 0; q < mwh.length; q++) {
      schedule(q);
    }
  }

  String market() {
    return market;
  }

  private void schedule(int q) {
    Qse qse = qses.get(q);
    Chance errors = day.market().chance().of("schedule").of(market).of(q);
    // Nearer the hour, forecasts are better and short QSEs have bought part of what they lack.
    double open = market.equals(Names.DAY_AHEAD) ? 1 : 0.6;
    double lean = qse.habit() == Habit.SHORT ? -open : qse.habit() == Habit.LONG ? 1 : 0;
    double bias = lean * strength(q);
    for (int zone : qse.zones()) {
      Chance inZone = errors.of("zone").of(zone);
      mwh[q][zone] = new long[day.intervals()];
      for (int j = 1; j <= day.intervals(); j++) {
        double error = 0.015 * errors.drift(day.tick(j), 40) + 0.02 * inZone.drift(day.tick(j), 28);
        mwh[q][zone][j - 1] = part(loads.mwh(q, zone, j), 1 + bias + open * error);
      }
    }
    if (qse.habit() == Habit.CROSS_ZONE) {
      double fraction = strength(q);
      for (int j = 0; j < day.intervals(); j++) {
        long moved = part(mwh[q][qse.home()][j], fraction);
        mwh[q][qse.home()][j] -= moved;
        mwh[q][qse.zones().get(1)][j] += moved;
      }
    }
  }

  private double strength(int q) {
    return qses.get(q).strength() * day.chance("habit").of(q).between(0.6, 1.4);
  }

  private static long part(long micros, double fraction) {
    return Figures.thousandths(Figures.value(micros) * fraction);
  }

  /** All QSEs' scheduled load in the zone, as the hour's average MW. */
  double scheduledMw(int zone, int hour) {
    double mw = 0;
    for (int q = 0; q < mwh.length; q++) {
      mw += scheduledMw(q, zone, hour);
    }
    return mw;
  }

  /** Scheduled load less the purchases that nobody stands behind. */
  double coveredMw(int hour) {
    double mw = 0;
    for (int zone = 0; zone < day.market().zones().size(); zone++) {
      mw += scheduledMw(zone, hour);
    }
    for (int q = 0; q < mwh.length; q++) {
      mw -= qses.get(q).habit() == Habit.MISMATCHED ? unmatchedMw(q, hour) : 0;
    }
    return mw;
  }

  /** One QSE's, over all zones. */
  double qseMw(int qse, int hour) {
    double mw = 0;
    for (int zone : qses.get(qse).zones()) {
      mw += scheduledMw(qse, zone, hour);
    }
    return mw;
  }

  private double scheduledMw(int qse, int zone, int hour) {
    long[] series = mwh[qse][zone];
    long sum = 0;
    for (int j = OperatingDay.firstInterval(hour);
        j <= Math.min(series.length, OperatingDay.lastInterval(hour));
        j++) {
      sum += series[j - 1];
    }
    return Figures.value(sum);
  }

  private double unmatchedMw(int qse, int hour) {
    return Math.max(0, strength(qse) * qseMw(qse, hour));
  }

  /** Schedules and trades, in the given hours. */
  void writeTo(InventedTables outputs, BitSet hours) {
    int[] intervals = intervals(hours);
    LocalDate date = day.date();
    for (int q = 0; q < mwh.length && intervals.length > 0; q++) {
      Qse qse = qses.get(q);
      RowWriter out = outputs.of(SCHEDULED_LOAD);
      for (int z : qse.zones()) {
        String zone = day.market().zone(z);
        for (int j : intervals) {
          out.date(date).whole(j).text(market).text(qse.name()).text(zone);
          out.micros(mwh[q][z][j - 1]).end();
        }
      }
      if (qse.habit() == Habit.MISMATCHED) {
        writeTrades(outputs.of(TRADES), q, intervals);
      }
    }
  }

  /**
   * On some days the largest QSE confirms less than was bought; on the others ERCOT supplies it.
   */
  private void writeTrades(RowWriter out, int q, int[] intervals) {
    Qse buyer = qses.get(q);
    boolean fromErcot = day.chance("seller").of(q).happens(0.3);
    String seller = fromErcot ? Names.ERCOT : qses.get(0).name();
    for (int j : intervals) {
      int hour = OperatingDay.hourOf(j);
      long matched = fromErcot ? 0 : Figures.whole(Math.max(0, BOUGHT * qseMw(q, hour)));
      out.date(day.date()).whole(j).text(market).text(day.market().zone(buyer.home()));
      out.text(buyer.name()).text(seller);
      out.micros(matched + Figures.whole(unmatchedMw(q, hour))).micros(matched).end();
    }
  }

  /** Each QSE serves a part of its load from its supply zone, so its injections add up to zero. */
  void writeInjections(InventedTables outputs, BitSet hours) {
    int[] intervals = intervals(hours);
    long[] injection = new long[day.market().zones().size()];
    for (int q = 0; q < mwh.length; q++) {
      Qse qse = qses.get(q);
      double remote = day.market().chance().of("remote supply").of(q).between(0.02, 0.14);
      for (int j : intervals) {
        Arrays.fill(injection, 0);
        for (int zone : qse.zones()) {
          long sent = part(mwh[q][zone][j - 1], remote);
          injection[zone] -= sent;
          injection[qse.supplyZone()] += sent;
        }
        for (int zone = 0; zone < injection.length; zone++) {
          if (zone == qse.supplyZone() || mwh[q][zone].length > 0) {
            RowWriter out = outputs.of(NET_INJECTION).date(day.date()).whole(j).text(market);
            out.text(qse.name()).text(day.market().zone(zone)).micros(injection[zone]).end();
          }
        }
      }
    }
  }

  private static int[] intervals(BitSet hours) {
    return hours.stream()
        .flatMap(
            hour ->
                IntStream.rangeClosed(
                    OperatingDay.firstInterval(hour), OperatingDay.lastInterval(hour)))
        .toArray();
  }
}
