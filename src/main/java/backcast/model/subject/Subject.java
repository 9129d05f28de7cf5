package backcast.model.subject;

import backcast.model.day.MarketDay;
import backcast.model.report.Amount;
import backcast.model.report.Breakdown;
import backcast.model.report.Charge;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.rules.Ambiguity;
import backcast.model.rules.Rulebook;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.rules.Unseen;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.tables.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One family of charges or payments: all that the engine and the study know of it. {@link Catalog}
 * finds each in {@code META-INF/services}. An implementation keeps no state.
 */
public interface Subject {
  MarketDesign market();

  /** What a run reads for it. Several subjects may name one table. */
  List<Table> inputs();

  /** Input that only another command reads. */
  default List<Table> otherInputs() {
    return List.of();
  }

  List<Table> results();

  /** Its keys in a rule file. */
  default List<Setting<?>> settings() {
    return List.of();
  }

  /** Every rule that it follows, by topic. Its steps cite these and no others. */
  default List<Rulebook> rules() {
    return List.of();
  }

  /** Those of its settings that {@code sensitivity} varies, and {@code reconcile} searches. */
  default List<Ambiguity> ambiguities() {
    return List.of();
  }

  /**
   * Those of its ambiguities that can change any amount on the day, however the others are read. It
   * may name too many, which only costs time, but never too few.
   */
  default List<Setting<?>> atStake(MarketDay day, Settings settings) {
    return ambiguities().stream().<Setting<?>>map(Ambiguity::setting).toList();
  }

  /** Of the market's ambiguities, those that reach its amounts through parties not in the input. */
  default Unseen unseen(MarketDay day, Settings settings) {
    return Unseen.NONE;
  }

  /** Its built-in rule sets. Each is a resource {@code NAME.yaml} beside the class. */
  default List<String> ruleSets() {
    return List.of();
  }

  /**
   * What stored settings have become, where a built-in rule set was corrected after a release. A
   * run under the correction does not redefine the set.
   */
  default Settings corrected(Settings stored) {
    return stored;
  }

  /** Settles one month under one rule set. */
  Ledger ledger(Ledger.Outputs outputs);

  /** Finds what shows only at a month's end, such as a reference row for a day with no input. */
  default void checkMonth(MarketDay anyDay, Set<LocalDate> daysWithInput) {}

  /** The party's result rows in the hour, step by step. The day is known to settle. */
  default List<ResultRow> explain(Question question) {
    return List.of();
  }

  /** Why a party that exists has no row in the hour, and what to ask instead. */
  default Optional<String> whyNoRow(Question question) {
    return Optional.empty();
  }

  /** What {@code compare} and the report show for each QSE. */
  default List<Amount> amounts() {
    return List.of();
  }

  /** The months whose results hold some of the market's QSEs, and not all. */
  default Set<YearMonth> partialMonths(Outcome results) {
    return Set.of();
  }

  /** Those of its amounts that have no rows under these rules, yet are not known to be zero. */
  default List<Amount> unsettled(Settings settings, boolean wholeMarket) {
    return List.of();
  }

  /** What {@code compare} shows for the whole market. */
  default List<Breakdown> breakdowns() {
    return List.of();
  }

  /** What {@code reconcile} can match with a statement. */
  default List<Charge> charges() {
    return List.of();
  }

  /** Its part of a run's closing summary. */
  default List<Section> summary(Outcomes results) {
    return List.of();
  }

  /** Its part of that summary as JSON, for one rule set. */
  default Map<String, Object> totals(Outcome results) {
    return Map.of();
  }

  /** Its sentences in the finding that opens the report. */
  default List<String> finding(Outcomes results) {
    return List.of();
  }

  /** Its sections of the report. */
  default List<Section> report(Outcomes results) {
    return List.of();
  }
}
