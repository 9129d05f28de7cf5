package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityResults.COST_BY_CAUSE;
import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;

import backcast.model.report.Amount;
import backcast.model.report.Amount.Role;
import backcast.model.report.Breakdown;
import backcast.model.report.Charge;
import backcast.model.report.Posting;
import backcast.subjects.capacity.Causation.Cause;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What RPRS and OOMC offer to {@code compare} and {@code reconcile}. */
public final class CapacityAmounts {
  public static final Amount TOTAL_CHARGE =
      monthly("total_charge", "Total charge", Role.TOTAL_CHARGE)
          .describing(
              "RPRS and OOMC",
              "The total charge is the under-scheduled charge, the CSC charge and the uplifts; payments to a QSE's units are not in it.");
  public static final Amount PAYMENTS =
      Amount.of(
              "payments",
              "RPRS and OOMC payments",
              Role.OTHER_BILLED,
              Posting.of(RESOURCE_HOURLY, "payment"))
          .describing("RPRS or OOMC", "");

  static final List<Amount> ALL =
      List.of(
          monthly("short_mwh", "Short MWh", Role.SHORT_MWH),
          monthly("under_scheduled_charge", "Under-scheduled charge", Role.SHORT_CHARGE),
          monthly("caused_cost", "Caused cost", Role.CAUSED_COST)
              .describing(
                  "RPRS and OOMC",
                  "A QSE causes cost by being short or loading a CSC, and shares the rest by load, payments to congestion rights included."),
          TOTAL_CHARGE,
          PAYMENTS);

  static final Breakdown BY_CAUSE =
      new Breakdown(
          "cost_by_cause",
          "Cost by cause, by MW weights ($)",
          COST_BY_CAUSE,
          "cause",
          "cost",
          Arrays.stream(Cause.values()).map(Cause::name).toList());

  private CapacityAmounts() {}

  private static Amount monthly(String column, String title, Role role) {
    return Amount.of(column, title, role, Posting.of(COST_CAUSATION, column));
  }

  static List<Charge> charges() {
    List<String> parts =
        List.of("under_scheduled_charge", "csc_charge", "rprs_uplift", "oomc_uplift");
    List<Charge> charges = new ArrayList<>();
    parts.forEach(column -> charges.add(Charge.of(QSE_HOURLY, column)));
    charges.add(new Charge("total_charge", Posting.of(QSE_HOURLY, "total_charge"), parts));
    Posting payment = Posting.of(RESOURCE_HOURLY, "payment");
    charges.add(new Charge("rprs_payment", payment.where("service", List.of("RPRS"))));
    charges.add(new Charge("oomc_payment", payment.where("service", List.of("OOMC"))));
    return charges;
  }
}
