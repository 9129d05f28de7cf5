package backcast.engine.scan;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.Months;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways that Spark and its like store a table all read as the same rows. */
class StoredTablesTest {
  private static final String LOAD =
      "SELECT * FROM VALUES (DATE '2006-07-18', 1, '007', 'A/B', 1.5), (DATE '2006-08-01', 96, '007', 'NORTH', -2.25)"
          + " t(operating_day, settlement_interval, qse, zone, mwh)";
  private static final List<String> ROWS =
      List.of("2006-07-18 1 [007, A/B] 1.5", "2006-08-01 96 [007, NORTH] -2.25");

  private final SparkSession spark = Spark.session();
  private Path folder;
  private Scanned read;

  @BeforeEach
  void awkwardFolder(@TempDir Path temporary) {
    folder = temporary.resolve("my data [1] 100%");
  }

  private DataFrameWriter<Row> writer(String sql) {
    return spark.sql(sql).coalesce(1).write().mode("append");
  }

  private String load() {
    return folder.resolve("metered_load").toString();
  }

  private List<String> read(Months months) throws IOException {
    read = Scanned.of(folder, months);
    return read.values(METERED_LOAD);
  }

  private List<String> readClean(Months months) throws IOException {
    List<String> rows = read(months);
    assertThat(read.errors()).isEmpty();
    return rows;
  }

  @ParameterizedTest
  @ValueSource(strings = {"parquet", "csv"})
  void aPartitionedFolderKeepsNamesAsText(String format) throws IOException {
    writer(LOAD)
        .format(format)
        .option("header", true)
        .partitionBy("operating_day", "qse", "zone")
        .save(load());

    assertThat(readClean(Months.ALL)).isEqualTo(ROWS);
  }

  @Test
  void aDeltaTableIsReadWithoutItsDeletedRows(@TempDir Path plain) throws IOException {
    folder = plain;
    writer(LOAD + " UNION ALL SELECT DATE '2006-08-01', 2, 'GONE', 'NORTH', 1")
        .format("delta")
        .option("delta.enableDeletionVectors", "true")
        .partitionBy("operating_day")
        .save(load());
    spark.sql("DELETE FROM delta.`" + load() + "` WHERE qse = 'GONE'");

    assertThat(readClean(new Months(YearMonth.of(2006, 8), YearMonth.of(2006, 8))))
        .isEqualTo(ROWS.subList(1, 2));
  }

  @Test
  void aDeltaTableFurtherDownIsReadThroughItsLog(@TempDir Path plain) throws IOException {
    folder = plain;
    String delta = load() + "/zone=NORTH";
    String row = "SELECT DATE '2006-08-01' operating_day, '007' qse, -2.25 mwh, ";
    writer(row + "1 settlement_interval").format("delta").save(delta);
    writer(row + "96 settlement_interval").format("delta").mode("overwrite").save(delta);
    writer(LOAD + " WHERE zone = 'A/B'").parquet(load() + "/july");

    assertThat(readClean(Months.ALL)).isEqualTo(ROWS);
  }

  @Test
  void anOptionalColumnOfAnUnreadableTypeIsNotTakenForEmpty() throws IOException {
    writer(
            "SELECT DATE '2006-07-18' operating_day, 1 operating_hour, 'DA' market, 'LOCAL' purpose, 5 mw, 'U' resource, array(9) hourly_bid")
        .parquet(folder.resolve("rprs_awards").toString());

    read(Months.ALL);

    assertThat(read.errors())
        .singleElement()
        .asString()
        .contains("column hourly_bid is not stored as a plain number");
  }

  @Test
  void eachFileMayHaveItsOwnTypesAndColumnOrder() throws IOException {
    List<String> numbers =
        List.of(
            "CAST(2.0000005 AS DOUBLE)",
            "CAST(0.1 AS DOUBLE)",
            "CAST(1234.567 AS FLOAT)",
            "3",
            "4L",
            "CAST(-1.0000005 AS DECIMAL(30, 10))",
            "CAST(1.25 AS DECIMAL(5, 2))",
            "'7.5'");
    for (int i = 0; i < numbers.size(); i++) {
      writer(
              "SELECT "
                  + numbers.get(i)
                  + " mwh, 'Z' zone, 'Q' qse, array(1) extra, "
                  + (i + 1)
                  + "L settlement_interval, '2006-07-18' operating_day")
          .parquet(load());
    }

    assertThat(readClean(Months.ALL))
        .map(row -> row.substring(row.lastIndexOf(' ') + 1))
        .containsExactly("2.000001", "0.1", "1234.567", "3", "4", "-1.000001", "1.25", "7.5");
  }

