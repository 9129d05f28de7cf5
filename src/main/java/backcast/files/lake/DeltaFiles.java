package backcast.files.lake;

import backcast.model.tables.Column;
import backcast.model.tables.Table;
import io.delta.kernel.Operation;
import io.delta.kernel.Snapshot;
import io.delta.kernel.TableManager;
import io.delta.kernel.Transaction;
import io.delta.kernel.TransactionCommitResult;
import io.delta.kernel.commit.CommitFailedException;
import io.delta.kernel.data.Row;
import io.delta.kernel.defaults.engine.DefaultEngine;
import io.delta.kernel.engine.Engine;
import io.delta.kernel.exceptions.ConcurrentWriteException;
import io.delta.kernel.exceptions.MaxCommitRetryLimitReachedException;
import io.delta.kernel.exceptions.TableAlreadyExistsException;
import io.delta.kernel.exceptions.TableNotFoundException;
import io.delta.kernel.hook.PostCommitHook;
import io.delta.kernel.internal.actions.SingleAction;
import io.delta.kernel.internal.util.Utils;
import io.delta.kernel.transaction.DataLayoutSpec;
import io.delta.kernel.types.BooleanType;
import io.delta.kernel.types.DataType;
import io.delta.kernel.types.DateType;
import io.delta.kernel.types.DecimalType;
import io.delta.kernel.types.IntegerType;
import io.delta.kernel.types.StringType;
import io.delta.kernel.types.StructType;
import io.delta.kernel.utils.CloseableIterable;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A Delta table as versions of a list of files. Delta Kernel does the work, with no Spark job. */
public final class DeltaFiles {
  private static final String WRITER = "backcast";

  /** Old versions must outlive Delta's 30 days: they are how a past run is read. */
  private static final Map<String, String> KEEP_HISTORY =
      Map.of(
          "delta.logRetentionDuration", "interval 36500 days",
          "delta.deletedFileRetentionDuration", "interval 36500 days");

  /** Another writer made the version that a commit was to make. */
  public static final class Conflict extends IOException {
    private static final long serialVersionUID = 1;

    public Conflict(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  private final Table table;
  private final List<String> partitionedBy;
  private final Path path;
  private final Configuration hadoop;
  private final Engine engine;

  public DeltaFiles(Table table, List<String> partitionedBy, Path path, Configuration hadoop) {
    this.table = table;
    this.partitionedBy = partitionedBy;
    this.path = path;
    this.hadoop = hadoop;
    this.engine = DefaultEngine.create(hadoop);
  }

  /** Null when the table does not exist. */
  public @Nullable DeltaVersion latest() {
    try {
      return new DeltaVersion(
          table, TableManager.loadSnapshot(path.toString()).build(engine), engine);
    } catch (TableNotFoundException e) {
      return null;
    }
  }

  public DeltaVersion at(long version) {
    Snapshot snapshot = TableManager.loadSnapshot(path.toString()).atVersion(version).build(engine);
    return new DeltaVersion(table, snapshot, engine);
  }

  /** False once VACUUM, or a person, has deleted the file. */
  public boolean isStored(DeltaFile file) throws IOException {
    Path stored = new Path(path, new Path(URI.create(file.path())));
    return stored.getFileSystem(hadoop).exists(stored);
  }

  /**
   * Makes exactly the version after {@code base}, or creates the table when that is null.
   *
   * @return the new version's number
   */
  public long commit(
      @Nullable DeltaVersion base, Collection<DeltaFile> add, Collection<DeltaFile> remove)
      throws IOException {
    List<Row> actions = new ArrayList<>();
    remove.forEach(file -> actions.add(SingleAction.createRemoveFileSingleAction(file.removal())));
    add.forEach(file -> actions.add(SingleAction.createAddFileSingleAction(file.addition())));
    try {
      TransactionCommitResult result =
          transaction(base)
              .commit(
                  engine,
                  CloseableIterable.inMemoryIterable(
                      Utils.toCloseableIterator(actions.iterator())));
      checkpoint(result);
      return result.getVersion();
    } catch (ConcurrentWriteException
        | MaxCommitRetryLimitReachedException
        | TableAlreadyExistsException e) {
      // Kernel ends a storage failure, such as a full disk, as it ends a lost race.
      if (e.getCause() instanceof CommitFailedException failure && !failure.isConflict()) {
        throw new IOException("Cannot commit to " + Hadoop.shown(path), failure);
      }
      throw new Conflict("Another writer changed " + Hadoop.shown(path), e);
    }
  }

  private void checkpoint(TransactionCommitResult result) {
    for (PostCommitHook hook : result.getPostCommitHooks()) {
      if (hook.getType() == PostCommitHook.PostCommitHookType.CHECKPOINT) {
        try {
          hook.threadSafeInvoke(engine);
        } catch (IOException | RuntimeException e) {
          // The commit stands; a checkpoint only makes later reads quicker.
          LoggerFactory.getLogger(DeltaFiles.class).warn("No checkpoint for {}", path, e);
        }
      }
    }
  }

  private Transaction transaction(@Nullable DeltaVersion base) {
    if (base != null) {
      return base.snapshot()
          .buildUpdateTableTransaction(WRITER, Operation.WRITE)
          .withMaxRetries(0)
          .build(engine);
    }
    StructType schema = new StructType();
    for (Column column : table.columns()) {
      schema = schema.add(column.name(), deltaType(column.type()));
    }
    List<io.delta.kernel.expressions.Column> partitions =
        partitionedBy.stream().map(io.delta.kernel.expressions.Column::new).toList();
    return TableManager.buildCreateTableTransaction(path.toString(), schema, WRITER)
        .withTableProperties(KEEP_HISTORY)
        .withDataLayoutSpec(
            Optional.of(partitions)
                .filter(by -> !by.isEmpty())
                .map(DataLayoutSpec::partitioned)
                .orElseGet(DataLayoutSpec::noDataLayout))
        .withMaxRetries(0)
        .build(engine);
  }

  private static DataType deltaType(Column.Type type) {
    return switch (type) {
      case DATE -> DateType.DATE;
      case INTERVAL, HOUR, COUNT -> IntegerType.INTEGER;
      case TEXT -> StringType.STRING;
      case NUMBER -> new DecimalType(18, 6);
      case MONEY -> new DecimalType(18, 2);
      case FLAG -> BooleanType.BOOLEAN;
    };
  }
}
