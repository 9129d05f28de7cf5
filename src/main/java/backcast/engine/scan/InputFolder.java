package backcast.engine.scan;

import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.files.lake.Hadoop;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Finds the tables under an input folder. */
final class InputFolder {

  private static final Pattern SUFFIX = Pattern.compile("\\.(parquet|csv|tsv)(\\.gz)?$");
  private static final Pattern TEXT_FILE = Pattern.compile("(?i).*\\.(csv|tsv)(\\.gz)?");

  private final Path path;
  private final Configuration hadoop;
  private final FileSystem files;
  private final List<FileStatus> entries;

  InputFolder(String location, Configuration hadoop) throws IOException {
    this.hadoop = hadoop;
    path = Hadoop.qualified(location, hadoop);
    files = path.getFileSystem(hadoop);
    try {
      if (!files.getFileStatus(path).isDirectory()) {
        throw new Refusal(
            "The input " + location + " is a file. Give the folder that holds the tables.");
      }
    } catch (FileNotFoundException e) {
      throw new Refusal("The input folder " + location + " does not exist.", e);
    }
    entries =
        Arrays.stream(files.listStatus(path))
            .sorted(Comparator.comparing(FileStatus::getPath))
            .toList();
  }

  boolean isSimulated() {
    return entries.stream()
        .anyMatch(entry -> entry.getPath().getName().equals(Inputs.SIMULATED_MARKER));
  }

  /** Empty when the folder lacks the table. */
  List<Source> sources(Table table, Months months, Problems problems) throws IOException {
    List<FileStatus> found =
        entries.stream().filter(entry -> tableName(entry).equals(table.name())).toList();
    if (found.size() > 1) {
      List<String> names = found.stream().map(entry -> entry.getPath().getName()).toList();
      problems.error(
          table.name(),
          "stored twice",
          "it is there more than once, as " + String.join(" and ", names) + ". Keep one");
    }
    if (found.isEmpty()) {
      return List.of();
    }
    Path place = found.get(0).getPath();
    List<FileStatus> all =
        found.get(0).isDirectory() ? Hadoop.dataFiles(files, place) : found.subList(0, 1);
    if (found.get(0).isDirectory() && files.exists(new Path(place, "_delta_log"))) {
      return delta(table, place, all, problems).stream().toList();
    }
    List<InputFile> parquet = new ArrayList<>();
    List<InputFile> csv = new ArrayList<>();
    for (FileStatus status : all) {
      InputFile file = InputFile.of(status, path);
      if (TEXT_FILE.matcher(file.name()).matches()) {
        csv.add(file);
      } else if (file.name().toLowerCase(Locale.ROOT).endsWith(".parquet")
          || startsLikeParquet(file)) {
        parquet.add(file);
      } else if (isNote(status)) {
        problems.warn(
            table.name(),
            "other file",
            file.name() + " is neither Parquet nor CSV, and was not read");
      } else {
        problems.error(
            table.name(),
            "other file",
            file.name()
                + " is neither Parquet nor CSV. Import it, rename it, or move it out of the table's folder");
      }
    }
    List<Source> sources = new ArrayList<>();
    if (!parquet.isEmpty() || csv.isEmpty()) {
      sources.add(ParquetSource.open(table, path, parquet, months, hadoop, problems));
    }
    if (!csv.isEmpty()) {
      sources.add(new CsvSource(table, path, csv, hadoop));
    }
    return sources;
  }

  /** A table that is misnamed would otherwise count as absent without a word. */
  void warnOfStrays(Problems problems) {
    for (FileStatus entry : entries) {
      String name = entry.getPath().getName();
      String lower = name.toLowerCase(Locale.ROOT);
      boolean looksLikeData =
          SUFFIX.matcher(lower).find()
              || Catalog.INPUTS.stream()
                  .anyMatch(
                      table ->
                          lower.startsWith(table.name().substring(0, table.name().length() - 1)));
      if (looksLikeData
          && !name.startsWith(".")
          && !name.startsWith("_")
          && Catalog.input(tableName(entry)).isEmpty()) {
        problems.warn(
            "input", "not a table", name + " is not named for an input table, and was not read");
      }
    }
  }

  private Optional<Source> delta(Table table, Path place, List<FileStatus> all, Problems problems) {
    String cause = "its log is empty";
    try {
      DeltaVersion latest = new DeltaFiles(table, List.of(), place, hadoop).latest();
      if (latest != null) {
        return Optional.of(
            new DeltaSource(
                table, place, latest.number(), all.stream().mapToLong(FileStatus::getLen).sum()));
      }
    } catch (RuntimeException e) {
      cause = String.valueOf(e.getMessage());
    }
    problems.error(
        table.name(),
        "unreadable file",
        "cannot read the Delta table " + Hadoop.shown(place) + ": " + cause);
    return Optional.empty();
  }

  private static boolean isNote(FileStatus file) {
    String name = file.getPath().getName().toLowerCase(Locale.ROOT);
    return file.getLen() == 0
        || name.startsWith("readme")
        || name.endsWith(".md")
        || name.equals("thumbs.db")
        || name.equals("desktop.ini");
  }

  private boolean startsLikeParquet(InputFile file) throws IOException {
    try (InputStream in = files.open(file.path())) {
      return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("PAR1");
    }
  }

  private static String tableName(FileStatus entry) {
    return SUFFIX.matcher(entry.getPath().getName().toLowerCase(Locale.ROOT)).replaceFirst("");
  }
}
