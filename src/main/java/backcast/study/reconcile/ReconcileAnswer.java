package backcast.study.reconcile;

import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import backcast.study.Answer;
import backcast.study.reconcile.Difference.Kind;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A reconciliation as text, JSON or CSV. */
public record ReconcileAnswer(
    String run, Bill bill, Reconciliation found, BigDecimal tolerance, int top) implements Answer {
  private static final List<String> COLUMNS =
      List.of(
          "kind",
          "operating_day",
          "operating_hour",
          "qse",
          "charge",
          "billed",
          "ours",
          "difference");

  @Override
  public List<String> notes() {
    return Stream.concat(Stream.of(verdict()), found.notes().stream()).toList();
  }

  private Fit best() {
    return found.fits().get(0);
  }

  private String verdict() {
    List<String> best = found.best();
    String who =
        found.fits().size() == 1
            ? "Only " + best.get(0) + " was tried"
            : Wording.all(best) + (best.size() == 1 ? " fits best" : " fit equally well");
    long differing = found.differences().size();
    return who
        + ": "
        + (differing == 0
            ? "every line matches"
            : Terminal.count(best().matching())
                + " of "
                + Wording.count(best().matching() + differing, "line")
                + " match")
        + " within "
        + Wording.dollars(tolerance)
        + (best.size() > 1 && differing > 0 ? " under " + best.get(0) : "")
        + ".";
  }

  @Override
  public void print(PrintWriter out) {
    out.println(
        "Billed amounts of "
            + bill.firstDay()
            + " to "
            + bill.lastDay()
            + ", against the results after run "
            + run);
    if (found.isSimulated()) {
      out.println(Terminal.SIMULATED);
    }
    out.println(Terminal.printable(verdict()));
    Terminal.notes(out, found.notes());
    out.println();
    Terminal.table(
        out,
        List.of(
            "Rule set",
            "Matching",
            "Different",
            "Only billed",
            "Only ours",
            "Sum of differences $"),
        found.fits().stream()
            .map(
                fit ->
                    List.of(
                        fit.ruleSet(),
                        Terminal.count(fit.matching()),
                        Terminal.count(fit.count(Kind.DIFFERENT)),
                        Terminal.count(fit.count(Kind.ONLY_BILLED)),
                        Terminal.count(fit.count(Kind.ONLY_OURS)),
                        Terminal.dollars(fit.distance())))
            .toList());
    printLines(out, Kind.DIFFERENT, "Amounts that differ under ");
    printLines(out, Kind.ONLY_BILLED, "Billed, but with no amount under ");
    printLines(out, Kind.ONLY_OURS, "Not billed, but with an amount under ");
  }

  private void printLines(PrintWriter out, Kind kind, String title) {
    long count = best().count(kind);
    if (count == 0 || top == 0) {
      return;
    }
    String which =
        count > top ? "the largest " + top + " of " + Terminal.count(count) : "largest first";
    out.println(Terminal.printable("\n" + title + best().ruleSet() + " (" + which + ")"));
    Terminal.table(
        out,
        List.of("Day", "Hour", "QSE", "Charge", "Billed $", "Ours $", "Ours less billed $"),
        found.differences().stream()
            .filter(difference -> difference.kind() == kind)
            .limit(top)
            .map(
                difference ->
                    values(difference).stream()
                        .skip(1)
                        .map(
                            value ->
                                value instanceof BigDecimal amount
                                    ? Terminal.dollars(amount)
                                    : Objects.toString(value, "-"))
                        .toList())
            .toList());
  }

  private static List<@Nullable Object> values(Difference difference) {
    Line line = difference.line();
    return Arrays.asList(
        difference.kind().key(),
        line.day().toString(),
        line.hour(),
        line.qse(),
        line.charge(),
        difference.billed(),
        difference.ours(),
        difference.amount());
  }

  @Override
  public Map<String, Object> asJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("run", run);
    json.put("simulated", found.isSimulated());
    json.put("first_day", bill.firstDay().toString());
    json.put("last_day", bill.lastDay().toString());
    json.put("months", found.months().stream().map(YearMonth::toString).toList());
    json.put("tolerance", tolerance);
    json.put("best_fit", found.best());
    json.put("notes", found.notes());
    json.put("fits", found.fits().stream().map(ReconcileAnswer::json).toList());
    json.put("differences", found.differences().stream().map(ReconcileAnswer::json).toList());
    return json;
  }

  private static Map<String, Object> json(Fit fit) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("rule_set", fit.ruleSet());
    json.put("matching", fit.matching());
    for (Kind kind : Kind.values()) {
      json.put(kind.key(), fit.count(kind));
    }
    json.put("sum_of_differences", fit.distance());
    return json;
  }

  private static Map<String, @Nullable Object> json(Difference difference) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    List<@Nullable Object> values = values(difference);
    for (int i = 0; i < COLUMNS.size(); i++) {
      json.put(COLUMNS.get(i), values.get(i));
    }
    return json;
  }

  @Override
  public void asRows(Consumer<List<@Nullable Object>> rows) {
    rows.accept(join(List.of("rule_set", "simulated"), COLUMNS));
    List<Object> start = List.of(best().ruleSet(), found.isSimulated());
    found.differences().forEach(difference -> rows.accept(join(start, values(difference))));
  }

  private static List<@Nullable Object> join(List<?> first, List<?> second) {
    List<@Nullable Object> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
