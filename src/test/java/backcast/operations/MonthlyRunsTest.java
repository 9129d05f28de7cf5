package backcast.operations;

import static backcast.operations.Exports.SAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Spark;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonthlyRunsTest {
  @TempDir private Path scratch;
  private Path input;
  private Path results;

  @BeforeEach
  void copyTheSample() throws IOException {
    input = scratch.resolve("input");
    results = scratch.resolve("results");
    PathUtils.copyDirectory(SAMPLE, input);
  }

  /**
   * HARBOR_ST starts in the first hour of October, so what it earned on its ramp is in September.
   */
  @Test
  void monthByMonthEqualsAllAtOnce() throws IOException {
    for (String month : List.of("2006-10", "2006-09", "2006-11")) {
      Cli.succeed("run", "--input", input, "--results", results, "--from", month, "--to", month);
    }
    var atOnce = Exports.ofEmbeddedRun(input, scratch);
    assertThat(Exports.of(results)).isEqualTo(atOnce);

    // The ramp counts: without September's meter readings, October comes out otherwise.
    dropLines("metered_generation.csv", "2006-09-30");
    Cli.succeed(
        "run", "--input", input, "--results", results, "--from", "2006-10", "--to", "2006-10");
    assertThat(Exports.of(results).get("resource_hourly.csv"))
        .isNotEqualTo(atOnce.get("resource_hourly.csv"));
  }

  @Test
  void aCorrectionRemovesRowsAndTheRunsTableShowsWhichInputChanged() throws IOException {
    JsonNode summary = json(Cli.succeed("run", "--input", input, "--results", results, "--json"));
    assertThat(Exports.of(results).get("resource_hourly.csv"))
        .anyMatch(line -> line.matches(".*2006-10-17.*OOMC.*"));

    dropLines("oomc_instructions.csv", "2006-10-17");
    Cli.succeed(
        "run", "--input", input, "--results", results, "--from", "2006-10", "--to", "2006-10");
    assertThat(Exports.of(results).get("resource_hourly.csv"))
        .noneMatch(line -> line.matches(".*2006-10-17.*OOMC.*"));
    assertThat(Exports.of(results)).isEqualTo(Exports.ofEmbeddedRun(input, scratch));

    JsonNode runs = json(Cli.succeed("runs", "--results", results, "--json"));
    assertThat(runs.at("/0/id")).isEqualTo(summary.get("id"));
    assertThat(runs.at("/0/row_counts/market_monthly").asInt())
        .as("3 months, 5 rule sets")
        .isEqualTo(15);
    assertThat(runs.at("/0/inputs/oomc_instructions"))
        .isNotEqualTo(runs.at("/1/inputs/oomc_instructions"));
    assertThat(runs.at("/0/inputs/resources"))
        .isNotEmpty()
        .isEqualTo(runs.at("/1/inputs/resources"));
  }

  @Test
  void aTruncatedParquetFileIsNamedAndEarlierResultsAreWhole() throws IOException {
    Path csv = input.resolve("metered_load.csv");
    Path parquet = input.resolve("metered_load");
    Spark.session()
        .read()
        .option("header", true)
        .option("inferSchema", true)
        .csv(csv.toString())
        .write()
        .parquet(parquet.toString());
    Files.delete(csv);
    Cli.succeed("run", "--input", input, "--results", results);
    var before = Exports.of(results);

    Path file;
    try (Stream<Path> files = Files.list(parquet)) {
      file = files.filter(path -> path.toString().endsWith(".parquet")).findFirst().orElseThrow();
    }
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    Cli refused = Cli.run("run", "--input", input, "--results", results, "--json");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err())
        .contains(file.getFileName().toString(), "Nothing was published.")
        .doesNotContain("Exception");
    assertThat(json(refused).get("status").asText()).isEqualTo("refused");
    assertThat(Exports.of(results)).isEqualTo(before);
    assertThat(results).isDirectoryNotContaining("glob:**/_staging-*");
  }

  @Test
  void aMasterThatNeedsSparkSubmitIsRefused() {
    assertThat(Cli.refuse("run", "--input", input, "--results", results, "--master", "yarn"))
        .contains("'yarn'", "use spark-submit");
  }

  private void dropLines(String table, String start) throws IOException {
    Path file = input.resolve(table);
    Files.write(
        file, Files.readAllLines(file).stream().filter(line -> !line.startsWith(start)).toList());
  }

  private static JsonNode json(Cli command) throws IOException {
    return new ObjectMapper().readTree(command.out());
  }
}
