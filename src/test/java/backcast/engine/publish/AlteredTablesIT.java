package backcast.engine.publish;

import static backcast.engine.publish.Folders.assertHolds;
import static backcast.subjects.capacity.CapacityResults.COST_BY_CAUSE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.model.Refusal;
import backcast.testing.Cli;
import backcast.testing.DeltaLog;
import backcast.testing.Spark;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs over result tables that Spark's own Delta code has altered. */
class AlteredTablesIT {
  private final PlainRun old = PlainRun.of(1, 1, 2);
  private final PlainRun next = PlainRun.of(2, 2, 3);

  @TempDir private Path path;
  private ResultsFolder folder;

  @BeforeEach
  void publishOneRun() throws IOException {
    folder = Folders.local(path);
    old.publish(folder);
  }

  /** The table's name goes in place of the question mark. */
  private List<String> sql(String table, String statement) {
    return Spark.session()
        .sql(statement.replace("?", "delta.`" + path.resolve(table) + "`"))
        .collectAsList()
        .stream()
        .map((Row row) -> row.mkString(" "))
        .toList();
  }

  @Test
  void renamedAndWidenedColumnsKeepTheirValues() throws IOException {
    for (String change :
        List.of(
            "SET TBLPROPERTIES ('delta.feature.rowTracking' = 'supported')",
            "SET TBLPROPERTIES ('delta.columnMapping.mode' = 'name', 'delta.enableTypeWidening' = true,"
                + " 'delta.enableRowTracking' = true, 'delta.enableInCommitTimestamps' = true,"
                + " 'delta.checkpointPolicy' = 'v2', 'delta.checkpointInterval' = 1)",
            "RENAME COLUMN total_charge TO billed",
            "ALTER COLUMN billed TYPE DECIMAL(24, 4)",
            "ALTER COLUMN operating_hour TYPE BIGINT")) {
      sql("qse_hourly", "ALTER TABLE ? " + change);
    }
    next.publish(folder);
    assertHolds(folder, old, next);
    assertThat(sql("qse_hourly", "SELECT month, operating_hour, billed FROM ? ORDER BY month"))
        .containsExactly("2006-01 1 1.0000", "2006-02 1 2.0000", "2006-03 1 2.0000");

    sql("qse_hourly", "UPDATE ? SET billed = 1.005 WHERE month = '2006-01'");
    PlainRun.of(3, 7, 7).publish(folder);
    assertThatThrownBy(() -> Folders.published(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("has a value of total_charge that does not fit");

    sql("qse_hourly", "ALTER TABLE ? DROP COLUMN short_mw");
    assertThatThrownBy(() -> PlainRun.of(4, 1, 1).publish(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("qse_hourly has no column short_mw");
  }

  @Test
  void anImportKeepsOutTheRowsThatADeletionVectorRemoved() throws IOException {
    String header = "OperDay,HourEnding,NORTH\n";
    Path file = Files.writeString(path.resolve("load.csv"), header + "7/1/2006,1,5\n7/1/2006,2,6");
    Cli.succeed("import", file, "--into", path.resolve("input"), "--format", "delta");
    String table = "input/zone_load";
    sql(table, "ALTER TABLE ? SET TBLPROPERTIES ('delta.enableDeletionVectors' = true)");
    sql(table, "DELETE FROM ? WHERE operating_hour = 1");
    assertThat(new DeltaLog(path.resolve(table)).last("add").has("deletionVector")).isTrue();

    Files.writeString(file, header + "7/1/2006,3,7");
    Cli.succeed("import", file, "--into", path.resolve("input"));
    assertThat(sql(table, "SELECT operating_hour, mw FROM ? ORDER BY 1"))
        .containsExactly("2 6.000000", "3 7.000000");
  }

  @Test
  void aDeletionVectorIsAnOutsideChangeAndSurvivesARepair() throws IOException {
    String table = COST_BY_CAUSE.name();
    sql(table, "ALTER TABLE ? SET TBLPROPERTIES ('delta.enableDeletionVectors' = true)");
    sql(table, "INSERT INTO ? VALUES ('zonal', '2006-01', 'Y', NULL, 5)");
    sql(table, "OPTIMIZE ?");
    next.publish(folder);

    sql(table, "DELETE FROM ? WHERE cause = 'Y'");
    assertThat(new DeltaLog(path.resolve(table)).last("add").has("deletionVector")).isTrue();
    PlainRun third = PlainRun.of(3, 7, 7);
    assertThat(third.publish(folder).facts().warnings())
        .singleElement()
        .asString()
        .startsWith("cost_by_cause: another program changed its files");
    assertHolds(folder, old, next, third);

    PlainRun.of(4, 1, 1).dieAfter(table, folder);
    PlainRun fifth = PlainRun.of(5, 8, 8);
    fifth.publish(folder);
    assertHolds(folder, old, next, third, fifth);
    JsonNode restored = new DeltaLog(path.resolve(table)).last("add");
    assertThat(restored.at("/deletionVector/cardinality").asInt()).isEqualTo(1);
    assertThat(restored.get("stats").asText()).isEqualTo("{\"numRecords\":2}");
    assertThat(sql(table, "SELECT count(*) FROM ?")).containsExactly("5");

    sql(table, "UPDATE ? SET cost = NULL WHERE month = '2006-08'");
    PlainRun.of(6, 9, 9).publish(folder);
    assertThatThrownBy(() -> Folders.published(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("cost_by_cause has a row with no cost");
  }
}
