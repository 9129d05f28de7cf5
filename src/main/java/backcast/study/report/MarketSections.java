package backcast.study.report;

import static backcast.subjects.capacity.CapacityResults.COST_BY_CAUSE;
import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static backcast.subjects.procurement.ProcurementTables.COUNTERFACTUAL_COST;

import backcast.model.Names;
import backcast.model.tables.TableRow;
import backcast.study.Side;
import backcast.study.Wording;
import backcast.study.report.Chart.Colour;
import backcast.study.report.Chart.Series;
import backcast.study.report.Chart.Shape;
import backcast.study.report.Chart.Unit;
import backcast.subjects.capacity.Causation.Cause;
import backcast.subjects.capacity.Keys;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The sections about the market as a whole. */
record MarketSections(Study study, Html html) {
  private static final int CONSTRAINTS = 10;

  /** Rule sets that pay alike have the same costs, and the base then speaks for both. */
  private List<Side> distinctCosts() {
    Function<Side, List<BigDecimal>> costs =
        side ->
            Arrays.stream(Cause.values())
                .map(cause -> Study.sum(rows(side, cause), "cost"))
                .toList();
    return costs.apply(study.base()).equals(costs.apply(study.with()))
        ? List.of(study.base())
        : study.pair();
  }

  private List<TableRow> rows(Side side, Cause cause) {
    return Study.where(study.rows(side, COST_BY_CAUSE), "cause", cause.name());
  }

  private static List<String> costHeader(String first, List<Side> sides) {
    return Stream.concat(
            Stream.of(first),
            sides.stream()
                .map(side -> sides.size() == 1 ? "Cost, $" : "Cost under " + side.name() + ", $"))
        .toList();
  }

