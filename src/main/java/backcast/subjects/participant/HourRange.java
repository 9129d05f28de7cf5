package backcast.subjects.participant;

import backcast.model.Cents;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.OwnCharges;

/**
 * One hour settled with the other QSEs as short as they can have been, and as little. A QSE's total
 * never rises as theirs do, so the two bound it. Where the hour is exact they are one.
 */
record HourRange(ParticipantHour othersShortest, ParticipantHour othersNotShort) {
  static HourRange of(OwnCharges own, HourTotals totals, TotalsBasis.Knowledge knowledge) {
    ParticipantHour none = new ParticipantHour(own, totals, knowledge, 0);
    if (knowledge != TotalsBasis.Knowledge.BOUNDED) {
      return new HourRange(none, none);
    }
    totals.checkBound();
    // With no price, only a share of the cost can depend on who was short.
    boolean matters =
        own.settings().of(Keys.ALLOCATION) == Keys.Allocation.COST_SHARE
            ? totals.cost() > 0
            : own.hour().prices().highest() > 0;
    long others =
        matters
            ? totals.needed("short_mw", own.settings())
                - Cents.sum(totals.own().underScheduling().shortMw())
            : 0;
    return new HourRange(new ParticipantHour(own, totals, knowledge, Math.max(0, others)), none);
  }

  boolean isExact() {
    return othersNotShort.knowledge() != TotalsBasis.Knowledge.BOUNDED;
  }

  OwnCharges own() {
    return othersNotShort.own();
  }

  /** Rounding can put the ends a cent out of order. */
  long low(int qse) {
    return Math.min(othersShortest.totalCharge(qse), othersNotShort.totalCharge(qse));
  }

  long high(int qse) {
    return Math.max(othersShortest.totalCharge(qse), othersNotShort.totalCharge(qse));
  }
}
