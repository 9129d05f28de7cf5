package backcast.engine.publish;

import backcast.files.lake.Hadoop;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.slf4j.LoggerFactory;

/** The hidden folder where a run's files wait until the whole input has passed its checks. */
public final class Staging implements Closeable {
  private static final String PREFIX = "_staging-";

  /** No run takes this long. If one did, it would fail before committing anything. */
  private static final Duration ABANDONED_AFTER = Duration.ofDays(2);

  private final ResultsFolder folder;
  private final FileSystem files;
  private final Path path;
  private final boolean madeRoot;

  /** Finds out before any work is done whether the results folder can be written. */
  public Staging(ResultsFolder folder, String runId) throws IOException {
    this.folder = folder;
    files = folder.files();
    path = pathOf(folder, runId);
    folder.requireWritable();
    madeRoot = !files.exists(folder.root());
    Hadoop.makeFolder(files, path, "Cannot write to the results folder " + folder);
  }

  private static Path pathOf(ResultsFolder folder, String runId) {
    return new Path(folder.root(), PREFIX + runId);
  }

  public Path path() {
    return path;
  }

  /** A file in a table's folder is still invisible until the table's log lists it. */
  void moveIntoTables(List<StagedFile> staged) throws IOException {
    for (StagedFile file : staged) {
      Path target = new Path(folder.root(), file.table() + "/" + file.relativePath());
      if (!files.mkdirs(target.getParent()) || !files.rename(new Path(path, file.name()), target)) {
        throw new IOException(
            "no file can be put in "
                + Hadoop.shown(target.getParent())
                + ". Check its permissions");
      }
    }
  }

  /** Removes what killed runs left: at once for those known to be dead, otherwise by age. */
  void sweep(List<String> deadRuns) throws IOException {
    long cutoff = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
    for (FileStatus other :
        files.listStatus(folder.root(), entry -> entry.getName().startsWith(PREFIX))) {
      String runId = other.getPath().getName().substring(PREFIX.length());
      // An object store may give a folder no time at all.
      boolean old = other.getModificationTime() > 0 && other.getModificationTime() < cutoff;
      if (old || deadRuns.contains(runId)) {
        discard(other.getPath());
      }
    }
  }

  /** Leftovers harm nothing, so failing to remove them must not fail a run. */
  private void discard(Path leftovers) {
    try {
      files.delete(leftovers, true);
    } catch (IOException e) {
      LoggerFactory.getLogger(Staging.class).warn("Cannot remove {}", leftovers, e);
    }
  }

  @Override
  public void close() {
    discard(path);
    try {
      if (madeRoot && files.listStatus(folder.root()).length == 0) {
        files.delete(folder.root(), false);
      }
    } catch (IOException e) {
      // Another run removed it first, or has begun to use it.
    }
  }
}
