package backcast.study.report;

import static backcast.model.report.Wording.number;
import static backcast.model.report.Wording.signed;

import backcast.model.report.Amount;
import backcast.model.report.Amount.Role;
import backcast.model.report.Chart;
import backcast.model.report.Chart.Colour;
import backcast.model.report.Chart.Plot;
import backcast.model.report.Section;
import backcast.model.report.Wording;
import backcast.study.Side;
import backcast.study.compare.Change;
import backcast.study.compare.Ranges;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The sections about each QSE. */
record QseSections(Study study) {
  private static final int MOST_BARS = 20;
  private static final int FURTHEST = 10;
  private static final String EITHER = "either set";

  /** One column of the QSE table, under a heading that it shares with its neighbours. */
  record Field(String group, String name, Function<Change, String> text) {}

  private Amount charge() {
    return study.comparison().totalCharge();
  }

  /** None where the change is only a range: a bar would pass for a figure. */
  List<Section> winners() {
    if (study.comparison().ranges().isPresent()) {
      return List.of();
    }
    if (!study.compares()) {
      return List.of(
          new Section(
              "winners",
              "Winners and losers",
              "There is no second rule set to compare. Settle the same months under another.",
              null));
    }
    Section winners =
        winners("winners", "Winners and losers", charge(), "total charge for " + charge().about());
    return othersMove()
        ? List.of(
            winners,
            winners(
                "net",
                "Winners and losers, net of everything",
                Amount.NET,
                "charges less payments, for all services"))
        : List.of(winners);
  }

  private boolean othersMove() {
    return study.comparison().amounts(Role.OTHER_BILLED).stream().anyMatch(study.total()::moves);
  }

  private Section winners(String id, String heading, Amount figure, String what) {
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
      moved.retainAll(study.total().largestFirst(figure).subList(0, MOST_BARS));
    }
    return new Section(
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
            Chart.Axis.DOLLARS,
            moved.stream().map(Map.Entry::getKey).toList(),
            List.of(series("Change", Colour.ANY, moved, change -> change.of(figure)))));
  }

  Section chargedAgainstCaused(Amount causedCost) {
    Function<Change, BigDecimal> gap =
        change ->
            study
                .crossSubsidy(change.base(), causedCost)
                .abs()
                .max(study.crossSubsidy(change.with(), causedCost).abs());
    List<Map.Entry<String, Change>> furthest =
        study.total().ranked(charge()).stream()
            .filter(
                qse ->
                    gap.apply(qse.getValue()).signum() != 0
                        || qse.getValue().base().of(charge()).signum() != 0
                        || qse.getValue().of(charge()).signum() != 0)
            .sorted(
                Comparator.comparing((Map.Entry<String, Change> qse) -> gap.apply(qse.getValue()))
                    .reversed())
            .limit(FURTHEST)
            .toList();
    List<Plot> series = new ArrayList<>();
    for (Field caused : fields(causedCost)) {
      boolean first = series.isEmpty();
      series.add(
          series(
              caused.name().equals(EITHER) ? "Caused" : "Caused under " + caused.name(),
              first ? Colour.COST : Colour.OTHER_COST,
              furthest,
              change -> (first ? change.base() : change.with()).of(causedCost)));
    }
    for (Side side : study.pair()) {
      series.add(
          series(
              "Charged under " + side.name(),
              side.name().equals(study.base().name()) ? Colour.BASE : Colour.WITH,
              furthest,
              change -> study.figures(side, change).of(charge())));
    }
    return new Section(
        "caused",
        "Charged against caused",
        causedCost.note()
            + " One charged more than it caused pays for others. A negative charge is a credit."
            + (furthest.size() == FURTHEST
                ? " These are the " + FURTHEST + " QSEs with the widest gap."
                : ""),
        new Chart(
            Chart.Shape.BARS,
            Chart.Axis.DOLLARS,
            furthest.stream().map(Map.Entry::getKey).toList(),
            series));
  }

  private static Plot series(
      String name,
      Colour colour,
      List<Map.Entry<String, Change>> qses,
      Function<Change, BigDecimal> value) {
    return new Plot(name, colour, qses.stream().map(qse -> value.apply(qse.getValue())).toList());
  }

  /** A column for each side, or one for both where they never differ. */
  private List<Field> fields(Amount figure) {
    String group = figure.role() == Role.SHORT_MWH ? figure.title() : figure.title() + ", $";
    if (study.compares() && !study.comparison().moves(figure)) {
      return List.of(new Field(group, EITHER, change -> number(change.base().of(figure))));
    }
    return study.pair().stream()
        .map(
            side ->
                new Field(
                    group, side.name(), change -> number(study.figures(side, change).of(figure))))
        .toList();
  }

  private List<Field> fields(Ranges ranges) {
    List<Field> fields = new ArrayList<>();
    for (Side side : study.pair()) {
      fields.add(
          new Field(
              charge().title() + ", $",
              side.name(),
              change -> ranges.of(study.figures(side, change)).text(Wording::number)));
    }
    if (study.compares()) {
      fields.add(
          new Field(
              "Change in charge", "$", change -> ranges.change(change).text(Wording::signed)));
    }
    return fields;
  }

  private List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    study.comparison().amounts(Role.SHORT_MWH).forEach(figure -> fields.addAll(fields(figure)));
    Optional<Ranges> ranges = study.comparison().ranges();
    fields.addAll(ranges.map(this::fields).orElseGet(() -> fields(charge())));
    if (study.compares() && ranges.isEmpty()) {
      fields.add(new Field("Change in charge", "$", change -> signed(change.of(charge()))));
      fields.add(
          new Field("Change in charge", "%", change -> Wording.percent(change.percent(charge()))));
    }
    study
        .comparison()
        .amounts(Role.CAUSED_COST, Role.MEASURE)
        .forEach(figure -> fields.addAll(fields(figure)));
    return fields;
  }

  /** The other amounts that are billed, where any QSE has them. */
  private List<Field> otherFields() {
    List<Field> fields = new ArrayList<>();
    for (Amount figure : study.comparison().amounts(Role.OTHER_BILLED)) {
      if (study.total().byQse().values().stream()
          .anyMatch(qse -> qse.base().of(figure).signum() != 0 || qse.of(figure).signum() != 0)) {
        fields.addAll(fields(figure));
      }
    }
    if (fields.isEmpty() || study.comparison().ranges().isPresent()) {
      return fields;
    }
    fields.addAll(fields(Amount.NET));
    if (othersMove()) {
      fields.add(new Field("Net change", "$", change -> signed(change.of(Amount.NET))));
    }
    return fields;
  }

  List<QseTable> tables() {
    QseTable charges =
        new QseTable("qses", "Every QSE", charge().note(), study, fields(), charge());
    List<Field> others = otherFields();
    return others.isEmpty()
        ? List.of(charges)
        : List.of(
            charges,
            new QseTable(
                "others",
                "Every QSE's payments and services",
                "Money paid to a QSE is negative."
                    + (study.comparison().ranges().isEmpty()
                        ? " The net includes the total charge above."
                        : ""),
                study,
                others,
                Amount.NET));
  }
}
