package backcast.files.lake;

import io.delta.kernel.data.Row;
import io.delta.kernel.internal.InternalScanFileUtils;
import io.delta.kernel.internal.actions.AddFile;
import io.delta.kernel.internal.data.GenericRow;
import io.delta.kernel.internal.util.VectorUtils;
import io.delta.kernel.types.StructType;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One data file's entry in a Delta log. */
public final class DeltaFile {
  private final AddFile entry;
  private final @Nullable Row scanRow;

  private DeltaFile(AddFile entry, @Nullable Row scanRow) {
    this.entry = entry;
    this.scanRow = scanRow;
  }

  /** A file already written at {@code relativePath} under the table's folder. */
  public static DeltaFile of(
      String relativePath, Map<String, String> partition, long bytes, long rows) {
    try {
      Map<String, Object> fields =
          fields(new URI(null, null, relativePath, null).toASCIIString(), partition, bytes);
      fields.put("stats", "{\"numRecords\":" + rows + "}");
      return new DeltaFile(new AddFile(row(fields)), null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("Not a relative path: " + relativePath, e);
    }
  }

  static DeltaFile listed(Row scanRow) {
    return new DeltaFile(
        new AddFile(scanRow.getStruct(InternalScanFileUtils.ADD_FILE_ORDINAL)), scanRow);
  }

  /** Relative to the table's folder, and escaped as a URI. */
  public String path() {
    return entry.getPath();
  }

  public Map<String, String> partition() {
    return VectorUtils.toJavaMap(entry.getPartitionValues());
  }

  Row scanRow() {
    return Objects.requireNonNull(scanRow, "Only a listed file can be read");
  }

  /** Built afresh, because a listed entry lacks the fields that a commit needs. */
  Row addition() {
    if (scanRow == null) {
      return entry.toRow();
    }
    Map<String, Object> fields = fields(path(), partition(), entry.getSize());
    entry.getDeletionVector().ifPresent(vector -> fields.put("deletionVector", vector.toRow()));
    return row(fields);
  }

  Row removal() {
    return entry.toRemoveFileRow(true, Optional.empty());
  }

  private static Map<String, Object> fields(
      String path, Map<String, String> partition, long bytes) {
    return new HashMap<>(
        Map.of(
            "path",
            path,
            "partitionValues",
            VectorUtils.stringStringMapValue(partition),
            "size",
            bytes,
            "modificationTime",
            System.currentTimeMillis(),
            "dataChange",
            true));
  }

  private static Row row(Map<String, Object> fields) {
    StructType schema = AddFile.FULL_SCHEMA;
    Map<Integer, Object> values = new HashMap<>();
    fields.forEach((name, value) -> values.put(schema.indexOf(name), value));
    return new GenericRow(schema, values);
  }
}
