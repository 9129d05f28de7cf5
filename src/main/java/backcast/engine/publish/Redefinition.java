package backcast.engine.publish;

import backcast.model.Months;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Whether a run may leave one name standing for different rules in different months. */
public enum Redefinition {
  REFUSE,
  ALLOW;

  /** Lets a run that names its months fail before it does any work. */
  public void check(ResultsFolder folder, List<RuleSet> ruleSets, Months replaced)
      throws IOException {
    check(new RunLog(folder).published(), ruleSets, replaced);
  }

  void check(List<Run> history, List<RuleSet> ruleSets, Months replaced) {
    if (this == ALLOW) {
      return;
    }
    Map<String, NavigableMap<YearMonth, Run>> settledBy = PublishedResults.settledBy(history);
    for (RuleSet rules : ruleSets) {
      Map<String, RuleSet> earlier = new HashMap<>();
      List<YearMonth> clashing = new ArrayList<>();
      settledBy
          .getOrDefault(rules.name(), new TreeMap<>())
          .forEach(
              (month, run) -> {
                if (!replaced.contains(month)) {
                  RuleSet then =
                      earlier.computeIfAbsent(run.id(), id -> run.facts().ruleSet(rules.name()));
                  // A definition that only adds a dated change leaves earlier months as they are.
                  if (differ(then, rules, month)) {
                    clashing.add(month);
                  }
                }
              });
      if (!clashing.isEmpty()) {
        throw new Refusal(
            "The results hold rule set '"
                + rules.name()
                + "' with other settings for "
                + clashing.size()
                + " month(s) that this run does not replace ("
                + new Months(clashing.get(0), clashing.get(clashing.size() - 1))
                + "). Give the new settings another name, rerun those months too, or pass --redefine to mix them.");
      }
    }
  }

  private static boolean differ(RuleSet a, RuleSet b, YearMonth month) {
    return month
        .atDay(1)
        .datesUntil(month.plusMonths(1).atDay(1))
        .anyMatch(day -> !agree(a.market(), a.on(day), b.on(day)));
  }

  private static boolean agree(String market, Settings stored, Settings now) {
    Settings corrected = stored;
    for (Subject subject : Catalog.subjects(market)) {
      corrected = subject.corrected(corrected);
    }
    return now.equals(stored) || now.equals(corrected);
  }
}
