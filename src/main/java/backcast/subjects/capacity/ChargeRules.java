package backcast.subjects.capacity;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.Keys.Allocation;
import backcast.subjects.capacity.Keys.Position;

/** The rules by which QSEs are charged for RPRS and OOMC. */
public final class ChargeRules {

  private static final String SHORT = "6.9.2.1.1";
  private static final String PRR666 = SHORT + ", PRR666";
  private static final String UPLIFTS = "6.9.2.1.2, 6.9.7.1";
  private static final String OURS = "Not a Protocol rule";
  private static final Evidence SETTLED = Evidence.of(CapacityResults.COST_CAUSATION);

  static final Rulebook POSITIONS = new Rulebook("Short position", SETTLED);
  static final Rule GAP =
      POSITIONS.prose(
          SHORT,
          "A QSE is short by its largest gap between metered and scheduled load, and by purchases that the seller did not match.");
  static final Rule BY_ZONE =
      POSITIONS
          .prose(SHORT, "A QSE is short zone by zone; a long zone does not offset a short one.")
          .when(Keys.POSITION, Position.ZONAL);
  static final Rule NETTED =
      POSITIONS
          .prose(PRR666, "A QSE's zones are netted before it is found short.")
          .when(Keys.POSITION, Position.SYSTEM_WIDE)
          .readBy(Keys.MISMATCH);
  static final Rule MISMATCHES_ADDED =
      POSITIONS
          .assumed(
              PRR666,
              "Each zone's mismatch for the hour is found first, and then they are added up.")
          .when(Keys.POSITION, Position.SYSTEM_WIDE)
          .when(Keys.SYSTEM_MISMATCH, Keys.SystemMismatch.SUM_OF_PEAKS)
          .readBy(Keys.SYSTEM_MISMATCH);
  static final Rule MISMATCHES_COINCIDE =
      POSITIONS
          .assumed(
              PRR666,
              "The zones' mismatches are added up in each interval, and the largest sum counts.")
          .when(Keys.POSITION, Position.SYSTEM_WIDE)
          .when(Keys.SYSTEM_MISMATCH, Keys.SystemMismatch.COINCIDENT)
          .readBy(Keys.SYSTEM_MISMATCH);
  static final Rule LARGEST_SNAPSHOT =
      POSITIONS
          .assumed(SHORT, "With more than one snapshot, the largest figure counts.")
          .when(Keys.SNAPSHOTS, Keys.Snapshots.RPRS_MARKETS)
          .when(
              "`zonal_snapshot: largest`, or `position: system-wide`",
              settings ->
                  settings.of(Keys.ZONAL_SNAPSHOT) == Keys.ZonalSnapshot.LARGEST
                      || settings.of(Keys.POSITION) == Position.SYSTEM_WIDE)
          .readBy(Keys.ZONAL_SNAPSHOT);
  static final Rule ONE_SNAPSHOT =
      POSITIONS
          .assumed(
              SHORT,
              "Only the first or the last snapshot counts: DA is first, and the others follow in name order.")
          .when(Keys.POSITION, Position.ZONAL)
          .when(Keys.SNAPSHOTS, Keys.Snapshots.RPRS_MARKETS)
          .when(Keys.ZONAL_SNAPSHOT, Keys.ZonalSnapshot.FIRST, Keys.ZonalSnapshot.LAST)
          .readBy(Keys.ZONAL_SNAPSHOT);

  static final Rulebook CHARGES = new Rulebook("Under-scheduled charge", SETTLED);
  static final Rule PRICE =
      CHARGES.prose(SHORT, "A zone's RPRS price is its highest MCPC over the hour's markets.");
  static final Rule AT_ZONE_PRICE =
      priced(
          CHARGES.prose(
              SHORT,
              "Short MW are charged the clearing price, which can collect more than was paid."));
  static final Rule AT_SYSTEM_PRICE =
      priced(CHARGES.prose(PRR666, "A system-wide position is charged at one price."))
          .when(Keys.POSITION, Position.SYSTEM_WIDE);
  static final Rule HIGHEST_PRICE =
      priced(
              CHARGES.assumed(
                  PRR666, "The highest price of any zone applies to a system-wide position."))
          .when(Keys.POSITION, Position.SYSTEM_WIDE)
          .when(Keys.SYSTEM_PRICE, Keys.SystemPrice.HIGHEST)
          .readBy(Keys.SYSTEM_PRICE);
  static final Rule OTHER_PRICE =
      priced(
              CHARGES.assumed(
                  PRR666,
                  "The plain average, or the lowest, of the zones' prices applies to a system-wide position."))
          .when(Keys.POSITION, Position.SYSTEM_WIDE)
          .when(Keys.SYSTEM_PRICE, Keys.SystemPrice.AVERAGE, Keys.SystemPrice.LOWEST)
          .readBy(Keys.SYSTEM_PRICE);
  static final Rule CAPPED =
      CHARGES
          .assumed(
              "PRR667",
              "Charges on short MW are capped at the RPRS payments for capacity and zonal congestion.")
          .when(Keys.ALLOCATION, Allocation.CAPPED_AT_COST)
          .when(Keys.CHARGE_CAP, Keys.ChargeCap.MARKET_RPRS)
          .readBy(Keys.CHARGE_CAP);
  static final Rule CAPPED_AT_ALL =
      CHARGES
          .assumed(
              "PRR667", "Charges on short MW are capped at all the RPRS payments, local ones too.")
          .when(Keys.ALLOCATION, Allocation.CAPPED_AT_COST)
          .when(Keys.CHARGE_CAP, Keys.ChargeCap.ALL_RPRS)
          .readBy(Keys.CHARGE_CAP);
  public static final Rule BY_FORMULA =
      CHARGES
          .assumed(
              "Rule file",
              "The charge is the rule file's own formula, for each QSE with load or a short position.")
          .when(Keys.ALLOCATION, Allocation.FORMULA);
  public static final Rule UNCHARGED =
      CHARGES
          .prose("PRR674", "Being short is not charged.")
          .when(Keys.ALLOCATION, Allocation.LOAD_RATIO_SHARE);
  public static final Rule COST_SHARE =
      CHARGES
          .prose("PRR676", "Short QSEs pay a capped share of the hour's cost.")
          .when(Keys.ALLOCATION, Allocation.COST_SHARE);

