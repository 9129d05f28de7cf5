package backcast.engine.scan;

import backcast.model.Refusal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;
import scala.jdk.javaapi.CollectionConverters;

/** Keeps a session's own settings from changing what a scan of stored tables reads. */
final class ScanSettings {
  /** Set to {@code rows}, keeps the scan to Spark SQL's public API. */
  static final String SCAN = "spark.backcast.scan";

  private static final Map<String, String> PINNED =
      Map.ofEntries(
          // A skipped file would be missing data taken as zero.
          Map.entry("spark.sql.files.ignoreCorruptFiles", "false"),
          Map.entry("spark.sql.files.ignoreMissingFiles", "false"),
          Map.entry("parquet.page.verify-checksum.enabled", "true"),
          // Dates and times are taken as they are stored.
          Map.entry("spark.sql.legacy.parquet.nanosAsLong", "true"),
          Map.entry("spark.sql.parquet.int96AsTimestamp", "true"),
          Map.entry("spark.sql.parquet.int96TimestampConversion", "false"),
          Map.entry("spark.sql.parquet.inferTimestampNTZ.enabled", "true"),
          Map.entry("spark.sql.parquet.datetimeRebaseModeInRead", "CORRECTED"),
          Map.entry("spark.sql.parquet.int96RebaseModeInRead", "CORRECTED"),
          // The other Parquet source cannot say which file a row is from.
          Map.entry("spark.sql.sources.useV1SourceList", "avro,csv,json,kafka,orc,parquet,text"),
          Map.entry("spark.sql.parquet.columnarReaderBatchSize", "16384"),
          // The files have been listed already.
          Map.entry("spark.sql.sources.parallelPartitionDiscovery.threshold", "100000"));

  private ScanSettings() {}

  /** A Parquet file's columns are asked for by their exact names, which may differ only by case. */
  static <T> T forParquet(SparkSession spark, Supplier<T> planning) {
    return plan(spark, true, planning);
  }

  /** A Delta table's files may spell a column in another case than the table does. */
  static <T> T forDelta(SparkSession spark, Supplier<T> planning) {
    return plan(spark, false, planning);
  }

  /** Leaves the caller's session as it was. */
  private static <T> T plan(SparkSession spark, boolean caseSensitive, Supplier<T> planning) {
    Map<String, String> pinned = new HashMap<>(PINNED);
    pinned.put("spark.sql.caseSensitive", Boolean.toString(caseSensitive));
    // Two threads that share a session would otherwise restore each other's settings too soon.
    synchronized (spark.conf()) {
      Map<String, String> before = CollectionConverters.asJava(spark.conf().getAll());
      pinned.forEach(spark.conf()::set);
      try {
        // Spark takes some of them from the thread's active session, which may be another.
        return spark.withActive(planning::get);
      } finally {
        for (String key : pinned.keySet()) {
          if (before.containsKey(key)) {
            spark.conf().set(key, before.get(key));
          } else {
            spark.conf().unset(key);
          }
        }
      }
    }
  }

  static boolean wantsBatches(SparkSession spark) {
    String scan = spark.conf().get(SCAN, "batches");
    return switch (scan.toLowerCase(Locale.ROOT)) {
      case "batches" -> true;
      case "rows" -> false;
      default -> throw new Refusal(SCAN + " is '" + scan + "'. It may be batches or rows.");
    };
  }

  /** The cluster's settings with the session's own over them, as Spark SQL's readers have them. */
  static Configuration hadoop(SparkSession spark) {
    Configuration hadoop = new Configuration(spark.sparkContext().hadoopConfiguration());
    CollectionConverters.asJava(spark.conf().getAll()).forEach(hadoop::set);
    return hadoop;
  }
}
