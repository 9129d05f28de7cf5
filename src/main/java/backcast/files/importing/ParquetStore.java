package backcast.files.importing;

import backcast.files.importing.ImportOptions.Format;
import backcast.files.importing.unpack.ParquetCells;
import backcast.files.lake.Disk;
import backcast.files.lake.Hadoop;
import backcast.files.text.BadFile;
import backcast.files.text.RowParser;
import backcast.files.text.Rows;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.io.LocalInputFile;
import org.jspecify.annotations.Nullable;

/** A folder of Parquet files. Each month changes in one step, so a kill leaves it old or new. */
final class ParquetStore implements Store {
  private static final Set<String> REPLACES_AT_ONCE = Set.of("file", "hdfs", "viewfs");

  private final Table table;
  private final Path folder;
  private final Configuration hadoop;
  private final FileSystem files;
  private final java.nio.file.Path scratch;
  private final Set<YearMonth> months = new HashSet<>();

  /** Of each file as it was read. Two versions of a month can share their size and time. */
  private final Map<YearMonth, String> digests = new HashMap<>();

  ParquetStore(Table table, Path folder, Configuration hadoop, java.nio.file.Path scratch)
      throws IOException {
    this.table = table;
    this.folder = folder;
    this.hadoop = hadoop;
    this.scratch = scratch;
    files = folder.getFileSystem(hadoop);
    if (files.exists(folder)) {
      for (FileStatus file : Hadoop.dataFiles(files, folder)) {
        months.add(
            Store.monthOf(file.getPath().getName())
                .filter(named -> path(named).equals(file.getPath()))
                .orElseThrow(() -> Store.foreign(table, file.getPath())));
      }
    }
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
    return months;
  }

  @Override
  public Set<YearMonth> scattered() {
    return Set.of();
  }

  @Override
  public void read(YearMonth month, Spool into, Problems problems) throws IOException {
    if (!months.contains(month)) {
      return;
    }
    // A copy cannot change while it is read, and a failure to fetch it cannot pass for damage.
    java.nio.file.Path copy = Files.createTempFile(scratch, "stored", ".parquet");
    MessageDigest digest = DigestUtils.getSha256Digest();
    try (InputStream in = new DigestInputStream(files.open(path(month)), digest)) {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
    }
    digests.put(month, HexFormat.of().formatHex(digest.digest()));
    String name = Hadoop.shown(path(month));
    try {
      ParquetCells cells = new ParquetCells(new LocalInputFile(copy));
      RowParser parser = RowParser.of(table, cells.header(), name, Months.ALL, problems);
      if (parser == null || !table.columnNames().containsAll(cells.header())) {
        throw Store.foreign(table, path(month));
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
      throw new Refusal(name + ": " + e.reason() + ". Remove it and import its days again.", e);
    } finally {
      Files.delete(copy);
    }
  }

  @Override
  public void check(List<Staged> staged) {
    boolean replacing = staged.stream().anyMatch(month -> months.contains(month.month()));
    if (replacing && !REPLACES_AT_ONCE.contains(folder.toUri().getScheme())) {
      throw new Refusal(
          Hadoop.shown(folder)
              + " is on a store that cannot replace a file in one step, so adding to a month"
              + " could lose it. Import into a new folder with --format delta.");
    }
  }

  @Override
  public Optional<String> doubt() {
    return Disk.holds(folder)
        ? Optional.empty()
        : Optional.of(
            folder
                + " has no lock, so of two imports of one month at once, one could be lost unnoticed. Run one at a time, or keep the table as Delta");
  }

  @Override
  public void publish(List<Staged> staged) throws IOException {
    Store.inTurn(files, folder, format(), () -> putAll(staged));
  }

  private void putAll(List<Staged> staged) throws IOException {
    for (Staged month : staged) {
      if (!Objects.equals(digestOf(path(month.month())), digests.get(month.month()))) {
        throw Store.overtaken(folder);
      }
    }
    for (Staged month : staged) {
      put(month.file(), path(month.month()), months.contains(month.month()));
    }
    // The table's folder may be new, and so may be those above it.
    Disk.force(staged.stream().map(month -> path(month.month())).toList());
  }

  private @Nullable String digestOf(Path file) throws IOException {
    if (!files.exists(file)) {
      return null;
    }
    try (InputStream in = files.open(file)) {
      return DigestUtils.sha256Hex(in);
    }
  }

  private void put(java.nio.file.Path content, Path target, boolean replacing) throws IOException {
    if (Disk.holds(target)) {
      java.nio.file.Path hidden = Disk.path(new Path(folder, ".import.tmp"));
      Files.copy(content, hidden, StandardCopyOption.REPLACE_EXISTING);
      Disk.replace(hidden, Disk.path(target));
      return;
    }
    Path hidden = new Path(folder, "." + UUID.randomUUID() + ".tmp");
    try (OutputStream out = files.create(hidden, false)) {
      Files.copy(content, out);
    }
    if (replacing) {
      FileContext.getFileContext(folder.toUri(), hadoop)
          .rename(hidden, target, Options.Rename.OVERWRITE);
    } else if (!files.rename(hidden, target)) {
      throw Store.overtaken(folder);
    }
  }
}
