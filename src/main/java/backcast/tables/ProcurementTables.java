package backcast.tables;

import java.util.List;

/** The tables of RPRS procurement. */
public final class ProcurementTables {
  /** Read by {@code procure} alone. */
  static final List<Table> INPUTS = List.of();

  /** Written by {@code procure} and read by {@code run}, beside the awards and prices. */
  static final List<Table> OUTCOMES = List.of();

  static final List<Table> RESULTS = List.of();

  private ProcurementTables() {}
}
