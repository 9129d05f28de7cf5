package backcast.engine.scan;

import backcast.files.importing.unpack.TableFormat;
import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.files.lake.Hadoop;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Sorts what is stored under one table's name into sources. Nothing is passed over in silence. */
final class TableFiles {
  private static final Pattern TEXT_FILE = Pattern.compile("(?i).*\\.(csv|tsv)(\\.gz)?");

  private final Table table;
  private final Path input;
  private final Configuration hadoop;
  private final FileSystem files;
  private final Problems problems;
  private final List<TableSource> deltas = new ArrayList<>();
  private final List<InputFile> parquet = new ArrayList<>();
  private final List<InputFile> csv = new ArrayList<>();

  TableFiles(Table table, Path input, Configuration hadoop, Problems problems) throws IOException {
    this.table = table;
    this.input = input;
    this.hadoop = hadoop;
    this.files = input.getFileSystem(hadoop);
    this.problems = problems;
  }

  List<TableSource> sources(FileStatus top, Months months) throws IOException {
    add(top);
    List<TableSource> sources = new ArrayList<>(deltas);
    if (!parquet.isEmpty() || (csv.isEmpty() && deltas.isEmpty())) {
      sources.add(ParquetSource.open(table, input, parquet, months, hadoop, problems));
    }
    if (!csv.isEmpty()) {
      sources.add(new CsvSource(table, input, csv, hadoop));
    }
    return sources;
  }

  private void add(FileStatus entry) throws IOException {
    InputFile file = InputFile.of(entry, input);
    if (!entry.isDirectory()) {
      addFile(file);
      return;
    }
    FileStatus[] entries = InputFolder.list(files, entry.getPath());
    Optional<TableFormat> format = TableFormat.of(files, entries);
    if (format.isPresent()) {
      if (format.get() == TableFormat.DELTA) {
        addDelta(file, entries);
      } else {
        problems.error(table.name(), "other format", format.get().refusal(file.name()));
      }
      return;
    }
    for (String link : InputFolder.brokenLinks(entry.getPath())) {
      if (!isHidden(link)) {
        refuse(file.name() + "/" + link + " is a link to nothing. Mend it, or remove it");
      }
    }
    for (FileStatus child : entries) {
      String name = child.getPath().getName();
      if (!isHidden(name)) {
        add(child);
      } else if (name.startsWith("_") && InputFolder.hasTableSuffix(name)) {
        problems.warn(
            table.name(),
            "hidden file",
            file.name() + "/" + name + " was not read, because its name begins with _");
      }
    }
  }

  private void addFile(InputFile file) throws IOException {
    String name = file.path().getName().toLowerCase(Locale.ROOT);
    if (name.endsWith("._copying_")) {
      // Spark would skip it, even when asked for it by name.
      refuse(file.name() + " is an unfinished copy. Let it finish, or remove it");
    } else if (!canBeOpened(file.path())) {
      refuse(
          file.name() + " has a colon in its name, which this file system cannot open. Rename it");
    } else if (TEXT_FILE.matcher(name).matches()) {
      csv.add(file);
    } else if (name.endsWith(".parquet") || startsLikeParquet(files, file.path())) {
      parquet.add(file);
    } else if (file.bytes() == 0 || isNote(name)) {
      problems.warn(
          table.name(),
          "other file",
          file.name() + " is neither Parquet nor CSV, and was not read");
    } else {
      refuse(
          file.name()
              + " is neither Parquet nor CSV. Import it, rename it, or move it out of the table's folder");
    }
  }

  /** The local disk as a cluster has it takes a colon for the end of a scheme. */
  private boolean canBeOpened(Path file) {
    try {
      return !(files instanceof ChecksumFileSystem checked)
          || checked.getChecksumFile(file) != null;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private void addDelta(InputFile folder, FileStatus[] entries) throws IOException {
    String cause = "its log is empty";
    try {
      DeltaVersion latest = new DeltaFiles(table, List.of(), folder.path(), hadoop).latest();
      if (latest != null) {
        RowOrigin origin =
            folder.name().contains("/") ? new RowOrigin(folder.name() + "/") : RowOrigin.UNNAMED;
        deltas.add(
            new DeltaSource(table, folder.path(), origin, latest.number(), bytesOfDelta(entries)));
        return;
      }
    } catch (RuntimeException e) {
      if (ReadFailures.isStorages(e)) {
        throw ReadFailures.ofStorage(folder.name(), e);
      }
      cause = String.valueOf(e.getMessage());
    }
    problems.error(
        table.name(),
        "unreadable file",
        "cannot read the Delta table " + Hadoop.shown(folder.path()) + ": " + cause);
  }

  /** Also refuses a table within the table, which the outer one's log knows nothing of. */
  private long bytesOfDelta(FileStatus[] entries) throws IOException {
    long bytes = 0;
    for (FileStatus entry : entries) {
      if (isHidden(entry.getPath().getName())) {
        continue;
      }
      if (!entry.isDirectory()) {
        bytes += entry.getLen();
        continue;
      }
      FileStatus[] inside = files.listStatus(entry.getPath());
      if (TableFormat.of(files, inside).equals(Optional.of(TableFormat.DELTA))) {
        refuse(InputFile.of(entry, input).name() + " is a Delta table inside another. Keep one");
      }
      bytes += bytesOfDelta(inside);
    }
    return bytes;
  }

  private void refuse(String message) {
    problems.error(table.name(), "other file", message);
  }

  /** What writers leave beside their files. */
  private static boolean isHidden(String name) {
    return name.startsWith(".") || (name.startsWith("_") && !name.contains("="));
  }

  private static boolean isNote(String name) {
    return name.startsWith("readme")
        || name.endsWith(".md")
        || name.equals("thumbs.db")
        || name.equals("desktop.ini");
  }

  static boolean startsLikeParquet(FileSystem files, Path file) throws IOException {
    try (InputStream in = files.open(file)) {
      return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("PAR1");
    }
  }
}
