package backcast.subjects.ruc;

import backcast.files.importing.layouts.Layout;
import backcast.files.importing.layouts.LayoutSource;
import backcast.files.text.Header;
import backcast.model.report.Amount;
import backcast.model.report.Breakdown;
import backcast.model.report.Charge;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.rules.Rulebook;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.subject.Ledger;
import backcast.model.subject.MarketDesign;
import backcast.model.subject.Subject;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacityTables;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reliability Unit Commitment: make-whole, claw-back, decommitment, and who pays for them. */
public final class RucSubject implements Subject, LayoutSource {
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
        RucTables.EMERGENCY_DAYS,
        RucTables.RUC_MARKET_TOTALS,
        RucTables.RUC_RUN_TOTALS,
        CapacityTables.LOAD_FORECAST);
  }

  @Override
  public List<Table> results() {
    return RucResults.ALL;
  }

  @Override
  public List<Setting<?>> settings() {
    return RucKeys.ALL;
  }

  @Override
  public List<String> ruleSets() {
    return List.of("ruc", "ruc-2020", "ruc-as-billed", "ruc-units-only");
  }

  @Override
  public Ledger ledger(Ledger.Outputs outputs) {
    return new RucLedger(outputs);
  }

  @Override
  public List<Amount> amounts() {
    return RucAmounts.ALL;
  }

  @Override
  public Set<YearMonth> partialMonths(Outcome results) {
    return RucAmounts.partialMonths(results);
  }

  @Override
  public List<Amount> unsettled(Settings settings, boolean wholeMarket) {
    return RucAmounts.isAllocated(settings)
        ? List.of()
        : RucAmounts.ALL.stream().filter(amount -> !amount.isBilled()).toList();
  }

  @Override
  public List<Breakdown> breakdowns() {
    return List.of(RucAmounts.BY_CAUSE);
  }

  @Override
  public List<Charge> charges() {
    return RucAmounts.charges();
  }

  @Override
  public List<Rulebook> rules() {
    return List.of(RucRules.UNITS, RucRules.CHARGES);
  }

  @Override
  public List<ResultRow> explain(Question question) {
    return question.isQse() ? RucQseSteps.rows(question) : RucUnitSteps.rows(question);
  }

  @Override
  public Optional<String> whyNoRow(Question question) {
    return Optional.of(
        question.isQse() ? RucQseSteps.whyNoRow(question) : RucUnitSteps.whyNoRow(question));
  }

  @Override
  public List<Section> summary(Outcomes results) {
    return new RucSections(results).summary();
  }

  @Override
  public Map<String, Object> totals(Outcome results) {
    return RucSections.totals(results);
  }

  @Override
  public List<String> finding(Outcomes results) {
    return new RucSections(results).finding();
  }

  @Override
  public List<Section> report(Outcomes results) {
    return new RucSections(results).report();
  }

  @Override
  public List<Function<Header, @Nullable Layout>> layouts() {
    return Disclosure.layouts();
  }

  @Override
  public @Nullable String lookAlike(Header header) {
    return Disclosure.lookAlike(header);
  }
}
