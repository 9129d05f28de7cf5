package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityResults.COST_BY_CAUSE;
import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static backcast.subjects.capacity.ClaimTables.VERIFIED_COSTS;

import backcast.model.Names;
import backcast.model.report.Chart;
import backcast.model.report.Chart.Axis;
import backcast.model.report.Chart.Colour;
import backcast.model.report.Chart.Plot;
import backcast.model.report.Chart.Shape;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Causation.Cause;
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

/** The report's sections on RPRS and OOMC. */
record CapacitySections(Outcomes study) {
  private static final int CONSTRAINTS = 10;

  /** Rule sets that pay alike have the same costs, and the base then speaks for both. */
  private List<Outcome> distinctCosts() {
    Function<Outcome, List<BigDecimal>> costs =
        side ->
            Arrays.stream(Cause.values())
                .map(cause -> Outcome.sum(rows(side, cause), "cost"))
                .toList();
    return costs.apply(study.base()).equals(costs.apply(study.with()))
        ? List.of(study.base())
        : study.pair();
  }

  private List<TableRow> rows(Outcome side, Cause cause) {
    return side.rows(COST_BY_CAUSE, "cause", cause.name());
  }

  private static List<String> costHeader(String first, List<Outcome> sides) {
    return Stream.concat(
            Stream.of(first),
            sides.stream()
                .map(side -> sides.size() == 1 ? "Cost, $" : "Cost under " + side.name() + ", $"))
        .toList();
  }

  List<Section> all() {
    List<Section> all = new ArrayList<>();
    CapacitySummary summary = new CapacitySummary(study);
    if (study.pair().stream().allMatch(CapacitySummary::isWholeMarket)) {
      CapacitySections whole = new CapacitySections(summary.wholeMarket());
      all.addAll(
          List.of(
              whole.causes(), whole.collections(), whole.shortPositions(), whole.constraints()));
    } else {
      if (study.has(COST_CAUSATION)) {
        all.add(
            new CapacitySections(study.only(side -> !side.rows(COST_CAUSATION).isEmpty()))
                .shortPositions());
      }
      if (study.has(RESOURCE_HOURLY)) {
        all.add(summary.paidAndCharged("Payments to the input's units ($)"));
      }
    }
    if (study.pair().stream().anyMatch(side -> !side.rows(VERIFIED_COSTS).isEmpty())) {
      all.add(claims());
    }
    return all;
  }

