package backcast.files.rules;

import backcast.model.day.References;
import backcast.model.rules.RuleSet;
import backcast.model.subject.MarketDesign;
import backcast.model.tables.ReferenceTables;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The rule sets that an input row can name: the run's own, and then the built-in ones. */
public final class KnownRuleSets {
  private final ReferenceTables tables;

  /** Parsed once for all the days of a task. */
  private final Map<String, RuleSet> builtIn = new HashMap<>();

  private KnownRuleSets(ReferenceTables tables) {
    this.tables = tables;
  }

  public static Optional<RuleSet> find(References references, MarketDesign market, String name) {
    KnownRuleSets known = references.shared(KnownRuleSets.class, KnownRuleSets::new);
    return known
        .tables
        .ruleSet(name)
        .or(
            () ->
                Optional.of(name)
                    .filter(RuleFiles.BUILT_IN::contains)
                    .map(found -> known.builtIn.computeIfAbsent(found, RuleFiles::load)))
        .filter(rules -> rules.market().equals(market.name()));
  }
}
