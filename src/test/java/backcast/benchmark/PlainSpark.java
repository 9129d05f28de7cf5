package backcast.benchmark;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The two peers on Spark with its default settings: the query, and a bare Delta program. */
public final class PlainSpark {
  private PlainSpark() {}

  /** {@code query INPUT} prints one checksum line; {@code bare FOLDER} writes five tiny tables. */
  public static void main(String[] args) throws IOException {
    SparkSession.Builder builder =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.ui.enabled", "false")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1");
    if (args[0].equals("bare")) {
      builder.config("spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension");
      builder.config(
          "spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog");
    }
    SparkSession spark = builder.getOrCreate();
    if (args[0].equals("bare")) {
      for (int table = 0; table < 5; table++) {
        spark.range(10).write().format("delta").save(args[1] + "/table_" + table);
      }
    } else {
      for (String table : List.of("metered_load", "scheduled_load")) {
        spark.read().parquet(args[1] + "/" + table).createOrReplaceTempView(table);
      }
      Row row = spark.sql(Sql.checksum(Sql.resource("positions.sql").replace("//", "div"))).first();
      System.out.println(
          row.getLong(0)
              + " "
              + row.getDecimal(1).toPlainString()
              + " "
              + row.getDecimal(2).toPlainString());
    }
    spark.stop();
  }
}
