package backcast.model.subject;

import java.io.Serializable;

/**
 * A ledger that also totals its month. The days may be shared among several tasks, whose ledgers
 * are then sent to be added to a new one, so its outputs must be transient.
 *
 * @param <L> its own class
 */
public interface MonthlyLedger<L> extends Ledger, Serializable {
  /** Takes on the totals of some later days, whose daily rows have been written. */
  void addAll(L later);

  /** Writes the month's totals. */
  void finish();
}
