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
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, used as an operator uses it. */
@EnabledOnOs(OS.LINUX)
class ArchiveIT {
  /** The modules of a Java runtime, without the compiler or any other tool of a JDK. */
  private static final String ONLY_A_JRE =
      "--limit-modules java.se,jdk.unsupported,jdk.security.auth,jdk.management";

  @TempDir private static Path scratch;
  private static Processes processes;
  private static Distribution archive;
  private static Path sample;

  @BeforeAll
  static void unpack() throws Exception {
    processes = new Processes(scratch);
    archive = Distribution.unpack(scratch, processes);
    sample = archive.home().resolve("data-samples/market");
  }

  @AfterAll
  static void stop() {
    processes.close();
  }

  @Test
  void itHoldsTheManualAndNoTestLibrary() throws Exception {
    assertThat(archive.home().resolve("docs/reference/operations.md")).exists();
    assertThat(archive.libraries())
        .map(jar -> jar.getFileName().toString())
        .anyMatch(name -> name.startsWith("spark-sql"))
        .noneMatch(
            name ->
                name.matches(
                    ".*(duckdb|junit|assertj|archunit|selenium|spark-testing|spark-hive).*"));
  }

  @Test
  void itKeepsItsClassesReadyFromTheFirstUseOn(@TempDir Path own) throws Exception {
    // Java 17 keeps no class from a jar whose path has a space.
    Distribution fresh =
        new Distribution(
            Files.move(Distribution.unpack(own, processes).home(), own.resolve("plain")));
    Files.delete(fresh.home().resolve("cache"));
    assertThat(processes.start(Map.of(), fresh.launcher(), "--version").succeed().err())
        .contains("This is done once");

    Cli second =
        processes
            .start(Map.of("JAVA_OPTS", "-Xlog:class+load"), fresh.launcher(), "--version")
            .succeed();
    assertThat(second.err()).isEmpty();
    assertThat(second.out()).contains("backcast.cli.Main source: shared objects file");
  }

  @Test
  void itRunsTheSampleOnAJreAndOnLoopbackThoughTheHostnameDoesNotResolve() throws Exception {
    Path hosts = Files.writeString(scratch.resolve("hosts"), "127.0.0.1 localhost\n");
    Path link = Files.createSymbolicLink(scratch.resolve("backcast"), archive.launcher());
    Child run =
        processes.start(
            Map.of(
                "JAVA_OPTS", ONLY_A_JRE + " -XX:TieredStopAtLevel=1 -Djdk.net.hosts.file=" + hosts),
            link,
            List.of("--heap", "1g", "--conf", "spark.ui.enabled=true", "--conf", "spark.ui.port=0"),
            List.of("run", "--input", sample, "--results", "sample results"));
    Path results = scratch.resolve("sample results");
    run.await("the run begin", () -> Files.exists(results));

    assertThat(Files.readString(Path.of("/proc/" + run.process().pid() + "/cmdline")))
        .contains("-Xmx1g");
    assertThat(Linux.listeningAddresses(run.process().toHandle()))
        .as("the driver, its block manager and the web UI")
        .hasSizeGreaterThanOrEqualTo(3)
        .isSubsetOf(Linux.LOOPBACK);
    Cli done = run.succeed();
    assertThat(done.out()).contains("Cost by cause");
    assertThat(done.err()).doesNotContain("WARN ", "INFO ", "Exception");
    assertThat(Exports.of(results)).isEqualTo(Exports.ofEmbeddedRun(sample, scratch));
  }

  @Test
  void aRunKilledWhilePublishingLeavesOldOrNewAndTheMonthlyScriptRepairsIt() throws Exception {
    Path results = scratch.resolve("killed");
    Cli.succeed("run", "--input", sample, "--results", results, "--to", "2006-09");
    var before = Exports.of(results);
    Path whole = scratch.resolve("whole");
    Cli.succeed("run", "--input", sample, "--results", whole, "--to", "2006-10");
    var after = Exports.of(whole);
    List<Object> monthly =
        List.of(
            archive.home().resolve("bin/monthly"),
            "2006-10",
            "--input",
            sample,
            "--results",
            results);

    Child run = processes.start(Map.of(), monthly);
    run.await(
        "the first table's commit",
        () -> Files.exists(results.resolve("qse_hourly/_delta_log/00000000000000000001.json")));
    run.process().destroyForcibly().waitFor();
    assertThat(Exports.of(results)).isIn(before, after);

    JsonNode summary =
        new ObjectMapper().readTree(processes.start(Map.of(), monthly).succeed().out());
    assertThat(summary.get("status").asText()).isEqualTo("published");
    assertThat(summary.get("first_month").asText()).isEqualTo("2006-10");
    assertThat(summary.get("last_month").asText()).isEqualTo("2006-10");
    assertThat(Exports.of(results)).isEqualTo(after).isNotEqualTo(before);
  }

  @Test
  void aReadOnlyResultsFolderIsRefusedAndStaysWhole() throws Exception {
    Path results = scratch.resolve("read-only");
    Cli.succeed("run", "--input", sample, "--results", results, "--to", "2006-09");
    var before = Exports.of(results);
    // Root gives up the right to ignore permissions, for this one command.
    List<String> boundByPermissions =
        Files.getAttribute(results, "unix:uid").equals(0)
            ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
            : List.of();

    processes.start(Map.of(), "chmod", "-R", "a-w", results).succeed();
    Cli run =
        processes
            .start(
                Map.of(),
                boundByPermissions,
                archive.launcher(),
                "run",
                "--input",
                sample,
                "--results",
                results)
            .finish();
    processes.start(Map.of(), "chmod", "-R", "u+w", results).succeed();

    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err())
        .contains("Cannot write to the results folder " + results, "Nothing was published.");
    assertThat(Exports.of(results)).isEqualTo(before);
  }
}
