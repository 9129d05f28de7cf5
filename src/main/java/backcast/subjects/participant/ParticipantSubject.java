package backcast.subjects.participant;

import static backcast.model.tables.Column.MONTH;
import static backcast.model.tables.Column.RULE_SET;
import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;

import backcast.model.day.MarketDay;
import backcast.model.report.Amount;
import backcast.model.report.Amount.Role;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Posting;
import backcast.model.report.Section;
import backcast.model.rules.Rulebook;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.rules.Unseen;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.subject.Ledger;
import backcast.model.subject.MarketDesign;
import backcast.model.subject.Subject;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacitySubject;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.MarketTotals;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What one participant is charged for RPRS and OOMC, from its own data and the market's totals. */
public final class ParticipantSubject implements Subject {
  public static final Table CHARGE_RANGE =
      new Table(
          "charge_range",
          "A participant's total charge for the month. The two ends are equal where it is exact",
          RULE_SET,
          MONTH,
          Column.key("qse"),
          Column.money("low"),
          Column.money("high"));

  private static final List<Amount> BOUNDS =
      List.of(bound("low", Role.LOW_BOUND), bound("high", Role.HIGH_BOUND));

  /** A month settled as the whole market, which alone has causes, is its own bound. */
  private static Amount bound(String end, Role role) {
    return Amount.of(
        "total_charge_" + end,
        "Total charge, " + end + " end",
        role,
        Posting.of(CHARGE_RANGE, end),
        new Posting(COST_CAUSATION, "total_charge", row -> row.has("caused_cost")));
  }

  @Override
  public MarketDesign market() {
    return CapacitySubject.ZONAL;
  }

  @Override
  public List<Table> inputs() {
    return List.of(MarketTotals.MARKET_TOTALS);
  }

  @Override
  public List<Table> results() {
    return List.of(CHARGE_RANGE);
  }

  @Override
  public List<Rulebook> rules() {
    return List.of(ParticipantSteps.RULES);
  }

  /** Only a credit for counterflow lets the total of CSC charges be less than one QSE's own. */
  @Override
  public List<Setting<?>> atStake(MarketDay day, Settings settings) {
    return ParticipantDay.applies(day, settings)
            && !day.tables().series(CapacityTables.CSC_PRICES).isEmpty()
        ? List.of(Keys.CSC_COUNTERFLOW)
        : List.of();
  }

  @Override
  public Unseen unseen(MarketDay day, Settings settings) {
    return ParticipantDay.applies(day, settings)
        ? ParticipantDay.of(day).unseen(settings)
        : Unseen.NONE;
  }

  @Override
  public Ledger ledger(Ledger.Outputs outputs) {
    return new ParticipantLedger(outputs);
  }

  @Override
  public List<ResultRow> explain(Question question) {
    return ParticipantSteps.rows(question);
  }

  @Override
  public List<Amount> amounts() {
    return BOUNDS;
  }

  @Override
  public Set<YearMonth> partialMonths(Outcome results) {
    return results.rows(CHARGE_RANGE).stream()
        .map(row -> YearMonth.parse(row.text("month")))
        .collect(Collectors.toSet());
  }

  @Override
  public List<Section> summary(Outcomes results) {
    return new ParticipantSummary(results).summary();
  }

  @Override
  public Map<String, Object> totals(Outcome results) {
    return ParticipantSummary.totals(results);
  }

  @Override
  public List<String> finding(Outcomes results) {
    return new ParticipantSummary(results).finding();
  }

  @Override
  public List<Section> report(Outcomes results) {
    return new ParticipantSummary(results).report();
  }
}
