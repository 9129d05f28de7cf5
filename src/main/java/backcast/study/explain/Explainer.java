package backcast.study.explain;

import backcast.engine.InputMarket;
import backcast.engine.scan.Days;
import backcast.engine.scan.Findings;
import backcast.engine.scan.Inputs;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.steps.Party;
import backcast.model.steps.Question;
import backcast.model.steps.ResultRow;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.DayTables;
import backcast.model.tables.NoRows;
import backcast.model.tables.ReferenceTables;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/** Settles one day under one rule set, and explains any hour of it. */
public final class Explainer {
  /** Whether the input is marked as simulated. */
  public enum Input {
    REAL,
    SIMULATED
  }

  private final String ruleSet;
  private final Settings settings;
  private final Problems problems;
  private final Input input;
  private final List<Subject> subjects;
  private final MarketDay day;

  /**
   * Refuses a day with input errors, as a run would.
   *
   * @param problems what reading the input found
   */
  public Explainer(
      DayTables tables, ReferenceTables references, Problems problems, RuleSet rules, Input input) {
    this.ruleSet = rules.name();
    this.settings = rules.on(tables.day().date());
    this.problems = problems;
    this.input = input;
    subjects = Catalog.subjects(rules.market());
    references.addRuleSets(List.of(rules));
    day = new MarketDay(tables, new References(references), problems);
    // Apart, so that an explanation warns only of what its own subjects met.
    Problems found = new Problems(problems.examples());
    MarketDay trial = new MarketDay(tables, day.references(), found);
    exactly(
        () -> {
          subjects.forEach(subject -> subject.ledger(table -> NoRows.WRITER).add(trial, settings));
          return found;
        });
    if (found.hasErrors()) {
      problems.addAll(found);
    }
    problems.throwIfErrors();
    if (tables.tables().isEmpty()) {
      throw new Refusal("The input has no rows for " + tables.day() + ".");
    }
  }

  /** Refuses a day or an hour that cannot exist. It needs no input. */
  public static void checkTime(LocalDate date, int hour) {
    if (date.isBefore(OperatingDay.EARLIEST) || date.isAfter(OperatingDay.LATEST)) {
      throw new Refusal(
          date
              + " is not a day from "
              + OperatingDay.EARLIEST
              + " to "
              + OperatingDay.LATEST
              + ".");
    }
    int hours = new OperatingDay(date).hours();
    if (hour < 1 || hour > hours) {
      throw new Refusal(
          date
              + " has no hour "
              + hour
              + ": its hours are counted as they elapse, from 1 to "
              + hours
              + ".");
    }
  }

  public Explanation explain(int hour, Party subject) {
    OperatingDay date = day.day();
    checkTime(date.date(), hour);
    Question question = new Question(day, settings, hour, subject);
    List<ResultRow> rows =
        exactly(() -> subjects.stream().flatMap(each -> each.explain(question).stream()).toList());
    problems.throwIfErrors();
    if (rows.isEmpty()) {
      throw new Refusal(NoRow.reason(question, subjects));
    }
    return new Explanation(
        ruleSet, date, hour, subject, input == Input.SIMULATED, rows, problems.warnings());
  }

  private static <T> T exactly(Supplier<T> work) {
    try {
      return work.get();
    } catch (ArithmeticException e) {
      throw new Refusal(
          "An amount of that day is too large to hold exactly in 18 digits. Check the units of its"
              + " prices and quantities.",
          e);
    }
  }

  /** Reads one day onto the driver. */
  public static Explainer read(Inputs inputs, LocalDate day, RuleSet ruleSet) {
    InputMarket.check(inputs, List.of(ruleSet));
    ReferenceTables references = inputs.references();
    Days days = inputs.collect(day, day);
    DayTables tables = new DayTables(new OperatingDay(day));
    while (days.hasNext()) {
      tables = days.next();
    }
    Findings findings = inputs.findings().addAll(days.findings());
    findings.checkAcrossTasks();
    Input kind = inputs.isSimulated() ? Input.SIMULATED : Input.REAL;
    return new Explainer(tables, references, findings.problems(), ruleSet, kind);
  }
}
