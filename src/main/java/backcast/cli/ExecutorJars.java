package backcast.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the launcher sends to a cluster: the jars on its class path that Spark does not come with,
 * and those that a user has added to the archive, such as a store's connector.
 */
final class ExecutorJars {
  private static final Pattern NOT_IN_SPARK =
      Pattern.compile(
          "(backcast|picocli|snakeyaml-engine|EvalEx|ojalgo|fastcsv|compiler|poi|xmlbeans|curvesapi|SparseBitSet|delta|unitycatalog)(-.*)?\\.jar");

  /** The build's list of the libraries that it put in the archive, which lies among them. */
  private static final String SHIPPED = "shipped.txt";

  private ExecutorJars() {}

  /** A value for {@code spark.jars} that keeps the user's own, which may be empty. */
  static String besides(String usersJars) {
    Stream<String> ours =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.endsWith(".jar"))
            .map(Path::of)
            .filter(jar -> NOT_IN_SPARK.matcher(jar.toFile().getName()).matches() || isAdded(jar))
            .map(jar -> jar.toUri().toString().replace(",", "%2C"));
    return Stream.concat(Stream.of(usersJars).filter(jars -> !jars.isEmpty()), ours)
        .collect(Collectors.joining(","));
  }

  private static boolean isAdded(Path jar) {
    Path shipped = jar.resolveSibling(SHIPPED);
    try {
      return Files.exists(shipped) && !Files.readString(shipped).contains("/" + jar.getFileName());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