  public static final Rule CAUSED_SHARE =
      CHARGES
          .assumed(
              "PRR692",
              "Short QSEs pay the part of the RPRS capacity awards that under-scheduling caused, weighed by MW; the sources give only that aim.")
          .when(Keys.ALLOCATION, Allocation.CAUSED_SHARE);

  static final Rulebook CONGESTION =
      new Rulebook(
          "Zonal congestion",
          Evidence.of(
              CapacityResults.MARKET_MONTHLY,
              row ->
                  row.decimal("csc_charges").signum() != 0
                      || row.decimal("tcr_payments").signum() != 0));
  static final Rule CSC_CHARGE =
      CONGESTION
          .assumed("6.6.3.2.1", "A QSE's largest flow on a CSC is charged the shadow price.")
          .when(Keys.CSC_CHARGE, true)
          .when(Keys.CSC_FLOW, Keys.CscFlow.PEAK)
          .readBy(Keys.CSC_FLOW);
  static final Rule CSC_AVERAGE =
      CONGESTION
          .assumed(
              "6.6.3.2.1",
              "A QSE's average flow on a CSC, in its worst snapshot, is charged the shadow price.")
          .when(Keys.CSC_CHARGE, true)
          .when(Keys.CSC_FLOW, Keys.CscFlow.AVERAGE)
          .readBy(Keys.CSC_FLOW);
  static final Rule NO_CREDIT =
      CONGESTION
          .assumed("6.6.3.2.1", "A flow against a CSC earns nothing.")
          .when(Keys.CSC_CHARGE, true)
          .when(Keys.CSC_COUNTERFLOW, Keys.Counterflow.IGNORED)
          .readBy(Keys.CSC_COUNTERFLOW);
  static final Rule CREDITED =
      CONGESTION
          .assumed("6.6.3.2.1", "A flow against a CSC is paid the shadow price.")
          .when(Keys.CSC_CHARGE, true)
          .when(Keys.CSC_COUNTERFLOW, Keys.Counterflow.CREDITED)
          .readBy(Keys.CSC_COUNTERFLOW);
  static final Rule RIGHTS =
      CONGESTION
          .assumed(
              "6.6.3.2.1",
              "A QSE's rights offset its flow only under congestion_rights: netted, as in the early text.")
          .when(Keys.CSC_CHARGE, true)
          .readBy(Keys.CONGESTION_RIGHTS);
  static final Rule TCR_PAYMENT =
      CONGESTION
          .assumed("7.3.4.2", "Congestion rights are paid the shadow price.")
          .when(Keys.CSC_CHARGE, true);

  static final Rulebook UPLIFT = new Rulebook("Uplift", SETTLED);
  public static final Rule RPRS_UPLIFT =
      UPLIFT.prose(
          "6.9.2.1.2",
          "What remains of RPRS cost is uplifted by load; the equation is rebuilt from a damaged text.");
  public static final Rule OOMC_UPLIFT =
      UPLIFT
          .prose(
              "6.9.7.1",
              "OOMC cost is uplifted by load; the equation is rebuilt from a damaged text.")
          .when(
              Keys.ALLOCATION,
              Allocation.CLEARING_PRICE,
              Allocation.CAPPED_AT_COST,
              Allocation.CAUSED_SHARE,
              Allocation.LOAD_RATIO_SHARE,
              Allocation.FORMULA)
          .given(PaymentRules.INSTRUCTED);
  public static final Rule POOLED =
      UPLIFT
          .prose("PRR676", "OOMC and RPRS cost are uplifted as one.")
          .when(Keys.ALLOCATION, Allocation.COST_SHARE);
  static final Rule NEGATIVE_LOAD =
      UPLIFT.assumed(
          UPLIFTS, "A negative load counts as zero wherever an amount is split by load.");
  static final Rule NEGATIVE_LOAD_IN_TOTAL =
      UPLIFT.assumed(UPLIFTS, "A QSE with negative load counts as zero in the total.");

  static final Rulebook CAUSATION =
      new Rulebook("Cost causation", Evidence.of(CapacityResults.MARKET_MONTHLY));
  static final Rule WEIGHED =
      CAUSATION.assumed(OURS, "Causes, and the cost each QSE caused, are weighed by MW.");

  public static Rule cap(Settings settings) {
    return settings.of(Keys.CHARGE_CAP) == Keys.ChargeCap.MARKET_RPRS ? CAPPED : CAPPED_AT_ALL;
  }

  private static Rule priced(Rule rule) {
    return rule.when(
        Keys.ALLOCATION, Allocation.CLEARING_PRICE, Allocation.CAPPED_AT_COST, Allocation.FORMULA);
  }

  private ChargeRules() {}
}
