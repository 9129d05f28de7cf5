package backcast.engine.scan;

import static backcast.subjects.capacity.CapacityTables.LOAD_FORECAST;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parquet from pandas, Arrow and their like reads alike in a run and in an import. */
class OtherWritersTest {
  private static final List<String> FORECAST = List.of("2006-07-18 15 [] 5");

  @TempDir Path folder;

  private Path store(String sample, String name) throws IOException {
    Path file = folder.resolve("in").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.copy(Path.of("src/test/resources/parquet", sample + ".parquet"), file);
  }

  private void assertReadAndImported(Path file) throws IOException {
    Cli.succeed("import", file, "--table", "load_forecast", "--into", folder.resolve("out"));
    for (String input : List.of("in", "out")) {
      Scanned read = Scanned.of(folder.resolve(input));
      assertThat(read.errors()).isEmpty();
      assertThat(read.values(LOAD_FORECAST)).isEqualTo(FORECAST);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pandas-zoneless",
        "pandas-zoned",
        "fastparquet-zoneless",
        "fastparquet-zoned",
        "arrow-zoneless",
        "unsaid-local",
        "unsaid-utc",
        "unsaid-day",
        "gzip",
        "lz4",
        "zstd",
        "null-column"
      })
  void theHourIsTheOneThatWasMeant(String sample) throws IOException {
    assertReadAndImported(store(sample, "load_forecast.parquet"));
  }

  @Test
  void importRefusesATableWhoseLogSaysWhichFilesCount() throws IOException {
    store("gzip", "hudi/2006/07/a.parquet");
    Files.createDirectory(folder.resolve("in/hudi/.hoodie"));
    assertThat(Cli.refuse("import", folder.resolve("in"), "--into", folder.resolve("out")))
        .contains("in/hudi is a Hudi table");
  }

  @Test
  void sparksOwnInt96IsUtc() throws IOException {
    Path table = folder.resolve("in/load_forecast");
    Spark.session()
        .sql("SELECT TIMESTAMP '2006-07-18 19:00:00Z' interval_start, 5 mw")
        .write()
        .parquet(table.toString());
    assertReadAndImported(table);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2006-07-18T14:00.parquet", "at 14:00 [1]/a:b {2}+%20é.parquet"})
  void aFilesNameMayHoldAnyCharacter(String name) throws Exception {
    assertReadAndImported(store("gzip", "load_forecast/" + name));
    assertThat(
            Scanned.under(Scanned.BY_ROWS, () -> Scanned.of(folder.resolve("in")))
                .values(LOAD_FORECAST))
        .isEqualTo(FORECAST);
  }

  @ParameterizedTest
  @CsvSource({
    "unsaid, does not say whether it is UTC or Central time: store it as INT64",
    "spark-then-arrow, does not say whether it is UTC or Central time",
    "brotli, has Brotli compression",
    "fastparquet-lz4, LZ4",
    "no-columns, has no columns"
  })
  void whatCannotBeReadIsRefusedForItsCause(String sample, String cause) throws IOException {
    Path file = store(sample, "load_forecast.parquet");
    assertThat(Cli.refuse("validate", "--input", file.getParent()))
        .contains(cause, "load_forecast.parquet");
    assertThat(
            Cli.refuse("import", file, "--table", "load_forecast", "--into", folder.resolve("out")))
        .contains(cause, "load_forecast.parquet");
  }
}
