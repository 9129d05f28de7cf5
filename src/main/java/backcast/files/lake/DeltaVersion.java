package backcast.files.lake;

import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import io.delta.kernel.Scan;
import io.delta.kernel.Snapshot;
import io.delta.kernel.data.FilteredColumnarBatch;
import io.delta.kernel.data.Row;
import io.delta.kernel.engine.Engine;
import io.delta.kernel.engine.FileReadResult;
import io.delta.kernel.internal.InternalScanFileUtils;
import io.delta.kernel.internal.data.ScanStateRow;
import io.delta.kernel.internal.util.Utils;
import io.delta.kernel.utils.CloseableIterator;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Delta table as it stood at one version. */
public final class DeltaVersion {
  private final Table table;
  private final Snapshot snapshot;
  private final Engine engine;
  private @Nullable Row scanState;

  DeltaVersion(Table table, Snapshot snapshot, Engine engine) {
    this.table = table;
    this.snapshot = snapshot;
    this.engine = engine;
  }

  public long number() {
    return snapshot.getVersion();
  }

  Snapshot snapshot() {
    return snapshot;
  }

  public List<DeltaFile> files() throws IOException {
    List<DeltaFile> files = new ArrayList<>();
    forEachRow(
        snapshot.getScanBuilder().build().getScanFiles(engine),
        row -> files.add(DeltaFile.listed(row)));
    return files;
  }

  /** Streams one of {@link #files}. A column that the stored table lacks is empty. */
  public void read(DeltaFile file, Consumer<TableRow> rows) throws IOException {
    if (scanState == null) {
      scanState = snapshot.getScanBuilder().build().getScanState(engine);
    }
    List<Column> columns = table.columns();
    int[] stored =
        columns.stream().mapToInt(column -> snapshot.getSchema().indexOf(column.name())).toArray();
    CloseableIterator<FileReadResult> physical =
        engine
            .getParquetHandler()
            .readParquetFiles(
                Utils.singletonCloseableIterator(
                    InternalScanFileUtils.getAddFileStatus(file.scanRow())),
                ScanStateRow.getPhysicalDataReadSchema(scanState),
                Optional.empty());
    forEachRow(
        Scan.transformPhysicalData(
            engine, scanState, file.scanRow(), physical.map(FileReadResult::getData)),
        row -> {
          @Nullable Object[] values = new Object[stored.length];
          for (int i = 0; i < values.length; i++) {
            values[i] =
                stored[i] < 0 || row.isNullAt(stored[i])
                    ? null
                    : value(row, stored[i], columns.get(i).type());
          }
          rows.accept(TableRow.of(table, values));
        });
  }

  private static Object value(Row row, int at, Column.Type type) {
    return switch (type) {
      case DATE -> LocalDate.ofEpochDay(row.getInt(at));
      case INTERVAL, HOUR, COUNT -> row.getInt(at);
      case TEXT -> row.getString(at);
      case NUMBER, MONEY -> row.getDecimal(at);
      case FLAG -> row.getBoolean(at);
    };
  }

  private static void forEachRow(
      CloseableIterator<FilteredColumnarBatch> batches, Consumer<Row> action) throws IOException {
    try (batches) {
      while (batches.hasNext()) {
        try (CloseableIterator<Row> rows = batches.next().getRows()) {
          rows.forEachRemaining(action);
        }
      }
    }
  }
}
