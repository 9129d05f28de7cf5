package backcast.subjects.procurement.job;

import backcast.files.lake.Hadoop;
import backcast.files.lake.ParquetRows;
import backcast.files.rules.RulePrinter;
import backcast.model.Bundled;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import backcast.subjects.procurement.ClearingRules;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The folder that {@code procure} writes into. Tables are made in a hidden folder and moved in at
 * the end. They replace an earlier procurement's, but a table of the user's is never deleted.
 */
public final class ProcurementFolder implements Closeable {
  /** What to do when a table of the user's has the name of one to be written. */
  public enum Clash {
    REFUSE,
    SET_ASIDE
  }

  private static final String MARKER = "_procured.json";
  private static final String TABLE_BYTES = "table_bytes";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final String label;
  private final Clash clash;
  private final Configuration hadoop;
  private final Path folder;
  private final FileSystem files;
  private final String id = UUID.randomUUID().toString().substring(0, 8);
  private final Path work;
  private boolean holdsOldTables;

  /** Refuses at once what it would refuse at the end. */
  public ProcurementFolder(String location, Clash clash, Configuration hadoop) throws IOException {
    this.label = location;
    this.clash = clash;
    this.hadoop = hadoop;
    folder = Hadoop.qualified(location, hadoop);
    files = folder.getFileSystem(hadoop);
    work = new Path(folder, "_procuring-" + id);
    if (files.exists(folder) && !files.getFileStatus(folder).isDirectory()) {
      throw new Refusal("Cannot write into " + label + ": it is a file, not a folder.");
    }
    usersTables();
  }

  /** As the user wrote it. */
  String label() {
    return label;
  }

  /** An empty folder for the tasks' files. */
  Path stage() {
    try {
      if (files.mkdirs(work)) {
        return work;
      }
      throw new IOException("the folder cannot be made, or cannot be written to");
    } catch (IOException e) {
      throw new Refusal("Cannot write into " + label + ": " + e.getMessage() + ".", e);
    }
  }

  /**
   * Moves the tables in.
   *
   * @param staged for each task, the name of each table's file
   * @return where the user's tables were set aside, or "" if there were none
   */
  String publish(List<Map<String, String>> staged, ClearingRules rules) throws IOException {
    ObjectNode marker = JSON.createObjectNode();
    marker.put("version", Bundled.version());
    marker.put("text", rules.text().toString());
    marker.put("non_bid_factor", rules.nonBidFactor());
    marker.put("rules", RulePrinter.inFull(rules.costs()));
    ObjectNode sizes = marker.putObject(TABLE_BYTES);
    for (Table table : ProcurementJob.WRITTEN) {
      sizes.put(table.name(), bytes(gather(table, staged)));
    }
    List<Path> users = usersTables();
    Path aside = new Path(folder, "_replaced-" + id);
    holdsOldTables = true;
    for (Path table : tablesInTheWay()) {
      move(table, new Path(users.contains(table) ? aside : new Path(work, "old"), table.getName()));
    }
    try (OutputStream out = files.create(new Path(folder, MARKER))) {
      out.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(marker));
    }
    for (Table table : ProcurementJob.WRITTEN) {
      move(new Path(work, table.name()), new Path(folder, table.name()));
    }
    holdsOldTables = false;
    return users.isEmpty() ? "" : Hadoop.shown(aside);
  }

  @Override
  public void close() throws IOException {
    if (!holdsOldTables) {
      files.delete(work, true);
    }
  }

  /** A table with no rows is still written, or the input's own would show through. */
  private Path gather(Table table, List<Map<String, String>> staged) throws IOException {
    Path place = new Path(work, table.name());
    int parts = 0;
    for (Map<String, String> task : staged) {
      String name = task.get(table.name());
      if (name != null) {
        move(new Path(work, name), part(place, parts++));
      }
    }
    if (parts == 0) {
      new ParquetRows(table.columns(), part(place, 0), hadoop).close();
    }
    return place;
  }

  private static Path part(Path table, int number) {
    return new Path(table, String.format(Locale.ROOT, "part-%05d.parquet", number));
  }

  /** Those in the way that are not as an earlier procurement left them. */
  private List<Path> usersTables() throws IOException {
    JsonNode sizes = marker().path(TABLE_BYTES);
    List<Path> users = new ArrayList<>();
    for (Path table : tablesInTheWay()) {
      if (sizes.path(table.getName()).asLong(-1) != bytes(table)) {
        users.add(table);
      }
    }
    if (!users.isEmpty() && clash == Clash.REFUSE) {
      throw new Refusal(
          label
              + " holds tables that procure did not write, or that have changed since: "
              + String.join(", ", users.stream().map(Path::getName).sorted().toList())
              + ". Give --into a folder of its own, or add --replace to set them aside.");
    }
    return users;
  }

  /** A marker that is absent or damaged vouches for no table. */
  private JsonNode marker() throws IOException {
    Path marker = new Path(folder, MARKER);
    if (!files.exists(marker)) {
      return JSON.missingNode();
    }
    try (InputStream in = files.open(marker)) {
      return JSON.readTree(in);
    } catch (JsonProcessingException e) {
      return JSON.missingNode();
    }
  }

  /** Whatever would be read as one of the tables to be written, in any form. */
  private List<Path> tablesInTheWay() throws IOException {
    List<Path> tables = new ArrayList<>();
    for (FileStatus entry : files.exists(folder) ? files.listStatus(folder) : new FileStatus[0]) {
      String name =
          entry
              .getPath()
              .getName()
              .toLowerCase(Locale.ROOT)
              .replaceFirst("\\.(parquet|csv|tsv)(\\.gz)?$", "");
      if (ProcurementJob.WRITTEN.stream().anyMatch(table -> table.name().equals(name))) {
        tables.add(entry.getPath());
      }
    }
    return tables;
  }

  /** Checksum files do not count. */
  private long bytes(Path path) throws IOException {
    long bytes = 0;
    for (FileStatus entry : files.listStatus(path, child -> !child.getName().endsWith(".crc"))) {
      bytes += entry.isDirectory() ? bytes(entry.getPath()) : entry.getLen();
    }
    return bytes;
  }

  private void move(Path from, Path to) throws IOException {
    if (!files.mkdirs(to.getParent()) || !files.rename(from, to)) {
      throw new IOException("Cannot move " + Hadoop.shown(from) + " to " + Hadoop.shown(to));
    }
  }
}
