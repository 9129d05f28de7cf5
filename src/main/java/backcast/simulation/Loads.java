package backcast.simulation;

import backcast.model.OperatingDay;
import backcast.model.tables.InputTables;
import backcast.model.tables.RowWriter;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A day's metered load. In each zone and hour, the QSEs' MWh add up exactly to the zone's MW. */
final class Loads {
  private static final double WEIGHT_UNITS = 1e8;

  private final Conditions day;
  private final List<Qse> qses;

  /** By QSE, zone and interval from 0; empty in a zone that the QSE does not serve. */
  private final long[][][] mwh;

  Loads(Conditions day) {
    this.day = day;
    qses = day.market().qses();
    int zones = day.market().zones().size();
    mwh = new long[qses.size()][zones][0];
    for (int zone = 0; zone < zones; zone++) {
      shareOut(zone);
    }
  }

  /** In millionths. */
  long mwh(int qse, int zone, int interval) {
    return mwh[qse][zone][interval - 1];
  }

  private void shareOut(int zone) {
    int[] serving =
        IntStream.range(0, qses.size()).filter(q -> qses.get(q).zones().contains(zone)).toArray();
    Chance[] chances = new Chance[serving.length];
    for (int i = 0; i < serving.length; i++) {
      mwh[serving[i]][zone] = new long[day.intervals()];
      chances[i] = day.market().chance().of("load").of(serving[i]).of(zone);
    }
    long[] weights = new long[serving.length];
    for (int hour = 1; hour <= day.hours(); hour++) {
      long[] quarters = quarters(zone, hour);
      for (int k = 0; k < quarters.length; k++) {
        int interval = OperatingDay.firstInterval(hour) + k;
        for (int i = 0; i < serving.length; i++) {
          double swing = 1 + 0.05 * chances[i].drift(day.tick(interval), 24);
          weights[i] = 1 + (long) (WEIGHT_UNITS * qses.get(serving[i]).size() * swing);
        }
        long[] shares = Figures.share(quarters[k], weights);
        for (int i = 0; i < serving.length; i++) {
          mwh[serving[i]][zone][interval - 1] = shares[i];
        }
      }
    }
  }

  /** The hour's energy, tilted toward the higher of its neighbours. */
  private long[] quarters(int zone, int hour) {
    long mw = day.zoneMw(zone, hour);
    long rise =
        day.zoneMw(zone, Math.min(day.hours(), hour + 1)) - day.zoneMw(zone, Math.max(1, hour - 1));
    double slope = mw <= 0 ? 0 : Math.max(-0.1, Math.min(0.1, (double) rise / (double) mw / 8));
    long[] weights = new long[OperatingDay.INTERVALS_PER_HOUR];
    Arrays.setAll(weights, k -> (long) (WEIGHT_UNITS * (1 + slope * (k - 1.5))));
    return Figures.share(mw, weights);
  }

  void writeTo(InventedTables outputs) {
    RowWriter out = outputs.of(InputTables.METERED_LOAD);
    LocalDate date = day.date();
    for (int q = 0; q < mwh.length; q++) {
      String qse = qses.get(q).name();
      for (int z = 0; z < mwh[q].length; z++) {
        String zone = day.market().zone(z);
        for (int j = 1; j <= mwh[q][z].length; j++) {
          out.date(date).whole(j).text(qse).text(zone).micros(mwh(q, z, j)).end();
        }
      }
    }
  }
}
