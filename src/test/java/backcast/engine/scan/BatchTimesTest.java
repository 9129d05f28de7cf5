package backcast.engine.scan;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Spark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of storing the time in Parquet, over the day on which the clocks go back. */
class BatchTimesTest {
  /** 2006-10-28 began at 05:00 UTC. The days have 96, 100 and 96 intervals. */
  private static final String ROWS =
      """
      SELECT *, from_utc_timestamp(utc, 'America/Chicago') AS clock, id BETWEEN 104 AND 107 AS again
      FROM (SELECT id, qse, timestamp_seconds(1162011600 + 900 * id) AS utc FROM range(292), VALUES ('A'), ('B') AS q(qse))""";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "utc AS interval_start",
        "utc AS interval_start, if(qse = 'A', utc + INTERVAL 15 MINUTES, NULL) AS interval_end",
        "CAST(clock AS TIMESTAMP_NTZ) + INTERVAL 15 MINUTES AS interval_end, again AS dst_flag",
        "date(clock) AS day, hour(clock) + 1 AS he, smallint(id % 4 + 1) AS interval, nullif(again, false) AS dst_flag",
        "date_format(clock, 'M/d/y') AS DeliveryDate, (hour(clock) + 1) || ':00' AS HourEnding, id % 4 + 1 AS DeliveryInterval, if(again, 'Y', 'N') AS DSTFlag"
      })
  void everyRowLandsInItsInterval(String time) throws Exception {
    store(time);
    List<String> expected = new ArrayList<>();
    for (int id = 0; id < 292; id++) {
      String when = id < 96 ? "28 " + (id + 1) : id < 196 ? "29 " + (id - 95) : "30 " + (id - 195);
      expected.addAll(
          List.of("2006-10-" + when + " [A, N] " + id, "2006-10-" + when + " [B, N] " + id));
    }
    Scanned read = Scanned.of(folder);
    assertThat(read.errors()).isEmpty();
    assertThat(read.values(METERED_LOAD)).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aBadTimeIsReportedForEachRowThatHasIt() throws Exception {
    store(
        "CASE id WHEN 5 THEN NULL WHEN 6 THEN utc + INTERVAL 1 MINUTE ELSE utc END AS interval_start");
    Scanned read = Scanned.of(folder);
    assertThat(read.values(METERED_LOAD)).hasSize(2 * 290);
    assertThat(read.errors())
        .hasSize(4)
        .allMatch(error -> error.matches(".*is (empty|not on a quarter hour).*"));
  }

  private void store(String time) throws Exception {
    Scanned.under(
        Map.of("spark.sql.session.timeZone", "UTC"),
        () -> {
          Spark.session()
              .sql("SELECT " + time + ", qse, 'N' AS zone, id AS MWh FROM (" + ROWS + ")")
              .coalesce(1)
              .write()
              .parquet(folder.resolve("metered_load").toString());
          return null;
        });
  }
}
