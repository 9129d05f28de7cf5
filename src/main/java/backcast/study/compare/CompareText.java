package backcast.study.compare;

import static backcast.model.report.Wording.number;
import static backcast.model.report.Wording.signed;

import backcast.model.report.Amount;
import backcast.model.report.Amount.Role;
import backcast.model.report.Breakdown;
import backcast.model.report.Outcome;
import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A comparison on the terminal. Beyond the total charge, only amounts that change get a table. */
final class CompareText {
  private final Comparison comparison;
  private final CompareAnswer.Period grain;
  private final PrintWriter out;
  private final Changes total;
  private final String base;
  private final String with;

  CompareText(Comparison comparison, CompareAnswer.Period grain, PrintWriter out) {
    this.comparison = comparison;
    this.grain = grain;
    this.out = out;
    total = comparison.total();
    boolean oneName = comparison.base().name().equals(comparison.with().name());
    base = oneName ? "Base" : comparison.base().name();
    with = oneName ? "With" : comparison.with().name();
  }

  void print(Outcome first, Outcome second) {
    say(
        "From "
            + comparison.title(comparison.base())
            + " to "
            + comparison.title(comparison.with())
            + ", "
            + Wording.months(comparison.months()));
    if (comparison.isSimulated()) {
      say(Terminal.SIMULATED);
    }
    Map<String, String> differing = comparison.contrast().differing();
    say(differing.isEmpty() ? "No setting differs." : "Settings that differ:");
    differing.forEach((setting, how) -> say("  " + setting + ": " + how));
    Terminal.notes(out, comparison.notes());
    if (total.byQse().isEmpty()) {
      say("\nNo QSE was charged or paid in these months.");
      return;
    }
    List<Amount> beside = comparison.amounts(Role.SHORT_MWH, Role.SHORT_CHARGE);
    comparison
        .ranges()
        .ifPresentOrElse(
            ranges -> printRanges(ranges, beside),
            () -> printFigure(comparison.totalCharge(), beside));
    List<Amount> others = comparison.amounts(Role.OTHER_BILLED);
    List<Amount> moved = others.stream().filter(comparison::moves).toList();
    moved.forEach(figure -> printFigure(figure, List.of()));
    if (moved.isEmpty()) {
      say(
          "\nNo QSE's payments change for "
              + Wording.all(others.stream().map(Amount::about).toList())
              + ".");
    } else {
      comparison.amounts(Role.NET).forEach(net -> printFigure(net, List.of()));
    }
    comparison.amounts(Role.MEASURE).forEach(this::printMeasure);
    for (Breakdown costs : comparison.breakdowns()) {
      printCosts(costs.title(), costs.of(first), costs.of(second));
    }
  }

  private void printFigure(Amount figure, List<Amount> beside) {
    say("\n" + figure.title() + ": " + counted(total.count(figure)));
    List<Amount> shown = Stream.concat(beside.stream(), Stream.of(figure)).toList();
    List<String> header = new ArrayList<>();
    for (Amount column : shown) {
      String unit =
          switch (column.role()) {
            case SHORT_MWH -> " MWh";
            case SHORT_CHARGE -> " short $";
            case TOTAL_CHARGE -> " total $";
            default -> " $";
          };
      header.addAll(List.of(base + unit, with + unit));
    }
    header.addAll(List.of("Change $", "Change %"));
    table(
        figure,
        header,
        change -> {
          List<String> cells = new ArrayList<>();
          for (Amount column : shown) {
            cells.addAll(
                List.of(number(change.base().of(column)), number(change.with().of(column))));
          }
          cells.addAll(List.of(signed(change.of(figure)), Wording.percent(change.percent(figure))));
          return cells;
        });
    say(
        beside.isEmpty()
            ? "  Money paid to a QSE is negative."
            : "  MWh is the short position; short $ is the "
                + beside.get(beside.size() - 1).title().toLowerCase(Locale.ROOT)
                + ".");
    if (grain == CompareAnswer.Period.MONTH) {
      comparison
          .byMonth()
          .forEach((month, changes) -> say("  " + month + ": " + counted(changes.count(figure))));
    }
    if (!comparison.parts().isEmpty()) {
      printParts(figure);
    }
  }

  private void printRanges(Ranges ranges, List<Amount> beside) {
    say(
        "\n"
            + comparison.totalCharge().title()
            + " ($): "
            + with
            + " costs "
            + ranges.change(total.all()).asChange());
    table(ranges.high(), List.of(base, with, "Change"), ranges::cells);
    beside.forEach(this::printMeasure);
  }

  private void printMeasure(Amount measure) {
    say("\n" + measure.title() + (measure.role() == Role.SHORT_MWH ? "" : " ($)"));
    table(
        measure,
        List.of(base, with, "Change"),
        change ->
            List.of(
                number(change.base().of(measure)),
                number(change.with().of(measure)),
                signed(change.of(measure))));
  }

  private void printParts(Amount figure) {
    say("\n" + figure.title() + ": the change by setting ($, Shapley value)");
    table(
        figure,
        Stream.concat(comparison.parts().stream(), Stream.of("Change")).toList(),
        change ->
            Stream.concat(
                    comparison.parts().stream().map(part -> change.part(part, figure)),
                    Stream.of(change.of(figure)))
                .map(Wording::signed)
                .toList());
    say("  Each line adds up exactly. A setting's sum over all QSEs can be a few cents out.");
  }

  private void table(Amount order, List<String> header, Function<Change, List<String>> cells) {
    List<List<String>> rows = new ArrayList<>();
    boolean monthly = grain == CompareAnswer.Period.MONTH;
    if (monthly) {
      comparison
          .byMonth()
          .forEach(
              (month, changes) ->
                  changes
                      .ranked(order)
                      .forEach(
                          qse ->
                              rows.add(
                                  join(
                                      List.of(month.toString(), qse.getKey()),
                                      cells.apply(qse.getValue())))));
    } else {
      total
          .ranked(order)
          .forEach(qse -> rows.add(join(List.of(qse.getKey()), cells.apply(qse.getValue()))));
    }
    rows.add(
        join(monthly ? List.of("All", "All QSEs") : List.of("All QSEs"), cells.apply(total.all())));
    Terminal.table(out, join(monthly ? List.of("Month", "QSE") : List.of("QSE"), header), rows);
  }

  private void printCosts(
      String title, Map<String, BigDecimal> first, Map<String, BigDecimal> second) {
    Set<String> causes = new LinkedHashSet<>(first.keySet());
    causes.addAll(second.keySet());
    List<List<String>> rows = new ArrayList<>();
    for (String cause : causes) {
      BigDecimal before = first.get(cause);
      BigDecimal after = second.get(cause);
      rows.add(
          List.of(
              Wording.cause(cause),
              before == null ? "-" : number(before),
              after == null ? "-" : number(after),
              before == null || after == null ? "-" : signed(after.subtract(before))));
    }
    if (!rows.isEmpty()) {
      say("\n" + title);
      Terminal.table(out, List.of("Cause", base, with, "Change"), rows);
    }
  }

  private static String counted(Changes.Count count) {
    return Wording.count(count.winners(), "winner")
        + ", "
        + Wording.count(count.losers(), "loser")
        + ", "
        + count.unchanged()
        + " unchanged";
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private void say(String line) {
    out.println(Terminal.printable(line));
  }
}
