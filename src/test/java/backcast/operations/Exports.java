package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Results in a form that compares whole: each exported file's lines, sorted. */
final class Exports {
  static final Path SAMPLE = Path.of("data-samples/market").toAbsolutePath();

  private Exports() {}

  static Map<String, List<String>> of(Path results) throws IOException {
    Path csv = Files.createTempDirectory(results.getParent(), "csv");
    Cli.succeed("export", "--results", results, "--csv", csv);
    Map<String, List<String>> tables = new TreeMap<>();
    try (Stream<Path> files = Files.list(csv)) {
      for (Path file : files.toList()) {
        tables.put(
            file.getFileName().toString(), Files.readAllLines(file).stream().sorted().toList());
      }
    }
    assertThat(tables.get("qse_hourly.csv")).hasSizeGreaterThan(1);
    return tables;
  }

  /** Of one run on embedded Spark in this process, into a new folder under {@code scratch}. */
  static Map<String, List<String>> ofEmbeddedRun(Path input, Path scratch) throws IOException {
    Path results = Files.createTempDirectory(scratch, "embedded");
    Cli.succeed("run", "--input", input, "--results", results);
    return of(results);
  }
}
