package backcast.subjects.procurement;

import backcast.model.report.Amount;
import backcast.model.report.Breakdown;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.rules.Rulebook;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.subject.Ledger;
import backcast.model.subject.MarketDesign;
import backcast.model.subject.Subject;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacitySubject;
import java.util.List;

/** Clearing the RPRS market, and what it would have cost without each cause. */
public final class ProcurementSubject implements Subject {

  @Override
  public MarketDesign market() {
    return CapacitySubject.ZONAL;
  }

  @Override
  public List<Table> inputs() {
    return ProcurementTables.OUTCOMES;
  }

  @Override
  public List<Table> otherInputs() {
    return ProcurementTables.INPUTS;
  }

  @Override
  public List<Table> results() {
    return ProcurementTables.RESULTS;
  }

  @Override
  public List<Rulebook> rules() {
    return List.of(
        ProcurementRules.HOUR,
        ProcurementRules.DAY,
        ProcurementRules.BIDS,
        ProcurementRules.EARLY,
        ProcurementRules.TEXT_2006,
        ProcurementRules.SUBMITTED,
        ProcurementRules.COUNTERFACTUALS);
  }

  @Override
  public Ledger ledger(Ledger.Outputs outputs) {
    return new ProcurementResults(outputs);
  }

  @Override
  public List<ResultRow> explain(Question question) {
    return AddedCostSteps.rows(question);
  }

  @Override
  public List<Amount> amounts() {
    return List.of(CounterfactualSections.ADDED_BY_QSE);
  }

  @Override
  public List<Breakdown> breakdowns() {
    return List.of(CounterfactualSections.ADDED);
  }

  @Override
  public List<Section> summary(Outcomes results) {
    return CounterfactualSections.summary(results);
  }

  @Override
  public List<String> finding(Outcomes results) {
    return CounterfactualSections.finding(results.base());
  }

  @Override
  public List<Section> report(Outcomes results) {
    return CounterfactualSections.report(results);
  }
}
