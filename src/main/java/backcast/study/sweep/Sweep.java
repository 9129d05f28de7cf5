package backcast.study.sweep;

import backcast.engine.Settler;
import backcast.engine.scan.Inputs;
import backcast.files.rules.RuleFiles;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import backcast.study.compare.Balances;
import backcast.study.compare.InputRead;
import backcast.study.compare.Trial;
import backcast.study.compare.TrialJob;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One rule set under each value of a setting or parameter, and a base to measure gains from.
 *
 * @param variants a rule set for each of the values
 */
public record Sweep(
    RuleSet base, RuleSet rules, String key, List<String> values, List<RuleSet> variants)
    implements TrialJob.DayWork<List<Map<String, Balances>>> {
  public static final int MOST_VALUES = 100;

  /**
   * Refuses a bad key or value before any input is read. {@code set} is like "cap_multiple=1,2".
   */
  public static Sweep of(RuleSet base, RuleSet rules, String set) {
    base.checkComparable(rules);
    int equals = set.indexOf('=');
    if (equals < 1) {
      throw new Refusal("--set takes a name and its values, such as cap_multiple=0.5,1,2.");
    }
    String key = set.substring(0, equals).strip();
    List<String> values = values(set.substring(equals + 1));
    if (values.size() > MOST_VALUES) {
      throw new Refusal(
          "--set takes " + MOST_VALUES + " values at most, and this has " + values.size() + ".");
    }
    List<RuleSet> variants = new ArrayList<>();
    for (String value : values) {
      RuleSet variant = RuleFiles.varied(rules, "--set", key, value);
      int same = variants.stream().map(RuleSet::all).toList().indexOf(variant.all());
      if (same >= 0) {
        throw new Refusal("--set: " + values.get(same) + " and " + value + " are the same value.");
      }
      variants.add(variant);
    }
    return new Sweep(base, rules, key, values, variants);
  }

  /** A comma inside a formula's brackets does not end the value. */
  private static List<String> values(String list) {
    List<String> values = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < list.length(); i++) {
      char c = list.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && depth == 0) {
        values.add(list.substring(start, i).strip());
        start = i + 1;
      }
    }
    values.add(list.substring(start).strip());
    return values;
  }

  public SweepAnswer over(Inputs inputs) {
    List<Map<String, Balances>> sums = empty();
    for (List<Map<String, Balances>> task :
        TrialJob.run(inputs, rules, Inputs.Grain.MONTH, "Settling each value", this)) {
      IntStream.range(0, sums.size()).forEach(i -> add(sums.get(i), task.get(i)));
    }
    return new SweepAnswer(this, sums, InputRead.of(inputs));
  }

  /** Each QSE's amounts under each variant, and last under the base. */
  @Override
  public List<Map<String, Balances>> run(
      Iterator<DayTables> days, ReferenceTables references, Problems problems) throws IOException {
    references.addRuleSets(List.of(rules, base));
    List<RuleSet> ruleSets = new ArrayList<>();
    Stream.concat(variants.stream(), Stream.of(base))
        .forEach(
            each ->
                ruleSets.add(
                    each.edited(Integer.toString(ruleSets.size()), UnaryOperator.identity())));
    List<Map<String, Balances>> sums = empty();
    Settler settler =
        new Settler(
            references,
            ruleSets,
            problems,
            new Trial(
                base.market(),
                (month, name, byQse) -> add(sums.get(Integer.parseInt(name)), byQse)));
    while (days.hasNext()) {
      settler.add(days.next());
    }
    settler.finish();
    return sums;
  }

  private List<Map<String, Balances>> empty() {
    return Stream.<Map<String, Balances>>generate(HashMap::new)
        .limit(variants.size() + 1L)
        .toList();
  }

  private static void add(Map<String, Balances> sums, Map<String, Balances> more) {
    more.forEach(
        (qse, balances) -> sums.computeIfAbsent(qse, absent -> new Balances()).addAll(balances));
  }
}