  void causes() {
    List<Side> sides = distinctCosts();
    List<Series> series = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Cause cause : Cause.values()) {
      String name = Wording.cause(cause.name());
      series.add(new Series(name, Colour.ANY, study.monthly(rows(study.base(), cause), "cost")));
      rows.add(Html.row(name, sides.stream().map(side -> Study.sum(rows(side, cause), "cost"))));
    }
    rows.add(
        Html.row("All causes", sides.stream().map(side -> study.sum(side, COST_BY_CAUSE, "cost"))));
    html.section(
            "causes",
            "Monthly cost by cause",
            "What units are paid for RPRS and OOMC under "
                + study.base().name()
                + ". The cost of capacity is shared by MW among under-scheduling, error in the load forecast, and the rest.",
            new Chart(Shape.STACKED, Unit.DOLLARS, study.monthNames(), series))
        .table(costHeader("Cause", sides), rows);
    sides.forEach(this::counterfactual);
    html.end();
  }

  private void counterfactual(Side side) {
    List<TableRow> all = study.rows(side, COUNTERFACTUAL_COST);
    if (all.isEmpty()) {
      return;
    }
    List<TableRow> both = Study.where(all, "cause", "BOTH");
    List<List<String>> rows = new ArrayList<>();
    for (String cause :
        List.of(Cause.UNDER_SCHEDULING.name(), Cause.FORECAST_ERROR.name(), "BOTH")) {
      List<TableRow> own = Study.where(all, "cause", cause);
      rows.add(
          Html.row(
              Wording.cause(cause),
              Stream.of("weighted_cost", "added_cost", "shared_cost")
                  .map(column -> Study.sum(own, column))));
    }
    html.element("h3", "A second measure: what would have been bought without each cause")
        .p(
            Wording.count(both.stream().mapToLong(row -> row.whole("days")).sum(), "day")
                + ", costing "
                + Wording.dollars(Study.sum(both, "actual_cost"))
                + " under "
                + side.name()
                + ", were cleared again with each cause removed. The two causes overlap, so what each adds need not sum to what both add; the last column divides that between them.")
        .table(
            List.of(
                "Cause",
                "By MW weights, $",
                "Added, by counterfactual, $",
                "Share of what both added, $"),
            rows);
  }

  void collections() {
    List<List<String>> rows = new ArrayList<>();
    List<BigDecimal> paid = new ArrayList<>();
    List<BigDecimal> collected = new ArrayList<>();
    for (Side side : study.sides()) {
      Function<String, BigDecimal> sum = column -> study.sum(side, MARKET_MONTHLY, column);
      BigDecimal units = sum.apply("rprs_payments").add(sum.apply("oomc_payments")).negate();
      BigDecimal rights = sum.apply("tcr_payments").negate();
      BigDecimal fromShort = sum.apply("under_scheduled_charges");
      BigDecimal fromCongestion = sum.apply("csc_charges");
      paid.add(units.add(rights));
      collected.add(fromShort.add(fromCongestion));
      rows.add(
          Html.row(
              side.name(),
              Stream.of(units, rights, fromShort, fromCongestion, sum.apply("uplift"))));
    }
    html.section(
            "collected",
            "Collected against paid",
            "Each rule set charges QSEs that were short or that loaded a constraint between zones (CSC). Whatever that leaves unpaid is uplifted to all load; a negative uplift is over-collection handed back.",
            new Chart(
                Shape.BARS,
                Unit.DOLLARS,
                study.sides().stream().map(Side::name).toList(),
                List.of(
                    new Series("Paid out", Colour.COST, paid),
                    new Series("Collected before uplift", Colour.ANY, collected))))
        .table(
            List.of(
                "Rule set",
                "Paid to units, $",
                "Paid to congestion rights, $",
                "From short QSEs, $",
                "CSC charges, $",
                "Uplift, $"),
            rows)
        .end();
  }

  void shortPositions() {
    List<Series> series = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Keys.Position position : Keys.Position.values()) {
      Optional<Side> found =
          study.sides().stream()
              .filter(
                  side ->
                      side.settings(study.months()).stream()
                          .allMatch(settings -> settings.of(Keys.POSITION) == position))
              .findFirst();
      found.ifPresent(
          side -> {
            String name =
                (position == Keys.Position.ZONAL ? "Zone by zone (" : "System-wide (")
                    + side.name()
                    + ")";
            series.add(
                new Series(
                    name,
                    colour(side),
                    study.monthly(study.rows(side, COST_CAUSATION), "short_mwh")));
            rows.add(Html.row(name, Stream.of(study.sum(side, COST_CAUSATION, "short_mwh"))));
          });
    }
    html.section(
        "short",
        "Zonal against system-wide short MWh",
        "A QSE is short when its load exceeds its schedule. Measured zone by zone, being long in one zone does not offset being short in another; measured system-wide, it does. Only hours with RPRS, OOMC or a CSC price count, and an hour with no schedules in the input adds nothing."
            + (series.size() < 2
                ? " To see both measures, settle these months under zonal and prr666."
                : ""),
        new Chart(Shape.COLUMNS, Unit.MWH, study.monthNames(), series));
    if (!rows.isEmpty()) {
      html.table(List.of("Measure", "Short MWh"), rows);
    }
    html.end();
  }

  private Colour colour(Side side) {
    int place = study.sides().indexOf(side);
    return place == 0 ? Colour.BASE : place == 1 ? Colour.WITH : Colour.ANY;
  }

  void constraints() {
    List<Side> sides = distinctCosts();
    List<Map<String, BigDecimal>> costs = sides.stream().map(this::byConstraint).toList();
    List<String> names =
        costs.stream()
            .flatMap(side -> side.keySet().stream())
            .distinct()
            .sorted(
                Comparator.comparing(
                        (String name) -> costs.get(0).getOrDefault(name, BigDecimal.ZERO))
                    .reversed()
                    .thenComparing(Names.ORDER))
            .toList();
    List<String> top = names.stream().limit(CONSTRAINTS).toList();
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      Map<String, BigDecimal> cost = costs.get(i);
      series.add(
          new Series(
              sides.size() == 1 ? "Cost" : sides.get(i).name(),
              sides.size() == 1 ? Colour.COST : colour(sides.get(i)),
              top.stream().map(name -> cost.getOrDefault(name, BigDecimal.ZERO)).toList()));
    }
    html.section(
        "constraints",
        "The costliest local constraints",
        names.isEmpty()
            ? "Nothing was paid for local congestion in these months."
            : "RPRS and OOMC bought to relieve congestion inside a zone"
                + (names.size() > top.size()
                    ? ": the top " + top.size() + " of " + names.size() + " constraints."
                    : "."),
        new Chart(Shape.BARS, Unit.DOLLARS, top, series));
    if (!top.isEmpty()) {
      html.table(
          costHeader("Constraint", sides),
          top.stream()
              .map(
                  name ->
                      Html.row(
                          name,
                          costs.stream().map(cost -> cost.getOrDefault(name, BigDecimal.ZERO))))
              .toList());
    }
    html.end();
  }

  private Map<String, BigDecimal> byConstraint(Side side) {
    Map<String, BigDecimal> costs = new HashMap<>();
    for (TableRow row : rows(side, Cause.LOCAL_CONGESTION)) {
      costs.merge(
          Objects.requireNonNullElse(row.textOrNull("constraint_name"), "(not named)"),
          row.decimal("cost"),
          BigDecimal::add);
    }
    return costs;
  }
}