  @Test
  void anOptionalColumnThatOnlyOneFileHasIsKept() throws IOException {
    String award =
        "SELECT DATE '2006-07-18' operating_day, 1 operating_hour, 'DA' market, 'LOCAL' purpose, 5 mw, ";
    writer(award + "'U1' resource").parquet(folder.resolve("rprs_awards").toString());
    writer(award + "'U2' resource, 9 hourly_bid").parquet(folder.resolve("rprs_awards").toString());

    readClean(Months.ALL);

    assertThat(read.days().get(0).rows(RPRS_AWARDS))
        .map(row -> row.text("resource") + " " + row.decimalOrNull("hourly_bid"))
        .containsExactlyInAnyOrder("U1 null", "U2 9.000000");
  }

  @Test
  void hourEndingInParquetIsNotTakenForElapsedTime() throws IOException {
    writer(
            "SELECT DATE '2006-10-29' operating_day, 3 hour_ending, 1 settlement_interval, 'Q' qse, 'Z' zone, 1 mwh")
        .parquet(load());

    assertThat(readClean(Months.ALL)).containsExactly("2006-10-29 13 [Q, Z] 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      DATE '2006-07-18', 1, '007', 'A/B', 9 | duplicate key: operating_day 2006-07-18, settlement_interval 1, qse 007, zone A/B appears twice (metered_load/part-
      DATE '2006-04-02', 93, 'Q', 'Z', 1 | 93
      DATE '2006-07-18', 0, 'Q', 'Z', 1 | interval
      CAST(NULL AS DATE), 1, 'Q', 'Z', 1 | operating_day
      DATE '2006-07-18', 1, '', 'Z', 1 | qse
      DATE '2006-07-18', 1, 'Q', 'Z', CAST(NULL AS DOUBLE) | mwh
      DATE '2006-07-18', 1, 'Q', 'Z', CAST('NaN' AS DOUBLE) | NaN
      DATE '2006-07-18', 1, 'Q', 'Z', 9000000000000000L | 12 digits
      DATE '2006-07-18', 1, 'Q', 'North', 1 | the zone names 'NORTH' (in metered_load) and 'North' (in metered_load) differ only by case
      """)
  void aBadParquetRowIsReported(String values, String message) throws IOException {
    writer(LOAD).parquet(load());
    writer(
            "SELECT * FROM VALUES ("
                + values
                + ") t(operating_day, settlement_interval, qse, zone, mwh)")
        .parquet(load());

    read(Months.ALL);

    assertThat(read.errors())
        .singleElement()
        .asString()
        .startsWith("metered_load: ")
        .contains(message);
  }

  @Test
  void rowsOutsideTheMonthsAreNotChecked() throws IOException {
    writer(
            LOAD
                + " UNION ALL SELECT DATE '2006-09-01', 999, 'Q', 'Z', NULL UNION ALL SELECT DATE '2006-07-31', 999, 'Q', 'Z', NULL")
        .parquet(load());

    assertThat(readClean(new Months(YearMonth.of(2006, 8), YearMonth.of(2006, 8))))
        .isEqualTo(ROWS.subList(1, 2));
  }

  @Test
  void nothingInTheFolderIsPassedOverSilently() throws IOException {
    writer(LOAD).parquet(load());
    Files.writeString(folder.resolve("metered_load/july.xlsx"), "a workbook");
    Files.writeString(folder.resolve("metered_load/cut.parquet"), "PAR1 and then nothing");
    Files.writeString(folder.resolve("trade.csv"), "");
    Files.writeString(folder.resolve("fuel_prices.csv"), "price_date,price\n");
    Files.createDirectory(folder.resolve("fuel_prices"));

    read(Months.ALL);

    assertThat(String.join("\n", read.errors()))
        .contains(
            "july.xlsx is neither Parquet nor CSV",
            "cut.parquet: the Parquet file is damaged or cut short",
            "more than once, as fuel_prices and fuel_prices.csv");
    assertThat(read.warnings())
        .containsExactly("input: trade.csv is not named for an input table, and was not read.");
  }
}
