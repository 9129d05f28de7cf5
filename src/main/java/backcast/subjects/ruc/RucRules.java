package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucResults.RUC_COST_CAUSATION;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;
import backcast.subjects.ruc.RucKeys.CapacityCredit;
import backcast.subjects.ruc.RucKeys.Clawback;
import backcast.subjects.ruc.RucKeys.RucAllocation;
import backcast.subjects.ruc.RucKeys.ShortPayFor;
import java.time.LocalDate;

/** Sections are those of the Nodal Protocols of 2026-08-01. */
final class RucRules {
  /** Real-Time Co-optimization changed what a snapshot holds. */
  static final LocalDate CO_OPTIMIZATION = LocalDate.of(2025, 12, 5);

  private static final String OURS = "Not a Protocol rule";
  private static final Evidence CHARGED = Evidence.of(RUC_COST_CAUSATION);
  private static final Evidence STOPPED =
      Evidence.of(RUC_RESOURCE_HOURLY, row -> row.cents("decommitment") != 0);

  static final Rulebook UNITS =
      new Rulebook("RUC make-whole, claw-back and decommitment", Evidence.of(RUC_RESOURCE_HOURLY));
  static final Rule CAPPED =
      UNITS.printed(
          "5.7.1.1",
          "A start or minimum-energy price is the lesser of the offer and the cap, which is the verifiable cost or else the generic one.");
  static final Rule GENERIC =
      UNITS.printed(
          "4.4.9.2.3", "Generic start and minimum-energy caps go by the unit's category.");
  static final Rule ENERGY_COST =
      UNITS.printed(
          "4.4.9.3.3",
          "Energy above the low limit costs the category's generic cap, unless the input gives the unit's own cost.");
  static final Rule FUEL =
      UNITS.prose("4.4.9.2.3", "The fuel price is the day's FIP, or else the latest earlier one.");
  static final Rule GUARANTEE =
      UNITS.printed(
          "5.7.1.1",
          "A unit is guaranteed its eligible starts and its energy up to the low limit.");
  static final Rule REVENUE =
      UNITS.printed("5.7.1.2", "Energy up to the low limit earns the price at the unit's node.");
  static final Rule EXCESS =
      UNITS.printed(
          "5.7.1.3",
          "Profit above the low limit, and other real-time revenue, count against the guarantee.");
  static final Rule LATER = UNITS.printed("5.7.1.4", "So does profit in QSE Clawback Intervals.");
  static final Rule DAILY =
      UNITS.assumed(
          "5.7.1",
          "Our copy of the text has lost its summation signs: we sum over the day, and floor each sum once.");
  static final Rule MAKE_WHOLE =
      UNITS.printed(
          "5.7.1",
          "What revenue leaves of the guarantee is paid in equal parts over the committed hours.");
  static final Rule TRAIN_STEP =
      UNITS.printed(
          "5.7.1.1",
          "A combined-cycle train's step between configurations is guaranteed the rise in its start price.");
  static final Rule STEP_PRICES =
      UNITS.assumed(
          "5.7.1.1",
          "A train's step is valued at the RUC hour's start prices, hot unless the input says otherwise, and from the dearer configuration where two were committed before it.");
  static final Rule SHIELDED =
      UNITS
          .printed(
              "5.7.2",
              "What a train earns while RUC raises it above its QSE's own configuration is not clawed back.")
          .when(RucKeys.CLAWBACK, Clawback.FULL, Clawback.FACTORS);
  static final Rule FULL =
      UNITS
          .printed("5.7.2", "All revenue above the guarantee is clawed back (NPRR1172).")
          .when(RucKeys.CLAWBACK, Clawback.FULL);
  static final Rule FACTORS =
      UNITS
          .printed(
              "5.7.2 of 2020",
              "A part of the revenue above the guarantee is clawed back: less for a unit that offered day-ahead, and on an emergency day.")
          .when(RucKeys.CLAWBACK, Clawback.FACTORS);
  static final Rule FACTOR_YEARS =
      UNITS
          .assumed(
              "5.7.2 of 2020",
              "The factors of 2020 stand for every year until NPRR1172, and energy costs what the input or today's generic table says, not the unit's offer curve.")
          .when(RucKeys.CLAWBACK, Clawback.FACTORS);
  static final Rule KEPT =
      UNITS
          .prose(
              "NPRR416 as filed",
              "Nothing is clawed back. The filing's exception for RMR units is not made.")
          .when(RucKeys.CLAWBACK, Clawback.NONE);
  static final Rule DECOMMITMENT =
      UNITS
          .printed(
              "5.7.3",
              "A decommitted unit is paid its next start, less the loss that it avoided at its low limit.")
          .given(STOPPED);
  static final Rule ROUNDING =
      UNITS.assumed(
          OURS,
          "A day's amount is rounded once to the cent, and then split over hours and intervals.");

