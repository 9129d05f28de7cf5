package backcast.files.lake;

import backcast.model.Refusal;
import backcast.model.tables.Table;
import io.delta.kernel.SnapshotBuilder;
import io.delta.kernel.TableManager;
import io.delta.kernel.Transaction;
import io.delta.kernel.TransactionCommitResult;
import io.delta.kernel.commit.CommitFailedException;
import io.delta.kernel.engine.Engine;
import io.delta.kernel.exceptions.ConcurrentWriteException;
import io.delta.kernel.exceptions.MaxCommitRetryLimitReachedException;
import io.delta.kernel.exceptions.TableAlreadyExistsException;
import io.delta.kernel.exceptions.TableNotFoundException;
import io.delta.kernel.exceptions.UnsupportedProtocolVersionException;
import io.delta.kernel.exceptions.UnsupportedTableFeatureException;
import io.delta.kernel.expressions.Column;
import io.delta.kernel.hook.PostCommitHook;
import io.delta.kernel.transaction.DataLayoutSpec;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A Delta table as versions of a list of files. Delta Kernel does the work, with no Spark job. */
public final class DeltaFiles {
  static final String WRITER = "backcast";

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
  private final String subject;

  public DeltaFiles(Table table, List<String> partitionedBy, Path path, Configuration hadoop) {
    this.table = table;
    this.partitionedBy = partitionedBy;
    this.path = path;
    this.hadoop = hadoop;
    engine = LogStores.engine(path, hadoop);
    subject = "The Delta table " + Hadoop.shown(path);
  }

  /** Null when the table does not exist. */
  public @Nullable DeltaVersion latest() {
    try {
      return load(TableManager.loadSnapshot(path.toString()));
    } catch (TableNotFoundException e) {
      return null;
    }
  }

  public DeltaVersion at(long version) {
    return load(TableManager.loadSnapshot(path.toString()).atVersion(version));
  }

  private DeltaVersion load(SnapshotBuilder snapshot) {
    try {
      return new DeltaVersion(table, partitionedBy, snapshot.build(engine), engine, subject);
    } catch (UnsupportedTableFeatureException e) {
      throw altered(subject, using(e.getUnsupportedFeatures()));
    } catch (UnsupportedProtocolVersionException e) {
      throw altered(subject, "needs version " + e.getVersion() + " of Delta's protocol");
    }
  }

  static String using(Set<String> features) {
    return "has the table feature " + String.join(" and ", new TreeSet<>(features));
  }

  static Refusal altered(String subject, String how) {
    return new Refusal(
        subject
            + " "
            + how
            + ". backcast cannot work with that: undo the change, or use a new folder.");
  }

  /** False once VACUUM, or a person, has deleted the file or its deletion vector. */
  public boolean isStored(DeltaFile file) throws IOException {
    for (Path stored : file.storedUnder(path)) {
      if (!stored.getFileSystem(hadoop).exists(stored)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes exactly the version after {@code base}, or creates the table when that is null. On a
   * local disk, the added files and then the log entry are forced out first.
   *
   * @return the new version's number
   */
  public long commit(
      @Nullable DeltaVersion base, Collection<DeltaFile> add, Collection<DeltaFile> remove)
      throws IOException {
    try {
      Transaction transaction = base == null ? creation() : base.transaction(add, remove);
      Disk.force(add.stream().flatMap(file -> file.storedUnder(path).stream()).toList());
      TransactionCommitResult result = transaction.commit(engine, DeltaFile.actions(add, remove));
      if (base == null) {
        // The log's own folder is new, and so may be those above it.
        Disk.force(List.of(new Path(path, "_delta_log/00000000000000000000.json")));
      }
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

  private Transaction creation() {
    return TableManager.buildCreateTableTransaction(
            path.toString(), DeltaColumns.schemaOf(table), WRITER)
        .withTableProperties(KEEP_HISTORY)
        .withDataLayoutSpec(
            partitionedBy.isEmpty()
                ? DataLayoutSpec.noDataLayout()
                : DataLayoutSpec.partitioned(partitionedBy.stream().map(Column::new).toList()))
        .withMaxRetries(0)
        .build(engine);
  }
}
