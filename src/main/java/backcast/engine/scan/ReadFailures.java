package backcast.engine.scan;

import backcast.files.importing.unpack.ParquetCells;
import backcast.files.lake.Hadoop;
import backcast.files.text.BadFile;
import backcast.files.text.Rows;
import backcast.model.Refusal;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.SparkSession;

/**
 * Tells bad input, which is refused, from storage that failed, which is worth another try. Spark
 * reports both alike, so a file is called damaged only when a second reading shows it to be.
 */
public final class ReadFailures {
  private ReadFailures() {}

  /** What to throw in place of a Spark job's failure to read a file; empty for other failures. */
  public static Optional<RuntimeException> explain(Exception failure, SparkSession spark) {
    if (ExceptionUtils.indexOfType(failure, Error.class) >= 0) {
      return Optional.empty();
    }
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      if (cause instanceof SparkThrowable read && condition(cause).startsWith("FAILED_READ_FILE")) {
        Path file = path(read.getMessageParameters().getOrDefault("path", "/"));
        Optional<String> fault = fault(file, cause, ScanSettings.hadoop(spark));
        return Optional.of(
            fault.isPresent()
                ? new Refusal(
                    "Cannot read the input file " + Hadoop.shown(file) + ": " + fault.get() + ".",
                    failure)
                : new UncheckedIOException(ofStorage(Hadoop.shown(file), failure)));
      }
    }
    return Optional.empty();
  }

  static IOException ofStorage(String name, Exception cause) {
    String why = ExceptionUtils.getRootCauseMessage(cause).lines().findFirst().orElse("");
    return new IOException("cannot read " + name + " (" + why + ")", cause);
  }

  /** For a reader of text, whose complaints about the content are known by their types. */
  static boolean isStorages(Exception failure) {
    List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
    return causes.stream().anyMatch(IOException.class::isInstance)
        && causes.stream().noneMatch(ReadFailures::isBadText);
  }

  private static boolean isBadText(Throwable cause) {
    return cause instanceof JsonProcessingException
        || cause instanceof CharacterCodingException
        || cause instanceof CharConversionException
        || condition(cause).startsWith("MALFORMED_");
  }

  private static String condition(Throwable cause) {
    return cause instanceof SparkThrowable failure ? String.valueOf(failure.getCondition()) : "";
  }

  private static Path path(String uri) {
    try {
      return new Path(URI.create(uri));
    } catch (IllegalArgumentException notEscaped) {
      return new Path(uri);
    }
  }

  /** Empty unless the file itself is to blame. */
  private static Optional<String> fault(Path file, Throwable failure, Configuration hadoop) {
    if (condition(failure).endsWith("DATA_TYPE_MISMATCH")
        || ExceptionUtils.getThrowableList(failure).stream().anyMatch(ReadFailures::isBadText)) {
      return Optional.of(ExceptionUtils.getRootCauseMessage(failure));
    }
    try {
      FileSystem files = file.getFileSystem(hadoop);
      if (!files.exists(file)) {
        // A plain file that went during the run will not be listed by the next.
        return isInDeltaTable(files, file)
            ? Optional.of("its Delta table lists it, but it is not there")
            : Optional.empty();
      }
      if (file.getName().endsWith(".parquet") || TableFiles.startsLikeParquet(files, file)) {
        try (Rows rows = new ParquetCells(HadoopInputFile.fromPath(file, hadoop)).open()) {
          while (rows.next() != null) {}
        }
      }
    } catch (BadFile e) {
      return Optional.of(e.reason());
    } catch (IOException | RuntimeException again) {
      failure.addSuppressed(again);
    }
    return Optional.empty();
  }

  private static boolean isInDeltaTable(FileSystem files, Path file) throws IOException {
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (files.exists(new Path(folder, "_delta_log"))) {
        return true;
      }
    }
    return false;
  }
}
