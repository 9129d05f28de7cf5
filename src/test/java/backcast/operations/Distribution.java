package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.Bundled;
import backcast.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The archive that the profile dist built, unpacked outside the checkout. */
record Distribution(Path home) {
  static final Path SUBMIT_JAR = Path.of("target/backcast-spark.jar").toAbsolutePath();

  static Distribution unpack(Path scratch, Processes processes)
      throws IOException, InterruptedException {
    String name = "backcast-" + Bundled.version();
    Path archive = Path.of("target", name + ".tar.gz").toAbsolutePath();
    assertThat(archive).as("run these tests with -Pdist,integration verify").exists();
    Path folder = Files.createDirectory(scratch.resolve("program files"));
    processes.start(Map.of(), "tar", "-xzf", archive, "-C", folder).succeed();
    // With a file in the way of its cache, the launcher does not stop to fill it.
    Files.createFile(folder.resolve(name).resolve("cache"));
    return new Distribution(folder.resolve(name));
  }

  Path launcher() {
    return home.resolve("bin/backcast");
  }

  List<Path> libraries() throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      return jars.sorted().toList();
    }
  }
}
