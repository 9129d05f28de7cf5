package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Processes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What was built on Java 17 and this Spark, run elsewhere. */
@EnabledOnOs(OS.LINUX)
class OtherVersionsIT {
  @TempDir private Path scratch;

  @Test
  @EnabledIfEnvironmentVariable(named = "JAVA_21_HOME", matches = ".+")
  void theArchiveGivesTheSameRowsOnJava21() throws Exception {
    Path results = scratch.resolve("results");
    try (Processes processes = new Processes(scratch)) {
      Cli run =
          processes
              .start(
                  Map.of(
                      "JAVA_HOME",
                      System.getenv("JAVA_21_HOME"),
                      "JAVA_OPTS",
                      "-showversion -XX:TieredStopAtLevel=1"),
                  Distribution.unpack(scratch, processes).launcher(),
                  List.of("run", "--input", inEveryFormat(), "--results", results))
              .succeed();
      assertThat(run.err()).contains("version \"21").doesNotContain("WARN", "Exception");
    }
    assertThat(Exports.of(results)).isEqualTo(Exports.ofEmbeddedRun(Exports.SAMPLE, scratch));
  }

  @Test
  void theSubmittedJarGivesTheSameRowsOnTheNextSpark() throws Exception {
    Path results = scratch.resolve("results");
    try (Processes processes = new Processes(scratch)) {
      Platform.of("next-spark", processes).linkInto(scratch.resolve("jars"));
      Cli run =
          processes
              .start(
                  Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
                  Processes.JAVA,
                  "@" + Path.of("jobs/jvm.options").toAbsolutePath(),
                  List.of(
                      "-Xmx1g",
                      "-XX:TieredStopAtLevel=1",
                      "-cp",
                      "jars/*",
                      "org.apache.spark.deploy.SparkSubmit"),
                  List.of("--master", "local[2]", "--conf", "spark.ui.enabled=false"),
                  List.of("--conf", "spark.databricks.delta.snapshotPartitions=2"),
                  Distribution.SUBMIT_JAR,
                  List.of(
                      "run",
                      "--input",
                      inEveryFormat(),
                      "--results",
                      results,
                      "--register",
                      "results"))
              .succeed();
      assertThat(run.err()).contains("Running Spark version 4.2.");
    }
    assertThat(Exports.of(results)).isEqualTo(Exports.ofEmbeddedRun(Exports.SAMPLE, scratch));
  }

  @Test
  void aSparkConnectSessionIsRefusedPlainly() throws Exception {
    try (Processes processes = new Processes(scratch);
        ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = "sc://127.0.0.1:" + silent.getLocalPort();
      Cli answer =
          Platform.of("connect", processes)
              .and(Distribution.SUBMIT_JAR)
              .start(List.of(), "OnConnect", address, processes)
              .succeed();
      assertThat(answer.out())
          .contains("Spark Connect, and so Databricks serverless, is not supported");

      for (String option :
          List.of(
              "--master=" + address,
              "--conf=spark.remote=" + address,
              "--conf=spark.api.mode=connect")) {
        assertThat(Cli.refuse("validate", "--input", Exports.SAMPLE, option))
            .contains("Spark Connect");
      }
    }
  }

  /** The sample, with its loads as Parquet and its prices as Delta: each has its own reader. */
  private Path inEveryFormat() throws IOException {
    Path input = scratch.resolve("market");
    Exports.copySample(input, Map.of("metered_load", "parquet", "energy_prices", "delta"));
    return input;
  }
}
