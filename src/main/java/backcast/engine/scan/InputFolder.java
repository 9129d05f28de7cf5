package backcast.engine.scan;

import backcast.files.lake.Hadoop;
import backcast.files.text.Header;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Finds the tables under an input folder. */
final class InputFolder {

  private static final Pattern SUFFIX = Pattern.compile("\\.(parquet|csv|tsv)(\\.gz)?$");
  private static final Pattern BACKUP = Pattern.compile("(?i).*(\\.(bak|old|orig)|~)");
  private static final Pattern NOTE =
      Pattern.compile("(?i).*\\.(md|pdf|py|r|sql|sh|ipynb|log|md5|sha\\d*|crc)");

  private final Path path;
  private final Configuration hadoop;
  private final List<FileStatus> entries;
  private final List<String> brokenLinks;

  InputFolder(String location, Configuration hadoop) throws IOException {
    this.hadoop = hadoop;
    path = Hadoop.qualified(location, hadoop);
    FileSystem files = path.getFileSystem(hadoop);
    try {
      if (!files.getFileStatus(path).isDirectory()) {
        throw new Refusal(
            "The input " + location + " is a file. Give the folder that holds the tables.");
      }
    } catch (FileNotFoundException e) {
      throw new Refusal("The input folder " + location + " does not exist.", e);
    }
    entries = List.of(list(files, path));
    brokenLinks = brokenLinks(path);
  }

  boolean isSimulated() {
    return entries.stream()
        .anyMatch(entry -> entry.getPath().getName().equals(Inputs.SIMULATED_MARKER));
  }

  /** Empty when the folder lacks the table. */
  List<TableSource> sources(Table table, Months months, Problems problems) throws IOException {
    List<FileStatus> found =
        entries.stream().filter(entry -> tableName(entry).equals(table.name())).toList();
    if (found.size() > 1) {
      List<String> names = found.stream().map(entry -> entry.getPath().getName()).toList();
      problems.error(
          table.name(),
          "stored twice",
          "it is there more than once, as " + String.join(" and ", names) + ". Keep one");
    }
    refuseUnread(table, found, problems);
    return found.isEmpty()
        ? List.of()
        : new TableFiles(table, path, hadoop, problems).sources(found.get(0), months);
  }

  /** A file named for the table is read, or the run is refused. */
  private void refuseUnread(Table table, List<FileStatus> read, Problems problems) {
    for (FileStatus entry : entries) {
      String name = entry.getPath().getName();
      if (!isNamedFor(table, name) || read.contains(entry)) {
        continue;
      }
      if (!read.isEmpty() && BACKUP.matcher(name).matches()) {
        problems.warn(
            table.name(), "other file", name + " is taken for a backup, and was not read");
        continue;
      }
      String advice =
          entry.isDirectory() || hasTableSuffix(name)
              ? " is not named exactly for the table. Rename it, put it in a folder " + table + "/"
              : " is not a .csv or .parquet file. Use `backcast import` on a workbook or an archive, rename it if it is CSV or Parquet";
      problems.error(table.name(), "other file", name + advice + ", or move it out of the input");
    }
    for (String link : brokenLinks) {
      if (isNamedFor(table, link)) {
        problems.error(
            table.name(), "other file", link + " is a link to nothing. Mend it, or remove it");
      }
    }
  }

  /** As trades.xlsx, Trades (1).csv and trades_2006/ are. */
  private static boolean isNamedFor(Table table, String name) {
    String stem = Header.fold(name.replaceFirst("\\..*", "")).replaceFirst("[0-9]+$", "");
    return stem.equals(Header.fold(table.name()))
        && !name.startsWith("_")
        && !name.startsWith("~$")
        && !NOTE.matcher(name).matches();
  }

  /** A table that is misnamed would otherwise count as absent without a word. */
  void warnOfStrays(Problems problems) {
    for (FileStatus entry : entries) {
      String name = entry.getPath().getName();
      String lower = name.toLowerCase(Locale.ROOT);
      boolean looksLikeData =
          hasTableSuffix(name)
              || Catalog.INPUTS.stream()
                  .anyMatch(
                      table ->
                          lower.startsWith(table.name().substring(0, table.name().length() - 1)));
      if (looksLikeData
          && !name.startsWith(".")
          && !name.startsWith("_")
          && !NOTE.matcher(name).matches()
          && Catalog.INPUTS.stream().noneMatch(table -> isNamedFor(table, name))) {
        problems.warn(
            "input", "not a table", name + " is not named for an input table, and was not read");
      }
    }
  }

  static FileStatus[] list(FileSystem files, Path folder) throws IOException {
    FileStatus[] entries = files.listStatus(folder);
    Arrays.sort(entries, Comparator.comparing(FileStatus::getPath));
    return entries;
  }

  /** Hadoop leaves these out of a local folder's listing. */
  static List<String> brokenLinks(Path folder) throws IOException {
    if (!"file".equals(folder.toUri().getScheme())) {
      return List.of();
    }
    try (Stream<java.nio.file.Path> all =
        Files.list(java.nio.file.Path.of(folder.toUri().getPath()))) {
      return all.filter(entry -> Files.isSymbolicLink(entry) && !Files.exists(entry))
          .map(entry -> entry.getFileName().toString())
          .toList();
    }
  }

  static boolean hasTableSuffix(String name) {
    return SUFFIX.matcher(name.toLowerCase(Locale.ROOT)).find();
  }

  private static String tableName(FileStatus entry) {
    return SUFFIX.matcher(entry.getPath().getName().toLowerCase(Locale.ROOT)).replaceFirst("");
  }
}
