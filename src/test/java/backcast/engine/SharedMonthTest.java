package backcast.engine;

import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityResults;
import backcast.testing.Cases;
import backcast.testing.Cli;
import backcast.testing.Market;
import backcast.testing.RandomMarket;
import backcast.testing.Rows;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One month is shared among the cores, whether or not the run is told that it is the only one. */
class SharedMonthTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--from=2006-10 --to=2006-10", "--from=2006-01"})
  void itsRowsAreThoseOfOneTask(String range) throws IOException {
    List<TableRow> input =
        RandomMarket.of(7, "2006-10-02", "2006-10-16", "2006-10-17", "2006-10-29");
    Path in = folder.resolve("in");
    Rows.writeParquet(input, in, "all");
    // A small input is not worth sharing, so this one is padded to make two parts.
    Files.writeString(
        in.resolve("fuel_prices/none.csv"), "price_date,price\n" + "\n".repeat(2 << 20));
    Path results = folder.resolve("results");
    Cli.succeed(
        Stream.concat(
                Stream.of("run", "--input", in, "--results", results, "--rules", "zonal"),
                Stream.of(range.split(" ")))
            .toArray());
    Cli.succeed("export", "--results", results, "--csv", folder.resolve("csv"));

    List<TableRow> whole = new Market(input).settle(List.of(RuleFiles.load("zonal")));
    for (Table table : CapacityResults.CORE) {
      assertThat(Cases.comparable(table, Cases.readResults(table, folder.resolve("csv"))))
          .isNotEmpty()
          .isEqualTo(Cases.comparable(table, whole));
    }
    int cores = Spark.session().sparkContext().defaultParallelism();
    assertThat(files(results, QSE_HOURLY)).isEqualTo(Math.min(2, cores));
    assertThat(files(results, COST_CAUSATION)).isOne();
  }

  private static long files(Path results, Table table) throws IOException {
    try (Stream<Path> files = Files.walk(results.resolve(table.name()))) {
      return files.filter(file -> file.toString().endsWith(".parquet")).count();
    }
  }
}
