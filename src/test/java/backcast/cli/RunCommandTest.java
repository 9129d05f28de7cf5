package backcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.report.Terminal;
import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacityResults;
import backcast.testing.Cases;
import backcast.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class RunCommandTest {
  @TempDir Path folder;

  private Path copyOf(String name) throws IOException {
    FileUtils.copyDirectory(Cases.named(name).input().toFile(), folder.resolve("input").toFile());
    return folder.resolve("input");
  }

  @ParameterizedTest
  @MethodSource("backcast.testing.Cases#all")
  void runThenExportMatchesTheWorkedCase(Cases worked) {
    Cli.succeed(
        "run",
        "--input",
        worked.input(),
        "--results",
        folder.resolve("results"),
        "--rules",
        worked.rules());
    Cli.succeed("export", "--results", folder.resolve("results"), "--csv", folder.resolve("csv"));

    for (Table table : CapacityResults.CORE) {
      assertThat(Cases.comparable(table, Cases.readResults(table, folder.resolve("csv"))))
          .isEqualTo(worked.expected(table));
    }
  }

  @Test
  void theSampleSaysItIsSimulatedAndEndsWithASummary() {
    Cli run =
        Cli.succeed(
            "run",
            "--input",
            "data-samples/market",
            "--results",
            folder,
            "--rules",
            "zonal,prr666,data-samples/single-cap.yaml");

    assertThat(run.out())
        .contains(
            Terminal.SIMULATED,
            "Cost by cause",
            "Collected against paid",
            "single-cap",
            "gain most from zonal to prr666",
            "lose most");
    assertThat(run.err()).doesNotContain("Warning");
    assertThat(Cli.succeed("export", "--results", folder, "--csv", folder.resolve("csv")).out())
        .contains(Terminal.SIMULATED);
  }

  @Test
  void badInputListsEveryKindWithItsLineAndPublishesNothing() throws IOException {
    Path input = copyOf("offsetting-zones");
    Path load = input.resolve("metered_load.csv");
    List<String> lines = Files.readAllLines(load);
    Files.write(load, List.of(lines.get(1)), StandardOpenOption.APPEND);
    Files.delete(input.resolve("resources.csv"));
    Files.writeString(
        input.resolve("load_forecast.csv"), "operating_day,operating_hour,mw\n2006-07-18,1,lots\n");

    for (String message :
        List.of(
            Cli.refuse("run", "--input", input, "--results", folder.resolve("results")),
            Cli.refuse("validate", "--input", input))) {
      assertThat(message)
          .contains(
              "appears twice (metered_load.csv line " + (lines.size() + 1) + ")",
              "is unknown",
              "lots",
              "load_forecast.csv line 2")
          .doesNotContain("Exception");
    }
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @Test
  void validateShowsCoverageAndChecksRowsThatNoHourUses() throws IOException {
    Path input = copyOf("offsetting-zones");
    Files.writeString(
        input.resolve("load_forecast.csv"),
        "operating_day,operating_hour,mw\n2006-05-30,1,5\n2006-05-31,1,5\n2006-07-02,1,5\n");
    Cli sound = Cli.succeed("validate", "--input", input);
    assertThat(sound.out())
        .containsPattern("load_forecast +3 +2006-05-30 +2006-07-02 +2006-06-01 to 2006-07-01")
        .contains("No errors");
    assertThat(sound.err()).contains("Warning: input: month 2006-06 has no data");

    Files.writeString(
        input.resolve("shift_factors.csv"),
        "csc,zone,valid_from,factor\nX,NORTH,2001-01-01,1\nX,NORTH,2002-01-01,1\n");
    assertThat(Cli.refuse("validate", "--input", input))
        .contains("two rows are valid on 2002-01-01", "shift_factors.csv line 3");
  }

  @Test
  void theEveningBeforeDoesNotEmptyTheEarlierMonth() throws IOException {
    Path input = copyOf("offsetting-zones");
    Files.writeString(
        input.resolve("metered_generation.csv"),
        "operating_day,settlement_interval,resource,mwh\n2006-06-30,96,U,1\n");

    assertThat(Cli.succeed("run", "--input", input, "--results", folder.resolve("results")).out())
        .startsWith("Settled 2006-07 in");
  }

  @Test
  void aRefusedRunStillGivesTheWarningsThatExplainIt() throws IOException {
    Path input = copyOf("oomc-bid-cap-and-verified-cost");
    Files.move(input.resolve("metered_load.csv"), input.resolve("metered_loads.csv"));
    Path instructions = input.resolve("oomc_instructions.csv");
    Files.writeString(
        instructions, Files.readString(instructions).replace("verified_cost", "verifiable_cost"));

    assertThat(
            Cli.refuse(
                "run",
                "--input",
                input,
                "--results",
                folder.resolve("results"),
                "--rules",
                "zonal"))
        .contains(
            "no load to bear it",
            "metered_loads.csv is not named for an input table",
            "rename it if it is verified_cost");
  }

  @Test
  void aLaterInputFolderReplacesATable() throws IOException {
    Path fix = Files.createDirectory(folder.resolve("fix"));
    Files.writeString(
        fix.resolve("resources.csv"), "resource,qse,zone,category,max_mw,low_limit_mw\n");

    assertThat(
            Cli.refuse(
                "validate", "--input", Cases.named("offsetting-zones").input(), "--input", fix))
        .contains("is unknown");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --input nowhere | The input folder nowhere does not exist
      --input pom.xml | is a file
      --input jobs | No input table was found in jobs
      --input data-samples/market --from 2006-13 | '2006-13' is not a month such as 2006-04
      --input data-samples/market --from 2006-11 --to 2006-10 | The first month, 2006-11, is after the last
      --input data-samples/market --from 2031-01 | no rows for any operating day from 2031-01 on
      --input data-samples/market --rules prr66 | Unknown rule set 'prr66'
      --rules zonal | Missing required option: '--input=DIR'
      """)
  void badUsageExitsWithTwo(String arguments, String message) {
    Object[] command =
        ArrayUtils.addAll(
            new Object[] {"run", "--results", folder.resolve("results")},
            (Object[]) arguments.split(" ", -1));

    assertThat(Cli.refuse(command)).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void rulesListsTheSetsAndPrintsOneInFull() {
    assertThat(Cli.succeed("rules").out())
        .contains("zonal", "prr666", "prr667", "prr674", "prr676-submitted", "prr347", "as-billed");
    assertThat(Cli.succeed("rules", "prr676").out())
        .contains(
            "allocation: cost-share\n",
            "cap_multiple: 2\n",
            "startup: {dollars: 6810, mmbtu: 2200}");
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    List<String> commands = List.copyOf(new CommandLine(Main.class).getSubcommands().keySet());

    assertThat(commands)
        .contains("run")
        .filteredOn(name -> !name.equals("help"))
        .allSatisfy(
            name ->
                assertThat(Cli.succeed(name, "--help").out())
                    .contains("Examples:", "backcast " + name + " "));
  }
}
