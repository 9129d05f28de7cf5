package backcast.simulation;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.ZONE_LOAD;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.HourSettlement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Rows AUGUST = Rows.of(invented(1, 12, "2006-08-01", "2006-08-31"));

  @Test
  void summerMonthExercisesEveryRule() {
    assertThat(AUGUST.all.stream().map(TableRow::table).distinct())
        .contains(
            CapacityTables.TRADES,
            CapacityTables.LOAD_FORECAST,
            CapacityTables.CSC_PRICES,
            CapacityTables.NET_INJECTION,
            CapacityTables.CONGESTION_RIGHTS,
            CapacityTables.OOMC_INSTRUCTIONS);
    assertThat(AUGUST.in(RPRS_PRICES).stream().map(row -> row.text("market")).distinct())
        .containsExactlyInAnyOrder("DA", "AP1");
    assertThat(AUGUST.in(RPRS_AWARDS).stream().map(row -> row.text("purpose")).distinct())
        .containsExactlyInAnyOrder("CAPACITY", "ZONAL", "LOCAL");
  }

  @Test
  void costsAreMillionsAndNettingZonesMatters() {
    List<DaySettlement> days = AUGUST.days();
    assertThat(sum(days, "zonal", hour -> hour.payments().cost()) / 100)
        .isBetween(1_000_000L, 20_000_000L);
    ToLongFunction<HourSettlement> shortMw = hour -> Cents.sum(hour.underScheduling().shortMw());
    assertThat(sum(days, "prr666", shortMw))
        .isPositive()
        .isLessThan(sum(days, "zonal", shortMw) * 3 / 4);
  }

  @Test
  void settlesCleanlyWhateverTheSeedSizeAndSeason() {
    SplittableRandom random = new SplittableRandom(7);
    for (String first : List.of("2006-04-01", "2006-08-01", "2009-11-01", "2011-01-01")) {
      for (int qses : new int[] {1, 2, 9}) {
        String last = LocalDate.parse(first).plusDays(3).toString();
        Rows rows = Rows.of(invented(random.nextLong(), qses, first, last));
        assertClean(rows, qses == 1 ? 1 : 0);
      }
    }
    assertClean(AUGUST);
  }

  @Test
  void dayIsTheSameInAnySpanAndDiffersBySeed() {
    LocalDate day = LocalDate.of(2006, 8, 17);
    List<TableRow> inAugust = on(day, AUGUST);
    assertThat(on(day, Rows.of(invented(1, 12, "2006-08-17", "2006-08-17")))).isEqualTo(inAugust);
    assertThat(on(day, Rows.of(invented(2, 12, "2006-08-17", "2006-08-17"))))
        .isNotEqualTo(inAugust);
  }

  @Test
  void loadsAddUpToAnyPublicZoneLoad() {
    SplittableRandom random = new SplittableRandom(11);
    for (int zones : new int[] {1, 2, 8}) {
      PublicData data = new PublicData();
      Map<List<Object>, Long> expected = new HashMap<>();
      for (OperatingDay day : span("2024-11-02", "2024-11-04").days()) {
        DayTables tables = new DayTables(day);
        for (int z = 0; z < zones; z++) {
          Series load = tables.open(ZONE_LOAD, List.of("Z" + z));
          for (int hour = 1; hour <= day.hours(); hour++) {
            // Six decimals, with a zero and a few negative hours.
            load.set(hour, 0, hour == 2 ? 0 : random.nextLong(-50_000_000L, 3_000_000_000L));
            expected.put(List.of(day.date(), hour, "Z" + z), load.at(hour));
          }
        }
        data.add(tables);
      }
      Rows rows = Rows.of(Simulation.of(3, 7, data, Span.of(null, null, data.days())));
      Map<List<Object>, Long> metered = new HashMap<>();
      for (TableRow row : rows.in(METERED_LOAD)) {
        List<Object> key = List.of(row.day(), (row.interval() + 3) / 4, row.text("zone"));
        metered.merge(key, row.micros("mwh"), Long::sum);
      }
      assertThat(metered).isEqualTo(expected);
    }
  }

  @Test
  void inventsWhatThePublicDataLacksAndSaysSo() {
    PublicData data = new PublicData();
    add(data, ZONE_LOAD, "2024-07-01", "COAST", 9000);
    add(data, ZONE_LOAD, "2024-07-01", "NORTH", 7000);
    add(data, ZONE_LOAD, "2024-07-03", "COAST", 9000);
    add(data, ZONE_LOAD, "2024-07-03", "NORTH", 7000);
    add(data, ENERGY_PRICES, "2024-07-01", "NORTH", 31);
    add(data, ENERGY_PRICES, "2024-07-01", "PAN", 12);
    addFuel(data, "2024-07-01", "2.25");
    Simulation simulation = Simulation.of(1, 6, data, Span.of(null, null, data.days()));
    Rows rows = Rows.of(simulation);

    assertClean(rows);
    assertThat(on(LocalDate.of(2024, 7, 1), rows))
        .filteredOn(row -> row.table().equals(ENERGY_PRICES) && row.text("zone").equals("NORTH"))
        .hasSize(96)
        .allMatch(row -> row.micros("mcpe") == 31 * Micros.ONE);
    assertThat(rows.in(FUEL_PRICES))
        .hasSize(3)
        .allSatisfy(row -> assertThat(row.micros("price")).isBetween(2_000_000L, 2_500_000L));
    Provenance provenance = Provenance.of(simulation);
    assertThat(provenance.taken())
        .containsExactly(
            "zone_load (96 of 144 values)",
            "energy_prices (96 of 576 values)",
            "fuel_prices (1 of 3 values)");
    assertThat(provenance.invented())
        .contains(
            "zone_load (48 of 144 values in COAST, NORTH, on 2024-07-02)",
            "fuel_prices (2 of 3 values, between 2024-07-02 and 2024-07-03)");
    assertThat(provenance.unused()).containsExactly("energy_prices of zones with no load: PAN");
  }

  @Test
  void aUnitThatPricesWouldRunIsNotOrderedOn() {
    // At $5 gas, 300 MW start for $16,500, and 4 hours at 75 MW burn $24,000: $135 a MWh in all.
    assertThat(localDay(136).in(CapacityTables.OOMC_INSTRUCTIONS)).isEmpty();
    assertThat(localDay(134).in(CapacityTables.OOMC_INSTRUCTIONS)).hasSize(1);
    assertThat(localDay(136).in(InputTables.METERED_GENERATION))
        .anyMatch(row -> row.text("resource").equals("OWN") && row.micros("mwh") > 0)
        .isEqualTo(localDay(134).in(InputTables.METERED_GENERATION));
  }

  private static Rows localDay(long mcpe) {
    PublicData data = new PublicData();
    add(data, ZONE_LOAD, "2023-08-17", "NORTH", 7000);
    add(data, ENERGY_PRICES, "2023-08-17", "NORTH", mcpe);
    IntStream.of(15, 16, 17, 18).forEach(day -> addFuel(data, "2023-08-" + day, "5"));
    Simulation simulation = Simulation.of(1, 2, data, Span.of(null, null, data.days()));
    InventedUnit unit = new InventedUnit("OWN", "QSE_001", 0, InventedUnit.Design.REHEAT, 300, 1.5);
    LocalNeed need = new LocalNeed("LINE", unit, 13, 16, LocalNeed.Remedy.OOMC, 10, 0);
    Conditions day = simulation.day(new OperatingDay(LocalDate.of(2023, 8, 17))).conditions();
    Rows rows = new Rows();
    SimulatedDay.of(day, List.of(need), List.of()).writeTo(rows);
    return rows;
  }

  @Test
  void holidaysStayUnpublishedAndFuelReachesPastTheLastDay() {
    PublicData data = new PublicData();
    List.of("2023-12-29", "2024-01-02", "2024-01-03", "2024-01-04", "2024-01-05")
        .forEach(day -> addFuel(data, day, "2.5"));
    assertThat(Rows.of(Simulation.of(1, 1, data, span("2024-01-01", "2024-01-06"))).in(FUEL_PRICES))
        .extracting(row -> row.date("price_date").getDayOfMonth())
        .containsExactly(29, 2, 3, 4, 5, 8);
  }

  @Test
  void refusesPublicZonesThatChange() {
    PublicData data = new PublicData();
    add(data, ZONE_LOAD, "2006-12-31", "COAST", 9000);
    add(data, ZONE_LOAD, "2007-01-01", "HOUSTON", 9000);
    assertThatThrownBy(() -> Simulation.of(1, 3, data, Span.of(null, null, data.days())))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("COAST in 2006-12, but HOUSTON in 2007-01");
    assertThat(Simulation.of(1, 3, data, span("2007-01-01", "2007-01-31")).market().zones())
        .containsExactly(new InventedZone("HOUSTON", 9000));
  }

  @Test
  void spanDefaults() {
    YearMonth may = YearMonth.of(2024, 5);
    TreeSet<LocalDate> none = new TreeSet<>();
    TreeSet<LocalDate> known =
        new TreeSet<>(List.of(LocalDate.of(2023, 12, 31), LocalDate.of(2024, 6, 15)));
    assertThat(Span.of(null, null, none)).isEqualTo(span("2006-07-01", "2006-09-30"));
    assertThat(Span.of(may, null, none)).isEqualTo(span("2024-05-01", "2024-07-31"));
    assertThat(Span.of(null, may, none)).isEqualTo(span("2024-03-01", "2024-05-31"));
    assertThat(Span.of(null, null, known)).isEqualTo(span("2023-12-31", "2024-06-15"));
    assertThat(Span.of(may, null, known)).isEqualTo(span("2024-05-01", "2024-06-15"));
    assertThatThrownBy(() -> Span.of(may.plusYears(1), null, known))
        .hasMessageContaining("runs from 2023-12-31 to 2024-06-15");
    assertThatThrownBy(() -> Span.of(YearMonth.of(6, 1), may, none))
        .hasMessageContaining("Cannot simulate 0006-01");
  }

  private static void assertClean(Rows rows) {
    assertClean(rows, 0);
  }

  /** A market of one QSE looks like part of a market. */
  private static void assertClean(Rows rows, int cautions) {
    List<DaySettlement> days = rows.days();
    RuleFiles.load(RuleFiles.BUILT_IN).stream()
        .filter(rules -> rules.market().equals("zonal"))
        .forEach(rules -> Rows.settle(days, rules));
    assertThat(rows.problems.errors()).isEmpty();
    assertThat(rows.problems.warnings()).hasSize(cautions).allMatch(Problems::isCaution);
  }

  private static long sum(
      List<DaySettlement> days, String rules, ToLongFunction<HourSettlement> amount) {
    return Rows.settle(days, RuleFiles.load(rules)).stream().mapToLong(amount).sum();
  }

  private static List<TableRow> on(LocalDate day, Rows rows) {
    return rows.all.stream().filter(row -> row.table().isByDay() && row.day().equals(day)).toList();
  }

  private static Simulation invented(long seed, int qses, String first, String last) {
    return Simulation.of(seed, qses, new PublicData(), span(first, last));
  }

  private static Span span(String first, String last) {
    return new Span(LocalDate.parse(first), LocalDate.parse(last));
  }

  private static void add(PublicData data, Table table, String day, String zone, long value) {
    DayTables tables = new DayTables(new OperatingDay(LocalDate.parse(day)));
    Series series = tables.open(table, List.of(zone));
    IntStream.rangeClosed(1, series.slots()).forEach(i -> series.set(i, 0, value * Micros.ONE));
    data.add(tables);
  }

  private static void addFuel(PublicData data, String day, String price) {
    ReferenceTables references = new ReferenceTables();
    references.add(
        TableRow.of(FUEL_PRICES, LocalDate.parse(day), new BigDecimal(price)), new Problems());
    data.add(references);
  }
}
