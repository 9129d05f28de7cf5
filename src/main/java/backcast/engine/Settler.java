package backcast.engine;

import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.subject.Ledger;
import backcast.model.subject.MonthlyLedger;
import backcast.model.tables.DayTables;
import backcast.model.tables.NoRows;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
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
  private final SortedSet<LocalDate> days = new TreeSet<>();
  private @Nullable YearMonth month;
  private @Nullable Consumer<MonthPart> parts;

  public Settler(ReferenceTables references, List<RuleSet> ruleSets, Problems problems, Sink sink) {
    references.addRuleSets(ruleSets);
    this.references = new References(references);
    this.ruleSets = ruleSets;
    this.problems = problems;
    this.sink = sink;
  }

  /** For a settler that gets only some days of a month: it hands over its totals unwritten. */
  public Settler handingOver(Consumer<MonthPart> taker) {
    parts = taker;
    return this;
  }

  public void add(DayTables tables) throws IOException {
    enter(tables.day().month());
    days.add(tables.day().date());
    try {
      MarketDay day = new MarketDay(tables, references, problems);
      ledgers.forEach(
          (rules, own) -> own.forEach(ledger -> ledger.add(day, rules.on(tables.day().date()))));
    } catch (ArithmeticException e) {
      reportTooLarge(tables.day(), e);
    }
  }

  /** Takes on days that another settler had under the same rule sets. Parts come in date order. */
  public void add(MonthPart part) throws IOException {
    YearMonth current = YearMonth.from(part.days().first());
    enter(current);
    days.addAll(part.days());
    Iterator<MonthlyLedger<?>> later = part.ledgers().iterator();
    try {
      monthly().forEach(ledger -> addAll(ledger, later.next()));
    } catch (ArithmeticException e) {
      reportTooLarge(current, e);
    }
  }

  @SuppressWarnings("unchecked") // One subject opened both.
  private static <L> void addAll(MonthlyLedger<L> ledger, MonthlyLedger<?> later) {
    ledger.addAll((L) later);
  }

  private List<MonthlyLedger<?>> monthly() {
    return ledgers.values().stream()
        .flatMap(List::stream)
        .filter(MonthlyLedger.class::isInstance)
        .<MonthlyLedger<?>>map(ledger -> (MonthlyLedger<?>) ledger)
        .toList();
  }

  private void enter(YearMonth current) throws IOException {
    if (!current.equals(month)) {
      finish();
      month = current;
      ruleSets.forEach(rules -> ledgers.put(rules, open(rules, current)));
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
    if (parts != null) {
      parts.accept(new MonthPart(new TreeSet<>(days), monthly()));
    } else {
      total(month);
    }
    ledgers.clear();
    days.clear();
    month = null;
    sink.endMonth();
  }

  private void total(YearMonth current) {
    MarketDay anyDay =
        new MarketDay(new DayTables(new OperatingDay(days.last())), references, problems);
    try {
      ruleSets.stream()
          .flatMap(rules -> Catalog.subjects(rules.market()).stream())
          .distinct()
          .forEach(subject -> subject.checkMonth(anyDay, days));
      monthly().forEach(MonthlyLedger::finish);
    } catch (ArithmeticException e) {
      reportTooLarge(current, e);
    }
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
