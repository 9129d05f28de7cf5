package backcast.study.compare;

import backcast.model.Cents;
import backcast.study.Side;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.capacity.Causation.Cause;
import backcast.subjects.procurement.ProcurementTables;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What the market as a whole cost under one side, over some months. */
public final class Costs {
  private final Map<String, BigDecimal> byCause = new LinkedHashMap<>();
  private final Map<String, BigDecimal> added = new LinkedHashMap<>();

  public Costs(Side side, Set<YearMonth> months) throws IOException {
    Arrays.stream(Cause.values()).forEach(cause -> byCause.put(cause.name(), Cents.dollars(0)));
    side.read(
        CapacityResults.COST_BY_CAUSE,
        months,
        row -> byCause.merge(row.text("cause"), row.decimal("cost"), BigDecimal::add));
    side.read(
        ProcurementTables.COUNTERFACTUAL_COST,
        months,
        row -> added.merge(row.text("cause"), row.decimal("added_cost"), BigDecimal::add));
  }

  /** By MW weights. Every cause is there. */
  public Map<String, BigDecimal> byCause() {
    return Collections.unmodifiableMap(byCause);
  }

  /** By counterfactual. Empty where no day was cleared again. */
  public Map<String, BigDecimal> added() {
    return Collections.unmodifiableMap(added);
  }
}
