package backcast.engine.publish;

import static backcast.engine.publish.Folders.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import backcast.model.Refusal;
import backcast.testing.DeltaLog;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a user's ALTER TABLE does to the next run. AlteredTablesIT has Spark make the changes. */
class AlteredTablesTest {
  private final PlainRun old = PlainRun.of(1, 1, 2);
  private final PlainRun next = PlainRun.of(2, 2, 3);

  @TempDir private Path path;
  private ResultsFolder folder;

  @BeforeEach
  void publishOneRun() throws IOException {
    folder = Folders.local(path);
    old.publish(folder);
  }

  private DeltaLog log(String table) throws IOException {
    return new DeltaLog(path.resolve(table));
  }

  private static Arguments change(String message, Consumer<DeltaLog> change) {
    return arguments(message, change);
  }

  static List<Arguments> refusedChanges() {
    return List.of(
        change("has no column constraint_name", log -> log.mapColumns().fields().remove(3)),
        change(
            "has a column cost that is not the one backcast made",
            log ->
                log.mapColumns()
                    .field("cost")
                    .withObjectProperty("metadata")
                    .put("delta.columnMapping.physicalName", "col-added-again")),
        change(
            "has column mapping by id",
            log -> log.mapColumns().set("delta.columnMapping.mode", "id")),
        change("has the column cost as double", log -> log.field("cost").put("type", "double")),
        change(
            "has NOT NULL on the column constraint_name",
            log -> log.field("constraint_name").put("nullable", false)),
        change(
            "is partitioned by [rule_set], not [rule_set, month]",
            log -> log.last("metaData").putArray("partitionColumns").add("rule_set")),
        change(
            "has the CHECK constraint positive",
            log ->
                log.writerFeature("checkConstraints")
                    .set("delta.constraints.positive", "cost > 0")),
        change(
            "has the table feature generatedColumns",
            log ->
                log.writerFeature("generatedColumns")
                    .field("cost")
                    .withObjectProperty("metadata")
                    .put("delta.generationExpression", "1")),
        change(
            "has the table feature materializePartitionColumns",
            log -> log.writerFeature("materializePartitionColumns")),
        change("has the table feature yetToCome", log -> log.readerFeature("yetToCome")),
        change(
            "has rows whose month, total, is not YYYY-MM",
            log -> {
              ObjectNode file = log.last("add").put("path", "total.parquet");
              file.withObjectProperty("partitionValues").put("month", "total");
              log.with("add", file);
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refusedChanges")
  void aChangeThatCannotBeKeptIsNamedBeforeTheClaim(String message, Consumer<DeltaLog> change)
      throws IOException {
    DeltaLog log = log("cost_by_cause");
    change.accept(log);
    log.commit();
    assertRefused(next, "cost_by_cause " + message);
  }

  private void assertRefused(PlainRun run, String message) throws IOException {
    List<String> statuses = Folders.statuses(folder);
    var rows = Folders.published(folder);
    assertThatThrownBy(() -> run.publish(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
    assertThat(Folders.statuses(folder)).isEqualTo(statuses);
    assertThat(Folders.published(folder)).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource({
    "appendOnly,     delta.appendOnly",
    "changeDataFeed, delta.enableChangeDataFeed",
  })
  void aTableThatCannotHaveRowsReplacedStillTakesNewMonths(String feature, String property)
      throws IOException {
    log("market_monthly").writerFeature(feature).set(property, "true").commit();
    assertRefused(next, property);
    PlainRun later = PlainRun.of(3, 7, 7);
    later.publish(folder);
    assertHolds(folder, old, later);

    log("runs").writerFeature(feature).set(property, "true").commit();
    assertRefused(PlainRun.of(4, 8, 8), property);
  }

  @Test
  void renamedMovedAndAddedColumnsKeepEveryValue() throws IOException {
    DeltaLog log = log("qse_hourly").mapColumns();
    log.field("total_charge").put("name", "billed");
    log.field("month").put("name", "period");
    log.last("metaData").putArray("partitionColumns").add("rule_set").add("period");
    log.fields().add(log.fields().remove(4));
    ObjectNode note = log.fields().insertObject(2);
    note.put("name", "note").put("type", "string").put("nullable", true);
    note.putObject("metadata")
        .put("delta.columnMapping.id", 50)
        .put("delta.columnMapping.physicalName", "col-note");
    log.commit();
    DeltaLog runs = log("runs").mapColumns();
    runs.field("status").put("name", "state");
    runs.commit();

    next.publish(folder);
    assertHolds(folder, old, next);
  }

  /** Version 1.0.0 published over such a table. */
  @Test
  void aColumnThatAPublishedVersionLacksIsNotReadAsEmptyAndCanBePutBack() throws IOException {
    DeltaLog mending = log("qse_hourly");
    Path first = path.resolve("qse_hourly/_delta_log/00000000000000000000.json");
    Files.writeString(first, Files.readString(first).replace("short_mw", "other"));
    assertThatThrownBy(() -> Folders.published(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("qse_hourly has no column short_mw");

    mending.commit();
    next.publish(folder);
    assertHolds(folder, old, next);
  }

  @Test
  void aTablePutBackFromAnOlderCopyIsRefused() throws IOException {
    next.publish(folder);
    Files.delete(path.resolve("cost_by_cause/_delta_log/00000000000000000001.json"));
    assertThatThrownBy(() -> PlainRun.of(3, 7, 7).publish(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("have lost their table cost_by_cause");
    assertThat(Folders.statuses(folder)).hasSize(2);
  }
}
