package backcast.files.lake;

import backcast.model.Refusal;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import io.delta.kernel.Operation;
import io.delta.kernel.Snapshot;
import io.delta.kernel.Transaction;
import io.delta.kernel.data.FilteredColumnarBatch;
import io.delta.kernel.data.Row;
import io.delta.kernel.engine.Engine;
import io.delta.kernel.exceptions.UnsupportedTableFeatureException;
import io.delta.kernel.utils.CloseableIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Delta table as it stood at one version. Reading or changing it is refused if another program
 * has altered it in a way that would lose or misplace a value.
 */
public final class DeltaVersion {
  /**
   * The table features that ask nothing of a new data file. Kernel itself refuses a constraint, or
   * a generated or identity column, that is in use.
   */
  private static final Set<String> WRITABLE_FEATURES =
      Set.of(
          "appendOnly",
          "changeDataFeed",
          "checkConstraints",
          "checkpointProtection",
          "columnMapping",
          "deletionVectors",
          "domainMetadata",
          "generatedColumns",
          "identityColumns",
          "inCommitTimestamp",
          "invariants",
          "rowTracking",
          "timestampNtz",
          "typeWidening",
          "typeWidening-preview",
          "v2Checkpoint",
          "vacuumProtocolCheck",
          "variantType");

  private final Table table;
  private final List<String> partitionedBy;
  private final Snapshot snapshot;
  private final Engine engine;
  private final String subject;
  private @Nullable DeltaColumns columns;
  private @Nullable Row scanState;

  DeltaVersion(
      Table table, List<String> partitionedBy, Snapshot snapshot, Engine engine, String subject) {
    this.table = table;
    this.partitionedBy = partitionedBy;
    this.snapshot = snapshot;
    this.engine = engine;
    this.subject = subject;
  }

  public long number() {
    return snapshot.getVersion();
  }

  /** As a query sees them, with any that a user has added or renamed. */
  public List<String> columnNames() {
    return snapshot.getSchema().fieldNames();
  }

  public List<DeltaFile> files() throws IOException {
    List<DeltaFile> files = new ArrayList<>();
    boolean withStatistics = true;
    forEachRow(
        snapshot.getScanBuilder().build().getScanFiles(engine, withStatistics),
        row -> files.add(DeltaFile.listed(row)));
    return files;
  }

  /** Streams one of {@link #files}. */
  public void read(DeltaFile file, Consumer<TableRow> rows) throws IOException {
    DeltaColumns stored = columns();
    if (scanState == null) {
      scanState = snapshot.getScanBuilder().build().getScanState(engine);
    }
    forEachRow(file.read(engine, scanState), row -> rows.accept(stored.row(row)));
  }

  /** Refuses a table that can take no commit at all. */
  public void requireWritable() {
    transaction(List.of(), List.of());
  }

  /** Refuses what {@link DeltaFiles#commit} would refuse. */
  public void requireWritable(Collection<DeltaFile> add, Collection<DeltaFile> remove) {
    transaction(add, remove);
  }

  /** Says how another program has altered the table, as in "has no column qse". */
  public Refusal altered(String how) {
    return DeltaFiles.altered(subject, how);
  }

  Transaction transaction(Collection<DeltaFile> add, Collection<DeltaFile> remove) {
    columns().requireWritable();
    Set<String> unknown = new TreeSet<>(snapshot.getProtocol().getWriterFeatures());
    unknown.removeAll(WRITABLE_FEATURES);
    if (!unknown.isEmpty()) {
      throw altered(DeltaFiles.using(unknown));
    }
    if (!remove.isEmpty() && isSet("delta.appendOnly")) {
      throw altered("has delta.appendOnly set, so its rows cannot be replaced");
    }
    if (!remove.isEmpty() && !add.isEmpty() && isSet("delta.enableChangeDataFeed")) {
      throw altered(
          "has a change data feed (delta.enableChangeDataFeed), so its rows cannot be replaced");
    }
    try {
      return snapshot
          .buildUpdateTableTransaction(DeltaFiles.WRITER, Operation.WRITE)
          .withMaxRetries(0)
          .build(engine);
    } catch (UnsupportedTableFeatureException e) {
      String constraint = "delta.constraints.";
      throw altered(
          snapshot.getTableProperties().keySet().stream()
              .filter(key -> key.startsWith(constraint))
              .sorted()
              .findFirst()
              .map(key -> "has the CHECK constraint " + key.substring(constraint.length()))
              .orElse(DeltaFiles.using(e.getUnsupportedFeatures())));
    }
  }

  private boolean isSet(String property) {
    return Boolean.parseBoolean(snapshot.getTableProperties().get(property));
  }

  private DeltaColumns columns() {
    if (columns == null) {
      columns = new DeltaColumns(table, partitionedBy, snapshot, subject);
    }
    return columns;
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
