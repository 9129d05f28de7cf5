package backcast.files.lake;

import backcast.model.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.Text;

/** A Hadoop configuration that can travel to a task, and helpers for its paths. */
public final class Hadoop implements Serializable {
  private static final long serialVersionUID = 1;
  private final byte[] settings;

  public Hadoop(Configuration configuration) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (var entry : configuration) {
        Text.writeString(out, entry.getKey());
        Text.writeString(out, entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    settings = bytes.toByteArray();
  }

  public Configuration configuration() {
    Configuration configuration = new Configuration(false);
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(settings))) {
      while (in.available() > 0) {
        configuration.set(Text.readString(in), Text.readString(in));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return configuration;
  }

  /** With its scheme and from the root, so that it means the same in every process. */
  public static Path qualified(String location, Configuration configuration) {
    try {
      Path path = new Path(location);
      return path.getFileSystem(configuration).makeQualified(path);
    } catch (IllegalArgumentException | IOException e) {
      throw new Refusal("Cannot open the path '" + location + "': " + e.getMessage(), e);
    }
  }

  /** As a user would write it. */
  public static String shown(Path path) {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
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
