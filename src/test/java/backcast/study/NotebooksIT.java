package backcast.study;

import static backcast.model.report.Wording.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.cli.Main;
import backcast.engine.publish.PublishedResults;
import backcast.files.rules.RuleFiles;
import backcast.model.Months;
import backcast.model.rules.RuleSet;
import backcast.study.compare.Change;
import backcast.study.compare.Changes;
import backcast.study.compare.Comparison;
import backcast.subjects.capacity.CapacityAmounts;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.capacity.CapacitySubject;
import backcast.testing.Cli;
import backcast.testing.Market;
import backcast.testing.Processes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the notebooks on the sample's export. It needs Python with nbconvert, ipykernel, pandas and
 * matplotlib.
 */
class NotebooksIT {
  /** Debian installs those packages for its own Python, which may not be first on the PATH. */
  private static final String PYTHON = System.getProperty("notebooks.python", "/usr/bin/python3");

  @TempDir static Path folder;
  private static PublishedResults results;

  @BeforeAll
  static void export() throws IOException {
    Published published =
        new Published(folder.resolve("results"))
            .simulated()
            .settle(
                Market.rowsOf(Path.of("data-samples/market")),
                RuleFiles.load(CapacitySubject.ZONAL.byDefault()));
    Cli.succeed("export", "--results", published.folder(), "--csv", folder.resolve("csv"));
    results = published.open();
  }

  /** Returns what the notebook prints, which must be what its saved copy shows. */
  private static String run(String name, int charts) throws IOException, InterruptedException {
    Path saved = Path.of("notebooks", name);
    Path log = folder.resolve(name + ".log");
    ProcessBuilder command =
        new ProcessBuilder(
                PYTHON,
                "-m",
                "nbconvert",
                "--to",
                "notebook",
                "--execute",
                "--output-dir",
                folder.toString(),
                saved.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    command.environment().put("BACKCAST_CSV", folder.resolve("csv").toString());
    command.environment().put("BACKCAST", backcast());
    command.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    command.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    Process process = command.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
    JsonNode notebook = new ObjectMapper().readTree(folder.resolve(name).toFile());
    assertThat(notebook.findValues("image/png")).hasSize(charts);
    String printed = printed(notebook);
    assertThat(printed).contains("SIMULATED INPUT", "not been reconciled");
    assertThat(printed(new ObjectMapper().readTree(saved.toFile())))
        .as("the saved output of " + saved)
        .isEqualTo(printed);
    return printed;
  }

  /** The classes under test, as a command line. */
  private static String backcast() {
    return Stream.of(
            Processes.JAVA,
            "@" + Path.of("jobs/jvm.options").toAbsolutePath(),
            "-Xmx1g",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName())
        .map(word -> "'" + word + "'")
        .collect(Collectors.joining(" "));
  }

  private static String printed(JsonNode notebook) {
    StringBuilder text = new StringBuilder();
    for (JsonNode output : notebook.findParents("output_type")) {
      if (output.path("name").asText().equals("stdout")) {
        output.get("text").forEach(line -> text.append(line.asText()));
      }
    }
    return text.toString();
  }

  private static Changes fromZonalToPrr666() throws IOException {
    return new Comparison(new Side(results, "zonal"), new Side(results, "prr666"), Months.ALL)
        .total();
  }

  @Test
  void whoGainsAgreesWithCompareToTheCent() throws IOException, InterruptedException {
    Change birch = fromZonalToPrr666().byQse().get("BIRCH");
    assertThat(run("who-gains-from-prr666.ipynb", 4))
        .contains(
            "lowers the bill of 1 and raises that of 4",
            "BIRCH gains most, " + dollars(birch.of(CapacityAmounts.TOTAL_CHARGE).negate()));
  }

  @Test
  void whoCausedAgreesWithCompareToTheCent() throws IOException, InterruptedException {
    Side zonal = new Side(results, "zonal");
    assertThat(run("who-caused-and-who-paid.ipynb", 5))
        .contains(
            "under-scheduling caused "
                + dollars(
                    zonal
                        .over(zonal.months())
                        .sums(CapacityResults.COST_BY_CAUSE, "cause", "cost")
                        .get("UNDER_SCHEDULING")),
            "BIRCH paid most for others, "
                + dollars(
                    zonal
                        .over(zonal.months())
                        .sums(CapacityResults.COST_CAUSATION, "qse", "cross_subsidy")
                        .get("BIRCH")));
  }

  @Test
  void theDesignedAllocationHasTheCrossSubsidyThatARunOfItsRuleFileGives()
      throws IOException, InterruptedException {
    String printed = run("design-an-allocation.ipynb", 2);
    RuleSet proposal =
        RuleFiles.parse("proposal.yaml", printed.substring(printed.indexOf("name: proposal")));
    Side side =
        new Side(
            new Published(folder.resolve("proposal"))
                .settle(Trials.MARKET, List.of(proposal))
                .open(),
            "proposal");
    BigDecimal overpaid =
        side
            .over(side.months())
            .sums(CapacityResults.COST_CAUSATION, "qse", "cross_subsidy")
            .values()
            .stream()
            .map(BigDecimal.ZERO::max)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    assertThat(printed).contains("a multiple of 0.5: " + dollars(overpaid), "BIRCH: gains");
  }
}
