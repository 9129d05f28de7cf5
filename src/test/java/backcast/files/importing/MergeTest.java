package backcast.files.importing;

import static backcast.model.tables.InputTables.ZONE_LOAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.importing.ImportOptions.Format;
import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.files.lake.ParquetRows;
import backcast.files.text.Csv;
import backcast.model.Problems;
import backcast.testing.DeltaLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.io.function.IORunnable;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MergeTest {
  private static final Configuration HADOOP = new Configuration();
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private String load(String... rows) throws IOException {
    return desk.file("load.csv", "OperDay,HourEnding,NORTH\n" + String.join("\n", rows));
  }

  private DeltaFiles delta() {
    return new DeltaFiles(
        ZONE_LOAD,
        List.of(),
        new org.apache.hadoop.fs.Path("file:" + desk.into() + "/zone_load"),
        HADOOP);
  }

  private List<String> rows(Format format) throws Exception {
    if (format == Format.PARQUET) {
      return desk.rows("zone_load");
    }
    List<String> rows = new ArrayList<>();
    DeltaVersion version = delta().latest();
    for (DeltaFile file : version.files()) {
      version.read(file, row -> rows.add(Csv.text(row)));
    }
    return rows;
  }

  @ParameterizedTest
  @EnumSource
  void anyRunOfOverlappingImportsLeavesWhatAMapWould(Format format) throws Exception {
    SplittableRandom random = new SplittableRandom(5);
    Map<String, Integer> model = new TreeMap<>();
    for (int round = 0; round < 8; round++) {
      Map<String, Integer> file = new TreeMap<>();
      for (int i = 0; i < 6; i++) {
        file.put(
            LocalDate.of(2006, 7, 1).plusDays(20L * random.nextInt(4)) + "," + random.nextInt(1, 4),
            random.nextInt(3));
      }
      boolean replace = random.nextBoolean();
      file.forEach(replace ? model::put : model::putIfAbsent);
      String path =
          load(
              file.entrySet().stream()
                  .map(row -> row.getKey() + "," + row.getValue())
                  .toArray(String[]::new));
      desk.imports(path, path, replace ? "--replace" : "--keep", "--format", format.toString());
      assertThat(rows(format))
          .containsExactlyInAnyOrderElementsOf(
              model.entrySet().stream()
                  .map(row -> row.getKey().replace(',', ' ') + " NORTH " + row.getValue())
                  .toList());
    }
  }

  @ParameterizedTest
  @EnumSource
  void importingAgainWritesNothingAndAChangeIsRefused(Format format) throws Exception {
    desk.imports(load("7/18/2006,1,5"), "--format", format.toString());
    var before = desk.contents();
    assertThat(desk.imports(load("7/18/2006,1,5.0")))
        .contains("(" + format + "): 0 rows added, 1 already there");
    assertThat(desk.contents()).isEqualTo(before);
    assertThat(desk.refuses(load("7/18/2006,1,6", "8/1/2006,1,7")))
        .contains(
            "zone_load: operating_day 2006-07-18, operating_hour 1, zone NORTH has mw 5 in the table and mw 6 (load.csv line 2); --replace takes the new, --keep the old.");
    assertThat(
            desk.refuses(
                load("8/1/2006,1,7"), "--format", format == Format.DELTA ? "parquet" : "delta"))
        .contains("leave out --format");
    assertThat(desk.imports(load("7/18/2006,1,6"), "--replace"))
        .contains("1 replaced", "has mw 5 in the table and mw 6");
  }

  @Test
  void saysWhichDaysAreMissingButNotThoseOfMonthsAlreadyThere() throws Exception {
    desk.imports(load("2/1/2006,1,5"));
    assertThat(desk.imports(load("1/2/2006,1,5", "4/29/2006,1,5")))
        .contains(
            "missing  90 days: 2006-01-01, 2006-01-03 to 2006-01-31, 2006-03-01 to 2006-04-28, 2006-04-30");
  }

  @Test
  void aDayDividedIntoOtherZonesIsNeverCountedTwice() throws Exception {
    String load = desk.file("l.csv", "Hour_End,COAST,ERCOT\n7/18/2006 1:00,5,5\n");
    String map = desk.file("m.csv", "from_zone,to_zone,weight\nCOAST,HOUSTON,1\n");
    desk.imports(load);
    assertThat(desk.refuses(load, "--zone-map", map))
        .contains("2006-07-18 has zones COAST in the table and HOUSTON");
    desk.imports(load, "--zone-map", map, "--keep");
    assertThat(desk.rows("zone_load")).containsExactly("2006-07-18 1 COAST 5");
    desk.imports(load, "--zone-map", map, "--replace");
    assertThat(desk.rows("zone_load")).containsExactly("2006-07-18 1 HOUSTON 5");
  }

  @Test
  void leavesAloneATableThatItDidNotWrite() throws Exception {
    desk.file("my input/fuel_prices.csv", "price_date,price\n");
    desk.file("my input/zone_load/2006.csv", "operating_day,operating_hour,zone,mw\n");
    assertThat(desk.refuses(desk.file("gas.csv", "Date,Price\n2006-07-18,6")))
        .contains("fuel_prices.csv, in a form that import did not write");
    assertThat(desk.refuses(load("7/18/2006,1,5")))
        .contains("2006.csv, in a form that import did not write");
  }

  @Test
  void aDamagedMonthIsNotOverwritten() throws Exception {
    desk.file("my input/zone_load/imported-2006-07.parquet", "PAR1");
    assertThat(desk.refuses(load("7/18/2006,1,5")))
        .contains("imported-2006-07.parquet: the Parquet file is damaged");
  }

  @Test
  void whatAKillLeavesBehindBlocksNothing() throws Exception {
    desk.file("my input/zone_load/.import.tmp", "half a file");
    desk.file("my input/zone_load/.import.lock", "");
    desk.imports(load("7/18/2006,1,5"));
    assertThat(desk.rows("zone_load")).containsExactly("2006-07-18 1 NORTH 5");
  }

  @Test
  void aDeltaTableKilledBeforeItsFirstCommitStaysDelta() throws Exception {
    Files.createDirectories(desk.into().resolve("zone_load/_delta_log"));
    desk.file(
        "my input/zone_load/imported-2006-07.00000000-0000-0000-0000-000000000000.parquet",
        "half a file");
    desk.imports(load("7/18/2006,1,5"));
    assertThat(rows(Format.DELTA)).containsExactly("2006-07-18 1 NORTH 5");
  }

  @Test
  void aDeltaTableCompactedByAnotherProgramKeepsEveryRowOnce() throws Exception {
    desk.imports(load("7/18/2006,1,5", "8/1/2006,1,6"), "--format", "delta");
    Path compacted = desk.into().resolve("zone_load/part-0.parquet");
    Desk.sql("copy (from '" + compacted.getParent() + "/*.parquet') to '" + compacted + "'");
    DeltaVersion base = delta().latest();
    delta()
        .commit(
            base,
            List.of(DeltaFile.of("part-0.parquet", Map.of(), Files.size(compacted), 2)),
            base.files());
    desk.imports(load("7/18/2006,1,7"), "--replace");
    assertThat(rows(Format.DELTA))
        .containsExactlyInAnyOrder("2006-07-18 1 NORTH 7", "2006-08-01 1 NORTH 6");
    assertThat(desk.refuses(compacted.getParent().toString())).contains("is a Delta table");
  }

  /** Opens the table and works out July, with 1 MW, as an import does before it publishes. */
  private IORunnable readyToPublishJuly(Format format) throws IOException {
    Store store =
        Store.open(
            ZONE_LOAD,
            new org.apache.hadoop.fs.Path("file:" + desk.into()),
            format,
            HADOOP,
            desk.folder());
    YearMonth july = YearMonth.of(2006, 7);
    store.read(july, new Spool(ZONE_LOAD, desk.folder()), new Problems());
    Path file = Files.createTempFile(desk.folder(), "july", ".parquet");
    try (ParquetRows out =
        new ParquetRows(ZONE_LOAD.columns(), new org.apache.hadoop.fs.Path(file.toUri()), HADOOP)) {
      out.date(july.atDay(18)).whole(1).text("NORTH").micros(1_000_000).end();
    }
    return () -> store.publish(List.of(new Store.Staged(july, file, 1)));
  }

  private static void assertOvertaken(IORunnable slower) {
    assertThatThrownBy(slower::run)
        .isExactlyInstanceOf(IOException.class)
        .hasMessageEndingWith("during this import. Import again.");
  }

  @ParameterizedTest
  @CsvSource({"PARQUET, PARQUET", "DELTA, DELTA", "PARQUET, DELTA", "DELTA, PARQUET"})
  void theSlowerOfTwoImportsThatMakeATableFails(Format slow, Format quick) throws Exception {
    IORunnable slower = readyToPublishJuly(slow);
    desk.imports(load("7/18/2006,1,5"), "--format", quick.toString());
    assertOvertaken(slower);
    desk.imports(load("8/1/2006,1,6"));
    assertThat(rows(quick))
        .containsExactlyInAnyOrder("2006-07-18 1 NORTH 5", "2006-08-01 1 NORTH 6");
  }

  @ParameterizedTest
  @EnumSource
  void twoImportsClashOnlyOverAMonthThatBothChange(Format format) throws Exception {
    IORunnable slower = readyToPublishJuly(format);
    desk.imports(load("8/1/2006,1,6"), "--format", format.toString());
    slower.run();
    assertThat(rows(format))
        .containsExactlyInAnyOrder("2006-07-18 1 NORTH 1", "2006-08-01 1 NORTH 6");

    slower = readyToPublishJuly(format);
    desk.imports(load("7/18/2006,1,2"), "--replace");
    assertOvertaken(slower);
    assertThat(rows(format))
        .containsExactlyInAnyOrder("2006-07-18 1 NORTH 2", "2006-08-01 1 NORTH 6");
  }

  @Test
  void aChangeThatKeepsAFilesSizeAndTimeIsSeen() throws Exception {
    desk.imports(load("7/18/2006,1,5"));
    Path july = desk.into().resolve("zone_load/imported-2006-07.parquet");
    FileTime time = Files.getLastModifiedTime(july);
    IORunnable slower = readyToPublishJuly(Format.PARQUET);
    byte[] content = Files.readAllBytes(july);
    content[content.length / 2]++;
    Files.setLastModifiedTime(Files.write(july, content), time);
    assertOvertaken(slower);
  }

  @Test
  void anAlteredDeltaTableIsRefusedBeforeAnyTableChanges() throws Exception {
    desk.imports(load("7/18/2006,1,5"), "--format", "delta");
    Path table = desk.into().resolve("zone_load");
    String gas = desk.file("gas.csv", "Date,Price\n2006-07-18,6");

    new DeltaLog(table).set("delta.appendOnly", "true").commit();
    assertThat(desk.refuses(gas, load("7/19/2006,1,5"))).contains("has delta.appendOnly set");
    desk.imports(load("8/1/2006,1,6"));

    DeltaLog renaming = new DeltaLog(table).mapColumns();
    renaming.field("mw").put("name", "load");
    renaming.commit();
    assertThat(desk.refuses(gas, load("9/1/2006,1,5"))).contains("has a column load that");

    new DeltaLog(table)
        .writerFeature("checkConstraints")
        .set("delta.constraints.positive", "load > 0")
        .commit();
    assertThat(desk.refuses(gas, load("9/1/2006,1,5"))).contains("the CHECK constraint positive");
  }
}
