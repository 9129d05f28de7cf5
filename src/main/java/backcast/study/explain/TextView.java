package backcast.study.explain;

import backcast.model.OperatingDay;
import backcast.model.rules.Rule;
import backcast.model.steps.InputRow;
import backcast.model.steps.Party;
import backcast.model.steps.Quantity;
import backcast.model.steps.ResultRow;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import backcast.model.tables.Column;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An explanation for a terminal: each figure, then how it was reached, indented beneath it. */
final class TextView {
  private static final String INDENT = "  ";
  private static final String SIMULATED =
      "SIMULATED INPUT: the QSEs, units and awards behind these figures are invented.";
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm z", Locale.US);

  private final TextPage page = new TextPage();
  private final OperatingDay day;

  private TextView(OperatingDay day) {
    this.day = day;
  }

  static String of(Explanation explanation) {
    TextView view = new TextView(explanation.day());
    view.heading(explanation);
    for (ResultRow row : explanation.rows()) {
      if (explanation.rows().size() > 1) {
        view.page.blank().line("", "== " + title(row) + " ==");
      }
      row.steps().forEach(step -> view.step(step, ""));
    }
    view.ending(explanation);
    return view.page.toString();
  }

  private void heading(Explanation explanation) {
    int hour = explanation.hour();
    ZonedDateTime start = day.start().plus(Duration.ofHours(hour - 1)).atZone(OperatingDay.CENTRAL);
    Party subject = explanation.subject();
    page.line(
        "",
        subject.kind().label()
            + " "
            + subject.name()
            + ", hour "
            + hour
            + " of "
            + day
            + ", under "
            + explanation.ruleSet());
    page.line(
        "",
        "The hour begins at "
            + CLOCK.format(start)
            + " and holds intervals "
            + Words.range(OperatingDay.firstInterval(hour), OperatingDay.lastInterval(hour))
            + ". Payments to a QSE are negative.");
    page.line(
        "",
        "Standing: printed in a source text; prose, our reading of its words; or assumed, our choice.");
    if (explanation.simulated()) {
      page.blank().line("", SIMULATED);
    }
  }

  private void ending(Explanation explanation) {
    if (!explanation.warnings().isEmpty()) {
      page.blank();
      explanation.warnings().forEach(warning -> page.hanging("", "Warning: ", warning));
    }
    for (ResultRow row : explanation.rows()) {
      Working amounts = Working.of("", "");
      row.columns().forEach(column -> amounts.add(column.name(), value(column)));
      page.blank()
          .line(
              "",
              "Result in " + title(row) + (explanation.simulated() ? " (simulated input)" : ""));
      page.pairs(INDENT, amounts.rows());
    }
  }

  private void step(Step step, String indent) {
    if (indent.isEmpty()) {
      page.blank();
    }
    Rule rule = step.rule();
    String source = rule == null ? "" : "[" + rule.section() + "; " + rule.standing() + "]";
    page.ends(indent, step.name() + " = " + value(step), source);
    String inner = indent + (step.steps().isEmpty() ? INDENT : "| ");
    if (!step.formula().isEmpty()) {
      page.hanging(inner, "= ", step.formula());
    }
    // A sum of one term only repeats the value.
    if (step.numbers().contains(" ") || step.numbers().contains("round")) {
      page.hanging(inner, "= ", step.numbers());
    }
    step.notes().forEach(note -> page.line(inner, note));
    step.assumptions()
        .forEach(assumption -> page.hanging(inner, "Assumed: ", assumption.wording()));
    Working grid = step.grid();
    if (grid != null) {
      page.grid(inner + INDENT, grid);
    }
    inputs(step.inputs(), inner);
    for (Step term : step.steps()) {
      page.line(inner, "");
      step(term, inner);
    }
  }

  /** Several intervals of one series are cited together; the grid has their values. */
  private void inputs(List<InputRow> rows, String indent) {
    Map<String, List<InputRow>> bySeries = new LinkedHashMap<>();
    for (InputRow input : rows) {
      Map<String, Object> key = input.key();
      key.remove(Column.INTERVAL.name());
      key.remove(Column.DAY.name(), day.toString());
      String text = input.row().table() + " " + pairs(key);
      bySeries.computeIfAbsent(text, absent -> new ArrayList<>()).add(input);
    }
    bySeries.forEach((series, group) -> page.hanging(indent, "Input: ", series + rest(group)));
  }

  private static String rest(List<InputRow> group) {
    InputRow first = group.get(0);
    if (group.size() > 1 && first.row().table().isByInterval()) {
      return ", intervals "
          + Words.ranges(group.stream().map(input -> input.row().interval()).toList());
    }
    String interval =
        first.row().table().isByInterval() ? ", interval " + first.row().interval() : "";
    return interval + ": " + pairs(first.values()) + first.row().origin();
  }

  private static String title(ResultRow row) {
    return row.table() + " for " + pairs(row.key());
  }

  private static String pairs(Map<String, ?> cells) {
    return cells.entrySet().stream()
        .map(cell -> cell.getKey() + "=" + cell.getValue())
        .collect(Collectors.joining(", "));
  }

  private static String value(Step step) {
    Quantity value = step.value();
    return value == null ? "unknown" : value.withUnit();
  }
}
