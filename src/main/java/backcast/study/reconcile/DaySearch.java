package backcast.study.reconcile;

import backcast.files.rules.RuleFiles;
import backcast.model.Cents;
import backcast.model.Problems;
import backcast.model.report.Wording;
import backcast.model.rules.Combinations;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.subject.Catalog;
import backcast.model.tables.Column;
import backcast.model.tables.DayTables;
import backcast.model.tables.NoRows;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.RowCollector;
import backcast.model.tables.Table;
import backcast.study.compare.Trial;
import backcast.study.readings.OpenReadings;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * One day of a {@link ReadingSearch}. A market's totals were billed under the same readings as the
 * bill, whichever those are, so each combination takes them as its own.
 */
final class DaySearch {
  private final ReadingSearch search;
  private final DayTables day;
  private final LocalDate date;
  private final ReferenceTables references;
  private final SearchScores scores;
  private final Map<Line, Long> billed = new HashMap<>();

  /** The rule sets that the day's totals say they were settled under; none for a whole market. */
  private final Set<String> named;

  private Problems warnings = new Problems();

  DaySearch(ReadingSearch search, DayTables day, ReferenceTables references, SearchScores scores) {
    this.search = search;
    this.day = day;
    this.references = references;
    this.scores = scores;
    date = day.day().date();
    search.bill().lines(day.day().month()).entrySet().stream()
        .filter(line -> line.getKey().day().equals(date))
        .forEach(line -> billed.put(line.getKey(), line.getValue()));
    named =
        Catalog.SETTLEMENT_INPUTS.stream()
            .filter(table -> table.has(Column.RULE_SET.name()))
            .flatMap(table -> day.rows(table).stream())
            .map(row -> row.text(Column.RULE_SET.name()))
            .collect(Collectors.toCollection(TreeSet::new));
    named.stream()
        .filter(name -> RuleFiles.BUILT_IN.contains(name) && references.ruleSet(name).isEmpty())
        .forEach(name -> references.addRuleSets(List.of(RuleFiles.load(name))));
  }

  void run(Problems problems) throws IOException {
    scores.days.add(date);
    for (RuleSet rules : search.ruleSets()) {
      List<String> alike =
          named.stream().filter(name -> differsOnlyInReadings(name, rules)).toList();
      if (alike.isEmpty() && !named.isEmpty()) {
        scores
            .failures(rules.name())
            .error(
                "totals",
                "other rules",
                "those of "
                    + date
                    + " were settled under "
                    + Wording.all(named)
                    + ", which can be searched with --rules");
        scores.of(rules.name()).on(new Combinations(List.of())).apply(SearchScores.FAILED)[0]++;
        continue;
      }
      Combinations atStake = search.openIn(rules).atStake(day, references, rules);
      for (List<Integer> batch : atStake.inBatches(named.isEmpty() ? OpenReadings.BATCH : 1)) {
        score(rules, alike, atStake, batch);
      }
    }
    problems.addAll(warnings);
  }

  private boolean differsOnlyInReadings(String name, RuleSet rules) {
    Combinations all = OpenReadings.of(rules.market(), List.of()).all();
    Settings ours = all.applied(rules.on(date), 0);
    return references
        .ruleSet(name)
        .filter(theirs -> all.applied(theirs.on(date), 0).equals(ours))
        .isPresent();
  }

  /** A batch that fails is halved until the combinations at fault stand alone. */
  private void score(RuleSet rules, List<String> alike, Combinations atStake, List<Integer> batch)
      throws IOException {
    List<RuleSet> variants =
        batch.stream().map(c -> OpenReadings.variant(rules, day, atStake, c)).toList();
    Problems found = new Problems();
    Map<String, OurLines> lines =
        settle(
            variants,
            references.rereading(
                alike.stream()
                    .map(name -> variants.get(0).edited(name, UnaryOperator.identity()))
                    .toList()),
            found);
    Function<String, long[]> sums = scores.of(rules.name()).on(atStake);
    if (!found.hasErrors()) {
      warnings = found;
      lines.forEach(
          (name, ours) -> ours.match(billed, line -> count(line, sums, Integer.parseInt(name))));
    } else if (batch.size() == 1) {
      sums.apply(SearchScores.FAILED)[batch.get(0)]++;
      scores.failures(rules.name()).addAll(found);
    } else {
      score(rules, alike, atStake, batch.subList(0, batch.size() / 2));
      score(rules, alike, atStake, batch.subList(batch.size() / 2, batch.size()));
    }
  }

  private Map<String, OurLines> settle(
      List<RuleSet> variants, ReferenceTables reread, Problems found) throws IOException {
    Function<RuleSet, OurLines> open =
        rules -> new OurLines(search.bill(), rules.market(), scores.uncompared);
    Map<String, OurLines> lines = variants.stream().collect(Collectors.toMap(RuleSet::name, open));
    List<Table> tables = open.apply(variants.get(0)).tables();
    Trial.settle(
        day,
        reread,
        variants,
        found,
        (name, month, table) ->
            tables.contains(table)
                ? new RowCollector(
                    table,
                    List.of(name, month.toString()),
                    Objects.requireNonNull(lines.get(name))::add)
                : NoRows.WRITER);
    if (!lines.values().stream().allMatch(OurLines::isExact)) {
      found.error("totals", "range", "those of " + date + " only bound the charges in some hour");
    }
    return lines;
  }

  private void count(Difference line, Function<String, long[]> sums, int combination) {
    boolean matches = line.amount().abs().compareTo(search.tolerance()) <= 0;
    sums.apply(matches ? SearchScores.MATCHING : SearchScores.DIFFERING)[combination]++;
    if (!matches) {
      long[] distance = sums.apply(SearchScores.DISTANCE);
      distance[combination] =
          Math.addExact(distance[combination], Cents.round(line.amount().abs()));
    }
  }
}
