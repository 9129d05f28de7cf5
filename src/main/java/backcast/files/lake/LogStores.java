package backcast.files.lake;

import io.delta.kernel.defaults.engine.DefaultEngine;
import io.delta.kernel.engine.Engine;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * How each kind of storage keeps two writers from both making the same version of a Delta table.
 */
public final class LogStores {
  private static final Set<String> S3 = Set.of("s3", "s3a", "s3n");

  /** A local disk, and the stores for which Delta's own log stores promise it. */
  private static final Set<String> EXCLUSIVE =
      Set.of(
          "file",
          "hdfs",
          "viewfs",
          "webhdfs",
          "swebhdfs",
          "abfs",
          "abfss",
          "adl",
          "wasb",
          "wasbs",
          "gs");

  private LogStores() {}

  static Engine engine(Path table, Configuration hadoop) {
    if (Disk.holds(table)) {
      return DefaultEngine.create(new LocalDeltaLog(hadoop));
    }
    return S3.contains(table.toUri().getScheme()) && !isChosenByUser(table, hadoop)
        ? DefaultEngine.create(new ConditionalDeltaLog(hadoop))
        : DefaultEngine.create(hadoop);
  }

  /** A warning, if one commit under this folder could replace another made at the same moment. */
  public static Optional<String> doubt(Path folder, Configuration hadoop) throws IOException {
    String scheme = folder.toUri().getScheme();
    if (EXCLUSIVE.contains(scheme) || isChosenByUser(folder, hadoop)) {
      return Optional.empty();
    }
    FileSystem files = folder.getFileSystem(hadoop);
    String reason;
    if (!S3.contains(scheme)) {
      reason = "backcast does not know how " + scheme + ":// treats them";
    } else if (!ConditionalDeltaLog.isOffered(files, folder)) {
      reason =
          "its connector makes no conditional writes (S3A does, from Hadoop 3.4.2, unless fs.s3a.create.conditional.enabled is false)";
    } else if (!ConditionalDeltaLog.isHonoured(files, folder)) {
      reason = "the store ignores conditional writes (If-None-Match)";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        folder
            + " is not safe for two writers at once: "
            + reason
            + ". One could undo the other's work unnoticed, so run one at a time");
  }

  private static boolean isChosenByUser(Path path, Configuration hadoop) {
    return hadoop.get("io.delta.kernel.logStore." + path.toUri().getScheme() + ".impl") != null;
  }
}
