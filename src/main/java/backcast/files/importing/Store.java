package backcast.files.importing;

import backcast.files.importing.ImportOptions.Format;
import backcast.files.lake.Hadoop;
import backcast.files.lake.LocalLock;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IORunnable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * One table's folder as it stood when opened. It has a file for each month, which is only ever
 * replaced whole, so no key is in two files. A table that is not by day has one file.
 */
interface Store {
  /** A month's new content, on local disk. */
  record Staged(YearMonth month, java.nio.file.Path file, long rows) {}

  Format format();

  Set<YearMonth> months();

  /** Months with rows in files that another program wrote. Any change must stage them all. */
  Set<YearMonth> scattered();

  void read(YearMonth month, Spool into, Problems problems) throws IOException;

  /** Refuses months that this store cannot take, before any table has been changed. */
  void check(List<Staged> months) throws IOException;

  /** A warning, if {@link #publish} could miss another writer that acts at the same moment. */
  Optional<String> doubt() throws IOException;

  /** Fails, changing nothing, if another writer has changed these months since they were read. */
  void publish(List<Staged> months) throws IOException;

  static Store open(
      Table table,
      Path into,
      @Nullable Format asked,
      Configuration hadoop,
      java.nio.file.Path scratch)
      throws IOException {
    FileSystem files = into.getFileSystem(hadoop);
    for (String suffix : List.of(".csv", ".csv.gz", ".parquet")) {
      Path single = new Path(into, table.name() + suffix);
      if (files.exists(single)) {
        throw foreign(table, single);
      }
    }
    Path folder = new Path(into, table.name());
    Format found = formatIn(files, folder);
    if (asked != null && found != null && asked != found) {
      throw new Refusal(
          Hadoop.shown(folder)
              + " is not a "
              + asked
              + " table: leave out --format, or import into a new folder.");
    }
    return (found == null ? asked : found) == Format.DELTA
        ? new DeltaStore(table, folder, hadoop, scratch)
        : new ParquetStore(table, folder, hadoop, scratch);
  }

  /** Null while the folder holds no table. */
  private static @Nullable Format formatIn(FileSystem files, Path folder) throws IOException {
    // Listed first: an import that is making a Delta table makes its log before any file.
    boolean hasFiles = files.exists(folder) && !Hadoop.dataFiles(files, folder).isEmpty();
    if (files.exists(new Path(folder, "_delta_log"))) {
      return Format.DELTA;
    }
    return hasFiles ? Format.PARQUET : null;
  }

  /** Changes the folder, after any other import has, unless that gave it the other format. */
  static void inTurn(FileSystem files, Path folder, Format format, IORunnable change)
      throws IOException {
    Hadoop.makeFolder(files, folder, "Cannot write to " + Hadoop.shown(folder));
    LocalLock.holding(
        new Path(folder, ".import.lock"),
        () -> {
          Format found = formatIn(files, folder);
          if (found != null && found != format) {
            throw overtaken(folder);
          }
          change.run();
          return format;
        });
  }

  /** The start of the name of a month's file. */
  static String stem(Table table, YearMonth month) {
    return table.isByDay() ? "imported-" + month : "imported-all";
  }

  /** Empty for a file that import did not write. */
  static Optional<YearMonth> monthOf(String fileName) {
    Matcher name =
        Pattern.compile("imported-(all|\\d{4}-(?:0[1-9]|1[0-2]))(\\.[-0-9a-f]{36})?\\.parquet")
            .matcher(fileName);
    if (!name.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        name.group(1).equals("all")
            ? YearMonth.from(Spool.NO_DAY)
            : YearMonth.parse(name.group(1)));
  }

  static Refusal foreign(Table table, Path path) {
    return new Refusal(
        table
            + " is already in "
            + Hadoop.shown(path)
            + ", in a form that import did not write and will not alter. Import into a new folder,"
            + " naming the old files beside the new to have both.");
  }

  /** No refusal: nothing is wrong with the input, and a scheduler should try again. */
  static IOException overtaken(Path folder) {
    return new IOException(
        "Another program changed " + Hadoop.shown(folder) + " during this import. Import again.");
  }
}
