package backcast.study.compare;

import backcast.engine.Settler;
import backcast.model.Problems;
import backcast.model.report.Amount;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.tables.DayTables;
import backcast.model.tables.NoRows;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.RowCollector;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;
import java.io.IOException;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles days under any number of rule sets, and keeps only each QSE's amounts for the month. */
public final class Trial implements Settler.Sink {
  /** Takes one month's amounts under one rule set, by QSE. */
  public interface Listener {
    void settled(YearMonth month, String ruleSet, Map<String, Balances> byQse);
  }

  private final List<Amount> amounts;
  private final List<Table> tables;
  private final Listener listener;
  private final Map<String, Map<String, Balances>> byRuleSet = new HashMap<>();
  private @Nullable YearMonth current;

  public Trial(String market, Listener listener) {
    amounts = Catalog.amounts(market);
    tables = Balances.tables(amounts);
    this.listener = listener;
  }

  /** Settles one day as if it were a month. The rule sets share whatever work they can. */
  public static void settle(
      DayTables day,
      ReferenceTables references,
      List<RuleSet> ruleSets,
      Problems problems,
      Settler.Sink sink)
      throws IOException {
    Settler settler = new Settler(references, ruleSets, problems, sink);
    settler.add(day);
    settler.finish();
  }

  @Override
  public RowWriter of(String ruleSet, YearMonth month, Table table) {
    if (!tables.contains(table)) {
      return NoRows.WRITER;
    }
    current = month;
    Map<String, Balances> byQse = byRuleSet.computeIfAbsent(ruleSet, absent -> new HashMap<>());
    return new RowCollector(
        table,
        List.of(ruleSet, month.toString()),
        row -> byQse.computeIfAbsent(row.text("qse"), absent -> new Balances()).post(row, amounts));
  }

  @Override
  public void endMonth() {
    byRuleSet.forEach(
        (ruleSet, byQse) -> listener.settled(Objects.requireNonNull(current), ruleSet, byQse));
    byRuleSet.clear();
  }
}
