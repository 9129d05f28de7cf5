package backcast.subjects.procurement;

import java.math.BigDecimal;
import java.util.List;

/**
 * 6.6.3.2.1 in PRR676 as submitted: one step for every need, in which each unit is weighed at
 * generic cost and an RMR unit at its contract's. No bid has a price, so there is no MCPC.
 */
final class SubmittedText {
  private SubmittedText() {}

  static Clearing clear(RprsMarket market, Clearing earlier) {
    Starts starts = new Starts(market, earlier, Unit::limits);
    List<Award> taken =
        starts.forAllNeeds(
            unit -> Terms.atCost(unit, unit.startable(), BigDecimal.ONE, Terms.Channel.RPRS));
    starts.add(
        Purposes.ofAllNeeds(
            starts.left(), taken, it -> AwardRun.hourlyCost(it).doubleValue() / it.mw()));
    return starts.finish(List.of());
  }
}
