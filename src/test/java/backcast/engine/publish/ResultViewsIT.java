package backcast.engine.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.model.Refusal;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In the session's own catalog. Every amount in a row is the number of the run that wrote it. */
class ResultViewsIT {
  private final SparkSession spark = Spark.session();

  @TempDir private Path path;
  private ResultsFolder folder;

  @BeforeEach
  void publishOneRun() throws IOException {
    spark.sql("CREATE DATABASE settled LOCATION '" + path.resolve("warehouse") + "'");
    folder = Folders.local(path.resolve("it's \\ `ours`"));
    PlainRun.of(1, 1, 1).publish(folder);
  }

  @AfterEach
  void dropDatabase() {
    spark.sql("DROP DATABASE settled CASCADE");
  }

  @Test
  void aQueryNeverSeesADeadRunNorTwoRuns() throws IOException {
    ResultViews views = new ResultViews(spark, "settled", folder);
    PlainRun.of(2, 1, 1).dieAfter("qse_hourly", folder);
    List<String> warnings = new ArrayList<>();
    views.update(warnings::add);
    assertThat(warnings).singleElement().asString().contains("end with this command");
    assertThat(runsSeen()).containsExactly(1);

    PlainRun.of(3, 1, 1).publish(folder);
    assertThatThrownBy(
            () ->
                views.replaceAll(
                    view -> {
                      throw new IllegalStateException("The metastore went away");
                    }))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("Run run-3 is published, but its views in settled are unfinished");
    assertThatThrownBy(this::runsSeen).hasStackTraceContaining("are being moved to a new run");

    // A later run publishes while these views are being replaced.
    views.replaceAll(
        Failable.asConsumer(
            view -> {
              if (folder.runs().size() == 3) {
                PlainRun.of(4, 1, 1).publish(folder);
              }
            }));
    assertThat(runsSeen()).containsExactly(4);
    assertThat(spark.table("settled.runs").select("id").as(Encoders.STRING()).collectAsList())
        .containsExactlyInAnyOrder("run-1", "run-3", "run-4");
  }

  @Test
  void whatIsNotThisFoldersViewIsLeftAlone() throws IOException {
    spark.sql("CREATE VIEW settled.runs AS SELECT 7 AS mine");
    assertThatThrownBy(() -> new ResultViews(spark, "settled", folder))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("settled.runs exists, and is not backcast's view");

    spark.sql("DROP VIEW settled.runs");
    new ResultViews(spark, "settled", folder).update(warning -> {});
    assertThatThrownBy(
            () -> new ResultViews(spark, "settled", Folders.local(path.resolve("other"))))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("is not backcast's view");
    assertThatThrownBy(
            () -> new ResultViews(spark, "settled", Folders.local(path.resolve("${month}"))))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("for a variable");
  }

  private List<Integer> runsSeen() {
    return spark
        .sql(
            "SELECT int(total_charge) FROM settled.qse_hourly UNION SELECT int(total_charge) FROM settled.cost_causation")
        .as(Encoders.INT())
        .collectAsList();
  }
}
