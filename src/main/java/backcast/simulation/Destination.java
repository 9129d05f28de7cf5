package backcast.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import backcast.files.lake.Hadoop;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The folder that a simulation goes into. Tables are made in a hidden folder and moved in at the
 * end, so that a failure while they are being made leaves an earlier simulation as it was.
 */
final class Destination {
  private static final int LONGEST_MARKER = 1 << 20;

  private final String label;
  private final FileSystem fs;
  private final Path folder;
  private final Path work;

  Destination(String into, Configuration hadoop) throws IOException {
    label = into;
    folder = Hadoop.qualified(into, hadoop);
    FileSystem found = folder.getFileSystem(hadoop);
    // No checksum beside the marker, which a user may edit.
    fs = found instanceof LocalFileSystem local ? local.getRaw() : found;
    work = new Path(folder, "_simulating");
  }

  boolean is(Path other) {
    return folder.equals(other);
  }

  private boolean isSimulated() throws IOException {
    return fs.exists(new Path(folder, Marker.FILE));
  }

  /** Refuses unless every table there is as an earlier simulation left it. */
  void check() throws IOException {
    if (fs.exists(folder) && !fs.getFileStatus(folder).isDirectory()) {
      throw new Refusal("Cannot simulate into " + label + ": it is a file, not a folder.");
    }
    Map<String, Long> simulated = isSimulated() ? Marker.tableBytes(marker()) : Map.of();
    List<String> others = new ArrayList<>();
    for (Path table : tables()) {
      if (simulated.getOrDefault(table.getName(), -1L) != bytes(table)) {
        others.add(table.getName());
      }
    }
    if (!others.isEmpty()) {
      throw new Refusal(
          "Cannot simulate into "
              + label
              + ": it holds tables that simulate did not write, or that have changed since: "
              + String.join(", ", others.stream().sorted().toList())
              + ". Choose another folder, or move them away.");
    }
  }

  /** An empty folder for the new tables. */
  Path stage() throws IOException {
    discard();
    Path staged = new Path(work, "new");
    Hadoop.makeFolder(fs, staged, "Cannot simulate into " + label);
    return staged;
  }

  Map<String, Long> stagedBytes(Collection<String> tables) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    for (String table : tables) {
      sizes.put(table, bytes(new Path(work, "new/" + table)));
    }
    return sizes;
  }

  /** The marker comes before the tables, so that invented data is never there without it. */
  void publish(String marker) throws IOException {
    check();
    for (Path table : tables()) {
      move(table, new Path(work, table.getName()));
    }
    try (OutputStream out = fs.create(new Path(folder, Marker.FILE))) {
      out.write(marker.getBytes(UTF_8));
    }
    for (FileStatus table : fs.listStatus(new Path(work, "new"))) {
      move(table.getPath(), new Path(folder, table.getPath().getName()));
    }
  }

  void discard() throws IOException {
    fs.delete(work, true);
  }

  private void move(Path from, Path to) throws IOException {
    if (!fs.rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }

  private String marker() throws IOException {
    try (InputStream in = fs.open(new Path(folder, Marker.FILE))) {
      return new String(in.readNBytes(LONGEST_MARKER), UTF_8);
    }
  }

  /** Whatever is named as an input table, in any form. */
  private List<Path> tables() throws IOException {
    List<Path> tables = new ArrayList<>();
    for (FileStatus entry : fs.exists(folder) ? fs.listStatus(folder) : new FileStatus[0]) {
      String name = entry.getPath().getName().toLowerCase(Locale.ROOT);
      if (Catalog.input(name.replaceFirst("\\..*", "")).isPresent()) {
        tables.add(entry.getPath());
      }
    }
    return tables;
  }

  private long bytes(Path table) throws IOException {
    return Hadoop.dataFiles(fs, table).stream().mapToLong(FileStatus::getLen).sum();
  }
}
