package backcast.subjects.oome;

import backcast.model.report.Amount;
import backcast.model.rules.Rulebook;
import backcast.model.rules.Setting;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.subject.Ledger;
import backcast.model.subject.MarketDesign;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacitySubject;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.services.ServiceSubject;
import backcast.subjects.services.ServiceTables;
import java.util.List;
import java.util.Map;

/** Out-of-merit energy. */
public final class OomeSubject extends ServiceSubject {
  public static final Setting<Boolean> OOME_DOWN_PAYMENT = Setting.flag("oome_down_payment", true);

  public OomeSubject() {
    super(
        Amount.of("oome_net", "OOME, net", Amount.Role.OTHER_BILLED)
            .describing("OOME", "Out-of-merit energy (OOME) is charged by load."),
        List.of("payment", "charge"),
        List.of(Map.entry("OOME_UP", "OOME Up"), Map.entry("OOME_DOWN", "OOME Down")));
  }

  @Override
  public MarketDesign market() {
    return CapacitySubject.ZONAL;
  }

  @Override
  public List<Table> inputs() {
    return List.of(OomeTables.OOME_INSTRUCTIONS);
  }

  @Override
  public List<Table> results() {
    return List.of(
        ServiceTables.SERVICE_HOURLY, ServiceTables.SERVICE_MONTHLY, OomeTables.OOME_HOURLY);
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(OOME_DOWN_PAYMENT);
  }

  @Override
  public List<Rulebook> rules() {
    return List.of(OomeRules.BOOK);
  }

  @Override
  public List<String> ruleSets() {
    return List.of("prr505", "prr505-submitted");
  }

  @Override
  public Ledger ledger(Ledger.Outputs outputs) {
    return new OomeLedger(outputs);
  }

  @Override
  public List<ResultRow> explain(Question question) {
    return OomeHour.settle(DaySettlement.of(question.market()), question.settings()).stream()
        .filter(hour -> hour.hour() == question.hour())
        .map(hour -> new OomeSteps(question, hour))
        .flatMap(steps -> (question.isQse() ? steps.ofQse() : steps.ofResource()).stream())
        .toList();
  }
}
