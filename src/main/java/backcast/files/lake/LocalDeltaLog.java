package backcast.files.lake;

import io.delta.kernel.defaults.engine.fileio.OutputFile;
import io.delta.kernel.defaults.engine.fileio.PositionOutputStream;
import io.delta.kernel.defaults.engine.hadoopio.HadoopFileIO;
import io.delta.kernel.utils.CloseableIterator;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;

/**
 * Writes Delta's log entries and checkpoints on a local disk. Delta's own stores do not force them
 * out before naming them, and let one commit replace another that is made at the same moment.
 */
final class LocalDeltaLog extends HadoopFileIO {
  LocalDeltaLog(Configuration hadoop) {
    super(hadoop);
  }

  @Override
  public OutputFile newOutputFile(String path) {
    Path target = Disk.path(new org.apache.hadoop.fs.Path(path));
    return new LogFileDraft(path, target, target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
  }

  private record LogFileDraft(String path, Path target, Path draft) implements OutputFile {
    @Override
    public void writeAtomically(CloseableIterator<String> lines, boolean overwrite)
        throws IOException {
      try (lines) {
        try (Writer out = Files.newBufferedWriter(draft)) {
          while (lines.hasNext()) {
            out.append(lines.next()).append('\n');
          }
        }
        name(overwrite);
      } finally {
        Files.deleteIfExists(draft);
      }
    }

    @Override
    public PositionOutputStream create(boolean putIfAbsent) throws IOException {
      OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft));
      return new PositionOutputStream() {
        private long position;
        private boolean whole = true;

        @Override
        public long getPos() {
          return position;
        }

        @Override
        public void write(int value) throws IOException {
          write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
          try {
            out.write(bytes, from, length);
          } catch (IOException e) {
            whole = false;
            throw e;
          }
          position += length;
        }

        /** Also called after a failed write, and more than once. */
        @Override
        public void close() throws IOException {
          try {
            out.close();
            if (whole) {
              name(!putIfAbsent);
            }
          } finally {
            whole = false;
            Files.deleteIfExists(draft);
          }
        }
      };
    }

    private void name(boolean overwrite) throws IOException {
      if (overwrite) {
        Disk.replace(draft, target);
      } else {
        Disk.create(draft, target);
      }
    }
  }
}
