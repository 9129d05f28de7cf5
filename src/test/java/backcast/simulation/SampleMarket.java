package backcast.simulation;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.ZONE_LOAD;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;

import backcast.model.OperatingDay;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.simulation.InventedUnit.Design;
import backcast.simulation.LocalNeed.Remedy;
import backcast.simulation.Qse.Habit;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes data-samples/market: the simulator's model, with chosen QSEs, units and days. */
final class SampleMarket {
  static final long SEED = 5;

  /** Thin, so that most of the few days buy RPRS. */
  private static final double MARGIN = 0.005;

  private static final int HOUSTON = 0;
  private static final int NORTH = 1;
  private static final int SOUTH = 2;

  static final List<InventedZone> ZONES =
      List.of(
          new InventedZone("HOUSTON", 6000),
          new InventedZone("NORTH", 8000),
          new InventedZone("SOUTH", 4000));

  static final List<Qse> QSES =
      List.of(
          new Qse("ALDER", 0.4, Habit.BALANCED, 0, List.of(NORTH, SOUTH), SOUTH),
          new Qse("BIRCH", 0.16, Habit.CROSS_ZONE, 0.3, List.of(HOUSTON, NORTH), NORTH),
          new Qse("CEDAR", 0.14, Habit.SHORT, 0.08, List.of(NORTH), NORTH),
          new Qse("ELM", 0.07, Habit.MISMATCHED, 0.08, List.of(SOUTH), SOUTH),
          new Qse("MAPLE", 0.2, Habit.LONG, 0.03, List.of(HOUSTON), SOUTH));

  static final List<InventedUnit> FLEET =
      List.of(
          new InventedUnit("BAYOU_CT", "MAPLE", HOUSTON, Design.LARGE_TURBINE, 170, 1.2),
          new InventedUnit("BAYOU_ST", "MAPLE", HOUSTON, Design.REHEAT, 320, 1.3),
          new InventedUnit("PRAIRIE_CC", "ALDER", NORTH, Design.COMBINED_CYCLE, 280, 1.1),
          new InventedUnit("PRAIRIE_ST", "BIRCH", NORTH, Design.REHEAT, 400, 1.2),
          new InventedUnit("MESA_CT", "ALDER", SOUTH, Design.SMALL_TURBINE, 80, 1.1),
          new InventedUnit("MESA_ST", "ALDER", SOUTH, Design.SUPERCRITICAL, 500, 1.2));

  private static final InventedUnit LAKE =
      new InventedUnit("LAKE_ST", "ALDER", NORTH, Design.REHEAT, 240, 1.2);
  private static final InventedUnit HARBOR =
      new InventedUnit("HARBOR_ST", "MAPLE", HOUSTON, Design.NON_REHEAT, 120, 1.5);
  private static final String LINE = "NORTH_LINE";
  private static final String VOLTAGE = "HOUSTON_VOLTAGE";

  private static final List<LocalDate> DAYS =
      Stream.of("09-12", "09-13", "09-30", "10-01", "10-17", "10-29", "11-01", "11-02")
          .map(SampleMarket::date)
          .toList();

  private static final Map<LocalDate, LocalNeed> LOCAL_NEEDS =
      Map.of(
          date("09-12"), new LocalNeed(LINE, LAKE, 13, 16, Remedy.OOMC, 14, 6),
          date("09-13"), new LocalNeed(LINE, LAKE, 15, 18, Remedy.RPRS, 16, 0),
          date("10-01"), new LocalNeed(VOLTAGE, HARBOR, 1, 3, Remedy.OOMC, 30, 0),
          date("10-17"), new LocalNeed(LINE, LAKE, 15, 18, Remedy.OOMC_WITH_BID, 40, 0),
          date("10-29"), new LocalNeed(VOLTAGE, HARBOR, 23, 25, Remedy.OOMC, 20, 0),
          date("11-02"), new LocalNeed(LINE, LAKE, 16, 18, Remedy.OOMC_WITH_VERIFIED_COST, 60, 0));

