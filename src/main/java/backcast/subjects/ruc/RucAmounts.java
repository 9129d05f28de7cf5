package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucResults.RUC_COST_BY_CAUSE;
import static backcast.subjects.ruc.RucResults.RUC_COST_CAUSATION;
import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;

import backcast.model.report.Amount;
import backcast.model.report.Amount.Role;
import backcast.model.report.Breakdown;
import backcast.model.report.Charge;
import backcast.model.report.Outcome;
import backcast.model.report.Posting;
import backcast.model.rules.Settings;
import backcast.model.tables.Table;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What RUC offers to {@code compare} and {@code reconcile}. */
final class RucAmounts {
  static final List<String> OF_QSES =
      List.of(
          "capacity_short_charge", "make_whole_uplift", "clawback_payment", "decommitment_charge");
  static final List<String> OF_UNITS = List.of("make_whole", "clawback", "decommitment");

  static final List<Amount> ALL =
      List.of(
          monthly("short_mwh", "Short MWh", Role.SHORT_MWH),
          monthly("capacity_short_charge", "Capacity-short charge", Role.SHORT_CHARGE),
          monthly("caused_cost", "Caused cost", Role.CAUSED_COST)
              .describing(
                  "RUC",
                  "By our method, not ERCOT's, a QSE causes cost by being short while the whole market is short, and shares the rest by load, net of claw-back."),
          monthly("total_charge", "Total charge", Role.TOTAL_CHARGE)
              .describing(
                  "RUC",
                  "The total charge is the capacity-short charge and the QSE's share by load of make-whole and decommitment, less its share of claw-back; its own units' amounts are not in it."),
          Amount.of(
                  "payments",
                  "Units' RUC amounts",
                  Role.OTHER_BILLED,
                  OF_UNITS.stream()
                      .map(column -> Posting.of(RUC_RESOURCE_HOURLY, column))
                      .toArray(Posting[]::new))
              .describing("RUC units, net of claw-back", ""));

  static final Breakdown BY_CAUSE =
      new Breakdown(
          "cost_by_cause",
          "RUC cost by cause, by our MW weights ($)",
          RUC_COST_BY_CAUSE,
          "cause",
          "cost",
          Arrays.stream(RucCause.values())
              .filter(
                  cause ->
                      cause != RucCause.CAPACITY_NOT_MEASURED && cause != RucCause.UNKNOWN_PURPOSE)
              .map(RucCause::name)
              .toList());

  private RucAmounts() {}

  private static Amount monthly(String column, String title, Role role) {
    return Amount.of(column, title, role, Posting.of(RUC_COST_CAUSATION, column));
  }

  static boolean isAllocated(Settings settings) {
    return settings.of(RucKeys.ALLOCATION) != RucKeys.RucAllocation.NONE;
  }

  /** A whole market publishes its totals beside its charges, and a participant does not. */
  static Set<YearMonth> partialMonths(Outcome results) {
    Set<YearMonth> months = months(results, RUC_COST_CAUSATION);
    if (results.settings().stream().allMatch(RucAmounts::isAllocated)) {
      months.addAll(months(results, RUC_RESOURCE_HOURLY));
    }
    months.removeAll(months(results, RucResults.RUC_MARKET_INTERVAL));
    return months;
  }

  private static Set<YearMonth> months(Outcome results, Table table) {
    return results.rows(table).stream()
        .map(row -> YearMonth.parse(row.text("month")))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static List<Charge> charges() {
    List<Charge> charges = new ArrayList<>();
    OF_QSES.forEach(column -> charges.add(Charge.of(RUC_QSE_INTERVAL, column)));
    charges.add(new Charge("total_charge", Posting.of(RUC_QSE_INTERVAL, "total_charge"), OF_QSES));
    OF_UNITS.forEach(column -> charges.add(Charge.of(RUC_RESOURCE_HOURLY, column)));
    return charges;
  }
}
