package backcast.engine;

import backcast.model.subject.MonthlyLedger;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedSet;

/**
 * Some days of one month, settled, whose totals have still to be added to those of the rest.
 *
 * @param ledgers in the order of the rule sets, and of their subjects
 */
public record MonthPart(SortedSet<LocalDate> days, List<MonthlyLedger<?>> ledgers)
    implements Serializable {}
