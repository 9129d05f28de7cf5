package backcast.engine.publish;

import static backcast.engine.publish.Folders.assertHolds;
import static backcast.engine.publish.PlainRun.outcomeOf;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static backcast.subjects.oome.OomeTables.OOME_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublisherTest {
  private static final List<String> STEPS =
      List.of(
          "mark",
          "move",
          "claim",
          "qse_hourly",
          "resource_hourly",
          "cost_causation",
          "cost_by_cause",
          "market_monthly",
          "publish");

  private final PlainRun old = PlainRun.of(1, 1, 2);

  @TempDir private Path path;

  @AfterEach
  void mendTheStore() {
    SharedStore.BEFORE_COMMIT.remove();
  }

  @Test
  void theFailuresBelowCoverEveryStep() throws IOException {
    List<String> steps = new ArrayList<>();
    old.publish(Folders.local(path), Redefinition.REFUSE, steps::add);
    assertThat(steps).isEqualTo(STEPS);
  }

  @ParameterizedTest
  @FieldSource("STEPS")
  void aDeathLeavesTheOldResultsOrTheNewAndARerunGivesTheNew(String step) throws IOException {
    ResultsFolder folder = Folders.local(path);
    old.publish(folder);
    PlainRun dead = PlainRun.of(2, 2, 3);
    dead.dieAfter(step, folder);

    assertThat(Folders.published(folder))
        .containsExactlyInAnyOrderElementsOf(
            step.equals("publish") ? outcomeOf(old, dead) : outcomeOf(old));
    Folders.assertNoRowTwice(folder);

    PlainRun again = PlainRun.of(3, 2, 3);
    again.publish(folder);
    assertHolds(folder, old, again);
  }

  @ParameterizedTest
  @ValueSource(strings = {"claim", "resource_hourly", "market_monthly"})
  void aRunOfOtherMonthsUndoesWhatADeadRunDid(String step) throws IOException {
    ResultsFolder folder = Folders.local(path);
    old.publish(folder);
    PlainRun.of(2, 2, 3).dieAfter(step, folder);
    PlainRun other = PlainRun.of(3, 7, 7);
    other.publish(folder);

    assertHolds(folder, old, other);
    assertThat(Folders.statuses(folder))
        .containsExactly("run-1 published", "run-2 abandoned", "run-3 published");
    assertThat(path).isDirectoryNotContaining("glob:**/_staging-*");
    assertThatThrownBy(() -> Folders.publishedAfter("run-2", folder))
        .isInstanceOf(Refusal.class)
        .hasMessage("Run run-2 was never published, so it has no results.");
  }

  @Test
  void aRepairThatDiesIsRepairedInTurn() throws IOException {
    ResultsFolder folder = Folders.local(path);
    old.publish(folder);
    PlainRun.of(2, 1, 1).withRowsIn(MARKET_MONTHLY, OOME_HOURLY).dieAfter("oome_hourly", folder);
    PlainRun.of(3, 2, 2).dieAfter("qse_hourly", folder);
    assertThat(Folders.published(folder)).containsExactlyInAnyOrderElementsOf(outcomeOf(old));

    PlainRun other = PlainRun.of(4, 7, 7);
    other.publish(folder);
    assertHolds(folder, old, other);
  }

  /** The first commit is the claim, the second makes a table, and the seventh would publish. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void aFirstRunThatFailsInsideACommitLeavesNoResults(int failing) throws IOException {
    ResultsFolder folder = Folders.shared(path);
    AtomicInteger commits = new AtomicInteger();
    SharedStore.BEFORE_COMMIT.set(
        () -> {
          if (commits.incrementAndGet() == failing) {
            throw new IOException("No space left on device");
          }
        });
    assertThatThrownBy(() -> old.publish(folder))
        .isExactlyInstanceOf(IOException.class)
        .hasMessageContaining("No space left on device. Earlier results are whole");
    assertThatThrownBy(() -> Folders.published(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("No results have been published");

    PlainRun other = PlainRun.of(2, 7, 7);
    other.publish(folder);
    assertHolds(folder, other);
  }

  @Test
  void aRerunReplacesExactlyItsMonthsAndRuleSets() throws IOException {
    ResultsFolder folder = Folders.local(path);
    PlainRun both =
        PlainRun.of(1, 1, 3)
            .under(RuleFiles.load("zonal"), RuleFiles.load("prr666"))
            .withRowsIn(MARKET_MONTHLY, OOME_HOURLY);
    both.publish(folder);
    PlainRun fewerRows = PlainRun.of(2, 2, 2).withRowsIn(MARKET_MONTHLY);
    fewerRows.publish(folder);
    PlainRun noRows = PlainRun.of(3, 3, 3).withRowsIn();
    noRows.publish(folder);

    assertHolds(folder, both, fewerRows, noRows);
    assertThat(Folders.published(folder)).hasSize(12 - 1 - 2);
  }

  @Test
  void everyPastRunCanBeReadAcrossCheckpoints() throws IOException {
    ResultsFolder folder = Folders.local(path.resolve("a b%20c#d=[1]"));
    List<PlainRun> runs = new ArrayList<>();
    for (int number = 1; number <= 12; number++) {
      PlainRun run = PlainRun.of(number, 1 + number % 3, 1 + number % 3).withRowsIn(MARKET_MONTHLY);
      run.publish(folder);
      runs.add(run);
    }
    PlainRun.of(13, 1, 3).dieAfter("market_monthly", folder);
    PlainRun last = PlainRun.of(14, 7, 7);
    last.publish(folder);
    runs.add(last);

    for (String table : List.of("runs", "market_monthly")) {
      assertThat(
              Path.of(
                  folder.toString(), table, "_delta_log/00000000000000000010.checkpoint.parquet"))
          .exists();
    }
    for (int count : new int[] {1, 2, 10, 11, 12}) {
      assertThat(Folders.publishedAfter("run-" + count, folder))
          .containsExactlyInAnyOrderElementsOf(
              outcomeOf(runs.subList(0, count).toArray(PlainRun[]::new)));
    }
    assertHolds(folder, runs.toArray(PlainRun[]::new));
  }

  @Test
  void aTableFolderThatCannotBeWrittenIsNamed() throws IOException {
    ResultsFolder folder = Folders.local(path);
    old.publish(folder);
    Files.writeString(path.resolve("cost_by_cause/rule_set=zonal/month=2006-03"), "in the way");

    assertThatThrownBy(() -> PlainRun.of(2, 2, 3).publish(folder))
        .hasMessageStartingWith("Cannot publish to " + path)
        .hasMessageContaining("cost_by_cause/rule_set=zonal/month=2006-03");
    assertHolds(folder, old);
  }

  @Test
  void oldStagingFoldersGoAndALiveRunKeepsItsOwn() throws IOException {
    Path live = Files.createDirectory(path.resolve("_staging-live"));
    Path killed = Files.createDirectory(path.resolve("_staging-killed"));
    Files.setLastModifiedTime(killed, FileTime.from(Instant.now().minus(Duration.ofDays(3))));
    old.publish(Folders.local(path));
    assertThat(live).exists();
    assertThat(killed).doesNotExist();
  }

  @Test
  void aDeletedFileIsReportedAndNeverRestored() throws IOException {
    ResultsFolder folder = Folders.local(path);
    old.publish(folder);
    Path january = path.resolve("qse_hourly/rule_set=zonal/month=2006-01");
    PlainRun.of(2, 1, 1).dieAfter("qse_hourly", folder);
    PathUtils.cleanDirectory(january);

    assertThatThrownBy(() -> Folders.published(folder))
        .isExactlyInstanceOf(IOException.class)
        .hasMessageStartingWith("Cannot read qse_hourly in " + path + " as run run-1 left it")
        .hasMessageEndingWith("deleted by VACUUM.");
    assertThatThrownBy(() -> PlainRun.of(3, 7, 7).publish(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("An unfinished run replaced rule set 'zonal' for 2006-01");

    PlainRun again = PlainRun.of(4, 1, 1);
    again.publish(folder);
    assertHolds(folder, old, again);
  }
}
