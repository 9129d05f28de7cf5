package backcast.engine;

import backcast.engine.scan.Inputs;
import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.report.Wording;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.subject.MarketDesign;
import backcast.model.subject.Subject;
import backcast.model.tables.Table;
import java.util.Collection;
import java.util.List;

/** Which market an input is of, told by the tables that only one market settles. */
public final class InputMarket {
  private InputMarket() {}

  /** An input that could be of several is of the first. */
  public static List<RuleSet> usualRuleSets(Inputs inputs) {
    return RuleFiles.load(
        markets(inputs).stream().findFirst().orElse(Catalog.MARKETS.get(0)).byDefault());
  }

  /**
   * Refuses a rule set that would find nothing to settle, and warns of tables that none settles.
   */
  public static void check(Inputs inputs, Collection<RuleSet> ruleSets) {
    List<MarketDesign> found = markets(inputs);
    for (RuleSet rules : ruleSets) {
      if (!found.isEmpty() && !found.contains(Catalog.market(rules.market()))) {
        throw new Refusal(
            "Rule set "
                + rules.name()
                + " is for the "
                + rules.market()
                + " market, but the input is of the "
                + describe(inputs, found.get(0))
                + ".");
      }
    }
    for (MarketDesign market : found) {
      if (ruleSets.stream().noneMatch(rules -> rules.market().equals(market.name()))) {
        inputs
            .findings()
            .problems()
            .warn(
                "input",
                "another market",
                "no rule set of this run settles the " + describe(inputs, market));
      }
    }
  }

  private static String describe(Inputs inputs, MarketDesign market) {
    return market.name()
        + " market, with "
        + Wording.some(ownTables(inputs, market))
        + ". Use --rules "
        + String.join(",", market.byDefault())
        + ", or a rule file that extends one of them";
  }

  private static List<MarketDesign> markets(Inputs inputs) {
    return Catalog.MARKETS.stream().filter(market -> !ownTables(inputs, market).isEmpty()).toList();
  }

  private static List<Table> ownTables(Inputs inputs, MarketDesign market) {
    return Catalog.of(market.name(), Subject::inputs).stream()
        .filter(
            table ->
                inputs.tables().contains(table)
                    && table.isByDay()
                    && !table.is(Table.Trait.BACKGROUND))
        .filter(
            table ->
                Catalog.SUBJECTS.stream()
                    .allMatch(
                        subject ->
                            subject.market().equals(market) || !subject.inputs().contains(table)))
        .toList();
  }
}
