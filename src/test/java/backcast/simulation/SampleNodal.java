package backcast.simulation;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.ZONE_LOAD;
import static backcast.subjects.ruc.RucTables.RUC_CLAWBACK_INTERVALS;
import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_DECOMMITMENTS;

import backcast.model.tables.TableRow;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes data-samples/nodal: the zonal sample's QSEs and units, over the days around NPRR1172. */
final class SampleNodal {
  private static final long SEED = 112;

  /** Often enough that each of the few days has RUC. */
  private static final double FREQUENCY = 6;

  private SampleNodal() {}

  static Simulation simulation() {
    InventedMarket market =
        new InventedMarket(
            new Chance(SEED),
            SampleMarket.ZONES,
            SampleMarket.QSES,
            SampleMarket.FLEET,
            List.of(),
            List.of(),
            0);
    Span span = new Span(LocalDate.of(2024, 2, 28), LocalDate.of(2024, 3, 1));
    return new Simulation(SEED, market, new PublicData(), span, null, new Nodal(null, FREQUENCY));
  }

  /**
   * To stay small, it keeps only the hours that settlement reads, and the units that RUC ordered.
   */
  static List<TableRow> rows() {
    Rows rows = Rows.of(simulation());
    Set<List<Object>> needed = new HashSet<>();
    for (TableRow row : rows.all) {
      IntStream hours =
          row.table().equals(RUC_DECOMMITMENTS)
              ? IntStream.rangeClosed(row.whole("first_hour"), row.whole("last_hour"))
              : row.table().equals(RUC_COMMITMENTS) || row.table().equals(RUC_CLAWBACK_INTERVALS)
                  ? IntStream.of(SampleMarket.hour(row))
                  : IntStream.empty();
      hours.forEach(
          hour ->
              Stream.of("", row.text("resource"), row.text("resource") + "_RN")
                  .forEach(name -> needed.add(List.of(row.day(), hour, name))));
    }
    rows.all.removeIf(
        row ->
            row.table().equals(ZONE_LOAD)
                || (row.table().isSeries()
                    && !needed.contains(List.of(row.day(), SampleMarket.hour(row), unit(row)))));
    return rows.all;
  }

  private static String unit(TableRow row) {
    return row.table().equals(ENERGY_PRICES) || row.table().equals(METERED_GENERATION)
        ? row.names().get(0)
        : "";
  }
}
