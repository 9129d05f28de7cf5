package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Results in a form that compares whole: each exported file's lines, sorted. */
final class Exports {
  static final Path SAMPLE = Path.of("data-samples/market").toAbsolutePath();

  private Exports() {}

  static Map<String, List<String>> of(Path results) throws IOException {
    Path csv = Files.createTempDirectory(results.getParent(), "csv");
    Cli.succeed("export", "--results", results, "--csv", csv);
    return in(csv);
  }

  /** Of a folder that {@code export} wrote. */
  static Map<String, List<String>> in(Path csv) throws IOException {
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
  static Map<String, List<String>> ofEmbeddedRun(Path input, Path scratch, String... options)
      throws IOException {
    Path results = Files.createTempDirectory(scratch, "embedded");
    Cli.succeed(
        Stream.concat(Stream.of("run", "--input", input, "--results", results), Stream.of(options))
            .toArray());
    return of(results);
  }

  /** Copies the sample, with some of its tables in other formats. */
  static void copySample(Path input, Map<String, String> formats) throws IOException {
    PathUtils.copyDirectory(SAMPLE, input);
    for (Map.Entry<String, String> format : formats.entrySet()) {
      sample(Spark.session(), format.getKey())
          .write()
          .format(format.getValue())
          .save(input.resolve(format.getKey()).toString());
      Files.delete(input.resolve(format.getKey() + ".csv"));
    }
  }

  static Dataset<Row> sample(SparkSession spark, String table) {
    return spark
        .read()
        .option("header", true)
        .option("inferSchema", true)
        .csv(SAMPLE.resolve(table + ".csv").toString());
  }
}
