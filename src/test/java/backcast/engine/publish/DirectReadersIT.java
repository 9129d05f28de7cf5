package backcast.engine.publish;

import static backcast.engine.publish.Folders.assertHolds;
import static backcast.engine.publish.PlainRun.outcomeOf;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityResults;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark's own Delta code, on the tables that Delta Kernel committed. */
class DirectReadersIT {
  private final SparkSession spark = Spark.session();

  @TempDir private Path path;

  @Test
  void theDocumentedRecipeHidesADeadRun() throws IOException {
    ResultsFolder folder = Folders.local(path);
    List<PlainRun> runs = new ArrayList<>();
    for (int month = 1; month <= 12; month++) {
      runs.add(PlainRun.of(month, month, month));
      runs.get(month - 1).publish(folder);
    }
    PlainRun dead = PlainRun.of(13, 1, 2);
    dead.dieAfter("qse_hourly", folder);

    for (Table table : List.of(CapacityResults.QSE_HOURLY, CapacityResults.RESOURCE_HOURLY)) {
      // The two queries of docs/reference/operations.md.
      String version =
          spark
              .sql(
                  "SELECT get_json_object(table_versions, '$."
                      + table
                      + "') FROM "
                      + named("runs")
                      + " WHERE status = 'published' ORDER BY sequence DESC LIMIT 1")
              .first()
              .getString(0);
      assertThat(select(table, " VERSION AS OF " + version))
          .containsExactlyInAnyOrderElementsOf(rowsOf(table, runs));
    }
    runs.add(dead);
    assertThat(select(CapacityResults.QSE_HOURLY, ""))
        .containsExactlyInAnyOrderElementsOf(rowsOf(CapacityResults.QSE_HOURLY, runs));

    Row detail = spark.sql("DESCRIBE DETAIL " + named("qse_hourly")).first();
    assertThat(detail.<Integer>getAs("minReaderVersion")).isEqualTo(1);
    assertThat(detail.<Integer>getAs("minWriterVersion")).isEqualTo(2);
  }

  @Test
  void runsGoOnAfterAUsersOptimizeAndVacuum() throws IOException {
    ResultsFolder folder = Folders.local(path);
    PlainRun first = PlainRun.of(1, 1, 2);
    PlainRun second = PlainRun.of(2, 2, 3);
    first.publish(folder);
    second.publish(folder);
    PlainRun.of(3, 1, 1).dieAfter("market_monthly", folder);
    spark.sql("OPTIMIZE " + named("runs"));
    // VACUUM would list this one small folder in 10,000 tasks.
    SparkSession frugal = spark.newSession();
    frugal.conf().set("spark.sql.sources.parallelPartitionDiscovery.parallelism", 2);
    frugal.sql("VACUUM " + named("market_monthly"));
    assertThat(folder.delta(RunsTable.RUNS).latest().files()).hasSize(1);

    PlainRun fourth = PlainRun.of(4, 7, 7);
    assertThat(fourth.publish(folder).facts().warnings()).isEmpty();
    assertHolds(folder, first, second, fourth);

    spark.sql("OPTIMIZE " + named("market_monthly") + " ZORDER BY (uplift)");
    PlainRun fifth = PlainRun.of(5, 3, 4);
    assertThat(fifth.publish(folder).facts().warnings())
        .singleElement()
        .asString()
        .startsWith("market_monthly: another program changed its files since the last run");
    assertHolds(folder, first, second, fourth, fifth);
    assertThat(select(MARKET_MONTHLY, ""))
        .containsExactlyInAnyOrderElementsOf(
            rowsOf(MARKET_MONTHLY, List.of(first, second, fourth, fifth)));
    assertThat(Folders.publishedAfter("run-1", folder))
        .containsExactlyInAnyOrderElementsOf(outcomeOf(first));
    assertThat(Folders.statuses(folder))
        .containsExactly(
            "run-1 published",
            "run-2 published",
            "run-3 abandoned",
            "run-4 published",
            "run-5 published");
  }

  private String named(String table) {
    return "delta.`" + path.resolve(table) + "`";
  }

  private List<TableRow> select(Table table, String version) {
    return spark.sql("SELECT * FROM " + named(table.name()) + version).collectAsList().stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(
                        i ->
                            row.get(i) instanceof java.sql.Date day
                                ? day.toLocalDate()
                                : row.get(i))
                    .toArray())
        .map(values -> TableRow.of(table, values))
        .toList();
  }

  private static List<TableRow> rowsOf(Table table, List<PlainRun> runs) {
    return outcomeOf(runs.toArray(PlainRun[]::new)).stream()
        .filter(row -> row.table().equals(table))
        .toList();
  }
}
