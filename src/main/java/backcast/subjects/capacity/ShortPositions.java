package backcast.subjects.capacity;

import static backcast.model.OperatingDay.INTERVALS_PER_HOUR;
import static java.lang.Math.addExact;
import static java.lang.Math.max;

import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.rules.Settings;
import backcast.model.tables.Series;
import backcast.subjects.capacity.Books.Book;
import backcast.subjects.capacity.Keys.SystemMismatch;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Protocols 6.9.2.1.1: how short each QSE is in one hour, over some snapshots. MW in millionths.
 */
public final class ShortPositions {
  /**
   * The input has no time for a market, so the names stand for the order after the day-ahead one.
   */
  private static final Comparator<String> AS_RUN =
      Comparator.comparing((String market) -> !market.equals(Names.DAY_AHEAD))
          .thenComparing(Names.ORDER);

  private final Books books;
  private final int hour;
  private final List<String> snapshots;
  private final SystemMismatch mismatchSum;
  private final boolean known;
  private final Map<List<Object>, ShortPositions> readings = new HashMap<>();
  private final long[] peakGap;
  private final long[] peakMismatch;
  private final long[] net;
  private final long[] netMismatch;
  private long systemNet = Long.MIN_VALUE;
  private long systemMismatch;

  ShortPositions(Books books, int hour, List<String> snapshots) {
    this(books, hour, snapshots, SystemMismatch.SUM_OF_PEAKS);
  }

  private ShortPositions(
      Books books, int hour, List<String> snapshots, SystemMismatch mismatchSum) {
    this.mismatchSum = mismatchSum;
    this.books = books;
    this.hour = hour;
    this.snapshots = snapshots;
    known = snapshots.stream().allMatch(snapshot -> books.hasSnapshot(snapshot, hour));
    peakGap = new long[books.all().size()];
    peakMismatch = new long[peakGap.length];
    net = new long[books.qses().size()];
    netMismatch = new long[net.length];
    if (known) {
      Arrays.fill(net, Long.MIN_VALUE);
      snapshots.forEach(snapshot -> takeMaxima(books.market(snapshot)));
    }
  }

  /** The same hour under the settings' readings. The default ones give this object. */
  ShortPositions readAs(Settings settings) {
    boolean zonal = settings.of(Keys.POSITION) == Keys.Position.ZONAL;
    List<String> counted = zonal ? counted(settings.of(Keys.ZONAL_SNAPSHOT)) : snapshots;
    SystemMismatch sum = zonal ? mismatchSum : settings.of(Keys.SYSTEM_MISMATCH);
    return counted.equals(snapshots) && sum == mismatchSum
        ? this
        : readings.computeIfAbsent(
            List.of(counted, sum), absent -> new ShortPositions(books, hour, counted, sum));
  }

  private List<String> counted(Keys.ZonalSnapshot reading) {
    return switch (reading) {
      case LARGEST -> snapshots;
      case FIRST -> List.of(Collections.min(snapshots, AS_RUN));
      case LAST -> List.of(Collections.max(snapshots, AS_RUN));
    };
  }

  /** {@code 4 × (metered_load − scheduled_load)}; an absent series is zero. */
  public static long gap(Book book, int market, int interval) {
    Series load = book.load();
    Series schedule = book.schedule(market);
    // Inputs are below 10^18, so this cannot overflow.
    return 4
        * ((load == null ? 0 : load.orZero(interval))
            - (schedule == null ? 0 : schedule.orZero(interval)));
  }

  /** {@code Σ sellers max(0, buyer_mw − seller_mw)} in one interval. */
  public static long unmatched(Book book, int market, int interval) {
    long mw = 0;
    for (Series trade : book.purchases(market)) {
      if (trade.has(interval)) {
        mw = addExact(mw, max(0, trade.at(interval, 0) - trade.at(interval, 1)));
      }
    }
    return mw;
  }

  /** The hour's largest unmatched purchases in the zone. */
  public long mismatch(Book book, int market) {
    long mw = 0;
    if (!book.purchases(market).isEmpty()) {
      for (int j = OperatingDay.firstInterval(hour); j <= OperatingDay.lastInterval(hour); j++) {
        mw = max(mw, unmatched(book, market, j));
      }
    }
    return mw;
  }

