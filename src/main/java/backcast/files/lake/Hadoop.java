package backcast.files.lake;

import backcast.model.Refusal;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.ParentNotDirectoryException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.AccessControlException;

/** A Hadoop configuration that can travel to a task, and helpers for its paths. */
public final class Hadoop implements Serializable {
  private static final long serialVersionUID = 1;
  private final Map<String, String> settings = new HashMap<>();

  public Hadoop(Configuration configuration) {
    configuration.forEach(entry -> settings.put(entry.getKey(), entry.getValue()));
  }

  public Configuration configuration() {
    Configuration configuration = new Configuration(false);
    settings.forEach(configuration::set);
    return configuration;
  }

  /** With its scheme and from the root, so that it means the same in every process. */
  public static Path qualified(String location, Configuration configuration) {
    try {
      Path path = new Path(location);
      return path.getFileSystem(configuration).makeQualified(path);
    } catch (IllegalArgumentException | IOException e) {
      String message = "Cannot open the path '" + location + "': " + e.getMessage();
      // Hadoop reports a host that it cannot reach as an illegal argument.
      IOException failure = ExceptionUtils.throwableOfType(e, IOException.class);
      if (failure == null || failure instanceof UnsupportedFileSystemException) {
        throw new Refusal(message, e);
      }
      throw new UncheckedIOException(message, failure);
    }
  }

  /**
   * Makes a folder to write in. A wrong path or permission is refused; a failing store is not.
   *
   * @param cannot how either message begins
   */
  public static void makeFolder(FileSystem files, Path folder, String cannot) throws IOException {
    try {
      if (files.mkdirs(folder)) {
        return;
      }
    } catch (AccessControlException
        | AccessDeniedException
        | FileAlreadyExistsException
        | ParentNotDirectoryException e) {
      throw new Refusal(cannot + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new IOException(cannot + ": " + e.getMessage(), e);
    }
    // The local file system gives no reason.
    if (Disk.holds(folder) && !Disk.mayMake(Disk.path(folder))) {
      throw new Refusal(cannot + ": no folder can be made there. Check its permissions.");
    }
    throw new IOException(cannot + ": no folder can be made there. The disk may be full.");
  }

  /** As a user would write it. */
  public static String shown(Path path) {
    return Disk.holds(path) ? path.toUri().getPath() : path.toString();
  }

  /** The files at any depth, by name, without the hidden ones that writers leave behind. */
  public static List<FileStatus> dataFiles(FileSystem files, Path folder) throws IOException {
    FileStatus[] children = files.listStatus(folder);
    Arrays.sort(children, Comparator.comparing(FileStatus::getPath));
    List<FileStatus> found = new ArrayList<>();
    for (FileStatus child : children) {
      String name = child.getPath().getName();
      if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
        continue;
      }
      found.addAll(child.isDirectory() ? dataFiles(files, child.getPath()) : List.of(child));
    }
    return found;
  }
}
