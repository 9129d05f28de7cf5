package backcast.study.explain;

import backcast.market.OperatingDay;
import backcast.market.Problems;
import backcast.market.Refusal;
import backcast.rules.RuleSet;
import backcast.rules.Settings;
import backcast.settlement.DaySettlement;
import backcast.settlement.HourSettlement;
import backcast.settlement.MarketDay;
import backcast.settlement.References;
import backcast.tables.DayTables;
import backcast.tables.ReferenceTables;
import java.time.LocalDate;
import java.util.ArrayList;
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
  private final DaySettlement day;
  private final List<HourSettlement> settled;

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
    MarketDay market = new MarketDay(tables, new References(references), problems);
    day = exactly(() -> new DaySettlement(market));
    settled = exactly(() -> day.settle(settings));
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

  public Explanation explain(int hour, Subject subject) {
    OperatingDay date = day.market().day();
    checkTime(date.date(), hour);
    Question question = new Question(day, settings, hour, subject.name());
    List<ResultRow> rows = exactly(() -> rows(question, subject.kind()));
    problems.throwIfErrors();
    if (rows.isEmpty()) {
      throw new Refusal(NoRow.reason(question, subject.kind(), settled));
    }
    return new Explanation(
        ruleSet, date, hour, subject, input == Input.SIMULATED, rows, problems.warnings());
  }

  private List<ResultRow> rows(Question question, Subject.Kind kind) {
    List<ResultRow> rows = new ArrayList<>();
    for (HourSettlement hour : settled) {
      if (hour.hour().number() == question.hour()) {
        rows.addAll(
            kind == Subject.Kind.QSE
                ? QseSteps.rows(question, hour)
                : ResourceSteps.rows(question, hour));
      }
    }
    rows.addAll(
        kind == Subject.Kind.QSE
            ? ServiceSteps.ofQse(question)
            : ServiceSteps.ofResource(question));
    return rows;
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
}