  private SampleMarket() {}

  static Simulation simulation() {
    Chance chance = new Chance(SEED);
    List<LocalConstraint> constraints =
        List.of(
            new LocalConstraint(LINE, LAKE, 1, 1, 0),
            new LocalConstraint(VOLTAGE, HARBOR, 1, 1, 0));
    InventedMarket market =
        new InventedMarket(
            chance,
            ZONES,
            QSES,
            FLEET,
            InventedCsc.invent(chance.of("cscs"), ZONES),
            constraints,
            MARGIN);
    return new Simulation(
        SEED, market, new PublicData(), new Span(DAYS.get(0), DAYS.get(DAYS.size() - 1)));
  }

  /** To stay small, the sample keeps only the hours that settlement reads. */
  static Rows rows() {
    Simulation simulation = simulation();
    Rows rows = new Rows();
    simulation.writeReferences(rows);
    for (LocalDate day : DAYS) {
      Conditions conditions =
          new Conditions(
              simulation.market(), simulation.data(), simulation.fuel(), new OperatingDay(day));
      SimulatedDay.of(conditions, needs(day), needs(day.plusDays(1))).writeTo(rows);
    }
    rows.all.removeIf(
        row ->
            row.table().equals(ZONE_LOAD)
                || (row.table().equals(METERED_GENERATION) && row.micros("mwh") == 0));
    Set<List<Object>> settled = hours(rows, RPRS_PRICES, RPRS_AWARDS, OOMC_INSTRUCTIONS);
    Set<List<Object>> running = hours(rows, METERED_GENERATION);
    rows.all.removeIf(
        row ->
            (row.table().isByInterval() || row.table().isByHour())
                && !row.table().equals(METERED_GENERATION)
                && !(row.table().equals(ENERGY_PRICES) ? running : settled)
                    .contains(List.of(row.day(), hour(row))));
    return rows;
  }

  /** The text of each file, by name. */
  static Map<String, String> files() {
    return files(rows().all);
  }

  static Map<String, String> files(List<TableRow> rows) {
    return files(rows, simulation());
  }

  static Map<String, String> files(List<TableRow> rows, Simulation simulation) {
    Map<String, StringBuilder> tables = new TreeMap<>();
    for (TableRow row : rows) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (int i = 0; i < row.table().columns().size(); i++) {
        line.add(cell(row.value(i)));
      }
      tables
          .computeIfAbsent(
              row.table() + ".csv",
              absent -> new StringBuilder(String.join(",", row.table().columnNames()) + "\n"))
          .append(line);
    }
    Map<String, String> files = new TreeMap<>();
    tables.forEach((name, text) -> files.put(name, text.toString()));
    Provenance invented = new Provenance(List.of(), List.of("every table"), List.of());
    files.put(Marker.FILE, Marker.text(simulation, invented, Map.of()));
    return files;
  }

  private static String cell(Object value) {
    return value instanceof BigDecimal number
        ? number.stripTrailingZeros().toPlainString()
        : value == null ? "" : value.toString();
  }

  private static Set<List<Object>> hours(Rows rows, Table... tables) {
    Set<List<Object>> hours = new HashSet<>();
    for (Table table : tables) {
      for (TableRow row : rows.in(table)) {
        IntStream numbers =
            table.equals(OOMC_INSTRUCTIONS)
                ? IntStream.rangeClosed(row.whole("first_hour"), row.whole("last_hour"))
                : IntStream.of(hour(row));
        numbers.forEach(hour -> hours.add(List.of(row.day(), hour)));
      }
    }
    return hours;
  }

  static int hour(TableRow row) {
    return row.table().isByInterval() ? OperatingDay.hourOf(row.interval()) : row.hour();
  }

  private static List<LocalNeed> needs(LocalDate day) {
    return Stream.ofNullable(LOCAL_NEEDS.get(day)).toList();
  }

  private static LocalDate date(String monthAndDay) {
    return LocalDate.parse("2006-" + monthAndDay);
  }
}
