package backcast.subjects.ruc;

import static backcast.model.report.Wording.dollars;
import static backcast.subjects.ruc.RucResults.RUC_COST_BY_CAUSE;
import static backcast.subjects.ruc.RucResults.RUC_COST_CAUSATION;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;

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
import backcast.model.tables.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** RUC in a run's summary, and in the report. */
record RucSections(Outcomes study) {
  private static final String NOTHING = "No hour had a RUC commitment or decommitment.";
  private static final String PARTICIPANT =
      "These are one participant's amounts, settled against the market's posted totals.";
  private static final int LISTED = 10;

  private boolean isEmpty() {
    return !study.has(RUC_RESOURCE_HOURLY) && !study.has(RUC_COST_CAUSATION);
  }

  List<Section> summary() {
    if (isEmpty()) {
      return List.of(Section.titled(NOTHING));
    }
    List<Section> sections = new ArrayList<>();
    // Rule sets share a table only if they have the same causes, so that none gains a false zero.
    Map<Set<String>, List<Outcome>> alike = new LinkedHashMap<>();
    study.all().stream()
        .filter(side -> !side.rows(RUC_COST_BY_CAUSE).isEmpty())
        .forEach(
            side ->
                alike
                    .computeIfAbsent(byCause(side).keySet(), absent -> new ArrayList<>())
                    .add(side));
    for (List<Outcome> sides : alike.values()) {
      sections.addAll(
          study.only(sides::contains).sideBySide("RUC cost by cause ($)", RucSections::byCause));
    }
    if (study.has(RUC_RESOURCE_HOURLY)) {
      sections.add(
          byRuleSet(
              Section.titled("The input's units ($). Payments are negative."),
              RUC_RESOURCE_HOURLY,
              RucAmounts.OF_UNITS));
    }
    if (study.has(RUC_COST_CAUSATION)) {
      sections.add(
          byRuleSet(
              Section.titled("Charged to the input's QSEs ($)"),
              RUC_COST_CAUSATION,
              RucAmounts.OF_QSES));
    }
    return sections;
  }

  private static Map<String, BigDecimal> byCause(Outcome side) {
    Map<String, BigDecimal> costs = RucAmounts.BY_CAUSE.of(side);
    if (costs.containsKey(RucCause.UNKNOWN_PURPOSE.name())
        || costs.containsKey(RucCause.CAPACITY_NOT_MEASURED.name())) {
      // A zero would pass for a finding.
      costs.values().removeIf(cost -> cost.signum() == 0);
    }
    costs.put("Total", side.sum(RUC_COST_BY_CAUSE, "cost"));
    return costs;
  }

  private Section byRuleSet(Section section, Table table, List<String> columns) {
    return section.table(
        Stream.concat(Stream.of("Rule set"), columns.stream()).toList(),
        study.all().stream()
            .filter(side -> !side.rows(table).isEmpty())
            .map(
                side ->
                    Section.row(
                        side.name(), columns.stream().map(column -> side.sum(table, column))))
            .toList());
  }

  static Map<String, Object> totals(Outcome side) {
    Map<String, Object> totals = new LinkedHashMap<>();
    RucAmounts.OF_UNITS.forEach(
        column -> totals.put(column, side.sum(RUC_RESOURCE_HOURLY, column)));
    if (!side.rows(RUC_COST_CAUSATION).isEmpty()) {
      RucAmounts.OF_QSES.forEach(
          column -> totals.put(column, side.sum(RUC_COST_CAUSATION, column)));
    }
    totals.put("cost_by_cause", side.sums(RUC_COST_BY_CAUSE, "cause", "cost"));
    return totals;
  }

  List<String> finding() {
    if (isEmpty()) {
      return List.of(NOTHING);
    }
    List<String> sentences = new ArrayList<>();
    if (study.has(RUC_COST_CAUSATION)
        && !study.has(RUC_COST_BY_CAUSE)
        && study.base().rows(RUC_COST_CAUSATION).stream()
            .noneMatch(row -> row.has("capacity_only_charge") || row.has("caused_cost"))) {
      sentences.add(PARTICIPANT);
    }
    if (study.has(RUC_RESOURCE_HOURLY)) {
      sentences.add(
          "Units are made whole by "
              + underEach(side -> side.sum(RUC_RESOURCE_HOURLY, "make_whole").negate())
              + ", and give back "
              + underEach(side -> side.sum(RUC_RESOURCE_HOURLY, "clawback"))
              + ".");
    }
    Map<String, BigDecimal> causes = study.base().sums(RUC_COST_BY_CAUSE, "cause", "cost");
    if (!causes.isEmpty() && !causes.containsKey(RucCause.UNKNOWN_PURPOSE.name())) {
      Function<RucCause, String> cost =
          cause -> dollars(causes.getOrDefault(cause.name(), BigDecimal.ZERO));
      sentences.add(
          "Of the make-whole, "
              + cost.apply(RucCause.LOCAL_CONGESTION)
              + " was for local constraints."
              + (causes.containsKey(RucCause.CAPACITY_NOT_MEASURED.name())
                  ? ""
                  : " By this study's MW weights, which are not ERCOT's, a shortfall of the QSEs as a whole caused "
                      + cost.apply(RucCause.CAPACITY_SHORTFALL)
                      + "."));
    }
    List<Outcome> charging =
        study.pair().stream().filter(side -> !side.rows(RUC_COST_CAUSATION).isEmpty()).toList();
    if (!charging.isEmpty()) {
      sentences.add(
          "Short QSEs are charged "
              + Wording.underEach(
                  charging, side -> side.sum(RUC_COST_CAUSATION, "capacity_short_charge"))
              + ".");
    }
    CapacityOnly.of(study).ifPresent(whatIf -> sentences.add(whatIf.sentence()));
    return sentences;
  }

