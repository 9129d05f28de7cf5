package backcast.study.report;

import backcast.model.report.Outcome;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;
import backcast.model.subject.Catalog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules behind a study's figures, and how well the sources support each. */
final class RulesUsed {
  static final String NOT_RECONCILED =
      "These results have not been reconciled with real ERCOT statements. They show what the rules below give for this input, with every QSE behaving the same under each rule set.";

  static final String STANDINGS =
      "A rule is printed when its equation or table is in a source text; prose when a source describes it in words and the equation is our reading; assumed when the sources are silent, or their equation is lost, and the choice is ours.";

  static final List<String> HEADER = List.of("Rule", "Source", "Standing", "Used by");

  private RulesUsed() {}

  /** Those that the pair's results show and any rule set has in force, under {@link #HEADER}. */
  static List<List<String>> of(Study study) {
    List<Rulebook> books = Catalog.rules(study.base().market());
    Set<Rule> shown = new HashSet<>();
    for (Outcome side : study.outcomes().pair()) {
      books.forEach(book -> book.shownIn(side.tables()).forEach(shown::add));
    }
    List<Outcome> sides = study.outcomes().all();
    List<List<String>> rows = new ArrayList<>();
    for (Rule rule : books.stream().flatMap(book -> book.rules().stream()).toList()) {
      List<String> users =
          sides.stream()
              .filter(side -> side.settings().stream().anyMatch(rule::isInForce))
              .map(Outcome::name)
              .toList();
      if (shown.contains(rule) && !users.isEmpty()) {
        rows.add(
            List.of(
                rule.wording(),
                rule.section(),
                rule.standing().toString(),
                users.size() == sides.size() ? "all" : String.join(", ", users)));
      }
    }
    return rows;
  }
}
