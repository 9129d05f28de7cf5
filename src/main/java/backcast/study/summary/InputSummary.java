package backcast.study.summary;

import backcast.engine.ReferenceChecks;
import backcast.engine.scan.Inputs;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.report.Terminal;
import backcast.model.rules.RuleSet;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What a check of the input found: the days that each table covers, and its problems. */
public final class InputSummary {
  private static final int GAPS_SHOWN = 4;

  private InputSummary() {}

  /** Refuses input with errors, after the rest is printed. */
  public static void print(
      Inputs inputs, List<RuleSet> ruleSets, PrintWriter out, PrintWriter err) {
    Problems problems = inputs.findings().problems();
    ReferenceChecks.checkAll(inputs.references(), problems);
    if (inputs.isSimulated()) {
      out.println(Terminal.SIMULATED);
    }
    Terminal.table(
        out,
        List.of("Table", "Days", "First", "Last", "Days without rows"),
        inputs.tables().stream().map(table -> coverage(inputs, table)).toList());
    out.flush();
    Terminal.warnings(err, problems.warnings());
    if (problems.hasErrors()) {
      List<String> reasons = new ArrayList<>(problems.errors());
      reasons.add("Errors found: " + Terminal.count(problems.errorCount()) + ".");
      throw new Refusal(reasons);
    }
    out.println(
        "No errors under "
            + String.join(", ", ruleSets.stream().map(RuleSet::name).toList())
            + ".");
  }

  private static List<String> coverage(Inputs inputs, Table table) {
    List<LocalDate> days =
        table.equals(InputTables.FUEL_PRICES)
            ? inputs.references().rows(table).stream()
                .map(row -> row.date("price_date"))
                .sorted()
                .toList()
            : inputs.findings().days(table);
    if (days.isEmpty()) {
      int rows = inputs.references().rows(table).size();
      return List.of(
          table.name(),
          "-",
          "",
          "",
          rows == 0 ? "no rows" : "not by day: " + Terminal.count(rows) + " rows");
    }
    return List.of(
        table.name(),
        Terminal.count(days.size()),
        days.get(0).toString(),
        days.get(days.size() - 1).toString(),
        gaps(days));
  }

  private static String gaps(List<LocalDate> days) {
    List<String> gaps = new ArrayList<>();
    for (int i = 1; i < days.size(); i++) {
      LocalDate first = days.get(i - 1).plusDays(1);
      LocalDate last = days.get(i).minusDays(1);
      if (!first.isAfter(last)) {
        gaps.add(first.equals(last) ? first.toString() : first + " to " + last);
      }
    }
    if (gaps.size() > GAPS_SHOWN) {
      return String.join(", ", gaps.subList(0, GAPS_SHOWN))
          + " and "
          + (gaps.size() - GAPS_SHOWN)
          + " more gaps";
    }
    return gaps.isEmpty() ? "none" : String.join(", ", gaps);
  }
}
