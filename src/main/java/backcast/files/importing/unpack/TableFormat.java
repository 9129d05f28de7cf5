package backcast.files.importing.unpack;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Ways to store a table in which a log says which files count. Read as loose Parquet, such a folder
 * would give deleted, replaced or uncommitted rows.
 */
public enum TableFormat {
  // First, since a Delta table may also keep the metadata of others.
  DELTA("a Delta table", "_delta_log", null),
  DELTA_WITHOUT_LOG(
      "a Delta table that has lost its _delta_log", "_change_data|deletion_vector_.*\\.bin", null),
  ICEBERG("an Iceberg table", "metadata", ".*\\.metadata\\.json(\\.gz)?|version-hint\\.text"),
  HUDI("a Hudi table", "\\.hoodie|\\.hoodie_partition_metadata.*", null),
  PAIMON("a Paimon table", "snapshot", "snapshot-\\d+"),
  HIVE("a transactional Hive table", "(delete_)?delta_\\d{7}_\\d{7}.*|base_\\d{7}(_v\\d+)?", null),
  DUCKLAKE("a DuckLake table", "ducklake-[-\\p{XDigit}]{36}.*\\.parquet", null),
  STREAM("the output of a Spark stream", "_spark_metadata", null);

  private final String described;
  private final Pattern sign;
  private final @Nullable Pattern inside;

  /** A sign that is an everyday word counts only with {@code inside} in it. */
  TableFormat(String described, String sign, @Nullable String inside) {
    this.described = described;
    this.sign = Pattern.compile(sign);
    this.inside = inside == null ? null : Pattern.compile(inside);
  }

  /** The format of the folder that has these entries. */
  public static Optional<TableFormat> of(FileSystem files, FileStatus[] entries)
      throws IOException {
    for (TableFormat format : values()) {
      for (FileStatus entry : entries) {
        if (format.isSign(files, entry.getPath())) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  private boolean isSign(FileSystem files, Path entry) throws IOException {
    Pattern wanted = inside;
    return sign.matcher(entry.getName()).matches()
        && (wanted == null
            || Arrays.stream(files.listStatus(entry))
                .anyMatch(file -> wanted.matcher(file.getPath().getName()).matches()));
  }

  /** Says why the folder is not read, and what to do. */
  public String refusal(String folder) {
    return folder
        + " is "
        + described
        + ", whose files may hold rows that do not count. Copy its rows to plain Parquet or a Delta table";
  }
}