  private String underEach(Function<Outcome, BigDecimal> amount) {
    return Wording.underEach(study.pair(), amount);
  }

  List<Section> report() {
    List<Section> sections = new ArrayList<>();
    CapacityOnly.of(study)
        .filter(whatIf -> !whatIf.changes().isEmpty())
        .ifPresent(whatIf -> sections.add(whatIf.section()));
    if (!study.base().rows(RUC_COST_BY_CAUSE).isEmpty()) {
      sections.add(causes());
    }
    if (study.has(RUC_COST_CAUSATION)) {
      sections.add(
          byRuleSet(
              new Section(
                  "collected",
                  "Who pays, in dollars",
                  "Short QSEs pay a share of each run's make-whole. Load pays the rest and decommitment, and receives the claw-back.",
                  null),
              RUC_COST_CAUSATION,
              RucAmounts.OF_QSES));
    }
    if (study.has(RUC_RESOURCE_HOURLY)) {
      sections.add(units());
    }
    if (!study
        .base()
        .rows(RUC_COST_BY_CAUSE, "cause", RucCause.LOCAL_CONGESTION.name())
        .isEmpty()) {
      sections.add(constraints());
    }
    return sections;
  }

  private Section causes() {
    List<Map<String, BigDecimal>> costs = study.pair().stream().map(RucSections::byCause).toList();
    List<String> causes =
        Arrays.stream(RucCause.values())
            .map(RucCause::name)
            .filter(cause -> costs.stream().anyMatch(side -> side.containsKey(cause)))
            .toList();
    return new Section(
            "causes",
            "Monthly cost by cause",
            "What RUC cost under "
                + study.base().name()
                + ", with claw-back as a negative cost. By our method, not ERCOT's, the make-whole of capacity commitments is shared by MW among the QSEs' shortfall as a whole, error in the load forecast, and the rest.",
            new Chart(
                Shape.STACKED,
                Axis.DOLLARS,
                study.monthNames(),
                causes.stream()
                    .map(
                        cause ->
                            new Plot(
                                Wording.cause(cause),
                                Colour.ANY,
                                study.monthly(
                                    study.base().rows(RUC_COST_BY_CAUSE, "cause", cause), "cost")))
                    .toList()))
        .table(
            Stream.concat(
                    Stream.of("Cause"),
                    study.pair().stream().map(side -> "Under " + side.name() + ", $"))
                .toList(),
            Stream.concat(causes.stream(), Stream.of("Total"))
                .map(
                    cause ->
                        Stream.concat(
                                Stream.of(Wording.cause(cause)),
                                costs.stream()
                                    .map(side -> side.get(cause))
                                    .map(cost -> cost == null ? "-" : Wording.number(cost)))
                            .toList())
                .toList());
  }

  private Section units() {
    Outcome side = study.base();
    List<Map<String, BigDecimal>> amounts =
        RucAmounts.OF_UNITS.stream()
            .map(column -> side.sums(RUC_RESOURCE_HOURLY, "resource", column))
            .toList();
    Map<String, BigDecimal> sizes = new HashMap<>();
    amounts.forEach(
        column ->
            column.forEach((unit, amount) -> sizes.merge(unit, amount.abs(), BigDecimal::add)));
    return byRuleSet(
            new Section(
                "units",
                "The units, in dollars",
                "Make-whole and decommitment are paid to a unit's QSE, and so are negative.",
                null),
            RUC_RESOURCE_HOURLY,
            RucAmounts.OF_UNITS)
        .subheading(
            "The largest of " + Wording.count(sizes.size(), "unit") + " under " + side.name())
        .table(
            Stream.concat(Stream.of("Resource"), RucAmounts.OF_UNITS.stream()).toList(),
            largest(sizes).stream()
                .map(
                    unit ->
                        Section.row(
                            unit.getKey(),
                            amounts.stream().map(column -> column.get(unit.getKey()))))
                .toList());
  }

  /** No setting changes make-whole, so the base speaks for all. */
  private Section constraints() {
    Map<String, BigDecimal> costs = new HashMap<>();
    study
        .base()
        .rows(RUC_COST_BY_CAUSE, "cause", RucCause.LOCAL_CONGESTION.name())
        .forEach(
            row ->
                costs.merge(
                    Objects.requireNonNullElse(row.textOrNull("constraint_name"), "(not named)"),
                    row.decimal("cost"),
                    BigDecimal::add));
    List<Map.Entry<String, BigDecimal>> top = largest(costs);
    return new Section(
            "constraints",
            "The costliest local constraints",
            "Make-whole for commitments made to relieve a constraint"
                + (top.size() < costs.size()
                    ? ": the top " + top.size() + " of " + costs.size() + "."
                    : "."),
            new Chart(
                Shape.BARS,
                Axis.DOLLARS,
                top.stream().map(Map.Entry::getKey).toList(),
                List.of(
                    new Plot("Cost", Colour.COST, top.stream().map(Map.Entry::getValue).toList()))))
        .table(
            List.of("Constraint", "Cost, $"),
            top.stream()
                .map(each -> Section.row(each.getKey(), Stream.of(each.getValue())))
                .toList());
  }

  private static List<Map.Entry<String, BigDecimal>> largest(Map<String, BigDecimal> amounts) {
    return amounts.entrySet().stream()
        .sorted(
            Map.Entry.<String, BigDecimal>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey(Names.ORDER)))
        .limit(LISTED)
        .toList();
  }
}
