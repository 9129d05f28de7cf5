package backcast.subjects.ruc;

import backcast.model.tables.TableRow;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * What the whole market's units were paid and charged in one interval, in cents.
 *
 * @param runs those for which QSEs are measured, in sequence
 * @param posted its row of {@code ruc_market_totals}; null where the input is the whole market
 * @param postedCharges RUCCSAMTTOT, where it was posted under the same capacity-short rules
 */
record IntervalTotals(
    long makeWhole,
    long clawback,
    long decommitment,
    List<RunTotals> runs,
    @Nullable TableRow posted,
    OptionalLong postedCharges) {}
