package backcast.engine.publish;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Lets one process at a time publish to a folder on a local disk, where Hadoop cannot make a commit
 * fail because its file exists. The system frees the lock when its holder dies.
 */
final class LocalLock {
  /** A file lock belongs to the whole process, so its threads take turns here. */
  private static final Object IN_PROCESS = new Object();

  interface Work<T> {
    T run() throws IOException;
  }

  private LocalLock() {}

  static <T> T holding(ResultsFolder folder, Work<T> work) throws IOException {
    if (!"file".equals(folder.root().toUri().getScheme())) {
      return work.run();
    }
    Path file = Path.of(folder.root().toUri().getPath(), "_lock");
    synchronized (IN_PROCESS) {
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock();
        return work.run();
      }
    }
  }
}
