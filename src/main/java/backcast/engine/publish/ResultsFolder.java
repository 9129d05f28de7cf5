package backcast.engine.publish;

import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.files.lake.Disk;
import backcast.files.lake.Hadoop;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** The layout of a results folder, and its format version. */
public final class ResultsFolder {
  /** Raise it only with a migration, and keep a fixture of every released format. */
  public static final int FORMAT_VERSION = 1;

  static final List<String> PARTITIONS = List.of(Column.RULE_SET.name(), Column.MONTH.name());
  private static final String MARKER = "_backcast.json";

  private final Path root;
  private final Configuration hadoop;
  private final FileSystem files;

  /** Refuses a folder of a newer format, or one whose tables another program made. */
  public ResultsFolder(String location, Configuration hadoop) throws IOException {
    this.hadoop = hadoop;
    root = Hadoop.qualified(location, hadoop);
    files = root.getFileSystem(hadoop);
    if (files.exists(root) && !files.getFileStatus(root).isDirectory()) {
      throw new Refusal(this + " is a file, not a results folder.");
    }
    checkFormat();
  }

  public Path root() {
    return root;
  }

  public Path path(Table table) {
    return new Path(root, table.name());
  }

  /** Every run that began to publish, oldest first. */
  public List<Run> runs() throws IOException {
    return new RunLog(this).runs();
  }

  public boolean exists() throws IOException {
    return files.exists(new Path(root, MARKER));
  }

  Configuration hadoop() {
    return hadoop;
  }

  FileSystem files() {
    return files;
  }

  DeltaFiles delta(Table table) {
    return new DeltaFiles(
        table, table.equals(RunsTable.RUNS) ? List.of() : PARTITIONS, path(table), hadoop);
  }

  /** Written before any table, and renamed into place so that it is never seen in part. */
  void mark() throws IOException {
    if (exists()) {
      return;
    }
    Path draft = new Path(root, "." + UUID.randomUUID() + ".tmp");
    try (OutputStream out = files.create(draft)) {
      out.write(
          ("{\"format_version\": " + FORMAT_VERSION + "}\n").getBytes(StandardCharsets.UTF_8));
    }
    Disk.force(List.of(draft));
    try {
      if (files.rename(draft, new Path(root, MARKER))) {
        return;
      }
    } catch (FileAlreadyExistsException e) {
      // Another first run wrote it. S3A says so this way, and HDFS by returning false.
    }
    files.delete(draft, false);
    if (!exists()) {
      throw new IOException("Cannot write " + MARKER + " in " + this);
    }
  }

  /** Refuses tables that can take no run, whatever its months. */
  void requireWritable() throws IOException {
    for (Table table : allTables()) {
      DeltaVersion latest = hasLog(table) ? delta(table).latest() : null;
      if (latest != null) {
        latest.requireWritable();
      }
    }
  }

  static List<Table> allTables() {
    return Stream.concat(Catalog.RESULTS.stream(), Stream.of(RunsTable.RUNS)).toList();
  }

  private boolean hasLog(Table table) throws IOException {
    return files.exists(new Path(path(table), "_delta_log"));
  }

  Refusal missing(Table table) {
    return new Refusal(
        "The results in "
            + this
            + " have lost their table "
            + table
            + ". Put it back, or run into a new folder.");
  }

  private void checkFormat() throws IOException {
    // Looked for first: a run that is publishing writes the marker before any table.
    Table present = null;
    for (Table table : allTables()) {
      if (present == null && hasLog(table)) {
        present = table;
      }
    }
    if (exists()) {
      long version = storedVersion();
      if (version > FORMAT_VERSION) {
        throw new Refusal(
            "The results in "
                + this
                + " have format version "
                + version
                + ", newer than version "
                + FORMAT_VERSION
                + ", which this backcast reads. Use a newer backcast.");
      }
      // The claim in runs comes before any other table.
      if (present != null && !hasLog(RunsTable.RUNS)) {
        throw missing(RunsTable.RUNS);
      }
    } else if (present != null) {
      throw new Refusal(
          this
              + " has a table "
              + present
              + " but no "
              + MARKER
              + ". If these are backcast's results, put that file back; otherwise choose another folder.");
    }
  }

  private long storedVersion() throws IOException {
    String damaged = MARKER + " in " + this + " is damaged: it has no format_version.";
    try (InputStream in = files.open(new Path(root, MARKER))) {
      JsonNode version = new ObjectMapper().readTree(in).path("format_version");
      if (!version.isIntegralNumber() || version.asLong() < 1) {
        throw new Refusal(damaged);
      }
      return version.asLong();
    } catch (JsonProcessingException e) {
      throw new Refusal(damaged, e);
    }
  }

  @Override
  public String toString() {
    return Hadoop.shown(root);
  }
}
