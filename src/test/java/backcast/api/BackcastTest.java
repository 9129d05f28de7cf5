package backcast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.engine.publish.PublishedResults;
import backcast.files.rules.RuleFiles;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.capacity.CapacitySubject;
import backcast.testing.Cases;
import backcast.testing.Frames;
import backcast.testing.Market;
import backcast.testing.RandomMarket;
import backcast.testing.Rows;
import backcast.testing.Spark;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackcastTest {
  @RegisterExtension static final Frames FRAMES = new Frames();

  private final SparkSession spark = Spark.session();
  @TempDir Path folder;

  private Dataset<Row> csv(Path file) {
    return spark.read().option("header", true).option("inferSchema", true).csv(file.toString());
  }

  /** In one order and one partition, without rows that are all zero. */
  private Dataset<Row> comparable(Dataset<Row> frame) {
    List<Row> rows = new ArrayList<>(frame.collectAsList());
    rows.removeIf(
        row ->
            IntStream.range(0, row.size())
                .noneMatch(i -> row.get(i) instanceof BigDecimal number && number.signum() != 0));
    rows.sort(Comparator.comparing(Row::toString));
    return spark.createDataFrame(rows, frame.schema());
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-busy-days", "oomc-across-months", "hour-25-and-a-cent"})
  void aWorkedCaseMatchesThroughSpark(String name) throws IOException {
    Cases worked = Cases.named(name);
    Settlement settled =
        Backcast.on(spark)
            .input(worked.input().toString())
            .rules(worked.rules().split(",", -1))
            .settle();

    for (Table table : CapacityResults.CORE) {
      Dataset<Row> actual = settled.table(table.name());
      Dataset<Row> expected =
          spark
              .read()
              .schema(actual.schema())
              .option("header", true)
              .option("enforceSchema", false)
              .csv(worked.folder().resolve("expected/" + table + ".csv").toString());
      FRAMES.assertEqual(comparable(expected), comparable(actual));
    }
  }

  @Test
  void theFrameComparisonCanFail() {
    assertThatThrownBy(() -> FRAMES.assertEqual(spark.range(2).toDF(), spark.range(1, 3).toDF()))
        .isInstanceOf(AssertionError.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void rowOrderAndPartitioningChangeNothing(int seed) throws IOException {
    List<TableRow> input = RandomMarket.of(seed, "2006-10-29", "2006-10-31", "2006-11-01");
    List<TableRow> expected =
        new Market(input).settle(RuleFiles.load(CapacitySubject.ZONAL.byDefault()));
    List<TableRow> shuffled = new ArrayList<>(input);
    Collections.shuffle(shuffled, new Random(seed));
    int parts = 1 + 3 * seed;
    for (int part = 0; part < parts; part++) {
      Rows.writeParquet(
          shuffled.subList(part * input.size() / parts, (part + 1) * input.size() / parts),
          folder.resolve("in"),
          "part" + part);
    }
    Dataset<Row> load =
        spark.read().parquet(folder.resolve("in/metered_load").toString()).repartition(2 + seed);

    String results = folder.resolve("results").toString();
    String id =
        Backcast.on(spark)
            .input(folder.resolve("in").toString())
            .table("metered_load", load)
            .publish(results);

    PublishedResults published =
        PublishedResults.open(results, id, spark.sparkContext().hadoopConfiguration());
    for (Table table : CapacityResults.CORE) {
      assertThat(Cases.comparable(table, published.rows(table)))
          .isNotEmpty()
          .isEqualTo(Cases.comparable(table, expected));
    }
  }

  @Test
  void aCallersFilterIsHonouredAndItsSessionLeftAsItWas() throws IOException {
    Rows.writeParquet(RandomMarket.of(3, "2006-07-18", "2006-07-19"), folder, "all");
    Dataset<Row> load =
        spark
            .read()
            .parquet(folder.resolve("metered_load").toString())
            .where("operating_day = '2006-07-18'");
    Object settings = spark.conf().getAll();

    assertThatThrownBy(
            () ->
                Backcast.on(spark)
                    .input(folder.toString())
                    .table("metered_load", load)
                    .from(YearMonth.of(2006, 7))
                    .settle())
        .isInstanceOfSatisfying(
            BadInputException.class,
            refused ->
                assertThat(refused.problems())
                    .isNotEmpty()
                    .allMatch(
                        line -> line.contains("2006-07-19 has an amount to uplift, but no load")));
    assertThat((Object) spark.conf().getAll()).isEqualTo(settings);
  }

  @Test
  void aFilterOnNoColumnIsHonouredToo() throws IOException {
    Rows.writeParquet(RandomMarket.of(3, "2006-07-18"), folder, "all");
    Dataset<Row> load =
        spark
            .read()
            .parquet(folder.resolve("metered_load").toString())
            .where("input_file_name() LIKE '%final%'");

    assertThatThrownBy(
            () -> Backcast.on(spark).input(folder.toString()).table("metered_load", load).settle())
        .hasMessageContaining("no load");
  }

  @Test
  void datasetsAloneAreEnough() throws IOException {
    Cases worked = Cases.named("offsetting-zones");
    Backcast job = Backcast.on(spark).rules("prr666");
    for (Table table :
        Market.rowsOf(worked.input()).stream().map(TableRow::table).distinct().toList()) {
      job.table(table.name(), csv(worked.input().resolve(table + ".csv")));
    }

    Row month = job.settle().table("market_monthly").first();

    TableRow expected =
        worked.expected(CapacityResults.MARKET_MONTHLY).stream()
            .filter(row -> row.text("rule_set").equals("prr666"))
            .findFirst()
            .orElseThrow();
    assertThat(month.<BigDecimal>getAs("under_scheduled_charges"))
        .isEqualTo(expected.decimal("under_scheduled_charges"));
    assertThat(month.<BigDecimal>getAs("uplift")).isEqualTo(expected.decimal("uplift"));
  }

  @Test
  void anUnknownTableNamesTheChoices() {
    assertThatThrownBy(() -> Backcast.on(spark).table("load", spark.emptyDataFrame()))
        .hasMessageContaining("Choices: [metered_load, ");
  }
}
