package backcast.files.importing;

import backcast.files.importing.ImportOptions.Format;
import backcast.files.importing.unpack.ParquetCells;
import backcast.files.lake.Hadoop;
import backcast.files.text.BadFile;
import backcast.files.text.RowParser;
import backcast.files.text.Rows;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.jspecify.annotations.Nullable;

/** A folder of Parquet files. Each month changes in one step, so a kill leaves it old or new. */
final class ParquetStore implements Store {
  private static final Set<String> REPLACES_AT_ONCE = Set.of("hdfs", "viewfs");

  private final Table table;
  private final Path folder;
  private final Configuration hadoop;
  private final FileSystem files;
  private final Map<YearMonth, FileStatus> months;

  ParquetStore(Table table, Path folder, Configuration hadoop) throws IOException {
    this.table = table;
    this.folder = folder;
    this.hadoop = hadoop;
    files = folder.getFileSystem(hadoop);
    months = list();
  }

  private Map<YearMonth, FileStatus> list() throws IOException {
    Map<YearMonth, FileStatus> found = new HashMap<>();
    if (files.exists(folder)) {
      for (FileStatus file : Hadoop.dataFiles(files, folder)) {
        YearMonth month =
            Store.monthOf(file.getPath().getName())
                .filter(named -> path(named).equals(file.getPath()))
                .orElseThrow(() -> Store.foreign(table, file.getPath()));
        found.put(month, file);
      }
    }
    return found;
  }

  private Path path(YearMonth month) {
    return new Path(folder, Store.stem(table, month) + ".parquet");
  }

  @Override
  public Format format() {
    return Format.PARQUET;
  }

  @Override
  public Set<YearMonth> months() {
    return months.keySet();
  }

  @Override
  public Set<YearMonth> scattered() {
    return Set.of();
  }

  @Override
  public void read(YearMonth month, Spool into, Problems problems) throws IOException {
    FileStatus file = months.get(month);
    if (file == null) {
      return;
    }
    String name = Hadoop.shown(file.getPath());
    try {
      ParquetCells cells = new ParquetCells(HadoopInputFile.fromStatus(file, hadoop));
      RowParser parser = RowParser.of(table, cells.header(), name, Months.ALL, problems);
      if (parser == null || !table.columnNames().containsAll(cells.header())) {
        throw Store.foreign(table, file.getPath());
      }
      try (Rows rows = cells.open()) {
        for (@Nullable Object[] next = rows.next(); next != null; next = rows.next()) {
          TableRow row = parser.parse(next, 0);
          if (row != null) {
            into.add(row);
          }
        }
      }
    } catch (BadFile e) {
      checkUnchanged(List.of(month));
      throw new Refusal(name + ": " + e.reason() + ". Remove it and import its days again.", e);
    }
  }

  private void checkUnchanged(List<YearMonth> wanted) throws IOException {
    Map<YearMonth, FileStatus> now = list();
    for (YearMonth month : wanted) {
      if (!version(now.get(month)).equals(version(months.get(month)))) {
        throw Store.overtaken(folder);
      }
    }
  }

  private static List<Long> version(@Nullable FileStatus file) {
    return file == null ? List.of() : List.of(file.getLen(), file.getModificationTime());
  }

  @Override
  public void publish(List<Staged> staged) throws IOException {
    files.mkdirs(folder);
    if (folder.toUri().getScheme().equals("file")) {
      publishLocally(staged, new File(folder.toUri()).toPath());
      return;
    }
    checkUnchanged(staged.stream().map(Staged::month).toList());
    boolean replacing = staged.stream().anyMatch(month -> months.containsKey(month.month()));
    if (replacing && !REPLACES_AT_ONCE.contains(folder.toUri().getScheme())) {
      throw new Refusal(
          Hadoop.shown(folder)
              + " is on a store that cannot replace a file in one step, so adding to a month"
              + " could lose it. Import into a new folder with --format delta.");
    }
    for (Staged month : staged) {
      Path hidden = new Path(folder, "." + UUID.randomUUID() + ".tmp");
      try (OutputStream out = files.create(hidden, false)) {
        Files.copy(month.file(), out);
      }
      if (months.containsKey(month.month())) {
        FileContext.getFileContext(folder.toUri(), hadoop)
            .rename(hidden, path(month.month()), Options.Rename.OVERWRITE);
      } else if (!files.rename(hidden, path(month.month()))) {
        throw Store.overtaken(folder);
      }
    }
  }

  /** Hadoop's local rename deletes the old file first. The lock dies with its process. */
  private void publishLocally(List<Staged> staged, java.nio.file.Path local) throws IOException {
    try (FileChannel guard =
            FileChannel.open(
                local.resolve(".import.lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock lock = guard.tryLock()) {
      if (lock == null) {
        throw Store.overtaken(folder);
      }
      checkUnchanged(staged.stream().map(Staged::month).toList());
      java.nio.file.Path hidden = local.resolve(".import.tmp");
      for (Staged month : staged) {
        Files.copy(month.file(), hidden, StandardCopyOption.REPLACE_EXISTING);
        try (FileChannel written = FileChannel.open(hidden, StandardOpenOption.WRITE)) {
          written.force(true);
        }
        String name = path(month.month()).getName();
        Files.deleteIfExists(local.resolve("." + name + ".crc"));
        Files.move(hidden, local.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (OverlappingFileLockException e) {
      throw Store.overtaken(folder);
    }
  }
}
