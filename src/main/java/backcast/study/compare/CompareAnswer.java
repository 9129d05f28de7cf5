package backcast.study.compare;

import backcast.model.report.Amount;
import backcast.model.report.Outcome;
import backcast.study.Answer;
import backcast.study.Side;
import java.io.PrintWriter;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A comparison for programs, as JSON or CSV. {@link CompareText} has it for people. */
public final class CompareAnswer implements Answer {
  public enum Period {
    TOTAL,
    MONTH
  }

  private final Comparison comparison;
  private final Period grain;
  private final Outcome base;
  private final Outcome with;

  public CompareAnswer(Comparison comparison, Period grain) {
    this.comparison = comparison;
    this.grain = grain;
    base = comparison.base().over(comparison.months());
    with = comparison.with().over(comparison.months());
  }

  @Override
  public void print(PrintWriter out) {
    new CompareText(comparison, grain, out).print(base, with);
  }

  @Override
  public List<String> notes() {
    return comparison.notes();
  }

  @Override
  public Map<String, Object> asJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("base", side(comparison.base(), base));
    json.put("with", side(comparison.with(), with));
    json.put("months", comparison.months().stream().map(YearMonth::toString).toList());
    json.put("simulated", comparison.isSimulated());
    json.put("notes", comparison.notes());
    json.put("settings", comparison.contrast().differing());
    json.put("total", period(comparison.total()));
    if (grain == Period.MONTH) {
      Map<String, Object> months = new LinkedHashMap<>();
      comparison
          .byMonth()
          .forEach((month, changes) -> months.put(month.toString(), period(changes)));
      json.put("by_month", months);
    }
    return json;
  }

  private Map<String, Object> side(Side side, Outcome outcome) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("rule_set", side.name());
    json.put("run", side.results().run().id());
    comparison.breakdowns().forEach(costs -> json.put(costs.key(), costs.of(outcome)));
    return json;
  }

  private Map<String, Object> period(Changes changes) {
    Map<String, Object> counts = new LinkedHashMap<>();
    comparison.amounts().stream()
        .filter(Amount::hasWinners)
        .forEach(figure -> counts.put(figure.key(), changes.count(figure)));
    Map<String, Object> qses = new LinkedHashMap<>();
    changes
        .ranked(comparison.totalCharge())
        .forEach(qse -> qses.put(qse.getKey(), figures(qse.getValue())));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("counts", counts);
    json.put("all_qses", figures(changes.all()));
    json.put("qses", qses);
    return json;
  }

  private Map<String, Object> figures(Change change) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (Amount figure : comparison.amounts()) {
      Map<String, @Nullable Object> values = values(change, figure);
      if (isSplit(figure)) {
        Map<String, Object> parts = new LinkedHashMap<>();
        comparison.parts().forEach(part -> parts.put(part, change.part(part, figure)));
        values.put("parts", parts);
      }
      json.put(figure.key(), values);
    }
    comparison
        .ranges()
        .ifPresent(
            ranges -> json.put(comparison.totalCharge().key() + "_range", ranges.values(change)));
    return json;
  }

  private boolean isSplit(Amount figure) {
    return figure.hasWinners() && !comparison.parts().isEmpty();
  }

  private static Map<String, @Nullable Object> values(Change change, Amount figure) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("base", change.base().of(figure));
    values.put("with", change.with().of(figure));
    values.put("change", change.of(figure));
    values.put("percent", change.percent(figure));
    return values;
  }

  @Override
  public void asRows(Consumer<List<@Nullable Object>> rows) {
    rows.accept(new ArrayList<>(row("", "", new Change()).keySet()));
    Map<String, Changes> periods = new LinkedHashMap<>();
    if (grain == Period.MONTH) {
      comparison.byMonth().forEach((month, changes) -> periods.put(month.toString(), changes));
    } else {
      periods.put("", comparison.total());
    }
    periods.forEach(
        (month, changes) ->
            changes
                .ranked(comparison.totalCharge())
                .forEach(
                    qse ->
                        rows.accept(
                            new ArrayList<>(row(month, qse.getKey(), qse.getValue()).values()))));
  }

  private Map<String, @Nullable Object> row(String month, String qse, Change change) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    row.put("base", comparison.base().name());
    row.put("with", comparison.with().name());
    row.put("simulated", comparison.isSimulated());
    if (grain == Period.MONTH) {
      row.put("month", month);
    }
    row.put("qse", qse);
    comparison
        .ranges()
        .ifPresent(
            ranges ->
                ranges
                    .values(change)
                    .forEach(
                        (name, value) ->
                            row.put(comparison.totalCharge().key() + "_" + name, value)));
    for (Amount figure : comparison.amounts()) {
      values(change, figure).forEach((name, value) -> row.put(figure.key() + "_" + name, value));
      if (isSplit(figure)) {
        comparison
            .parts()
            .forEach(part -> row.put(figure.key() + "_part_" + part, change.part(part, figure)));
      }
    }
    return row;
  }
}
