package backcast.cli;

import backcast.engine.scan.Inputs;
import backcast.files.lake.LocalFiles;
import backcast.model.Refusal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where Spark runs, and its settings. Under spark-submit the cluster's own settings stand. */
public final class SparkOptions {
  private static final String HADOOP_PREFIX = "spark.hadoop.";
  private static final String LOOPBACK = "127.0.0.1";
  private static final Pattern LOCAL_MASTER =
      Pattern.compile("local(\\[(\\*|[1-9][0-9]*)(, *[0-9]+)?\\])?");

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

  /** Declared for the help text. The launcher takes it, because it must act before Java starts. */
  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      order = 92,
      description = "Java heap, such as 4g. Default: a quarter of the machine's memory.")
  private @Nullable String heap;

  static boolean isSubmitted() {
    return System.getProperty("spark.submit.deployMode") != null;
  }

  /** The session stays open until the process ends. */
  public SparkSession session() {
    boolean borrowed = SparkSession.getDefaultSession().isDefined();
    SparkSession session = SparkSession.builder().config(settings()).getOrCreate();
    if (!borrowed) {
      opened = session;
    }
    return session;
  }

  /** Tells a cluster that the application is over. A session that its platform made stays open. */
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
    if (heap != null) {
      throw new Refusal(
          "Only the launcher takes --heap. Give spark-submit --driver-memory instead.");
    }
    SparkConf settings = new SparkConf();
    conf.forEach(settings::set);
    if (master != null) {
      settings.setMaster(master);
    }
    if (settings.contains("spark.remote")
        || System.getenv("SPARK_REMOTE") != null
        || settings.get("spark.master", "").startsWith("sc://")
        || settings.get("spark.api.mode", "").strip().equalsIgnoreCase("connect")) {
      throw new Refusal(
          Inputs.NO_CONNECT
              + " Leave out any sc:// address, spark.remote, SPARK_REMOTE and spark.api.mode.");
    }
    settings.setIfMissing("spark.app.name", "backcast");
    if (!isSubmitted()) {
      nameTheUser();
      settings.setIfMissing("spark.master", "local[*]");
      String url = settings.get("spark.master");
      if (LOCAL_MASTER.matcher(url).matches()) {
        EMBEDDED.forEach(settings::setIfMissing);
      } else if (url.startsWith("spark://")) {
        settings.setIfMissing("spark.ui.showConsoleProgress", "false");
        settings.set("spark.jars", ExecutorJars.besides(settings.get("spark.jars", "")));
      } else {
        throw new Refusal(
            "The master '"
                + url
                + "' is not local, local[N] or spark://HOST:PORT. For YARN or Kubernetes, use spark-submit with backcast-spark.jar.");
      }
    }
    // Delta is needed only to read input tables, and a cluster may have set it up its own way.
    if (SparkOptions.class.getResource("/io/delta/sql/DeltaSparkSessionExtension.class") != null) {
      DELTA.forEach(settings::setIfMissing);
    }
    return settings;
  }

  /** Hadoop cannot log in under a user id that has no name, as is usual in a container. */
  private static void nameTheUser() {
    if ("?".equals(System.getProperty("user.name"))) {
      String name = System.getenv().getOrDefault("HADOOP_USER_NAME", "backcast");
      UserGroupInformation.setLoginUser(UserGroupInformation.createRemoteUser(name));
    }
  }
}
