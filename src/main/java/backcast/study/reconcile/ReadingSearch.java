package backcast.study.reconcile;

import backcast.engine.scan.Inputs;
import backcast.model.Problems;
import backcast.model.rules.Ambiguity;
import backcast.model.rules.RuleSet;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import backcast.study.compare.InputRead;
import backcast.study.compare.TrialJob;
import backcast.study.readings.OpenReadings;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;

/**
 * Settles the bill's days under every combination of readings of each rule set, and scores each.
 */
public record ReadingSearch(
    Bill bill, List<RuleSet> ruleSets, OpenReadings readings, BigDecimal tolerance)
    implements TrialJob.DayWork<SearchScores> {

  /** {@code vary} has the keys to vary, or none for all. */
  public static ReadingSearch of(
      Bill bill, List<RuleSet> ruleSets, List<String> vary, BigDecimal tolerance) {
    ruleSets.forEach(ruleSets.get(0)::checkComparable);
    return new ReadingSearch(
        bill, ruleSets, OpenReadings.of(ruleSets.get(0).market(), vary), tolerance);
  }

  /** A reading that the rule set changes on some date stays as it is. */
  OpenReadings openIn(RuleSet rules) {
    return readings.without(
        readings.ambiguities().stream()
            .map(Ambiguity::setting)
            .filter(
                setting -> rules.all().stream().map(day -> day.of(setting)).distinct().count() > 1)
            .map(setting -> setting.key())
            .toList());
  }

  public FittedReadings over(Inputs inputs) {
    SearchScores scores = new SearchScores();
    TrialJob.run(inputs, ruleSets.get(0), Inputs.Grain.DAY, "Trying each reading", this)
        .forEach(scores::addAll);
    return new FittedReadings(this, scores, InputRead.of(inputs));
  }

  @Override
  public SearchScores run(Iterator<DayTables> days, ReferenceTables references, Problems problems)
      throws IOException {
    references.addRuleSets(ruleSets);
    SearchScores scores = new SearchScores();
    while (days.hasNext()) {
      DayTables day = days.next();
      if (bill.spans(day.day().date())) {
        new DaySearch(this, day, references, scores).run(problems);
      }
    }
    return scores;
  }
}
