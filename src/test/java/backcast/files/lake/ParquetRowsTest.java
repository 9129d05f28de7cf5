package backcast.files.lake;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.Column;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two independent readers check every value against its row number. */
class ParquetRowsTest {
  private static final List<Column> COLUMNS =
      List.of(
          Column.number("n"),
          Column.DAY,
          Column.of("whole", Column.Type.COUNT).orEmpty(),
          Column.text("name").orEmpty(),
          Column.money("cents").orEmpty(),
          Column.flag("flag").orEmpty(),
          Column.text("never").orEmpty());

  private static final String IS_RIGHT =
      """
      operating_day = DATE '2006-07-18' + CAST(floor(n / 1000) AS INT)
      AND whole IS NOT DISTINCT FROM CASE WHEN n >= 20000 THEN n % 97 END
      AND name IS NOT DISTINCT FROM CASE WHEN n % 5 > 0 THEN concat('É', CAST(n % 700 AS INT)) END
      AND cents IS NOT DISTINCT FROM CASE WHEN n % 7 > 0 THEN -n * 1000 END
      AND flag IS NOT DISTINCT FROM CASE WHEN n % 11 > 0 THEN n % 3 = 0 END
      AND never IS NULL
      """;

  /** Polars cannot read a dictionary page with nothing in it. */
  @Test
  void aColumnWithNoValuesHasNoDictionary(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("rows.parquet");
    try (ParquetRows out =
        new ParquetRows(
            COLUMNS, new org.apache.hadoop.fs.Path(file.toUri()), new Configuration())) {
      out.micros(1).date(LocalDate.EPOCH).empty().empty().empty().empty().empty().end();
    }
    try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file))) {
      assertThat(reader.getRowGroups().get(0).getColumns().subList(2, COLUMNS.size()))
          .noneMatch(ColumnChunkMetaData::hasDictionaryPage);
    }
  }

  @Test
  void aFileHoldsNothingOfItsStoreUntilARowGroupIsWritten(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("rows.parquet");
    try (ParquetRows out =
        new ParquetRows(
            COLUMNS, new org.apache.hadoop.fs.Path(file.toUri()), new Configuration())) {
      out.micros(1).date(LocalDate.EPOCH).empty().empty().empty().empty().empty().end();
      assertThat(file).doesNotExist();
    }
    assertThat(file).content(StandardCharsets.ISO_8859_1).startsWith("PAR1").endsWith("PAR1");
  }

  /** No rows, part of a page, and many pages. */
  @ParameterizedTest
  @ValueSource(ints = {0, 9, 70_000})
  void sparkAndDuckDbReadWhatWasWritten(int rows, @TempDir Path folder)
      throws IOException, SQLException {
    Path file = folder.resolve("rows.parquet");
    try (ParquetRows out =
        new ParquetRows(
            COLUMNS, new org.apache.hadoop.fs.Path(file.toUri()), new Configuration())) {
      for (int n = 0; n < rows; n++) {
        out.micros(n * 1_000_000L).date(LocalDate.of(2006, 7, 18).plusDays(n / 1000));
        (n >= 20_000 ? out.whole(n % 97) : out.empty()).text(n % 5 > 0 ? "É" + n % 700 : null);
        if (n % 7 > 0) {
          out.cents(-n * 100_000L);
        } else {
          out.empty();
        }
        (n % 11 > 0 ? out.flag(n % 3 == 0) : out.empty()).empty().end();
      }
    }

    // The second filter is answered from statistics and dictionaries, so they must be right too.
    long[] expected = {rows, rows > 1 ? (rows - 2) / 700 + 1 : 0};
    List<String> filters = List.of(IS_RIGHT, "name = 'É1' AND never IS NULL AND n >= 0");
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = duck.createStatement()) {
      for (int i = 0; i < filters.size(); i++) {
        try (ResultSet count =
            sql.executeQuery(
                "SELECT count(DISTINCT n) FROM read_parquet('"
                    + file
                    + "') WHERE "
                    + filters.get(i))) {
          count.next();
          assertThat(count.getLong(1)).isEqualTo(expected[i]);
        }
        assertThat(Spark.session().read().parquet(file.toString()).where(filters.get(i)).count())
            .isEqualTo(expected[i]);
      }
    }
  }
}
