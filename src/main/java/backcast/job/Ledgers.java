package backcast.job;

import backcast.rules.Settings;
import backcast.settlement.DaySettlement;
import java.util.List;

/** Every ledger that a run keeps, as one. */
public final class Ledgers implements Ledger {
  private final List<Ledger> all;

  public Ledgers(Outputs outputs) {
    all =
        List.of(
            new CoreResults(outputs), new ServiceResults(outputs), new ProcurementResults(outputs));
  }

  @Override
  public void add(DaySettlement day, Settings settings) {
    all.forEach(ledger -> ledger.add(day, settings));
  }

  @Override
  public void finish() {
    all.forEach(Ledger::finish);
  }
}
