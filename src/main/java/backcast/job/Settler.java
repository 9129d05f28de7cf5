package backcast.job;

import backcast.market.Problems;
import backcast.rules.RuleSet;
import backcast.settlement.DaySettlement;
import backcast.settlement.MarketDay;
import backcast.settlement.References;
import backcast.tables.DayTables;
import backcast.tables.ReferenceTables;
import backcast.tables.RowWriter;
import backcast.tables.Table;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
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
  private final List<Ledger> ledgers = new ArrayList<>();
  private @Nullable YearMonth month;

  public Settler(ReferenceTables references, List<RuleSet> ruleSets, Problems problems, Sink sink) {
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
      // After an error the rest is settled only to find the other errors.
      ruleSets.forEach(
          rules ->
              ledgers.add(
                  new Ledgers(
                      table ->
                          problems.hasErrors()
                              ? NoRows.WRITER
                              : sink.of(rules.name(), current, table))));
    }
    try {
      DaySettlement day = new DaySettlement(new MarketDay(tables, references, problems));
      for (int i = 0; i < ruleSets.size(); i++) {
        ledgers.get(i).add(day, ruleSets.get(i).on(tables.day().date()));
      }
    } catch (ArithmeticException e) {
      reportTooLarge(tables.day(), e);
    }
  }

  /** Ends the current month. */
  public void finish() throws IOException {
    if (month == null) {
      return;
    }
    try {
      ledgers.forEach(Ledger::finish);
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
