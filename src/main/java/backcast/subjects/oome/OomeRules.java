package backcast.subjects.oome;

import backcast.model.rules.Evidence;
import backcast.model.rules.Rule;
import backcast.model.rules.Rulebook;
import backcast.subjects.capacity.CostSteps;
import backcast.subjects.services.ServiceTables;

/** The sources give OOME's costs, but no equation. */
final class OomeRules {
  static final Rulebook BOOK =
      new Rulebook(
          "Out-of-merit energy",
          Evidence.of(ServiceTables.SERVICE_MONTHLY, "service", "OOME_UP", "OOME_DOWN"),
          CostSteps.RULES);

  static final Rule DELIVERED =
      BOOK.assumed(
          "OOME", "A unit delivers what its meter moved from its plan, up to the instruction.");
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
