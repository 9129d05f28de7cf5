package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.cli.Main;
import backcast.testing.Cli;
import backcast.testing.Processes;
import backcast.testing.Spark;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input named from the catalog, and the views of --register. */
class CatalogIT {
  @TempDir private Path scratch;

  @Test
  void namedTablesAndViewsGiveTheRowsOfTheirFiles() throws IOException {
    SparkSession spark = Spark.session();
    Path input = scratch.resolve("market");
    Exports.copySample(input, Map.of("metered_load", "delta", "trades", "parquet"));
    Path loads = Files.move(input.resolve("metered_load"), scratch.resolve("loads"));
    Files.move(input.resolve("_simulated.json"), scratch.resolve("_simulated.json"));
    Path trades = Files.move(input.resolve("trades"), scratch.resolve("deals"));
    spark.sql("CREATE DATABASE named LOCATION '" + scratch.resolve("warehouse") + "'");
    spark.sql("CREATE TABLE named.loads USING delta LOCATION '" + loads + "'");
    spark.sql("CREATE TABLE named.deals USING parquet LOCATION '" + trades + "'");
    // A folder's table of the same name is not read.
    Files.writeString(
        input.resolve("energy_prices.csv"), "operating_day,settlement_interval,zone,mcpe\n");
    Exports.sample(spark, "energy_prices").createOrReplaceTempView("`our prices; all`");
    Path results = scratch.resolve("results");

    Cli.succeed(
        "run",
        "--input",
        input,
        "--results",
        results,
        "--table",
        "metered_load=named.loads",
        "--table",
        "trades=NAMED.Deals",
        "--table",
        "energy_prices=`our prices; all`");

    assertThat(Exports.of(results)).isEqualTo(Exports.ofEmbeddedRun(Exports.SAMPLE, scratch));
    JsonNode run =
        new ObjectMapper().readTree(Cli.succeed("runs", "--results", results, "--json").out());
    assertThat(run.findValue("inputs").get("metered_load").get(0).toString())
        .isEqualTo("{\"format\":\"catalog\",\"name\":\"named.loads\",\"version\":0}");
    assertThat(run.findValue("simulated").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--table=trades=absent               | trades: cannot read 'absent' from the catalog",
        "--table=trades=a.b.c.d              | trades: cannot read 'a.b.c.d' from the catalog",
        "--table=trades=range(3) WHERE id>0  | trades: cannot read 'range(3) WHERE id>0' from the catalog",
        "--table=deals=trades                | 'deals' is not an input table",
        "--register=our results              | 'our results' is not a database's name",
        "--register=no_catalog.results       | Cannot keep views in no_catalog.results",
      })
  void aWrongNameIsRefusedBeforeAnyWork(String option, String reason) {
    Path results = scratch.resolve("results");
    assertThat(Cli.refuse("run", "--input", Exports.SAMPLE, "--results", results, option))
        .contains(reason);
    assertThat(results).doesNotExist();
  }

  /** Three processes in turn, which share only a Derby metastore and files. */
  @Test
  void aMetastoreKeepsTheTablesAndTheViewsBetweenProcesses() throws Exception {
    Path input = scratch.resolve("market");
    Exports.copySample(input, Map.of());
    Files.delete(input.resolve("metered_load.csv"));
    Files.delete(input.resolve("trades.csv"));
    Path results = scratch.resolve("o'Neil's `results` 100%");
    String csv =
        "USING csv OPTIONS (header true, inferSchema true, path '" + Exports.SAMPLE + "/%s.csv')";
    try (Processes processes = new Processes(scratch)) {
      sql(
          processes,
          "CREATE DATABASE market",
          "CREATE TEMPORARY VIEW loads " + csv.replace("%s", "metered_load"),
          "CREATE TEMPORARY VIEW trades " + csv.replace("%s", "trades"),
          "CREATE TABLE market.loads USING delta AS SELECT * FROM loads",
          "CREATE TABLE market.trades STORED AS TEXTFILE AS SELECT * FROM trades");
      Cli run =
          processes
              .start(
                  Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
                  Processes.java(Main.class),
                  List.of("run", "--input", input, "--results", results, "--register", "settled"),
                  List.of(
                      "--table", "metered_load=market.loads", "--table", "trades=market.trades"),
                  List.of("--conf", "spark.sql.catalogImplementation=hive"))
              .succeed();
      assertThat(run.err()).doesNotContain("end with this command");

      Map<String, List<String>> expected = Exports.ofEmbeddedRun(Exports.SAMPLE, scratch);
      assertThat(Exports.of(results)).isEqualTo(expected);
      assertThat(
              sql(
                      processes,
                      "SELECT count(*) FROM settled.qse_hourly",
                      "SELECT status FROM settled.runs JOIN settled.published_run USING (id)")
                  .lines())
          .containsExactly("[" + (expected.get("qse_hourly.csv").size() - 1) + "]", "[published]");
    }
  }

  private static String sql(Processes processes, String... statements) throws Exception {
    return processes
        .start(
            Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
            Processes.java(CatalogIT.class),
            List.of(statements))
        .succeed()
        .out();
  }

  /** A Spark SQL user, with the metastore in the working folder. */
  public static void main(String[] statements) {
    System.setProperty("spark.sql.catalogImplementation", "hive");
    for (String statement : statements) {
      Spark.session().sql(statement).collectAsList().forEach(System.out::println);
    }
    System.exit(0);
  }
}
