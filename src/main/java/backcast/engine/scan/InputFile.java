package backcast.engine.scan;

import java.io.Serializable;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * One file of an input table.
 *
 * @param name relative to the input folder, for messages
 */
record InputFile(Path path, String name, long bytes, long modified) implements Serializable {
  static InputFile of(FileStatus status, Path folder) {
    String name = folder.toUri().relativize(status.getPath().toUri()).getPath();
    return new InputFile(status.getPath(), name, status.getLen(), status.getModificationTime());
  }

  RowOrigin origin() {
    return new RowOrigin(name);
  }
}
