package backcast.cli;

import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.Table;
import backcast.testing.Cases;
import backcast.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** RUC through the command line. */
class NodalCommandsTest {
  private static final Cases CASE =
      Cases.in("ruc-cases").stream()
          .filter(each -> each.toString().equals("clawback"))
          .findFirst()
          .orElseThrow();

  @TempDir Path folder;

  @Test
  void nodalInputRunsItsOwnRuleSetsAndCanBeStudied() throws IOException {
    Path results = folder.resolve("results");
    assertThat(Cli.succeed("run", "--input", CASE.input(), "--results", results).out())
        .contains("RUC cost by cause", "from ruc to ruc-2020")
        .doesNotContain("RPRS", "qse_hourly");

    Cli.succeed("export", "--results", results, "--csv", folder.resolve("csv"));
    for (Table table : List.of(RUC_RESOURCE_HOURLY, RUC_QSE_INTERVAL)) {
      assertThat(Cases.comparable(table, Cases.readResults(table, folder.resolve("csv"))))
          .isEqualTo(
              CASE.expected(table).stream()
                  .filter(row -> !row.text("rule_set").equals("ruc-as-billed"))
                  .toList());
    }
    // The units give back 8,400 + 6,800 today, and 7,400 + 3,400 under the 2020 text.
    assertThat(
            Cli.succeed("compare", "--results", results, "--base", "ruc", "--with", "ruc-2020")
                .out())
        .contains("-15,200.00", "-10,800.00");
    Cli.succeed("report", "--results", results, "--html", folder.resolve("report.html"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(
            "give back $15,200.00 under ruc and $10,800.00 under ruc-2020",
            "If short QSEs paid only for capacity commitments");
  }

  @Test
  void compareTakesNoUnsettledFigureForZero() throws IOException {
    Path results = folder.resolve("results");
    Cli.succeed(
        "run",
        "--input",
        CASE.input(),
        "--results",
        results,
        "--rules",
        "ruc,ruc-2020,ruc-units-only");
    assertThat(
            Cli.succeed(
                    "compare", "--results", results, "--base", "ruc", "--with", "ruc-units-only")
                .out())
        .contains("Left out, as not settled: short_mwh, capacity_short_charge and caused_cost");

    Path csv = folder.resolve("csv");
    Path own = Files.createDirectory(folder.resolve("own"));
    Cli.succeed("export", "--results", results, "--csv", csv);
    Files.copy(csv.resolve("ruc_market_interval.csv"), own.resolve("ruc_market_totals.csv"));
    Files.copy(csv.resolve("ruc_run_interval.csv"), own.resolve("ruc_run_totals.csv"));
    for (String table : List.of("metered_load.csv", "ruc_capacity.csv")) {
      Files.write(
          own.resolve(table),
          Files.readAllLines(CASE.input().resolve(table)).stream()
              .filter(line -> line.contains(",qse,") || line.contains(",A,"))
              .toList());
    }
    // September has load, but no RUC.
    Files.writeString(
        own.resolve("metered_load.csv"), "2024-09-01,1,A,LZ_NORTH,1\n", StandardOpenOption.APPEND);
    Cli.succeed("run", "--input", own, "--results", results, "--rules", "ruc-2020,ruc-as-billed");
    assertThat(
            Cli.succeed(
                    "compare",
                    "--results",
                    results,
                    "--base",
                    "ruc-as-billed",
                    "--with",
                    "ruc-2020")
                .out())
        .contains("2024-08 to 2024-09")
        .doesNotContain("the rest the whole market's");
    assertThat(
            Cli.succeed("compare", "--results", results, "--base", "ruc", "--with", "ruc-2020")
                .out())
        .contains("where ruc-2020 has only one participant's QSEs");
  }

  @Test
  void aRuleSetOfTheOtherMarketIsRefused() {
    assertThat(
            Cli.refuse(
                "run", "--input", CASE.input(), "--results", folder, "--rules", "ruc,prr666"))
        .contains(
            "prr666 is for the zonal market, but the input is of the nodal market",
            "--rules ruc,ruc-2020");
    assertThat(
            Cli.refuse(
                "explain",
                "--input",
                "data-samples/market",
                "--rules",
                "ruc",
                "--day",
                "2006-09-12",
                "--hour",
                17,
                "--qse",
                "BIRCH"))
        .contains("ruc is for the nodal market, but the input is of the zonal market");
  }

  @Test
  void missingInputIsNamedAndNothingIsPublished() throws IOException {
    Path input = folder.resolve("input");
    FileUtils.copyDirectory(CASE.input().toFile(), input.toFile());
    for (String table : List.of("energy_prices", "metered_generation", "ruc_capacity")) {
      Files.delete(input.resolve(table + ".csv"));
    }
    assertThat(Cli.refuse("run", "--input", input, "--results", folder.resolve("results")))
        .contains(
            "has no price for interval",
            "UNIT_1 has no meter value",
            "snapshot ADJUSTMENT has no row",
            "Nothing was published");
    assertThat(folder.resolve("results/ruc_resource_hourly")).doesNotExist();
  }
}
