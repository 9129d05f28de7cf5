package backcast.files.lake;

import io.delta.kernel.defaults.engine.fileio.OutputFile;
import io.delta.kernel.defaults.engine.fileio.PositionOutputStream;
import io.delta.kernel.defaults.engine.hadoopio.HadoopFileIO;
import io.delta.kernel.utils.CloseableIterator;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.util.Arrays;
import java.util.UUID;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStreamBuilder;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.slf4j.LoggerFactory;

/**
 * Writes Delta's log entries on S3, each only if its name is still free. Delta's own store looks
 * and then writes, so one process's commit can replace another's.
 */
final class ConditionalDeltaLog extends HadoopFileIO {
  /** From Hadoop 3.4.2. It is spelled out so that an older Hadoop merely lacks the capability. */
  private static final String IF_ABSENT = "fs.option.create.conditional.overwrite";

  private final Configuration hadoop;

  ConditionalDeltaLog(Configuration hadoop) {
    super(hadoop);
    this.hadoop = hadoop;
  }

  static boolean isOffered(FileSystem files, Path path) throws IOException {
    return files.hasPathCapability(path, IF_ABSENT);
  }

  /** Tries it, because some stores that speak S3's protocol take the condition and ignore it. */
  static boolean isHonoured(FileSystem files, Path folder) throws IOException {
    Path trial = new Path(folder, "." + UUID.randomUUID() + ".tmp");
    try {
      create(files, trial, new byte[] {1});
      create(files, trial, new byte[] {2});
      return false;
    } catch (FileAlreadyExistsException e) {
      return true;
    } catch (IOException e) {
      LoggerFactory.getLogger(ConditionalDeltaLog.class).warn("A conditional write failed", e);
      throw new IOException(
          "a conditional write failed ("
              + ExceptionUtils.getRootCauseMessage(e)
              + "). If the store takes none, set spark.hadoop.fs.s3a.create.conditional.enabled=false");
    } finally {
      files.delete(trial, false);
    }
  }

  @Override
  public OutputFile newOutputFile(String path) {
    return new ConditionalLogFile(path, super.newOutputFile(path), hadoop);
  }

  private static void create(FileSystem files, Path path, byte[] content) throws IOException {
    FSDataOutputStreamBuilder<?, ?> file = files.createFile(path);
    try (OutputStream out = file.must(IF_ABSENT, true).build()) {
      out.write(content);
    } catch (IOException failure) {
      // A write whose reply was lost is sent again, and then collides with itself.
      try (InputStream in = files.open(path)) {
        if (!Arrays.equals(in.readAllBytes(), content)) {
          throw new FileAlreadyExistsException(path.toString());
        }
      } catch (FileNotFoundException e) {
        throw failure;
      }
    }
  }

  private record ConditionalLogFile(String path, OutputFile plain, Configuration hadoop)
      implements OutputFile {
    @Override
    public void writeAtomically(CloseableIterator<String> lines, boolean overwrite)
        throws IOException {
      Path target = new Path(path);
      FileSystem files = target.getFileSystem(hadoop);
      if (overwrite || !isOffered(files, target)) {
        plain.writeAtomically(lines, overwrite);
        return;
      }
      // Each commit holds an id of its own, so no two have the same content.
      StringBuilder entry = new StringBuilder();
      try (lines) {
        lines.forEachRemaining(line -> entry.append(line).append('\n'));
      }
      // All the protection there is, on a store that ignores the condition.
      if (files.exists(target)) {
        throw new FileAlreadyExistsException(path);
      }
      ConditionalDeltaLog.create(files, target, entry.toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public PositionOutputStream create(boolean putIfAbsent) throws IOException {
      return plain.create(putIfAbsent);
    }
  }
}
