package backcast.subjects.capacity;

import static backcast.model.report.Wording.dollars;
import static backcast.subjects.capacity.CapacityResults.COST_BY_CAUSE;
import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;

import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Causation.Cause;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** RPRS and OOMC in a few lines: for a run's summary, and for the report's finding. */
record CapacitySummary(Outcomes study) {
  private static final String NOTHING_SETTLED =
      "No hour had an RPRS price or award, an OOMC instruction or a CSC price.";

  private static final String WHY_UNITS_PAY =
      "A unit on generic cost is charged in an hour when its energy earned more than that cost, as in a price spike: the formula (6.8.2.2) has no floor.";

  List<Section> sections() {
    if (!study.has(MARKET_MONTHLY)) {
      return study.has(RESOURCE_HOURLY)
          ? List.of(paidAndCharged("Payments to the input's units ($)"))
          : study.has(COST_CAUSATION) ? List.of() : List.of(Section.titled(NOTHING_SETTLED));
    }
    List<Section> sections =
        new ArrayList<>(
            wholeMarket()
                .sideBySide(
                    "Cost by cause ($)",
                    side -> {
                      Map<String, BigDecimal> costs = CapacityAmounts.BY_CAUSE.of(side);
                      costs.put("Total", side.sum(COST_BY_CAUSE, "cost"));
                      return costs;
                    }));
    sections.add(
        Section.titled(
                "Collected against paid ($). A negative uplift is over-collection handed back to load.")
            .table(
                List.of(
                    "Rule set",
                    "Paid to units",
                    "Paid to TCRs",
                    "From short QSEs",
                    "CSC charges",
                    "Uplift"),
                wholeMarket().all().stream()
                    .map(side -> Section.row(side.name(), collections(side).stream()))
                    .toList()));
    if (chargesUnits() || wholeMarket().all().size() < study.all().size()) {
      sections.add(paidAndCharged("Paid to units is a net amount ($)"));
    }
    return sections;
  }

  /** Without the rule sets that charge nobody, or were settled for a participant. */
  Outcomes wholeMarket() {
    return study.only(CapacitySummary::isWholeMarket);
  }

  static boolean isWholeMarket(Outcome side) {
    return !side.rows(MARKET_MONTHLY).isEmpty()
        || (side.rows(RESOURCE_HOURLY).isEmpty() && side.rows(COST_CAUSATION).isEmpty());
  }

  private boolean chargesUnits() {
    return study.all().stream().anyMatch(side -> units(side, 1).signum() > 0);
  }

  Section paidAndCharged(String heading) {
    Section section =
        new Section("units", heading, "", null)
            .table(
                List.of("Rule set", "Paid to units", "Charged to units", "Net paid"),
                study.all().stream()
                    .map(
                        side ->
                            Section.row(
                                side.name(),
                                Stream.of(
                                    units(side, -1),
                                    units(side, 1),
                                    units(side, -1).subtract(units(side, 1)))))
                    .toList());
    return chargesUnits() ? section.paragraph(WHY_UNITS_PAY) : section;
  }

  /** The size of the hourly payments that have this sign: those to a unit are negative. */
  private static BigDecimal units(Outcome side, int sign) {
    return Outcome.sum(
            side.rows(RESOURCE_HOURLY).stream()
                .filter(row -> row.decimal("payment").signum() == sign)
                .toList(),
            "payment")
        .abs();
  }

  /** Paid to units and to TCRs; collected from short QSEs, for CSCs and as uplift. */
  static List<BigDecimal> collections(Outcome side) {
    Function<String, BigDecimal> sum = column -> side.sum(MARKET_MONTHLY, column);
    return List.of(
        sum.apply("rprs_payments").add(sum.apply("oomc_payments")).negate(),
        sum.apply("tcr_payments").negate(),
        sum.apply("under_scheduled_charges"),
        sum.apply("csc_charges"),
        sum.apply("uplift"));
  }

  static Map<String, Object> totals(Outcome side) {
    Map<String, Object> totals = new LinkedHashMap<>();
    MARKET_MONTHLY.columnNames().stream()
        .skip(2)
        .forEach(column -> totals.put(column, side.sum(MARKET_MONTHLY, column)));
    totals.put("paid_to_units", units(side, -1));
    totals.put("charged_to_units", units(side, 1));
    totals.put("cost_by_cause", side.sums(COST_BY_CAUSE, "cause", "cost"));
    if (!isWholeMarket(side)) {
      totals.keySet().removeIf(key -> !key.endsWith("_to_units"));
    }
    return totals;
  }

  List<String> finding() {
    if (!study.pair().stream().allMatch(CapacitySummary::isWholeMarket)) {
      return study.has(RESOURCE_HOURLY)
          ? List.of(
              "The input's units are paid "
                  + Wording.underEach(
                      study.pair(), side -> side.sum(RESOURCE_HOURLY, "payment").negate())
                  + ".")
          : List.of();
    }
    return study.base().rows(MARKET_MONTHLY).isEmpty()
        ? List.of(NOTHING_SETTLED)
        : List.of(cost() + net(), collection());
  }

  private String cost() {
    List<TableRow> causes = study.base().rows(COST_BY_CAUSE);
    BigDecimal cost = Outcome.sum(causes, "cost");
    BigDecimal other = study.with().sum(COST_BY_CAUSE, "cost");
    BigDecimal part =
        Outcome.sum(
            study.base().rows(COST_BY_CAUSE, "cause", Cause.UNDER_SCHEDULING.name()), "cost");
    boolean alike = cost.compareTo(other) == 0;
    return "RPRS and OOMC cost "
        + dollars(cost)
        + (alike
            ? ""
            : " under "
                + study.base().name()
                + " ("
                + dollars(other)
                + " under "
                + study.with().name()
                + ")")
        + ". By this study's MW weights, under-scheduling caused "
        + dollars(part)
        + " of it"
        + (cost.signum() > 0
            ? " (" + part.movePointRight(2).divide(cost, 0, RoundingMode.HALF_UP) + "%)"
            : "")
        + ".";
  }

  private String net() {
    BigDecimal charged = units(study.base(), 1);
    return charged.signum() == 0
        ? ""
        : " That cost is net: under "
            + study.base().name()
            + " units were paid "
            + dollars(units(study.base(), -1))
            + " and charged "
            + dollars(charged)
            + ". "
            + WHY_UNITS_PAY;
  }

  private String collection() {
    BigDecimal uplift = study.base().sum(MARKET_MONTHLY, "uplift");
    return "Short QSEs are charged "
        + Wording.underEach(
            study.pair(), side -> side.sum(MARKET_MONTHLY, "under_scheduled_charges"))
        + "."
        + (uplift.signum() < 0
            ? " Under "
                + study.base().name()
                + " more is collected than paid out, and "
                + dollars(uplift.negate())
                + " goes back to load."
            : "");
  }
}
