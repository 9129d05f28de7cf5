package backcast.subjects.ruc;

import backcast.model.Cents;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * What each QSE is charged in one interval under one rule set, in cents (Nodal Protocols 5.7.4 to
 * 5.7.6).
 */
final class IntervalCharges {
  private final RucInterval interval;
  private final IntervalTotals totals;
  private final ShortCharges shortCharges;
  private final long[] uplift;
  private final long[] clawback;
  private final long[] decommitment;

  IntervalCharges(RucInterval interval, IntervalTotals totals, Settings settings) {
    this.interval = interval;
    this.totals = totals;
    shortCharges = interval.shortCharges(totals.runs(), totalLoad(), settings);
    uplift = byLoad(uplifted());
    clawback = byLoad(-totals.clawback());
    decommitment = byLoad(-totals.decommitment());
  }

  private long[] byLoad(long cents) {
    return totals.posted() == null
        ? interval.splitByLoad(cents)
        : sharesOfTotal(cents, interval.weights(), totalLoad());
  }

  /** The whole market's MWh in millionths, with each QSE's floored at zero. */
  long totalLoad() {
    TableRow posted = totals.posted();
    return posted == null ? Cents.sum(interval.weights()) : posted.micros("load_mwh");
  }

  /** The make-whole that the capacity-short charges leave to load. */
  long uplifted() {
    return Math.subtractExact(-totals.makeWhole(), collected());
  }

  /** A participant's stand-in for a split, from which it can differ by a cent. */
  static long[] sharesOfTotal(long cents, long[] weights, long total) {
    return Arrays.stream(weights)
        .map(weight -> total == 0 ? 0 : share(cents, weight, total))
        .toArray();
  }

  /** {@code amount × weight / total}, rounded half away from zero. */
  static long share(long amount, long weight, long total) {
    return BigDecimal.valueOf(amount)
        .multiply(BigDecimal.valueOf(weight))
        .divide(BigDecimal.valueOf(total), 0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  RucInterval interval() {
    return interval;
  }

  IntervalTotals totals() {
    return totals;
  }

  ShortCharges shortCharges() {
    return shortCharges;
  }

  /** RUCCSAMTTOT. */
  long collected() {
    return totals.postedCharges().orElseGet(shortCharges::collected);
  }

  long shortMw(int qse) {
    return shortCharges.shortMw()[qse];
  }

  long shortCharge(int qse) {
    return shortCharges.charges()[qse];
  }

  /** LARUCAMT. */
  long uplift(int qse) {
    return uplift[qse];
  }

  /** LARUCCBAMT. */
  long clawbackPayment(int qse) {
    return clawback[qse];
  }

  /** LARUCDCAMT. */
  long decommitmentCharge(int qse) {
    return decommitment[qse];
  }

  long total(int qse) {
    return Math.addExact(
        Math.addExact(shortCharge(qse), uplift[qse]),
        Math.addExact(clawback[qse], decommitment[qse]));
  }

  /** A QSE with neither load nor a shortfall has no row. */
  boolean concerns(int qse) {
    return interval.load()[qse] != 0 || shortMw(qse) != 0;
  }
}
