package backcast.operations;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Processes;
import backcast.testing.Processes.Child;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.util.VersionInfo;
import org.apache.spark.SparkBuildInfo;

/** The libraries of one profile of src/test/platforms/pom.xml, which Maven fetches when asked. */
record Platform(List<Path> jars) {
  private static final Path FOLDER = Path.of("src/test/platforms").toAbsolutePath();
  private static final Pattern READY = Pattern.compile("Ready on port ([0-9]+)\\.");
  private static final Map<String, Platform> FETCHED = new HashMap<>();

  static Platform of(String profile, Processes processes) throws Exception {
    if (!FETCHED.containsKey(profile)) {
      Path list = Files.createTempFile("backcast-" + profile, ".classpath");
      // Two Mavens that download one file at once can spoil it.
      try (FileChannel turn = FileChannel.open(Path.of("target/platforms.lock"), CREATE, WRITE)) {
        turn.lock();
        processes
            .start(
                Map.of(
                    "MAVEN_OPTS",
                    System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1"),
                List.of("mvn", "-B", "-q", "-f", FOLDER.resolve("pom.xml"), "-P" + profile),
                "-Dspark.version=" + SparkBuildInfo.spark_version(),
                "-Dhadoop.version=" + VersionInfo.getVersion(),
                List.of("dependency:build-classpath", "-Dmdep.outputFile=" + list))
            .succeed();
      }
      FETCHED.put(
          profile,
          new Platform(
              Stream.of(Files.readString(list).split(File.pathSeparator, -1))
                  .map(Path::of)
                  .toList()));
      Files.delete(list);
    }
    return FETCHED.get(profile);
  }

  Platform and(Path... others) {
    return new Platform(Stream.concat(jars.stream(), Stream.of(others)).distinct().toList());
  }

  void linkInto(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Path jar : jars) {
      Files.createSymbolicLink(folder.resolve(jar.getFileName()), jar);
    }
  }

  /** Starts one of the programs beside the pom, under a command if one is given. */
  Child start(List<String> under, String program, Object argument, Processes processes)
      throws IOException {
    return processes.start(
        Map.of(),
        under,
        Processes.JAVA,
        "@" + Path.of("jobs/jvm.options").toAbsolutePath(),
        List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"),
        List.of("-cp", String.join(File.pathSeparator, jars.stream().map(Path::toString).toList())),
        FOLDER.resolve(program + ".java"),
        argument);
  }

  /** Starts a server, and returns its port. */
  int serve(List<String> under, String program, Path folder, Processes processes) throws Exception {
    Child child = start(under, program, folder, processes);
    child.await(program + " start", () -> READY.matcher(child.printed()).find());
    assertThat(Linux.listeningAddresses(child.process().toHandle()))
        .isNotEmpty()
        .isSubsetOf(Linux.LOOPBACK);
    String port = READY.matcher(child.printed()).results().findFirst().orElseThrow().group(1);
    return Integer.parseInt(port);
  }
}
