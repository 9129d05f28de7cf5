package backcast.subjects.oome;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;
import backcast.subjects.capacity.CostSteps;
import backcast.subjects.services.ServiceTables;

/** The sources give OOME's costs, but no equation. */
final class OomeRules {
  private static final Evidence UP =
      Evidence.of(ServiceTables.SERVICE_MONTHLY, "service", "OOME_UP");

  static final Rulebook BOOK =
      new Rulebook(
          "Out-of-merit energy",
          Evidence.of(ServiceTables.SERVICE_MONTHLY, "service", "OOME_UP", "OOME_DOWN"),
          CostSteps.RULES);

  static final Rule DELIVERED =
      BOOK.assumed(
          "OOME", "A unit delivers what its meter moved from its plan, up to the instruction.");
  static final Rule LOW_LIMIT =
      BOOK.prose("6.8.2.2(1)", "The energy at an OOMC unit's low limit is not OOME Up.").given(UP);
  static final Rule PAID_ONCE =
      BOOK.assumed(
              "6.8.2.2(1)",
              "Of an instruction that covers it all the same, only the energy above the limit is paid; so too for RPRS at generic cost.")
          .given(UP);
  static final Rule ON_LINE =
      BOOK.prose(
          "6.8.2.2(1)",
          "Zonal OOME comes only from units already on line, and earns no capacity payment.");
  static final Rule ZONAL =
      BOOK.assumed(
          "6.8.2.2(1)",
          "A unit's part of Zonal OOME is paid as other OOME, if its meter was above zero just before the instruction began. It does not end an OOMC claw-back.");
  static final Rule PAYMENT =
      BOOK.assumed("OOME", "OOME is made whole to the generic fuel cost of 6.8.2.1.");
  static final Rule DOWN_UNPAID =
      BOOK.prose("PRR505 as submitted", "OOME Down is not paid.")
          .when(OomeSubject.OOME_DOWN_PAYMENT, false)
          .given(Evidence.of(ServiceTables.SERVICE_MONTHLY, "service", "OOME_DOWN"));
  static final Rule UPLIFT =
      BOOK.assumed("OOME", "OOME Up and OOME Down are each uplifted by load.");

  private OomeRules() {}
}
