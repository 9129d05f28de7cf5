package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Processes;
import backcast.testing.Processes.Child;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ClusterIT {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir private static Path scratch;
  private static Processes processes;
  private static Distribution distribution;
  private static Cluster cluster;

  @BeforeAll
  static void start() throws Exception {
    processes = new Processes(scratch);
    distribution = Distribution.unpack(scratch, processes);
    cluster = new Cluster(scratch.resolve("spark"), processes);
  }

  @AfterAll
  static void stop() {
    processes.close();
  }

  @Test
  void sparkSubmitGivesEmbeddedSparksRowsAndKeepsTheClustersSettings() throws Exception {
    Path results = scratch.resolve("submitted");
    Cli run =
        cluster
            .submit(
                Distribution.SUBMIT_JAR,
                "run",
                "--input",
                Exports.SAMPLE,
                "--results",
                results,
                "--json")
            .succeed();

    assertThat(JSON.readTree(run.out()).get("status").asText()).isEqualTo("published");
    assertThat(Exports.of(results)).isEqualTo(Exports.ofEmbeddedRun(Exports.SAMPLE, scratch));
    JsonNode settings =
        JSON.readTree(events("EnvironmentUpdate").findFirst().orElseThrow())
            .get("Spark Properties");
    assertThat(settings.get("spark.master").asText()).startsWith("spark://");
    assertThat(settings.get("spark.sql.shuffle.partitions").asText()).isEqualTo("7");
    assertThat(settings.fieldNames())
        .toIterable()
        .doesNotContain(
            "spark.shuffle.compress", "spark.hadoop.fs.file.impl", "spark.driver.bindAddress");
  }

  /** Clusters often default to Kryo, and spark-submit loads our classes apart from Spark's. */
  @Test
  void aBadRowIsReportedPlainlyUnderKryo() throws Exception {
    Path input = scratch.resolve("broken");
    PathUtils.copyDirectory(Exports.SAMPLE, input);
    Files.writeString(
        input.resolve("load_forecast.csv"), "operating_day,operating_hour,mw\n2006-09-12,1,lots\n");

    Cli run =
        cluster
            .submit(
                "--conf",
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                Distribution.SUBMIT_JAR,
                "run",
                "--input",
                input,
                "--results",
                scratch.resolve("refused"))
            .finish();

    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains("load_forecast.csv line 2");
  }

  @Test
  void killingAnExecutorAsItWritesChangesNoRow() throws Exception {
    Path input = scratch.resolve("market");
    Cli.succeed("simulate", "--into", input, "--qses", 12, "--from", "2006-06", "--to", "2006-09");
    Path results = scratch.resolve("interrupted");

    Child run =
        cluster.submit(Distribution.SUBMIT_JAR, "run", "--input", input, "--results", results);
    run.await("the run begin", () -> Files.exists(results));
    run.await(
        "an executor write results",
        () ->
            cluster
                .executors()
                .filter(
                    executor ->
                        Linux.openFiles(executor).stream()
                            .anyMatch(file -> file.contains("/_staging-")))
                .findFirst()
                .map(ProcessHandle::destroyForcibly)
                .orElse(false));
    run.succeed();

    assertThat(events("TaskEnd"))
        .as("a task lost with its executor")
        .anyMatch(event -> event.contains("ExecutorLostFailure"));
    assertThat(Exports.of(results)).isEqualTo(Exports.ofEmbeddedRun(input, scratch));
  }

  @Test
  void theLauncherSendsExecutorsWhatTheyLackEvenDelta() throws Exception {
    Path input = scratch.resolve("with-delta");
    Exports.copySample(input, Map.of("energy_prices", "delta"));
    Path results = scratch.resolve("launched");

    processes
        .start(
            Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
            distribution.launcher(),
            cluster.launcherOptions(),
            List.of("run", "--input", input, "--results", results),
            List.of("--conf", "spark.databricks.delta.snapshotPartitions=2"))
        .succeed();

    assertThat(Exports.of(results)).isEqualTo(Exports.ofEmbeddedRun(Exports.SAMPLE, scratch));
    assertThat(events("ExecutorAdded")).hasSize(2);
  }

  /** The solver runs on executors; the report needs the chart library and POI. */
  @Test
  void theRelocatedLibrariesProcureAndReport() throws Exception {
    Path input = scratch.resolve("with-bids");
    Cli.succeed(
        "simulate",
        "--into",
        input,
        "--qses",
        4,
        "--bids",
        "--units",
        12,
        "--from",
        "2006-07",
        "--to",
        "2006-07");
    Path here = scratch.resolve("bought-here");
    Path there = scratch.resolve("bought-there");
    Cli.succeed("procure", "--input", input, "--into", here, "--text", "early");
    cluster
        .submit(
            Distribution.SUBMIT_JAR,
            "procure",
            "--input",
            input,
            "--into",
            there,
            "--text",
            "early")
        .succeed();
    for (Path bought : List.of(here, there)) {
      Cli.succeed(
          "run",
          "--input",
          input,
          "--input",
          bought,
          "--results",
          bought + "-results",
          "--rules",
          "zonal,prr666");
    }
    Path results = Path.of(there + "-results");
    assertThat(Exports.of(results)).isEqualTo(Exports.of(Path.of(here + "-results")));

    cluster
        .submit(
            Distribution.SUBMIT_JAR,
            "report",
            "--results",
            results,
            "--html",
            "report.html",
            "--xlsx",
            "report.xlsx")
        .succeed();
    assertThat(Files.readString(scratch.resolve("report.html")).contains("echarts")).isTrue();
    try (Workbook book = WorkbookFactory.create(scratch.resolve("report.xlsx").toFile())) {
      assertThat(book.getNumberOfSheets()).isGreaterThan(1);
    }
  }

  private static Stream<String> events(String kind) throws Exception {
    return cluster.lastEvents().stream()
        .filter(event -> event.startsWith("{\"Event\":\"SparkListener" + kind + "\""));
  }
}
