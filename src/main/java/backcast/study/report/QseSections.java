package backcast.study.report;

import static backcast.study.Wording.number;
import static backcast.study.Wording.signed;

import backcast.study.Side;
import backcast.study.Wording;
import backcast.study.compare.Change;
import backcast.study.compare.Figure;
import backcast.study.report.Chart.Colour;
import backcast.study.report.Chart.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The sections about each QSE. */
record QseSections(Study study, Html html) {
  private static final int MOST_BARS = 20;
  private static final int FURTHEST = 10;
  private static final String EITHER = "either set";

  /** One column of the QSE table, under a heading that it shares with its neighbours. */
  record Field(String group, String name, Function<Change, String> text) {}

  void winners() {
    if (!study.compares()) {
      html.section(
              "winners",
              "Winners and losers",
              "There is no second rule set to compare. Settle the same months under another.",
              null)
          .end();
      return;
    }
    winners("winners", "Winners and losers", Figure.TOTAL_CHARGE, "total charge for RPRS and OOMC");
    if (othersMove()) {
      winners(
          "net",
          "Winners and losers, net of everything",
          Figure.NET_AMOUNT,
          "charges less payments, for all services");
    }
  }

  private boolean othersMove() {
    return Stream.of(Figure.PAYMENTS, Figure.ANCILLARY_NET, Figure.OOME_NET)
        .anyMatch(study.total()::moves);
  }

  private void winners(String id, String heading, Figure figure, String what) {
    List<Map.Entry<String, Change>> moved =
        new ArrayList<>(
            study.total().ranked(figure).stream()
                .filter(qse -> qse.getValue().of(figure).signum() != 0)
                .toList());
    String shown = moved.isEmpty() ? " There is none." : " A winner's bar points left.";
    if (moved.size() > MOST_BARS) {
      shown +=
          " Of "
              + moved.size()
              + " QSEs that change, the "
              + MOST_BARS
              + " that change most are shown.";
      moved.retainAll(
          moved.stream()
              .sorted(
                  Comparator.comparing(
                          (Map.Entry<String, Change> qse) -> qse.getValue().of(figure).abs())
                      .reversed())
              .limit(MOST_BARS)
              .toList());
    }
    html.section(
            id,
            heading,
            "The change in each QSE's "
                + what
                + ", from "
                + study.base().name()
                + " to "
                + study.with().name()
                + "."
                + shown,
            new Chart(
                Chart.Shape.CHANGES,
                Chart.Unit.DOLLARS,
                moved.stream().map(Map.Entry::getKey).toList(),
                List.of(series("Change", Colour.ANY, moved, change -> change.of(figure)))))
        .end();
  }

  void chargedAgainstCaused() {
    Function<Change, BigDecimal> gap =
        change -> change.base().crossSubsidy().abs().max(change.with().crossSubsidy().abs());
    List<Map.Entry<String, Change>> furthest =
        study.total().ranked(Figure.TOTAL_CHARGE).stream()
            .filter(
                qse ->
                    gap.apply(qse.getValue()).signum() != 0
                        || qse.getValue().base().of(Figure.TOTAL_CHARGE).signum() != 0
                        || qse.getValue().of(Figure.TOTAL_CHARGE).signum() != 0)
            .sorted(
                Comparator.comparing((Map.Entry<String, Change> qse) -> gap.apply(qse.getValue()))
                    .reversed())
            .limit(FURTHEST)
            .toList();
    List<Series> series = new ArrayList<>();
    for (Field caused : fields(Figure.CAUSED_COST)) {
      boolean first = series.isEmpty();
      series.add(
          series(
              caused.name().equals(EITHER) ? "Caused" : "Caused under " + caused.name(),
              first ? Colour.COST : Colour.OTHER_COST,
              furthest,
              change -> (first ? change.base() : change.with()).of(Figure.CAUSED_COST)));
    }
    for (Side side : study.pair()) {
      series.add(
          series(
              "Charged under " + side.name(),
              side.name().equals(study.base().name()) ? Colour.BASE : Colour.WITH,
              furthest,
              change -> study.figures(side, change).of(Figure.TOTAL_CHARGE)));
    }
    html.section(
            "caused",
            "Charged against caused",
            "A QSE causes cost by being short or loading a CSC, and shares the rest by load, payments to congestion rights included. One charged more than it caused pays for others. A negative charge is a credit."
                + (furthest.size() == FURTHEST
                    ? " These are the " + FURTHEST + " QSEs with the widest gap."
                    : ""),
            new Chart(
                Chart.Shape.BARS,
                Chart.Unit.DOLLARS,
                furthest.stream().map(Map.Entry::getKey).toList(),
                series))
        .end();
  }