  private Section causes() {
    List<Outcome> sides = distinctCosts();
    List<Plot> series = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Cause cause : Cause.values()) {
      String name = Wording.cause(cause.name());
      series.add(new Plot(name, Colour.ANY, study.monthly(rows(study.base(), cause), "cost")));
      rows.add(
          Section.row(name, sides.stream().map(side -> Outcome.sum(rows(side, cause), "cost"))));
    }
    rows.add(
        Section.row("All causes", sides.stream().map(side -> side.sum(COST_BY_CAUSE, "cost"))));
    return new Section(
            "causes",
            "Monthly cost by cause",
            "What units are paid for RPRS and OOMC under "
                + study.base().name()
                + ". The cost of capacity is shared by MW among under-scheduling, error in the load forecast, and the rest.",
            new Chart(Shape.STACKED, Axis.DOLLARS, study.monthNames(), series))
        .table(costHeader("Cause", sides), rows);
  }

  private Section collections() {
    List<List<String>> rows = new ArrayList<>();
    List<BigDecimal> paid = new ArrayList<>();
    List<BigDecimal> collected = new ArrayList<>();
    for (Outcome side : study.all()) {
      List<BigDecimal> amounts = CapacitySummary.collections(side);
      paid.add(amounts.get(0).add(amounts.get(1)));
      collected.add(amounts.get(2).add(amounts.get(3)));
      rows.add(Section.row(side.name(), amounts.stream()));
    }
    return new Section(
            "collected",
            "Collected against paid",
            "Each rule set charges QSEs that were short or that loaded a constraint between zones (CSC). Whatever that leaves unpaid is uplifted to all load; a negative uplift is over-collection handed back.",
            new Chart(
                Shape.BARS,
                Axis.DOLLARS,
                study.all().stream().map(Outcome::name).toList(),
                List.of(
                    new Plot("Paid out", Colour.COST, paid),
                    new Plot("Collected before uplift", Colour.ANY, collected))))
        .table(
            List.of(
                "Rule set",
                "Paid to units, $",
                "Paid to congestion rights, $",
                "From short QSEs, $",
                "CSC charges, $",
                "Uplift, $"),
            rows);
  }

  private Section shortPositions() {
    List<Plot> series = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Keys.Position position : Keys.Position.values()) {
      Optional<Outcome> found =
          study.all().stream()
              .filter(
                  side ->
                      side.settings().stream()
                          .allMatch(settings -> settings.of(Keys.POSITION) == position))
              .findFirst();
      found.ifPresent(
          side -> {
            String name =
                (position == Keys.Position.ZONAL ? "Zone by zone (" : "System-wide (")
                    + side.name()
                    + ")";
            series.add(
                new Plot(
                    name,
                    study.colour(side),
                    study.monthly(side.rows(COST_CAUSATION), "short_mwh")));
            rows.add(Section.row(name, Stream.of(side.sum(COST_CAUSATION, "short_mwh"))));
          });
    }
    return new Section(
            "short",
            "Zonal against system-wide short MWh",
            "A QSE is short when its load exceeds its schedule. Measured zone by zone, being long in one zone does not offset being short in another; measured system-wide, it does. Only hours with RPRS, OOMC or a CSC price count, and an hour with no schedules in the input adds nothing."
                + (series.size() < 2
                    ? " To see both measures, settle these months under zonal and prr666."
                    : ""),
            new Chart(Shape.COLUMNS, Axis.MWH, study.monthNames(), series))
        .table(List.of("Measure", "Short MWh"), rows);
  }

  private Section constraints() {
    List<Outcome> sides = distinctCosts();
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
    List<Plot> series = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      Map<String, BigDecimal> cost = costs.get(i);
      series.add(
          new Plot(
              sides.size() == 1 ? "Cost" : sides.get(i).name(),
              sides.size() == 1 ? Colour.COST : study.colour(sides.get(i)),
              top.stream().map(name -> cost.getOrDefault(name, BigDecimal.ZERO)).toList()));
    }
    return new Section(
            "constraints",
            "The costliest local constraints",
            names.isEmpty()
                ? "Nothing was paid for local congestion in these months."
                : "RPRS and OOMC bought to relieve congestion inside a zone"
                    + (names.size() > top.size()
                        ? ": the top " + top.size() + " of " + names.size() + " constraints."
                        : "."),
            new Chart(Shape.BARS, Axis.DOLLARS, top, series))
        .table(
            costHeader("Constraint", sides),
            top.stream()
                .map(
                    name ->
                        Section.row(
                            name,
                            costs.stream().map(cost -> cost.getOrDefault(name, BigDecimal.ZERO))))
                .toList());
  }

  private Map<String, BigDecimal> byConstraint(Outcome side) {
    Map<String, BigDecimal> costs = new HashMap<>();
    for (TableRow row : rows(side, Cause.LOCAL_CONGESTION)) {
      costs.merge(
          Objects.requireNonNullElse(row.textOrNull("constraint_name"), "(not named)"),
          row.decimal("cost"),
          BigDecimal::add);
    }
    return costs;
  }

  private Section claims() {
    List<List<String>> rows = new ArrayList<>();
    for (Outcome side : study.pair()) {
      List<TableRow> claims = side.rows(VERIFIED_COSTS);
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
              Wording.number(Outcome.sum(claims, "verified_cost")),
              Wording.number(Outcome.sum(claims, "additional_payment").abs())));
    }
    return new Section(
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
            rows);
  }
}
