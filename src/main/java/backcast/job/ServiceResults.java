package backcast.job;

import backcast.rules.Settings;
import backcast.settlement.DaySettlement;

/** The rows of the result tables in {@link backcast.tables.ServiceTables}. */
final class ServiceResults implements Ledger {
  ServiceResults(Outputs outputs) {}

  @Override
  public void add(DaySettlement day, Settings settings) {}

  @Override
  public void finish() {}
}
