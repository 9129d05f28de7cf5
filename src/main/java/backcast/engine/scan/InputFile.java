package backcast.engine.scan;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * One file of an input table.
 *
 * @param name relative to the input folder, for messages
 */
record InputFile(Path path, String name, long bytes, long modified) implements Serializable {
  private static final String HIVE_NULL = "__HIVE_DEFAULT_PARTITION__";

  static InputFile of(FileStatus status, Path folder) {
    String name = folder.toUri().relativize(status.getPath().toUri()).getPath();
    return new InputFile(status.getPath(), name, status.getLen(), status.getModificationTime());
  }

  /** The columns that a partitioned folder keeps in its {@code key=value} names. */
  Map<String, String> folderValues() {
    Map<String, String> values = new LinkedHashMap<>();
    String[] parts = name.split("/", -1);
    for (int i = 1; i < parts.length - 1; i++) {
      int equals = parts[i].indexOf('=');
      if (equals > 0) {
        String value = SparkInternals.unescapeFolderName(parts[i].substring(equals + 1));
        values.put(
            SparkInternals.unescapeFolderName(parts[i].substring(0, equals)),
            value.equals(HIVE_NULL) ? "" : value);
      }
    }
    return values;
  }
}