  private static Series series(
      String name,
      Colour colour,
      List<Map.Entry<String, Change>> qses,
      Function<Change, BigDecimal> value) {
    return new Series(name, colour, qses.stream().map(qse -> value.apply(qse.getValue())).toList());
  }

  /** A column for each side, or one for both where they never differ. */
  private List<Field> fields(Figure figure) {
    String group = figure == Figure.SHORT_MWH ? figure.title() : figure.title() + ", $";
    if (study.compares()
        && study.comparison().byMonth().values().stream().noneMatch(month -> month.moves(figure))) {
      return List.of(new Field(group, EITHER, change -> number(change.base().of(figure))));
    }
    return study.pair().stream()
        .map(
            side ->
                new Field(
                    group, side.name(), change -> number(study.figures(side, change).of(figure))))
        .toList();
  }

  private List<Field> fields() {
    List<Field> fields = new ArrayList<>(fields(Figure.SHORT_MWH));
    fields.addAll(fields(Figure.TOTAL_CHARGE));
    if (study.compares()) {
      fields.add(
          new Field("Change in charge", "$", change -> signed(change.of(Figure.TOTAL_CHARGE))));
      fields.add(
          new Field(
              "Change in charge",
              "%",
              change -> Wording.percent(change.percent(Figure.TOTAL_CHARGE))));
    }
    fields.addAll(fields(Figure.CAUSED_COST));
    return fields;
  }

  /** Payments and services, where there are services or any of them changes. */
  private List<Field> otherFields() {
    List<Field> fields = new ArrayList<>();
    for (Figure figure : List.of(Figure.ANCILLARY_NET, Figure.OOME_NET)) {
      if (study.total().byQse().values().stream()
          .anyMatch(qse -> qse.base().of(figure).signum() != 0 || qse.of(figure).signum() != 0)) {
        fields.addAll(fields(figure));
      }
    }
    if (!fields.isEmpty() || othersMove()) {
      fields.addAll(0, fields(Figure.PAYMENTS));
      fields.addAll(fields(Figure.NET_AMOUNT));
    }
    if (othersMove()) {
      fields.add(new Field("Net change", "$", change -> signed(change.of(Figure.NET_AMOUNT))));
    }
    return fields;
  }

  /** Writes the tables, and returns what each shows on demand. */
  Map<String, List<List<List<String>>>> tables() {
    Map<String, List<List<List<String>>>> months = new LinkedHashMap<>();
    QseTable charges = new QseTable(study, fields(), Figure.TOTAL_CHARGE);
    html.section(
        "qses",
        "Every QSE",
        "The total charge is the under-scheduled charge, the CSC charge and the uplifts; payments to a QSE's units are not in it.",
        null);
    charges.write(html, "qses");
    html.end();
    months.put("qses", charges.months());
    List<Field> others = otherFields();
    if (!others.isEmpty()) {
      QseTable table = new QseTable(study, others, Figure.NET_AMOUNT);
      html.section(
          "others",
          "Every QSE's payments and services",
          "Money paid to a QSE is negative. The net includes the total charge above.",
          null);
      table.write(html, "others");
      html.end();
      months.put("others", table.months());
    }
    return months;
  }
}
