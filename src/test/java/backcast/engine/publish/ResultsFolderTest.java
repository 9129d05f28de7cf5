package backcast.engine.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.files.rules.RulePrinter;
import backcast.model.Months;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.oome.OomeTables;
import backcast.testing.Cases;
import backcast.testing.Cli;
import backcast.testing.DeltaLog;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every later version must pass these on the folder that version 1.0.0 wrote. Never rewrite it. */
class ResultsFolderTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/results-format-1");

  @TempDir private Path scratch;
  private Path results;
  private Path csv;

  @BeforeEach
  void copyTheFixture() throws IOException {
    results = scratch.resolve("results");
    csv = scratch.resolve("csv");
    PathUtils.copyDirectory(FORMAT_1, results);
  }

  @Test
  void format1ExportsTheWorkedCaseItWasMadeFrom() {
    Cli.succeed("export", "--results", results, "--csv", csv);
    for (Table table : CapacityResults.CORE) {
      assertThat(Cases.comparable(table, Cases.readResults(table, csv)))
          .isNotEmpty()
          .isEqualTo(
              Cases.named("oomc-across-months").expected(table).stream()
                  .filter(row -> List.of("zonal", "prr666").contains(row.text("rule_set")))
                  .toList());
    }
  }

  @Test
  void format1ListsItsRunsAndExportsAnEarlierOne() throws IOException {
    JsonNode runs =
        new ObjectMapper().readTree(Cli.succeed("runs", "--results", results, "--json").out());
    assertThat(runs)
        .extracting(run -> run.get("status").asText())
        .containsExactly("published", "published");
    assertThat(runs.at("/0/product_version").asText()).isEqualTo("1.0.0");
    assertThat(runs.at("/0/rule_sets/zonal").asText()).contains("name: zonal");
    assertThat(runs.at("/0/row_counts/market_monthly").asInt()).isEqualTo(1);
    assertThat(runs.at("/0/inputs").has("metered_load")).isTrue();
    String first = runs.at("/0/id").asText();
    assertThat(Cli.succeed("runs", "--results", results).out().lines())
        .hasSize(3)
        .anyMatch(line -> line.contains(first) && line.endsWith("zonal"));

    Cli.succeed("export", "--results", results, "--csv", csv, "--run", first);
    assertThat(Cases.readResults(CapacityResults.MARKET_MONTHLY, csv))
        .extracting(row -> row.text("rule_set"))
        .containsExactly("zonal");
    assertThat(Cli.refuse("export", "--results", results, "--csv", csv, "--run", "nope"))
        .contains("There is no run 'nope'");
  }

  @Test
  void format1TakesAnotherMonthUnderTheSameRuleSet() throws IOException {
    ResultsFolder folder = Folders.local(results);
    var expected = Folders.published(folder);
    PlainRun next = PlainRun.of(3, 8, 8);
    expected.addAll(PlainRun.outcomeOf(next));
    next.publish(folder);
    assertThat(Folders.published(folder)).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aSettingThatFormat1LacksIsARedefinitionOnlyAwayFromItsDefault() throws IOException {
    ResultsFolder folder = Folders.local(results);
    Months august = new Months(YearMonth.of(2006, 8), YearMonth.of(2006, 8));
    assertThat(published().run().facts().ruleSets().get("prr666")).doesNotContain("system_price");
    String today = RulePrinter.inFull(RuleFiles.load("prr666"));
    assertThat(today).contains("system_price: highest");

    Redefinition.REFUSE.check(
        folder, List.of(RuleFiles.load("zonal"), RuleFiles.parse("today", today)), august);

    RuleSet other =
        RuleFiles.parse("other", today.replace("system_price: highest", "system_price: lowest"));
    assertThatThrownBy(() -> Redefinition.REFUSE.check(folder, List.of(other), august))
        .hasMessageContaining("--redefine");
  }

  @Test
  void format1TakesANewTableAndAnEmptyValueInAnyColumn() throws IOException {
    ResultsFolder folder = Folders.local(results);
    Table declared = CapacityResults.COST_CAUSATION;
    List<TableRow> expected = new ArrayList<>(published().rows(declared));
    Table relaxed =
        new Table(
            declared.name(),
            declared.about(),
            declared.columns().stream()
                .map(column -> column.key() ? column : column.orEmpty())
                .toArray(Column[]::new));
    PlainRun next =
        PlainRun.of(3, 8, 8).withRowsIn(relaxed, OomeTables.OOME_HOURLY).leavingOptionalsEmpty();
    next.publish(folder);

    expected.add(TableRow.of(relaxed, "zonal", "2006-08", "X", null, null, null, null, null));
    assertThat(published().rows(relaxed)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(FORMAT_1.resolve("oome_hourly")).doesNotExist();
    assertThat(published().rows(OomeTables.OOME_HOURLY)).hasSize(1);
    for (Table table : CapacityResults.CORE) {
      assertThat(new DeltaLog(results.resolve(table.name())).fields())
          .isNotEmpty()
          .allMatch(field -> field.get("nullable").asBoolean());
    }
  }

  private PublishedResults published() throws IOException {
    return PublishedResults.open(results.toString(), null, Folders.local(results).hadoop());
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Files.writeString(results.resolve("_backcast.json"), "{\"format_version\": 2, \"more\": true}");
    String message = "have format version 2, newer than version 1";
    assertThat(Cli.refuse("export", "--results", results, "--csv", csv)).contains(message);
    assertThat(Cli.refuse("runs", "--results", results)).contains(message);
    assertThatThrownBy(() -> PlainRun.of(3, 8, 8).publish(Folders.local(results)))
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedOrAbsentMarkerIsRefused() throws IOException {
    for (String text : List.of("", "{\"format_ver", "{\"format_version\": \"one\"}")) {
      Files.writeString(results.resolve("_backcast.json"), text);
      assertThat(Cli.refuse("runs", "--results", results)).contains("is damaged");
    }
    Files.delete(results.resolve("_backcast.json"));
    assertThat(Cli.refuse("runs", "--results", results)).contains("but no _backcast.json");
  }

  @Test
  void aLostTableIsNotMadeAfresh() throws IOException {
    PathUtils.deleteDirectory(results.resolve("cost_by_cause"));
    assertThatThrownBy(() -> PlainRun.of(3, 8, 8).publish(Folders.local(results)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("have lost their table cost_by_cause");
    Cli export = Cli.run("export", "--results", results, "--csv", csv);
    assertThat(export.status()).isEqualTo(1);
    assertThat(export.err()).contains("Cannot read cost_by_cause");
    assertThat(csv).isEmptyDirectory();

    PathUtils.deleteDirectory(results.resolve("runs"));
    assertThat(Cli.refuse("runs", "--results", results)).contains("have lost their table runs");
  }

  @Test
  void pathsThatAreNoFoldersAreRefused() throws IOException {
    Path file = Files.writeString(scratch.resolve("notes.txt"), "mine");
    assertThat(Cli.refuse("runs", "--results", file)).contains("is a file, not a results folder");
    assertThat(Cli.refuse("runs", "--results", csv)).contains("is not a results folder");
    assertThat(Cli.refuse("export", "--results", results, "--csv", file))
        .contains("Cannot write to " + file);
    assertThatThrownBy(() -> PlainRun.of(1, 1, 1).publish(Folders.local(file.resolve("results"))))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("Cannot write to the results folder " + file);
    assertThat(file).hasContent("mine");
  }
}
