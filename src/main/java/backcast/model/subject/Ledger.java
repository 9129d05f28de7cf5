package backcast.model.subject;

import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;

/**
 * Turns days of one month, under one rule set, into result rows. It may be given only some of the
 * days: see {@link MonthlyLedger} for anything kept from one to the next.
 */
public interface Ledger {
  /** Where a ledger's rows go. */
  interface Outputs {
    /** Rows start after rule_set and month. Ask only when there is a row to write. */
    RowWriter of(Table table);
  }

  /** Days come in date order. */
  void add(MarketDay day, Settings settings);
}
