package backcast.engine.publish;

import backcast.files.lake.Hadoop;
import backcast.files.text.CsvOutput;
import backcast.files.text.CsvOutput.Text;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Writes every result table as one CSV file, header first. */
public final class CsvExport {
  /** Beside the files of simulated results, whose columns stay the same as any others. */
  public static final String SIMULATED_NOTE = "SIMULATED.txt";

  private static final String CAUTION_NOTE = "CAUTION.txt";

  private final PublishedResults results;
  private final Path folder;
  private final FileSystem files;
  private final Text text;

  public CsvExport(PublishedResults results, String location, Text text) throws IOException {
    this.results = results;
    this.text = text;
    folder = Hadoop.qualified(location, results.folder().hadoop());
    files = folder.getFileSystem(results.folder().hadoop());
  }

  /** Returns each file's name and row count. Files take their names only once all are written. */
  public Map<String, Long> write() throws IOException {
    Path drafts = new Path(folder, ".export-" + UUID.randomUUID());
    Hadoop.makeFolder(files, drafts, "Cannot write to " + Hadoop.shown(folder));
    try {
      Map<String, Long> counts = new LinkedHashMap<>();
      for (Table table : results.tables()) {
        counts.put(table + ".csv", write(table, new Path(drafts, table + ".csv")));
      }
      // An earlier export's tables must not pass as part of this one.
      for (Table table : Catalog.RESULTS) {
        files.delete(new Path(folder, table + ".csv"), false);
      }
      note(
          SIMULATED_NOTE,
          results.isSimulated()
              ? List.of(
                  "These results come from simulated input. The QSEs, units and awards are invented.")
              : List.of());
      note(CAUTION_NOTE, results.cautions());
      for (String name : counts.keySet()) {
        if (!files.rename(new Path(drafts, name), new Path(folder, name))) {
          throw new IOException("Cannot write " + name + " in " + Hadoop.shown(folder));
        }
      }
      return counts;
    } catch (FSError e) {
      // Hadoop reports a full local disk as an Error.
      throw new IOException("Cannot export to " + Hadoop.shown(folder) + ": " + Causes.of(e), e);
    } finally {
      files.delete(drafts, true);
    }
  }

  private void note(String name, List<String> lines) throws IOException {
    Path note = new Path(folder, name);
    files.delete(note, false);
    if (!lines.isEmpty()) {
      try (OutputStream out = files.create(note)) {
        out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  private long write(Table table, Path path) throws IOException {

    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(files.create(path), StandardCharsets.UTF_8), 1 << 16)) {
      CsvOutput csv = new CsvOutput(out, text);
      csv.add(table.columnNames());
      results.read(table, (ruleSet, month) -> true, row -> csv.add(row.values()));
      return csv.flush() - 1;
    }
  }
}
