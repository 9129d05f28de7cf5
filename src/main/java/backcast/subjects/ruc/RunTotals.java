package backcast.subjects.ruc;

import backcast.model.tables.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * One run's totals in an interval.
 *
 * @param committedMw RUCCAPTOT, in millionths
 * @param makeWhole the interval's part of RUCMWAMTRUCTOT, in cents; not positive
 * @param posted its row of {@code ruc_run_totals}; null where the input is the whole market
 */
record RunTotals(
    String ruc, int sequence, long committedMw, long makeWhole, @Nullable TableRow posted) {}
