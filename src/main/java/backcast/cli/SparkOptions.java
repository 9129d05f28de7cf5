package backcast.cli;

import backcast.storage.LocalFiles;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where Spark runs, and its settings. Under spark-submit the cluster's own settings stand. */
public final class SparkOptions {
  private static final String HADOOP_PREFIX = "spark.hadoop.";
  private static final String LOOPBACK = "127.0.0.1";

  private static final Map<String, String> DELTA =
      Map.of(
          "spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension",
          "spark.sql.catalog.spark_catalog", "org.apache.spark.sql.delta.catalog.DeltaCatalog");

  private static final Map<String, String> EMBEDDED =
      Map.ofEntries(
          Map.entry("spark.driver.host", LOOPBACK),
          Map.entry("spark.driver.bindAddress", LOOPBACK),
          Map.entry("spark.ui.enabled", "false"),
          Map.entry("spark.ui.showConsoleProgress", "false"),
          Map.entry("spark.sql.artifact.isolation.enabled", "false"),
          // Chunks are packed already, and never leave the machine.
          Map.entry("spark.shuffle.compress", "false"),
          Map.entry("spark.shuffle.spill.compress", "false"),
          Map.entry("spark.shuffle.checksum.enabled", "false"),
          Map.entry("spark.sql.shuffle.partitions", "4"),
          Map.entry("spark.databricks.delta.snapshotPartitions", "2"),
          Map.entry(HADOOP_PREFIX + "fs.file.impl", LocalFiles.class.getName()));

  private static @Nullable SparkSession opened;

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 90,
      description = "Spark master. Default: embedded, on every core.")
  private @Nullable String master;

  @Option(
      names = "--conf",
      paramLabel = "KEY=VALUE",
      order = 91,
      description = "A Spark setting; spark.hadoop.* reaches the file system. May be repeated.")
  private Map<String, String> conf = new LinkedHashMap<>();

  static boolean isSubmitted() {
    return System.getProperty("spark.submit.deployMode") != null;
  }

  /** The session stays open until the process ends. */
  public SparkSession session() {
    SparkSession session = SparkSession.builder().config(settings()).getOrCreate();
    opened = session;
    return session;
  }

  /** Tells a cluster that the application is over. */
  static void stopSession() {
    if (opened != null) {
      opened.stop();
    }
  }

  /** For commands that open files without starting Spark. */
  public Configuration hadoop() {
    Configuration hadoop = new Configuration();
    for (var setting : settings().getAllWithPrefix(HADOOP_PREFIX)) {
      hadoop.set(setting._1(), setting._2());
    }
    return hadoop;
  }

  private SparkConf settings() {
    SparkConf settings = new SparkConf();
    conf.forEach(settings::set);
    if (master != null) {
      settings.setMaster(master);
    }
    settings.setIfMissing("spark.app.name", "backcast");
    if (!isSubmitted()) {
      settings.setIfMissing("spark.master", "local[*]");
      if (settings.get("spark.master").startsWith("local")) {
        EMBEDDED.forEach(settings::setIfMissing);
      } else {
        ownJar()
            .ifPresent(
                jar ->
                    settings.set(
                        "spark.jars",
                        settings.contains("spark.jars")
                            ? settings.get("spark.jars") + "," + jar
                            : jar));
      }
    }
    // Delta is needed only to read input tables, and a cluster may have set it up its own way.
    if (SparkOptions.class.getResource("/io/delta/sql/DeltaSparkSessionExtension.class") != null) {
      DELTA.forEach(settings::setIfMissing);
    }
    return settings;
  }

  /** Executors need this program's classes. */
  private static java.util.Optional<String> ownJar() {
    String location =
        SparkOptions.class.getProtectionDomain().getCodeSource().getLocation().toString();
    return java.util.Optional.of(location).filter(path -> path.endsWith(".jar"));
  }
}
