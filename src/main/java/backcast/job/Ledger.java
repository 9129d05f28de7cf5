package backcast.job;

import backcast.rules.Settings;
import backcast.settlement.DaySettlement;
import backcast.tables.RowWriter;
import backcast.tables.Table;

/** Turns one month of settled days, under one rule set, into result rows. */
public interface Ledger {
  /** Where a ledger's rows go. */
  interface Outputs {
    /** Rows start after rule_set and month. Ask only when there is a row to write. */
    RowWriter of(Table table);
  }

  /** Days come in date order. */
  void add(DaySettlement day, Settings settings);

  /** Writes the month's totals. */
  void finish();
}
