package backcast.model.subject;

import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;

/** Turns one month of settled days, under one rule set, into result rows. */
public interface Ledger {
  /** Where a ledger's rows go. */
  interface Outputs {
    /** Rows start after rule_set and month. Ask only when there is a row to write. */
    RowWriter of(Table table);
  }

  /** Days come in date order. */
  void add(MarketDay day, Settings settings);

  /** Writes the month's totals. */
  default void finish() {}
}
