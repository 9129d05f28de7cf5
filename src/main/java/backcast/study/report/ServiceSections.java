package backcast.study.report;

import static backcast.subjects.capacity.ClaimTables.VERIFIED_COSTS;
import static backcast.subjects.services.ServiceTables.SERVICE_MONTHLY;

import backcast.model.tables.TableRow;
import backcast.study.Side;
import backcast.study.Wording;
import backcast.study.report.Chart.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The sections that only some results have. */
record ServiceSections(Study study, Html html) {
  private static final List<Map.Entry<String, String>> SERVICES =
      List.of(
          Map.entry("REG_DOWN", "Regulation Down"),
          Map.entry("REG_UP", "Regulation Up"),
          Map.entry("RESPONSIVE", "Responsive Reserve"),
          Map.entry("NON_SPIN", "Non-Spinning Reserve"),
          Map.entry("OOME_UP", "OOME Up"),
          Map.entry("OOME_DOWN", "OOME Down"));

  void services() {
    List<Series> series = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, String> service : SERVICES) {
      List<List<TableRow>> sides =
          study.pair().stream()
              .map(
                  side ->
                      Study.where(study.rows(side, SERVICE_MONTHLY), "service", service.getKey()))
              .toList();
      if (sides.stream().allMatch(List::isEmpty)) {
        continue;
      }
      series.add(
          new Series(
              service.getValue(),
              Chart.Colour.ANY,
              study.monthly(sides.get(0), "payment").stream().map(BigDecimal::negate).toList()));
      rows.add(
          Html.row(
              service.getValue(),
              sides.stream()
                  .flatMap(
                      side ->
                          Stream.of(
                              Study.sum(side, "payment").negate(),
                              Study.sum(side, "default_charge")))));
    }
    if (rows.isEmpty()) {
      return;
    }
    List<String> header = new ArrayList<>(List.of("Service"));
    study
        .pair()
        .forEach(
            side ->
                header.addAll(
                    List.of("Paid under " + side.name() + ", $", "Of it, from defaulters, $")));
    html.section(
            "services",
            "Ancillary services and out-of-merit energy",
            "What providers were paid each month under "
                + study.base().name()
                + ". Ancillary services are charged by obligation, and out-of-merit energy (OOME) by load. Neither is in the charges and causes above.",
            new Chart(Chart.Shape.STACKED, Chart.Unit.DOLLARS, study.monthNames(), series))
        .table(header, rows)
        .end();
  }

  void claims() {
    if (study.pair().stream().allMatch(side -> study.rows(side, VERIFIED_COSTS).isEmpty())) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    for (Side side : study.pair()) {
      List<TableRow> claims = study.rows(side, VERIFIED_COSTS);
      long flagged =
          claims.stream()
              .filter(
                  row -> row.flag("fuel_needs_documents") || row.flag("nonfuel_needs_documents"))
              .count();
      rows.add(
          List.of(
              side.name(),
              Integer.toString(claims.size()),
              Long.toString(flagged),
              Wording.number(Study.sum(claims, "verified_cost")),
              Wording.number(Study.sum(claims, "additional_payment").abs())));
    }
    html.section(
            "claims",
            "Verifiable cost claims",
            "Itemised claims for OOMC instructions. What they add to the generic payment is already in the costs above.",
            null)
        .table(
            List.of(
                "Rule set",
                "Claims",
                "Needing documents",
                "Verified cost, $",
                "Paid in addition, $"),
            rows)
        .end();
  }
}
