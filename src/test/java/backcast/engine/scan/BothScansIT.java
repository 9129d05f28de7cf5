package backcast.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.Table;
import backcast.subjects.capacity.CapacityResults;
import backcast.testing.Cases;
import backcast.testing.Cli;
import backcast.testing.Spark;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The worked cases, stored as partitioned Parquet, by batches and by rows. */
class BothScansIT {
  private static final List<String> PARTITIONS =
      List.of("operating_day", "market", "market_solution", "was_online");

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("backcast.testing.Cases#all")
  void eachGivesTheWorkedResults(Cases worked) throws Exception {
    Path input = folder.resolve("input");
    for (File csv : worked.input().toFile().listFiles((in, name) -> name.endsWith(".csv"))) {
      Dataset<Row> rows =
          Spark.session()
              .read()
              .options(Map.of("header", "true", "inferSchema", "true"))
              .csv(csv.toString());
      rows.write()
          .partitionBy(
              Arrays.stream(rows.columns()).filter(PARTITIONS::contains).toArray(String[]::new))
          .parquet(input.resolve(csv.getName().replace(".csv", "")).toString());
    }

    for (String scan : List.of("batches", "rows")) {
      Path results = folder.resolve(scan);
      Path csv = folder.resolve(scan + "-csv");
      Scanned.under(
          Map.of(ScanSettings.SCAN, scan),
          () ->
              Cli.succeed(
                  "run", "--input", input, "--results", results, "--rules", worked.rules()));
      Cli.succeed("export", "--results", results, "--csv", csv);
      for (Table table : CapacityResults.CORE) {
        assertThat(Cases.comparable(table, Cases.readResults(table, csv)))
            .as(scan)
            .isEqualTo(worked.expected(table));
      }
    }
  }
}
