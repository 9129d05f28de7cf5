package backcast.files.lake;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import org.apache.hadoop.fs.Path;

/** Makes writers to a local folder take turns. The system frees the lock when its holder dies. */
public final class LocalLock {
  /** A file lock belongs to the whole process, so its threads take turns here. */
  private static final Object IN_PROCESS = new Object();

  /** What is done in one turn. */
  public interface Turn<T> {
    T take() throws IOException;
  }

  private LocalLock() {}

  /** Other file systems have no locks, so there the turn starts at once. */
  public static <T> T holding(Path lockFile, Turn<T> turn) throws IOException {
    if (!Disk.holds(lockFile)) {
      return turn.take();
    }
    synchronized (IN_PROCESS) {
      try (FileChannel channel =
          FileChannel.open(
              Disk.path(lockFile), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock();
        return turn.take();
      }
    }
  }
}
