package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.operations.MockS3.Handling;
import backcast.testing.Cli;
import backcast.testing.Processes;
import backcast.testing.Processes.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive with S3A added to it, on a mock of S3. */
@EnabledOnOs(OS.LINUX)
class S3IT {
  private static final String INPUT = MockS3.BUCKET + "/market";

  @TempDir private static Path scratch;
  private static Processes processes;
  private static Distribution archive;
  private static MockS3 s3;

  @BeforeAll
  static void start() throws Exception {
    processes = new Processes(scratch);
    archive = Distribution.unpack(scratch, processes);
    for (Path jar : MockS3.connector(processes).jars()) {
      Files.copy(
          jar,
          archive.home().resolve("lib").resolve(jar.getFileName()),
          StandardCopyOption.REPLACE_EXISTING);
    }
    s3 = new MockS3(scratch.resolve("s3"), processes);
    s3.upload(Exports.SAMPLE, "market");
  }

  @AfterAll
  static void stop() {
    processes.close();
    if (s3 != null) {
      s3.close();
    }
  }

  /** The second try is on a cluster that has no connector of its own. */
  @Test
  void ofTwoRunsThatClaimAtOnceOneExitsOneAndItsSecondTryLands() throws Exception {
    String results = MockS3.BUCKET + "/results";
    Function<String, List<String>> month =
        only ->
            List.of("run", "--input", INPUT, "--results", results, "--from", only, "--to", only);
    List<List<String>> runs = List.of(month.apply("2006-09"), month.apply("2006-10"));
    int loser = race("/results/runs", runs, "Another run is publishing");

    s3.handleWrites(key -> Handling.LOSE_REPLY);
    Cluster cluster = new Cluster(scratch.resolve("spark"), processes);
    Cli again = backcast(runs.get(loser), cluster.launcherOptions()).succeed();
    assertThat(s3.refused())
        .as("a commit sent twice")
        .anyMatch(key -> key.contains("/qse_hourly/_delta_log/"));
    assertThat(again.err()).doesNotContain("not safe");

    Path csv = scratch.resolve("csv");
    backcast(List.of("export", "--results", results, "--csv", csv)).succeed();
    assertThat(Exports.in(csv))
        .isEqualTo(Exports.ofEmbeddedRun(Exports.SAMPLE, scratch, "--to", "2006-10"));
  }

  @Test
  void ofTwoImportsThatCommitAtOnceOneExitsOneAndNoRowIsLost() throws Exception {
    List<List<String>> imports =
        List.of(importing("raced", "delta", 1), importing("raced", "delta", 2));
    int loser = race("/raced/load_forecast", imports, "Another program changed");

    assertThat(backcast(imports.get(loser)).succeed().out())
        .contains("1 row added")
        .doesNotContain("not safe");
    assertThat(backcast(importing("raced", "delta", 1, 2)).succeed().out())
        .contains("0 rows added");
  }

  @Test
  void aRunSaysSoWhenTheStoreIgnoresTheCondition() throws Exception {
    s3.handleWrites(key -> Handling.IGNORE_CONDITION);
    Cli run =
        backcast(
                List.of(
                    "run",
                    "--input",
                    Exports.SAMPLE,
                    "--results",
                    MockS3.BUCKET + "/lax",
                    "--rules",
                    "zonal",
                    "--to",
                    "2006-09",
                    "--json"))
            .succeed();
    assertThat(List.of(run.out(), run.err()))
        .allMatch(
            text ->
                text.contains(
                    "s3a://bucket/lax is not safe for two writers at once: the store ignores"));
  }

  @Test
  void anImportSaysSoWhenItCanSetNoCondition() throws Exception {
    List<String> off = List.of("--conf", "spark.hadoop.fs.s3a.create.conditional.enabled=false");
    assertThat(backcast(importing("old", "delta", 1), off).succeed().out())
        .contains("its connector makes no conditional writes");
    assertThat(backcast(importing("plain", "parquet", 1)).succeed().out()).contains("has no lock");
  }

  /** Holds each command's first commit to the table until the other's comes. Returns who lost. */
  private static int race(String table, List<List<String>> commands, String complaint)
      throws Exception {
    String first = "/bucket" + table + "/_delta_log/00000000000000000000.json";
    CountDownLatch both = new CountDownLatch(2);
    s3.handleWrites(
        key -> {
          if (key.equals(first)) {
            both.countDown();
            both.await();
          }
          return Handling.HONOUR;
        });
    List<Child> racers = List.of(backcast(commands.get(0)), backcast(commands.get(1)));
    for (Child racer : racers) {
      racer.await(
          "both commit",
          () ->
              both.getCount() == 0
                  || racers.stream().anyMatch(other -> !other.process().isAlive()));
    }
    while (both.getCount() > 0) {
      both.countDown();
    }
    List<Cli> ends = List.of(racers.get(0).finish(), racers.get(1).finish());
    assertThat(ends).map(Cli::status).as(ends.toString()).containsExactlyInAnyOrder(0, 1);
    assertThat(s3.refused()).contains(first);
    int loser = ends.get(0).status() == 1 ? 0 : 1;
    assertThat(ends.get(loser).err()).contains(complaint);
    return loser;
  }

  private static List<String> importing(String into, String format, int... hours)
      throws IOException {
    StringBuilder rows = new StringBuilder("operating_day,operating_hour,mw\n");
    IntStream.of(hours).forEach(hour -> rows.append("2006-07-01," + hour + ",40000\n"));
    Path file =
        Files.writeString(
            Files.createTempDirectory(scratch, "rows").resolve("load_forecast.csv"), rows);
    return List.of(
        "import", file.toString(), "--into", MockS3.BUCKET + "/" + into, "--format", format);
  }

  private static Child backcast(List<?> command) throws IOException {
    return backcast(command, List.of());
  }

  private static Child backcast(List<?> command, List<String> options) throws IOException {
    return processes.start(
        Map.of("SPARK_LOCAL_IP", "127.0.0.1"), archive.launcher(), command, options, s3.options());
  }
}
