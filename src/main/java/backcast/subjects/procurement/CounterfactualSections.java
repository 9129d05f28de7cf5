package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_BY_QSE;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_COST;

import backcast.model.report.Amount;
import backcast.model.report.Breakdown;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Posting;
import backcast.model.report.Section;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Causation.Cause;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The counterfactual cost in a run's summary, {@code compare} and the report. */
final class CounterfactualSections {
  static final Breakdown ADDED =
      new Breakdown(
          "counterfactual_added_cost",
          "Cost that each cause added, by counterfactual ($)",
          COUNTERFACTUAL_COST,
          "cause",
          "added_cost",
          List.of());

  static final Amount ADDED_BY_QSE =
      Amount.of(
          "added_cost",
          "Cost added by being short, by counterfactual",
          Amount.Role.MEASURE,
          Posting.of(COUNTERFACTUAL_BY_QSE, "added_cost"));

  private static final int QSES_SHOWN = 10;

  private CounterfactualSections() {}

  static List<Section> summary(Outcomes results) {
    return results.sideBySide(
        "Cost that each cause added, by clearing again without it ($)",
        side -> new TreeMap<>(ADDED.of(side)));
  }

  static List<String> finding(Outcome base) {
    List<TableRow> rows = base.rows(COUNTERFACTUAL_COST, "cause", Cause.UNDER_SCHEDULING.name());
    return rows.isEmpty()
        ? List.of()
        : List.of(
            "Clearing "
                + days(rows)
                + " again without under-scheduling changes the cost by "
                + Wording.dollars(Outcome.sum(rows, "added_cost").negate())
                + ".");
  }

  static List<Section> report(Outcomes results) {
    Section section =
        new Section(
            "counterfactual",
            "A second measure: what would have been bought without each cause",
            "The two causes overlap, so what each adds need not sum to what both add; the last column divides that between them.",
            null);
    Set<List<List<String>>> shown = new HashSet<>();
    for (Outcome side : results.pair()) {
      List<TableRow> both = side.rows(COUNTERFACTUAL_COST, "cause", "BOTH");
      List<List<String>> rows =
          Stream.of(Cause.UNDER_SCHEDULING.name(), Cause.FORECAST_ERROR.name(), "BOTH")
              .map(
                  cause ->
                      Section.row(
                          Wording.cause(cause),
                          Stream.of("weighted_cost", "added_cost", "shared_cost")
                              .map(
                                  column ->
                                      Outcome.sum(
                                          side.rows(COUNTERFACTUAL_COST, "cause", cause), column))))
              .toList();
      if (!both.isEmpty() && shown.add(rows)) {
        section
            .paragraph(
                days(both)
                    + ", costing "
                    + Wording.dollars(Outcome.sum(both, "actual_cost"))
                    + " under "
                    + side.name()
                    + ", were cleared again with each cause removed.")
            .table(
                List.of(
                    "Cause",
                    "By MW weights, $",
                    "Added, by counterfactual, $",
                    "Share of what both added, $"),
                rows);
      }
    }
    results.pair().forEach(side -> addQses(section, side));
    return shown.isEmpty() ? List.of() : List.of(section);
  }

  private static void addQses(Section section, Outcome side) {
    Map<String, BigDecimal> added = side.sums(COUNTERFACTUAL_BY_QSE, "qse", "added_cost");
    if (added.isEmpty()) {
      return;
    }
    List<List<String>> rows =
        added.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(QSES_SHOWN)
            .map(qse -> qseRow(qse.getKey(), side.rows(COUNTERFACTUAL_BY_QSE, "qse", qse.getKey())))
            .collect(Collectors.toCollection(ArrayList::new));
    rows.add(qseRow("All QSEs", side.rows(COUNTERFACTUAL_BY_QSE)));
    section
        .paragraph(
            "What under-scheduling added on those days under "
                + side.name()
                + ", split hour by hour among the QSEs that were short."
                + (added.size() > QSES_SHOWN ? " These " + QSES_SHOWN + " added most." : ""))
        .table(
            List.of(
                "QSE",
                "By MW weights, $",
                "Added, by counterfactual, $",
                "Under-scheduled charge, $"),
            rows);
  }

  private static List<String> qseRow(String label, List<TableRow> rows) {
    return Section.row(
        label,
        Stream.of("weighted_cost", "added_cost", "under_scheduled_charge")
            .map(column -> Outcome.sum(rows, column)));
  }

  private static String days(List<TableRow> rows) {
    return Wording.count(rows.stream().mapToLong(row -> row.whole("days")).sum(), "day");
  }
}
