package backcast.subjects.participant;

import static backcast.subjects.participant.ParticipantSubject.CHARGE_RANGE;

import backcast.model.Names;
import backcast.model.report.Bounds;
import backcast.model.report.Chart;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityResults;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What each rule set would have cost the participant: for a run's summary, and for the report. */
record ParticipantSummary(Outcomes study) {
  private static final String WHY_A_RANGE =
      "A range is all that the totals allow: they do not say how short the other QSEs were under those rules.";

  /** A rule set that charges nobody, or was settled from the whole market, has no place here. */
  private List<Outcome> sides() {
    return study.all().stream().filter(side -> !side.rows(CHARGE_RANGE).isEmpty()).toList();
  }

  private static Bounds bounds(List<TableRow> rows) {
    return new Bounds(Outcome.sum(rows, "low"), Outcome.sum(rows, "high"));
  }

  private static Bounds bounds(Outcome side) {
    return bounds(side.rows(CHARGE_RANGE));
  }

  private List<String> qses() {
    return sides().stream()
        .flatMap(side -> side.rows(CHARGE_RANGE).stream())
        .map(row -> row.text("qse"))
        .distinct()
        .sorted(Names.ORDER)
        .toList();
  }

  /** Where some months were settled as the whole market, these rows are not all of a charge. */
  private boolean isPartial() {
    return sides().stream()
        .anyMatch(
            side ->
                side.rows(CapacityResults.COST_CAUSATION).stream()
                    .anyMatch(row -> row.has("caused_cost")));
  }

  List<String> finding() {
    List<Outcome> pair = study.pair().stream().filter(sides()::contains).toList();
    if (pair.isEmpty()) {
      return List.of();
    }
    Outcome base = pair.get(0);
    String sentence =
        (isPartial() ? "In the months settled from the market's totals, under " : "Under ")
            + base.name()
            + " the total charge to "
            + Wording.some(qses())
            + " is "
            + bounds(base).inDollars()
            + ".";
    if (pair.size() > 1) {
      Outcome with = pair.get(1);
      sentence +=
          " Under "
              + with.name()
              + " it would have been "
              + bounds(with).inDollars()
              + ", which is "
              + bounds(with).minus(bounds(base)).asChange()
              + ".";
    }
    return List.of(sentence);
  }

  List<Section> summary() {
    if (sides().isEmpty()) {
      return List.of();
    }
    Section section =
        Section.titled("Total charge ($), from the QSEs' own data and the market's totals");
    fill(section);
    finding().forEach(section::paragraph);
    return List.of(section);
  }

  List<Section> report() {
    List<Outcome> sides = sides();
    if (sides.isEmpty()) {
      return List.of();
    }
    Chart chart =
        new Chart(
            Chart.Shape.BARS,
            Chart.Axis.DOLLARS,
            sides.stream().map(Outcome::name).toList(),
            List.of(
                new Chart.Plot(
                    "At least",
                    Chart.Colour.COST,
                    sides.stream().map(side -> bounds(side).low()).toList()),
                new Chart.Plot(
                    "At most",
                    Chart.Colour.OTHER_COST,
                    sides.stream().map(side -> bounds(side).high()).toList())));
    Section section =
        new Section(
            "participant",
            "What each rule set would have cost",
            "The total charge for RPRS and OOMC, settled from the QSEs' own data and the market's totals. Where the two bars are equal, it is exact.",
            chart);
    fill(section);
    return List.of(section);
  }

  private void fill(Section section) {
    List<Outcome> sides = sides();
    Outcome base = sides.contains(study.base()) ? study.base() : sides.get(0);
    List<List<String>> rows = new ArrayList<>();
    for (String qse : qses()) {
      Bounds before = bounds(base.rows(CHARGE_RANGE, "qse", qse));
      for (Outcome side : sides) {
        Bounds now = bounds(side.rows(CHARGE_RANGE, "qse", qse));
        rows.add(
            List.of(
                qse,
                side.name(),
                now.text(Wording::number),
                side.equals(base) ? "" : now.minus(before).text(Wording::signed)));
      }
    }
    section.table(List.of("QSE", "Rule set", "Total charge", "Change from " + base.name()), rows);
    if (sides.stream().anyMatch(side -> !bounds(side).isExact())) {
      section.paragraph(WHY_A_RANGE);
    }
  }

  static Map<String, Object> totals(Outcome side) {
    Map<String, Bounds> byQse = new TreeMap<>(Names.ORDER);
    side.rows(CHARGE_RANGE)
        .forEach(
            row ->
                byQse.computeIfAbsent(
                    row.text("qse"), qse -> bounds(side.rows(CHARGE_RANGE, "qse", qse))));
    return byQse.isEmpty() ? Map.of() : Map.of(CHARGE_RANGE.name(), byQse);
  }
}
