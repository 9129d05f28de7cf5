package backcast.subjects.ruc;

import backcast.model.rules.Settings;
import java.util.ArrayList;
import java.util.List;

/** An interval's capacity-short charges, run by run, each crediting the next. */
final class ShortCharges {
  private final List<RunCharge> runs = new ArrayList<>();
  private final long[] shortMw;
  private final long[] charges;

  ShortCharges(
      RucInterval interval, List<RunTotals> inSequence, long totalLoad, Settings settings) {
    shortMw = new long[interval.qses().size()];
    charges = new long[shortMw.length];
    long[] credits = new long[shortMw.length];
    for (RunTotals totals : inSequence) {
      interval
          .requiredGaps(totals.ruc())
          .ifPresent(
              gaps ->
                  add(
                      new RunCharge(interval, totals, totalLoad, gaps, credits, settings),
                      credits));
    }
  }

  private void add(RunCharge run, long[] credits) {
    runs.add(run);
    for (int q = 0; q < credits.length; q++) {
      shortMw[q] = Math.addExact(shortMw[q], run.shortMw()[q]);
      charges[q] = Math.addExact(charges[q], run.charges()[q]);
      credits[q] += run.credit(q);
    }
  }

  List<RunCharge> runs() {
    return runs;
  }

  /** In millionths, by QSE, summed over runs. */
  long[] shortMw() {
    return shortMw;
  }

  /** Cents, by QSE. */
  long[] charges() {
    return charges;
  }

  /** Cents from the whole market. */
  long collected() {
    return runs.stream().mapToLong(RunCharge::collected).reduce(0, Math::addExact);
  }
}
