package backcast.study;

import backcast.engine.publish.PublishedResults;
import backcast.engine.publish.Run;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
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
import java.util.function.Consumer;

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
      RuleSet rules = rules(month);
      all.add(rules.on(month.atDay(1)));
      all.addAll(rules.changes().subMap(month.atDay(1), month.plusMonths(1).atDay(1)).values());
    }
    return all;
  }

  public boolean isSimulated(Collection<YearMonth> months) {
    return months.stream().anyMatch(month -> settledBy(month).facts().simulated());
  }

  public void read(Table table, Set<YearMonth> months, Consumer<TableRow> rows) throws IOException {
    results.read(table, (ruleSet, month) -> ruleSet.equals(name) && months.contains(month), rows);
  }

  public List<TableRow> rows(Table table, Set<YearMonth> months) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    read(table, months, rows::add);
    return rows;
  }
}
