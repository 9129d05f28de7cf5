package backcast.subjects.participant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import backcast.model.report.Outcome;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.subjects.capacity.CapacityResults;
import backcast.testing.Cases;
import backcast.testing.Cli;
import backcast.testing.Market;
import backcast.testing.Spark;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipe for one participant, into results that were stored in format 1. */
class ParticipantSampleTest {
  private static final Path INPUT = Path.of("data-samples/participant");
  private static final String STATEMENTS = "data-samples/statements";

  @TempDir static Path results;
  @TempDir Path folder;
  private static String summary;

  @BeforeAll
  static void settle() throws IOException {
    Spark.session();
    PathUtils.copyDirectory(Path.of("src/test/resources/results-format-1"), results);
    summary =
        Cli.succeed("run", "--input", INPUT, "--results", results, "--rules", "zonal,prr666").out();
  }

  /** CEDAR's total when every QSE's data is settled. */
  private static BigDecimal inTheWholeMarket(String rules) {
    return Market.read(Path.of("data-samples/market")).settle(Published.rules(rules)).stream()
        .filter(
            row ->
                row.table().equals(CapacityResults.COST_CAUSATION)
                    && row.text("qse").equals("CEDAR"))
        .map(row -> row.decimal("total_charge"))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Test
  void theSummaryCompareAndTheReportGiveOneRangeThatHoldsTheTruth() throws IOException {
    Cli.succeed("export", "--results", results, "--csv", folder);
    List<TableRow> ranges = Cases.readResults(ParticipantSubject.CHARGE_RANGE, folder);
    BigDecimal low = sum(ranges, "prr666", "low");
    BigDecimal high = sum(ranges, "prr666", "high");
    assertThat(inTheWholeMarket("prr666")).isStrictlyBetween(low, high);
    assertThat(sum(ranges, "zonal", "low"))
        .isEqualTo(sum(ranges, "zonal", "high"))
        .isCloseTo(inTheWholeMarket("zonal"), within(new BigDecimal("0.10")));

    String range = Wording.number(low) + " to " + Wording.number(high);
    assertThat(summary).contains(range).doesNotContain("CAUTION");
    assertThat(
            Cli.succeed(
                    "compare",
                    "--results",
                    results,
                    "--base",
                    "zonal",
                    "--with",
                    "prr666",
                    "--from",
                    "2006-09")
                .out())
        .contains(range);
    Path page = folder.resolve("report.html");
    Cli.succeed("report", "--results", results, "--html", page, "--from", "2006-09");
    assertThat(page).content().contains(range);
  }

  private static BigDecimal sum(List<TableRow> ranges, String rules, String end) {
    return Outcome.sum(
        ranges.stream().filter(row -> row.text("rule_set").equals(rules)).toList(), end);
  }

  @Test
  void earlierMonthsKeepTheirCausesAndTheParticipantHasNone() {
    Cli.succeed("export", "--results", results, "--csv", folder);
    assertThat(Cases.readResults(CapacityResults.COST_CAUSATION, folder))
        .anyMatch(row -> row.has("caused_cost"))
        .allMatch(row -> row.has("caused_cost") != row.text("qse").equals("CEDAR"));
  }

  @Test
  void theStatementsReconcileAndABoundedRuleSetIsNotTried() throws IOException {
    JsonNode found =
        Published.json(
            Cli.succeed("reconcile", "--results", results, "--billed", STATEMENTS, "--json"));
    assertThat(found.get("fits"))
        .singleElement()
        .satisfies(fit -> assertThat(fit.get("matching").asInt()).isPositive());
    assertThat(found.get("differences")).isEmpty();
    assertThat(found.get("notes").toString()).contains("Not tried: prr666");
    assertThat(
            Cli.refuse(
                "reconcile", "--results", results, "--billed", STATEMENTS, "--rules", "prr666"))
        .contains("only bound", "nothing to reconcile");
  }

  @Test
  void withoutTotalsTheCautionGoesWhereverTheResultsDo() throws IOException {
    Path input = folder.resolve("input");
    PathUtils.copyDirectory(INPUT, input);
    Files.delete(input.resolve("market_totals.csv"));
    Path alone = folder.resolve("results");
    Path page = folder.resolve("report.html");
    for (Cli command :
        List.of(
            Cli.succeed("run", "--input", input, "--results", alone, "--rules", "zonal,prr666"),
            Cli.succeed("compare", "--results", alone, "--base", "zonal", "--with", "prr666"),
            Cli.succeed("reconcile", "--results", alone, "--billed", STATEMENTS),
            Cli.succeed(
                "explain",
                "--input",
                input,
                "--rules",
                "zonal",
                "--day",
                "2006-09-12",
                "--hour",
                17,
                "--qse",
                "CEDAR"),
            Cli.succeed("report", "--results", alone, "--html", page),
            Cli.succeed("export", "--results", alone, "--csv", folder.resolve("csv")))) {
      assertThat(command.out() + command.err()).contains("CAUTION", "market_totals");
    }
    assertThat(page).content().contains("market_totals");
    assertThat(folder.resolve("csv/CAUTION.txt")).content().contains("market_totals");
  }
}
