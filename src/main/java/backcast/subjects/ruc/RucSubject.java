package backcast.subjects.ruc;

import backcast.model.Refusal;
import backcast.model.rules.Setting;
import backcast.model.subject.Ledger;
import backcast.model.subject.MarketDesign;
import backcast.model.subject.Subject;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.util.List;

/** Reliability Unit Commitment: make-whole, claw-back, decommitment, and who pays for them. */
public final class RucSubject implements Subject {
  public static final MarketDesign NODAL =
      new MarketDesign("nodal", "Reliability Unit Commitment (RUC)", List.of("ruc", "ruc-2020"));

  @Override
  public MarketDesign market() {
    return NODAL;
  }

  @Override
  public List<Table> inputs() {
    return List.of(
        InputTables.METERED_LOAD,
        InputTables.RESOURCES,
        InputTables.METERED_GENERATION,
        InputTables.ENERGY_PRICES,
        InputTables.FUEL_PRICES,
        RucTables.RUC_RUNS,
        RucTables.RUC_COMMITMENTS,
        RucTables.RUC_CLAWBACK_INTERVALS,
        RucTables.RUC_OFFERS,
        RucTables.RUC_COSTS,
        RucTables.RUC_CONFIGURATIONS,
        RucTables.RUC_OTHER_REVENUE,
        RucTables.RUC_DECOMMITMENTS,
        RucTables.RUC_CAPACITY,
        RucTables.EMERGENCY_DAYS);
  }

  @Override
  public List<Table> results() {
    return List.of(RucResults.RUC_RESOURCE_HOURLY, RucResults.RUC_QSE_INTERVAL);
  }

  @Override
  public List<Setting<?>> settings() {
    return RucKeys.ALL;
  }

  @Override
  public Ledger ledger(Ledger.Outputs outputs) {
    return (day, settings) -> {
      throw new Refusal("RUC cannot be settled by this version.");
    };
  }
}