  static final Rulebook CHARGES = new Rulebook("Who pays for RUC", CHARGED);
  static final Rule SHORTFALL =
      measured(
          CHARGES.printed(
              "5.7.4.1.1",
              "A QSE is short by the larger of its shortfalls at the run and at the end of the Adjustment Period, less its credits from earlier runs."));
  static final Rule EARLIER_SNAPSHOTS =
      measured(
          CHARGES.assumed(
              "5.7.4.1.1",
              "Before "
                  + CO_OPTIMIZATION
                  + " a snapshot holds limits net of ancillary services, and no ancillary position or shortfall."));
  static final Rule COST_SHARE =
      CHARGES
          .printed(
              "5.7.4.1",
              "Short QSEs share a run's make-whole, each up to `cap_multiple` times its short MW's part of the capacity committed.")
          .when(RucKeys.ALLOCATION, RucAllocation.COST_SHARE);
  static final Rule FORMULA =
      CHARGES
          .assumed(OURS, "A rule file's formula gives each QSE's charge for each run and interval.")
          .when(RucKeys.ALLOCATION, RucAllocation.FORMULA);
  static final Rule UNCHARGED =
      CHARGES
          .assumed(OURS, "Nobody is measured or charged for being short.")
          .when(RucKeys.ALLOCATION, RucAllocation.LOAD_RATIO_SHARE);
  static final Rule CAPACITY_ONLY =
      measured(CHARGES.assumed(OURS, "Short QSEs pay only for commitments made for capacity."))
          .when(RucKeys.SHORT_PAY_FOR, ShortPayFor.CAPACITY);
  static final Rule CREDIT =
      measured(
          CHARGES.printed(
              "5.7.4.1.2",
              "A run credits each short QSE with its share of the capacity committed, against later runs."));
  static final Rule ALWAYS_CREDITED =
      measured(
              CHARGES.assumed(
                  "5.7.4.1.2",
                  "The credit is given even where the charge is zero, as the equation has it and the prose does not."))
          .when(RucKeys.CAPACITY_CREDIT, CapacityCredit.ALWAYS)
          .readBy(RucKeys.CAPACITY_CREDIT);
  static final Rule WHEN_CHARGED =
      measured(CHARGES.prose("5.7.4.1.2", "A QSE whose charge is zero gets no credit."))
          .when(RucKeys.CAPACITY_CREDIT, CapacityCredit.WHEN_CHARGED)
          .readBy(RucKeys.CAPACITY_CREDIT);
  static final Rule UPLIFT =
      CHARGES.printed("5.7.4.2", "Load pays the make-whole that short QSEs do not.");
  static final Rule HANDED_BACK = CHARGES.printed("5.7.5", "Claw-back is paid to load.");
  static final Rule STOP_CHARGE =
      CHARGES.printed("5.7.6", "Load pays for decommitment.").given(STOPPED);
  static final Rule OWN_SHARE =
      CHARGES
          .assumed(
              OURS,
              "Against posted totals, a participant's share is rounded on its own, and can differ from the whole market's split by a cent.")
          .given(
              Evidence.of(
                  RUC_COST_CAUSATION,
                  row -> !row.has("caused_cost") && !row.has("capacity_only_charge")));
  static final Rule CAUSES =
      CHARGES
          .assumed(
              OURS,
              "The make-whole of capacity commitments is weighed by MW among the market's shortfall, error in the load forecast, and the rest.")
          .given(Evidence.of(RUC_COST_CAUSATION, row -> row.has("caused_cost")));

  private RucRules() {}

  private static Rule measured(Rule rule) {
    return rule.when(RucKeys.ALLOCATION, RucAllocation.COST_SHARE, RucAllocation.FORMULA);
  }
}
