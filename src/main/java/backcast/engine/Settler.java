package backcast.engine;

import backcast.model.Problems;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.subject.Ledger;
import backcast.model.tables.DayTables;
import backcast.model.tables.NoRows;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;
import java.io.IOException;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settles days, in date order, under every rule set. It needs no Spark. */
public final class Settler {
  /** Takes the result rows. */
  public interface Sink {
    /** Rows start after rule_set and month. */
    RowWriter of(String ruleSet, YearMonth month, Table table);

    /** Every row of the current month has been given. */
    default void endMonth() throws IOException {}
  }

  private final References references;
  private final List<RuleSet> ruleSets;
  private final Problems problems;
  private final Sink sink;
  private final Map<RuleSet, List<Ledger>> ledgers = new LinkedHashMap<>();
  private @Nullable YearMonth month;

  public Settler(ReferenceTables references, List<RuleSet> ruleSets, Problems problems, Sink sink) {
    references.addRuleSets(ruleSets);
    this.references = new References(references);
    this.ruleSets = ruleSets;
    this.problems = problems;
    this.sink = sink;
  }

  public void add(DayTables tables) throws IOException {
    YearMonth current = tables.day().month();
    if (!current.equals(month)) {
      finish();
      month = current;
      ruleSets.forEach(rules -> ledgers.put(rules, open(rules, current)));
    }
    try {
      MarketDay day = new MarketDay(tables, references, problems);
      ledgers.forEach(
          (rules, own) -> own.forEach(ledger -> ledger.add(day, rules.on(tables.day().date()))));
    } catch (ArithmeticException e) {
      reportTooLarge(tables.day(), e);
    }
  }

  private List<Ledger> open(RuleSet rules, YearMonth current) {
    // After an error the rest is settled only to find the other errors.
    Ledger.Outputs outputs =
        table -> problems.hasErrors() ? NoRows.WRITER : sink.of(rules.name(), current, table);
    return Catalog.subjects(rules.market()).stream()
        .map(subject -> subject.ledger(outputs))
        .toList();
  }

  /** Ends the current month. */
  public void finish() throws IOException {
    if (month == null) {
      return;
    }
    try {
      ledgers.values().forEach(own -> own.forEach(Ledger::finish));
    } catch (ArithmeticException e) {
      reportTooLarge(month, e);
    }
    ledgers.clear();
    month = null;
    sink.endMonth();
  }

  private void reportTooLarge(Object when, ArithmeticException e) {
    problems.error(
        "input",
        "too large",
        "an amount of "
            + when
            + " is too large to hold exactly in 18 digits ("
            + e.getMessage()
            + "). Check the units of its prices and quantities");
  }
}
