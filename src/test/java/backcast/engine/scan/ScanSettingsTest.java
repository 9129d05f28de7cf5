package backcast.engine.scan;

import static backcast.subjects.capacity.CapacityTables.LOAD_FORECAST;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.model.Months;
import backcast.model.Refusal;
import backcast.testing.Spark;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No setting of the session changes what is read. */
class ScanSettingsTest {
  private static final Map<String, String> UNUSUAL =
      Map.ofEntries(
          Map.entry("spark.sql.session.timeZone", "Asia/Tokyo"),
          Map.entry("spark.sql.caseSensitive", "true"),
          Map.entry("spark.sql.ansi.enabled", "false"),
          Map.entry("spark.sql.datetime.java8API.enabled", "true"),
          Map.entry("spark.sql.timestampType", "TIMESTAMP_NTZ"),
          Map.entry("spark.sql.parser.quotedRegexColumnNames", "true"),
          Map.entry("spark.sql.sources.partitionColumnTypeInference.enabled", "false"),
          Map.entry("spark.sql.sources.useV1SourceList", ""),
          Map.entry("spark.sql.parquet.mergeSchema", "true"),
          Map.entry("spark.sql.parquet.binaryAsString", "true"),
          Map.entry("spark.sql.parquet.filterPushdown", "false"),
          Map.entry("spark.sql.parquet.int96AsTimestamp", "false"),
          Map.entry("spark.sql.parquet.int96TimestampConversion", "true"),
          Map.entry("spark.sql.parquet.inferTimestampNTZ.enabled", "false"),
          Map.entry("spark.sql.parquet.datetimeRebaseModeInRead", "LEGACY"),
          Map.entry("spark.sql.parquet.int96RebaseModeInRead", "LEGACY"),
          Map.entry("spark.sql.columnVector.offheap.enabled", "true"),
          Map.entry("spark.sql.files.maxPartitionBytes", "700"));

  @TempDir static Path folder;

  @BeforeAll
  static void store() throws Exception {
    writer(
            "SELECT DATE '2006-07-18' operating_day, 1 operating_hour, 'DA' market, 'LOCAL' purpose, 5 mw, *"
                + " FROM VALUES ('U1', true, false), ('U2', false, true), ('U3', false, NULL)"
                + " t(resource, market_solution, was_online)")
        .partitionBy("market_solution", "was_online")
        .parquet(folder.resolve("rprs_awards").toString());
    String forecast = folder.resolve("load_forecast").toString();
    writer("SELECT TIMESTAMP '2006-07-18 05:00:00Z' interval_start, 1Y mw").parquet(forecast);
    writer("SELECT TIMESTAMP_NTZ '2006-07-18 01:00:00' interval_start, 2F mw").parquet(forecast);
    writer("SELECT DATE '2006-07-18' operating_day, 3S operating_hour, 3.5 MW, 1 `a.b`, 2 `A.C`")
        .parquet(forecast);
    Files.copy(
        Path.of("src/test/resources/parquet/pandas-zoned.parquet"), Path.of(forecast, "p.parquet"));
  }

  private static DataFrameWriter<Row> writer(String sql) {
    return Spark.session().sql(sql).coalesce(1).write().mode("append");
  }

  static List<Map<String, String>> settings() {
    Map<String, String> unusualByRows = new HashMap<>(UNUSUAL);
    unusualByRows.putAll(Scanned.BY_ROWS);
    return List.of(
        Map.of(),
        Scanned.BY_ROWS,
        Map.of("spark.sql.parquet.enableVectorizedReader", "false"),
        Map.of("spark.sql.codegen.wholeStage", "false"),
        UNUSUAL,
        unusualByRows);
  }

  @ParameterizedTest
  @MethodSource("settings")
  void foldersValuesAndTimesAreTheSame(Map<String, String> settings) throws Exception {
    YearMonth july = YearMonth.of(2006, 7);
    Scanned read =
        Scanned.under(
            settings,
            () -> {
              Object before = Spark.session().conf().getAll();
              Scanned scanned = Scanned.of(folder, new Months(july, july));
              assertThat((Object) Spark.session().conf().getAll()).isEqualTo(before);
              return scanned;
            });

    assertThat(read.errors()).isEmpty();
    assertThat(read.days().get(0).rows(RPRS_AWARDS))
        .map(
            row ->
                row.text("resource")
                    + " "
                    + row.flag("market_solution")
                    + " "
                    + (row.has("was_online") ? row.flag("was_online") : "-"))
        .containsExactlyInAnyOrder("U1 true false", "U2 false true", "U3 false -");
    assertThat(read.values(LOAD_FORECAST))
        .containsExactly(
            "2006-07-18 1 [] 1", "2006-07-18 2 [] 2", "2006-07-18 3 [] 3.5", "2006-07-18 15 [] 5");
  }

  @Test
  void aMisspeltWayToScanIsRefused() {
    assertThatThrownBy(
            () -> Scanned.under(Map.of(ScanSettings.SCAN, "row"), () -> Scanned.of(folder)))
        .isInstanceOf(Refusal.class)
        .hasMessage("spark.backcast.scan is 'row'. It may be batches or rows.");
  }
}
