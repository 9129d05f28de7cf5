package backcast.subjects.ruc;

import java.util.Set;

/** Where a day's market totals come from, under one rule set. */
interface TotalsSource {
  /** The hours in which QSEs are charged, in order. */
  Set<Integer> hours();

  IntervalTotals of(RucInterval interval);
}
