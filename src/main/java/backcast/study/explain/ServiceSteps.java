package backcast.study.explain;

import backcast.settlement.DaySettlement;
import backcast.settlement.OomcPayment;
import java.util.List;
import java.util.Set;

/**
 * Narrates ancillary services, OOME and cost claims. Their hours need not be hours in which RPRS or
 * OOMC is settled.
 */
final class ServiceSteps {
  private ServiceSteps() {}

  /** The QSE's rows in the hour, if it has any. */
  static List<ResultRow> ofQse(Question question) {
    return List.of();
  }

  /** The resource's rows in the hour, if it has any. */
  static List<ResultRow> ofResource(Question question) {
    return List.of();
  }

  /** The QSEs that the day's service tables name, so that they are not called unknown. */
  static Set<String> qses(DaySettlement day) {
    return Set.of();
  }

  /** The items behind a verified cost that comes from a claim. */
  static List<Step> ofClaim(Question question, OomcPayment payment) {
    return List.of();
  }
}
