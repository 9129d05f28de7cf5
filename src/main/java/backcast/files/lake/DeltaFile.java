package backcast.files.lake;

import io.delta.kernel.Scan;
import io.delta.kernel.data.FilteredColumnarBatch;
import io.delta.kernel.data.Row;
import io.delta.kernel.engine.Engine;
import io.delta.kernel.engine.FileReadResult;
import io.delta.kernel.internal.InternalScanFileUtils;
import io.delta.kernel.internal.actions.AddFile;
import io.delta.kernel.internal.actions.SingleAction;
import io.delta.kernel.internal.data.ScanStateRow;
import io.delta.kernel.internal.util.Utils;
import io.delta.kernel.internal.util.VectorUtils;
import io.delta.kernel.statistics.DataFileStatistics;
import io.delta.kernel.utils.CloseableIterable;
import io.delta.kernel.utils.CloseableIterator;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * One data file's entry in a Delta log. Two entries are equal when they have the same path and
 * deletion vector, and so the same rows.
 */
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
      Row entry =
          AddFile.createAddFileRow(
              null,
              new URI(null, null, relativePath, null).toASCIIString(),
              VectorUtils.stringStringMapValue(partition),
              bytes,
              System.currentTimeMillis(),
              true,
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.of(statistics(rows)));
      return new DeltaFile(new AddFile(entry), null);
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

  /** The data file, and the file of its deletion vector if it has one. */
  List<Path> storedUnder(Path table) {
    List<Path> stored = new ArrayList<>(List.of(new Path(table, new Path(URI.create(path())))));
    entry
        .getDeletionVector()
        .filter(vector -> vector.isOnDisk())
        .ifPresent(vector -> stored.add(new Path(vector.getAbsolutePath(table.toString()))));
    return stored;
  }

  /** The rows that its deletion vector leaves, in the columns of the table's schema. */
  CloseableIterator<FilteredColumnarBatch> read(Engine engine, Row scanState) throws IOException {
    Row listing = Objects.requireNonNull(scanRow, "Only a listed file can be read");
    CloseableIterator<FileReadResult> physical =
        engine
            .getParquetHandler()
            .readParquetFiles(
                Utils.singletonCloseableIterator(InternalScanFileUtils.getAddFileStatus(listing)),
                ScanStateRow.getPhysicalDataReadSchema(scanState),
                Optional.empty());
    return Scan.transformPhysicalData(
        engine, scanState, listing, physical.map(FileReadResult::getData));
  }

  static CloseableIterable<Row> actions(Collection<DeltaFile> add, Collection<DeltaFile> remove) {
    Stream<Row> actions =
        Stream.concat(
            remove.stream().map(DeltaFile::removal), add.stream().map(DeltaFile::addition));
    return CloseableIterable.inMemoryIterable(Utils.toCloseableIterator(actions.iterator()));
  }

  /** Built afresh, because an entry that OPTIMIZE made says that it changes no data. */
  private Row addition() {
    return SingleAction.createAddFileSingleAction(
        AddFile.createAddFileRow(
            null,
            path(),
            entry.getPartitionValues(),
            entry.getSize(),
            entry.getModificationTime(),
            true,
            entry.getDeletionVector(),
            entry.getTags(),
            entry.getBaseRowId(),
            entry.getDefaultRowCommitVersion(),
            entry.getNumRecords().map(DeltaFile::statistics)));
  }

  private Row removal() {
    return SingleAction.createRemoveFileSingleAction(entry.toRemoveFileRow(true, Optional.empty()));
  }

  private static DataFileStatistics statistics(long rows) {
    return new DataFileStatistics(rows, Map.of(), Map.of(), Map.of(), Optional.empty());
  }

  private List<String> identity() {
    return List.of(
        path(), entry.getDeletionVector().map(vector -> vector.getUniqueId()).orElse(""));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DeltaFile file && identity().equals(file.identity());
  }

  @Override
  public int hashCode() {
    return identity().hashCode();
  }
}
