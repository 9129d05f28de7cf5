package backcast.study;

import backcast.engine.publish.PublishedResults;
import backcast.engine.publish.Run;
import backcast.model.Refusal;
import backcast.model.report.Amount;
import backcast.model.report.Outcome;
import backcast.model.report.Posting;
import backcast.model.report.Wording;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** One rule set's results, as they stood after one run. */
public final class Side {
  private final PublishedResults results;
  private final String name;
  private final NavigableMap<YearMonth, Run> runs;
  private final Map<String, RuleSet> rulesByRun = new HashMap<>();

  public Side(PublishedResults results, String name) {
    Map<String, NavigableMap<YearMonth, Run>> settled = results.settledBy();
    NavigableMap<YearMonth, Run> found = settled.get(name);
    if (found == null) {
      throw new Refusal(
          "The results after run "
              + results.run().id()
              + " have no rule set '"
              + name
              + "'. They have "
              + Wording.all(settled.keySet())
              + ". Settle another with 'backcast run --rules'.");
    }
    this.results = results;
    this.name = name;
    this.runs = found;
  }

  /** Every rule set of the results, in the order first settled. */
  public static List<Side> all(PublishedResults results) {
    return results.settledBy().keySet().stream().map(name -> new Side(results, name)).toList();
  }

  public String name() {
    return name;
  }

  public PublishedResults results() {
    return results;
  }

  public String market() {
    return rules(runs.lastKey()).market();
  }

  /** The months settled, with or without rows. */
  public NavigableSet<YearMonth> months() {
    return runs.navigableKeySet();
  }

  public Run settledBy(YearMonth month) {
    return Objects.requireNonNull(runs.get(month));
  }

  /** The rules as that month's run recorded them, whatever their file says now. */
  public RuleSet rules(YearMonth month) {
    Run run = settledBy(month);
    return rulesByRun.computeIfAbsent(run.id(), id -> run.facts().ruleSet(name));
  }

  /** The settings in force on any day of the months. */
  public Set<Settings> settings(Collection<YearMonth> months) {
    Set<Settings> all = new LinkedHashSet<>();
    for (YearMonth month : months) {
      all.addAll(rules(month).in(month));
    }
    return all;
  }

  public boolean isSimulated(Collection<YearMonth> months) {
    return months.stream().anyMatch(month -> settledBy(month).facts().simulated());
  }

  /** Whether some QSE's total charge in these months is known only as a range. */
  public boolean isBounded(Set<YearMonth> months) {
    Outcome outcome = over(months.stream().filter(runs::containsKey).collect(Collectors.toSet()));
    return Catalog.amount(market(), Amount.Role.TOTAL_CHARGE).postings().stream()
        .anyMatch(
            posting ->
                outcome.rows(posting.table()).stream()
                    .anyMatch(row -> posting.covers(row) && !row.has(posting.column())));
  }

  /** Those of the months in which the results hold only some of the market's QSEs. */
  public Set<YearMonth> partialMonths(Set<YearMonth> months) {
    Outcome outcome = over(months);
    Set<YearMonth> partial =
        new TreeSet<>(Catalog.of(market(), subject -> List.copyOf(subject.partialMonths(outcome))));
    if (!partial.isEmpty()) {
      // A month in which nothing was settled is no sign of a whole market.
      Set<YearMonth> quiet = new TreeSet<>(months);
      Catalog.amounts(market()).stream()
          .flatMap(amount -> amount.postings().stream())
          .map(Posting::table)
          .distinct()
          .flatMap(table -> outcome.rows(table).stream())
          .forEach(row -> quiet.remove(YearMonth.parse(row.text("month"))));
      partial.addAll(quiet);
    }
    return partial;
  }

  /** What puts any of the sides' results for these months in doubt. */
  public static List<String> cautions(List<Side> sides, Collection<YearMonth> months) {
    return PublishedResults.cautions(
        sides.stream().flatMap(side -> months.stream().map(side::settledBy)));
  }

  public void read(Table table, Set<YearMonth> months, Consumer<TableRow> rows) throws IOException {
    results.read(table, (ruleSet, month) -> ruleSet.equals(name) && months.contains(month), rows);
  }

  /** Each table is read when it is first asked for. */
  public Outcome over(Set<YearMonth> months) {
    Map<Table, List<TableRow>> read = new HashMap<>();
    return new Outcome(
        name,
        settings(months),
        table ->
            read.computeIfAbsent(
                table,
                absent -> {
                  List<TableRow> rows = new ArrayList<>();
                  try {
                    read(table, months, rows::add);
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                  return rows;
                }));
  }
}
