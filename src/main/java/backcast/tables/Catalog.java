package backcast.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which tables there are. */
public final class Catalog {
  /** What {@code run} reads. */
  public static final List<Table> SETTLEMENT_INPUTS =
      join(
          List.of(
              InputTables.METERED_LOAD,
              InputTables.SCHEDULED_LOAD,
              InputTables.TRADES,
              InputTables.RPRS_PRICES,
              InputTables.RPRS_AWARDS,
              InputTables.OOMC_INSTRUCTIONS,
              InputTables.RESOURCES,
              InputTables.METERED_GENERATION,
              InputTables.ENERGY_PRICES,
              InputTables.FUEL_PRICES,
              InputTables.LOAD_FORECAST,
              InputTables.CSC_PRICES,
              InputTables.SHIFT_FACTORS,
              InputTables.NET_INJECTION,
              InputTables.CONGESTION_RIGHTS),
          join(ServiceTables.INPUTS, ProcurementTables.OUTCOMES));

  public static final List<Table> INPUTS =
      join(SETTLEMENT_INPUTS, join(ProcurementTables.INPUTS, List.of(InputTables.ZONE_LOAD)));

  /** Beyond {@link ResultTables#CORE}, a table exists only once a run has had rows for it. */
  public static final List<Table> RESULTS =
      join(ResultTables.CORE, join(ServiceTables.RESULTS, ProcurementTables.RESULTS));

  private Catalog() {}

  public static Optional<Table> input(String name) {
    return INPUTS.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  private static List<Table> join(List<Table> first, List<Table> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