  /** Nets one snapshot over zones and over QSEs, and keeps each measure's maximum. */
  private void takeMaxima(int market) {
    int first = OperatingDay.firstInterval(hour);
    long[] qseGap = new long[net.length * INTERVALS_PER_HOUR];
    long[] qseMismatch = new long[net.length];
    List<Book> all = books.all();
    for (int b = 0; b < all.size(); b++) {
      Book book = all.get(b);
      for (int j = 0; j < INTERVALS_PER_HOUR; j++) {
        long gap = gap(book, market, first + j);
        int at = book.qse() * INTERVALS_PER_HOUR + j;
        peakGap[b] = max(peakGap[b], gap);
        qseGap[at] = addExact(qseGap[at], gap);
      }
      long mismatch = mismatch(book, market);
      peakMismatch[b] = max(peakMismatch[b], mismatch);
      qseMismatch[book.qse()] = addExact(qseMismatch[book.qse()], mismatch);
    }
    for (int j = 0; j < INTERVALS_PER_HOUR; j++) {
      long systemGap = 0;
      for (int q = 0; q < net.length; q++) {
        net[q] = max(net[q], qseGap[q * INTERVALS_PER_HOUR + j]);
        systemGap = addExact(systemGap, qseGap[q * INTERVALS_PER_HOUR + j]);
      }
      systemNet = max(systemNet, systemGap);
    }
    long[] netted = isCoincident() ? coincidentMismatch(market) : qseMismatch;
    long mismatch = 0;
    for (int q = 0; q < net.length; q++) {
      netMismatch[q] = max(netMismatch[q], netted[q]);
      mismatch = addExact(mismatch, qseMismatch[q]);
    }
    systemMismatch = max(systemMismatch, mismatch);
  }

  /**
   * By QSE: the zones' unmatched purchases are added up inside each interval, before the maximum.
   */
  public long[] coincidentMismatch(int market) {
    long[] largest = new long[net.length];
    for (int j = OperatingDay.firstInterval(hour); j <= OperatingDay.lastInterval(hour); j++) {
      long[] mw = new long[net.length];
      for (Book book : books.all()) {
        mw[book.qse()] = addExact(mw[book.qse()], unmatched(book, market, j));
      }
      Arrays.setAll(largest, q -> max(largest[q], mw[q]));
    }
    return largest;
  }

  public boolean isCoincident() {
    return mismatchSum == SystemMismatch.COINCIDENT;
  }

  public List<String> snapshots() {
    return snapshots;
  }

  /** False when a snapshot has no schedules in the hour. Every position then counts as zero. */
  public boolean isKnown() {
    return known;
  }

  /** {@code short[q,z]} of the book at this index of {@link Books#all}. */
  public long inZone(int book) {
    return addExact(peakGap[book], peakMismatch[book]);
  }

  /** A long zone does not offset a short one. */
  public long[] zonal() {
    long[] mw = new long[net.length];
    for (int b = 0; b < peakGap.length; b++) {
      int q = books.all().get(b).qse();
      mw[q] = addExact(mw[q], inZone(b));
    }
    return mw;
  }

  /** PRR666: zones are netted inside each interval and snapshot, before the maximum. */
  public long[] systemWide(Keys.Mismatch rule) {
    long[] mw = new long[net.length];
    for (int q = 0; q < mw.length; q++) {
      mw[q] =
          switch (rule) {
            case NETTED -> max(0, addExact(net[q], netMismatch[q]));
            case SEPARATE -> addExact(max(0, net[q]), netMismatch[q]);
          };
    }
    return mw;
  }

  /** By QSE, in the rule set's own measure. */
  public long[] under(Settings settings) {
    return settings.of(Keys.POSITION) == Keys.Position.ZONAL
        ? zonal()
        : systemWide(settings.of(Keys.MISMATCH));
  }

  /** {@code net[q]}: the maximum over intervals and snapshots of the gaps summed over zones. */
  public long net(int qse) {
    return net[qse];
  }

  /** {@code mm[q]}: the maximum over snapshots of the mismatches summed over zones. */
  public long netMismatch(int qse) {
    return netMismatch[qse];
  }

  /** U: the short position of all QSEs taken as one. */
  public long ofAllAsOne() {
    return known ? max(0, addExact(systemNet, systemMismatch)) : 0;
  }
}
