package backcast.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** Sends Spark's log to a file, unless a cluster or the user has set logging up. */
final class LogFile {
  private static final String PROPERTY = "backcast.log";
  private static final String CONFIGURATION = "log4j2.configurationFile";

  private LogFile() {}

  /** Must run before anything logs. */
  static void start() {
    if (SparkOptions.isSubmitted() || System.getProperty(CONFIGURATION) != null) {
      return;
    }
    try {
      String chosen = System.getenv("BACKCAST_LOG");
      boolean temporary = chosen == null || chosen.isEmpty();
      Path log = temporary ? Files.createTempFile("backcast-", ".log") : Path.of(chosen);
      // Log4j would drop every line in silence if it could not write there.
      Files.newOutputStream(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND).close();
      System.setProperty(PROPERTY, log.toString());
      System.setProperty(CONFIGURATION, "classpath:backcast/cli/log4j2.properties");
      if (temporary) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> deleteIfEmpty(log)));
      }
    } catch (IOException e) {
      System.err.println("No log file can be made (" + e + "), so Spark logs to the terminal.");
    }
  }

  static Optional<String> path() {
    return Optional.ofNullable(System.getProperty(PROPERTY));
  }

  private static void deleteIfEmpty(Path log) {
    if (log.toFile().length() == 0) {
      log.toFile().delete();
    }
  }
}
