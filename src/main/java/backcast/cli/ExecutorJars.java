package backcast.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the launcher sends to a cluster: the jars on its class path that Spark does not come with.
 */
final class ExecutorJars {
  private static final Pattern NOT_IN_SPARK =
      Pattern.compile(
          "(backcast|picocli|snakeyaml-engine|EvalEx|ojalgo|poi|xmlbeans|curvesapi|SparseBitSet|delta|unitycatalog)(-.*)?\\.jar");

  private ExecutorJars() {}

  /** A value for {@code spark.jars} that keeps the user's own, which may be empty. */
  static String besides(String usersJars) {
    Stream<String> ours =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> NOT_IN_SPARK.matcher(new File(entry).getName()).matches())
            .map(entry -> Path.of(entry).toUri().toString().replace(",", "%2C"));
    return Stream.concat(Stream.of(usersJars).filter(jars -> !jars.isEmpty()), ours)
        .collect(Collectors.joining(","));
  }
}
