package backcast.operations;

import backcast.testing.Processes;
import backcast.testing.Processes.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A standalone master and two workers on loopback, with Spark's jars only: not even Delta's. */
final class Cluster {
  private static final String LOOPBACK = "127.0.0.1";

  private final Processes processes;
  private final Path home;
  private final List<Child> workers = new ArrayList<>();
  private final String url;

  Cluster(Path home, Processes processes) throws Exception {
    this.processes = processes;
    this.home = home;
    Platform.of("spark", processes).linkInto(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    Files.createDirectories(home.resolve("conf"));
    Files.createDirectories(home.resolve("events"));

    Child master = daemon("master.Master", List.of());
    master.await("the master start", () -> Files.readString(master.err()).contains("ALIVE"));
    Matcher address =
        Pattern.compile("spark://127\\.0\\.0\\.1:[0-9]+").matcher(Files.readString(master.err()));
    url = address.results().findFirst().orElseThrow().group();
    for (String name : List.of("worker-1", "worker-2")) {
      workers.add(
          daemon(
              "worker.Worker",
              List.of("--cores", 1, "--memory", "1g", "--work-dir", home.resolve(name), url)));
    }
    for (Child worker : workers) {
      worker.await(
          "a worker register",
          () -> Files.readString(worker.err()).contains("Successfully registered"));
    }
    Files.write(
        home.resolve("conf/spark-defaults.conf"),
        settings().stream().map(setting -> setting.replaceFirst("=", " ")).toList());
  }

  /** As in the cluster's spark-defaults.conf. */
  private List<String> settings() {
    return List.of(
        "spark.master=" + url,
        "spark.driver.host=" + LOOPBACK,
        "spark.ui.enabled=false",
        "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
        "spark.scheduler.minRegisteredResourcesRatio=1",
        "spark.cores.max=2",
        "spark.sql.shuffle.partitions=7",
        "spark.shuffle.io.maxRetries=0",
        "spark.eventLog.enabled=true",
        "spark.eventLog.compress=false",
        "spark.eventLog.rolling.enabled=false",
        "spark.eventLog.dir=" + home.resolve("events").toUri());
  }

  /** What bin/spark-submit runs. */
  Child submit(Object... arguments) throws IOException {
    return java("SparkSubmit", "-Xmx1g", List.of(arguments));
  }

  Stream<ProcessHandle> executors() {
    return workers.stream().flatMap(worker -> worker.process().children());
  }

  /** Spark's own record of the latest application, an event to a line. */
  List<String> lastEvents() throws IOException {
    try (Stream<Path> logs = Files.list(home.resolve("events"))) {
      return Files.readAllLines(logs.max(Path::compareTo).orElseThrow());
    }
  }

  private Child daemon(String main, List<Object> arguments) throws IOException {
    List<Object> all = new ArrayList<>(List.of("--host", LOOPBACK, "--port", 0, "--webui-port", 0));
    all.addAll(arguments);
    return java(main, "-Xmx256m", all);
  }

  private Child java(String main, String heap, List<Object> arguments) throws IOException {
    return processes.start(
        Map.of(
            "SPARK_HOME",
            home.toString(),
            "SPARK_SCALA_VERSION",
            "2.13",
            "SPARK_LOCAL_IP",
            LOOPBACK,
            "SPARK_LOCAL_HOSTNAME",
            LOOPBACK),
        Processes.JAVA,
        "@" + Path.of("jobs/jvm.options").toAbsolutePath(),
        List.of(
            heap,
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Dspark.master.rest.enabled=false"),
        List.of("-cp", home.resolve("jars") + "/*", "org.apache.spark.deploy." + main),
        arguments);
  }

  /** The launcher's options for this cluster. */
  List<String> launcherOptions() {
    return Stream.concat(
            Stream.of("--master=" + url, "--heap=1g"),
            settings().stream().skip(1).map(setting -> "--conf=" + setting))
        .toList();
  }
}
