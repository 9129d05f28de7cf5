package backcast.job;

import backcast.rules.Settings;
import backcast.settlement.DaySettlement;

/** The rows of the result tables in {@link backcast.tables.ProcurementTables}. */
final class ProcurementResults implements Ledger {
  ProcurementResults(Outputs outputs) {}

  @Override
  public void add(DaySettlement day, Settings settings) {}

  @Override
  public void finish() {}
}
