package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import backcast.testing.Cli;
import backcast.testing.Processes;
import backcast.testing.Processes.Child;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The monthly script and the jar for spark-submit, on Hadoop's own mini-clusters. */
@EnabledOnOs(OS.LINUX)
class YarnIT {
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * YARN ends containers by signalling process groups. In a PID namespace of its own it can reach
   * no other process, and no container outlives it. The shell is there to collect orphans.
   */
  private static final List<String> APART =
      List.of(
          "unshare",
          "--map-current-user",
          "--pid",
          "--fork",
          "--mount-proc",
          "--kill-child",
          "bash",
          "-c",
          "\"$@\"; exit",
          "bash");

  @TempDir private static Path scratch;
  private static Processes processes;
  private static Path spark;
  private static FileSystem hdfs;

  @BeforeAll
  static void start() throws Exception {
    processes = new Processes(scratch);
    Cli trial = processes.start(Map.of(), APART, "true").finish();
    assumeTrue(trial.status() == 0, "YARN is not started without a PID namespace: " + trial.err());
    spark = scratch.resolve("spark");
    Path conf = Files.createDirectories(spark.resolve("conf"));
    Platform jars = Platform.of("spark", processes);
    jars.linkInto(spark.resolve("jars"));
    int port =
        jars.and(Platform.of("hadoop", processes).jars().toArray(Path[]::new))
            .serve(APART, "LoopbackHadoop", conf, processes);
    hdfs = FileSystem.newInstance(URI.create("hdfs://127.0.0.1:" + port), new Configuration());

    List<String> defaults =
        new ArrayList<>(
            List.of(
                "spark.master yarn",
                "spark.yarn.jars local:" + spark.resolve("jars") + "/*",
                "spark.yarn.report.interval 200ms",
                "spark.yarn.am.waitTime 15min",
                "spark.network.timeout 15min",
                "spark.driver.host 127.0.0.1",
                "spark.driver.bindAddress 127.0.0.1",
                "spark.ui.enabled false",
                "spark.driver.memory 600m",
                "spark.executor.memory 600m",
                "spark.executor.instances 1"));
    for (String process : List.of("driver", "executor", "yarn.am")) {
      defaults.add(
          "spark."
              + process
              + ".extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData");
    }
    for (String container : List.of("spark.yarn.appMasterEnv.", "spark.executorEnv.")) {
      defaults.add(container + "SPARK_LOCAL_IP 127.0.0.1");
      defaults.add(container + "AWS_EC2_METADATA_DISABLED true");
    }
    Files.write(conf.resolve("spark-defaults.conf"), defaults);
  }

  @AfterAll
  static void stop() throws IOException {
    processes.close();
    if (hdfs != null) {
      hdfs.close();
    }
  }

  /** October comes from S3, through a connector that only --jars brings. */
  @Test
  void aMonthInClientModeAndOneInClusterModeGiveEmbeddedSparksRows() throws Exception {
    hdfs.copyFromLocalFile(
        new org.apache.hadoop.fs.Path(Exports.SAMPLE.toUri()),
        new org.apache.hadoop.fs.Path("/market"));
    JsonNode september =
        JSON.readTree(
            monthly(List.of(), "2006-09", "--input", "/market", "--results", "/results")
                .succeed()
                .out());
    assertThat(september.get("status").asText()).isEqualTo("published");
    assertThat(september.get("warnings").toString()).doesNotContain("not safe");

    try (MockS3 s3 = new MockS3(scratch.resolve("s3"), processes)) {
      s3.upload(Exports.SAMPLE, "market");
      List<String> options = new ArrayList<>(s3.options());
      options.add("--deploy-mode cluster --jars");
      options.add(
          String.join(
              ",",
              MockS3.connector(processes).jars().stream().map(jar -> "local:" + jar).toList()));
      JsonNode october =
          JSON.readTree(
              monthly(
                      options,
                      "2006-10",
                      "--input",
                      MockS3.BUCKET + "/market",
                      "--results",
                      "/results")
                  .succeed()
                  .out());
      assertThat(october.get("status").asText()).isEqualTo("published");
      assertThat(october.get("first_month").asText()).isEqualTo("2006-10");
    }

    Path csv = scratch.resolve("csv");
    Cli.succeed("export", "--results", hdfs.getUri() + "/results", "--csv", csv);
    assertThat(Exports.in(csv))
        .isEqualTo(Exports.ofEmbeddedRun(Exports.SAMPLE, scratch, "--to", "2006-10"));
  }

  @Test
  void aRefusalInClusterModeExitsTwoWithItsReason() throws Exception {
    Cli run =
        monthly(
                List.of("--deploy-mode", "cluster"),
                "2006-09",
                "--input",
                "/nowhere",
                "--results",
                "/refused")
            .finish();

    assertThat(run.status()).as(run.err()).isEqualTo(2);
    JsonNode summary = JSON.readTree(run.out());
    assertThat(summary.get("status").asText()).isEqualTo("refused");
    assertThat(summary.get("errors").get(0).asText())
        .isEqualTo("The input folder /nowhere does not exist.");
    assertThat(run.err()).contains("final status: FAILED", "Nothing was published.");
    assertThat(hdfs.listStatus(new org.apache.hadoop.fs.Path(".backcast"))).isEmpty();
  }

  private static Child monthly(List<String> submitOptions, String... arguments) throws IOException {
    // What bin/spark-submit runs.
    Path submit =
        Files.writeString(
            scratch.resolve("spark-submit"),
            "exec \"$JAVA_HOME/bin/java\" \"@$JVM_OPTIONS\" -Xmx600m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
                + " -cp \"$HADOOP_CONF_DIR:$SPARK_HOME/jars/*\" org.apache.spark.deploy.SparkSubmit \"$@\"\n");
    Path jar =
        Files.copy(
            Distribution.SUBMIT_JAR,
            scratch.resolve("backcast-spark.jar"),
            StandardCopyOption.REPLACE_EXISTING);
    return processes.start(
        Map.of(
            "BACKCAST_SUBMIT", "sh " + submit + " " + String.join(" ", submitOptions) + " " + jar,
            "JVM_OPTIONS", Path.of("jobs/jvm.options").toAbsolutePath().toString(),
            "SPARK_HOME", spark.toString(),
            "HADOOP_CONF_DIR", spark.resolve("conf").toString(),
            "SPARK_LOCAL_IP", "127.0.0.1"),
        Path.of("jobs/monthly").toAbsolutePath(),
        List.of(arguments));
  }
}
