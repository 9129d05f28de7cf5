package backcast.files.importing;

import backcast.files.importing.ImportOptions.Format;
import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.files.lake.Hadoop;
import backcast.files.lake.LogStores;
import backcast.files.text.RowParser;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** A Delta table. All its months change in one commit. */
final class DeltaStore implements Store {
  private final Table table;
  private final Path folder;
  private final Configuration hadoop;
  private final FileSystem files;
  private final DeltaFiles log;
  private final @Nullable DeltaVersion base;
  private final Map<YearMonth, List<DeltaFile>> own = new HashMap<>();
  private final List<DeltaFile> opened = new ArrayList<>();

  /** The rows of files that OPTIMIZE or another writer made. */
  private final Spool otherRows;

  DeltaStore(Table table, Path folder, Configuration hadoop, java.nio.file.Path scratch)
      throws IOException {
    this.table = table;
    this.folder = folder;
    this.hadoop = hadoop;
    files = folder.getFileSystem(hadoop);
    log = new DeltaFiles(table, List.of(), folder, hadoop);
    base = log.latest();
    otherRows = new Spool(table, scratch);
    if (base == null) {
      return;
    }
    base.requireWritable();
    // Rewriting a month would lose an added column, and `run` would not find a renamed one.
    for (String column : base.columnNames()) {
      if (!table.has(column)) {
        throw base.altered("has a column " + column + " that " + table + " does not have");
      }
    }
    Problems problems = new Problems();
    opened.addAll(base.files());
    for (DeltaFile file : opened) {
      YearMonth month = Store.monthOf(file.path()).orElse(null);
      if (month == null) {
        read(file, otherRows, problems);
      } else {
        own.computeIfAbsent(month, absent -> new ArrayList<>()).add(file);
      }
    }
    problems.throwIfErrors();
  }

  @Override
  public Format format() {
    return Format.DELTA;
  }

  @Override
  public Set<YearMonth> months() {
    Set<YearMonth> months = scattered();
    months.addAll(own.keySet());
    return months;
  }

  @Override
  public Set<YearMonth> scattered() {
    Set<YearMonth> months = new TreeSet<>();
    otherRows.days().forEach(day -> months.add(YearMonth.from(day)));
    return months;
  }

  @Override
  public void read(YearMonth month, Spool into, Problems problems) throws IOException {
    for (DeltaFile file : own.getOrDefault(month, List.of())) {
      read(file, into, problems);
    }
    for (LocalDate day : otherRows.days(month)) {
      for (TableRow row : otherRows.rows(day)) {
        into.add(row);
      }
    }
  }

  private void read(DeltaFile file, Spool into, Problems problems) throws IOException {
    RowParser parser =
        Objects.requireNonNull(
            RowParser.of(table, table.columnNames(), Hadoop.shown(folder), Months.ALL, problems));
    try {
      Objects.requireNonNull(base)
          .read(
              file,
              stored -> {
                TableRow row =
                    parser.parse(
                        IntStream.range(0, table.columns().size())
                            .mapToObj(stored::value)
                            .toArray(),
                        0);
                try {
                  if (row != null) {
                    into.add(row);
                  }
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void check(List<Staged> months) throws IOException {
    if (base != null) {
      base.requireWritable(entries(months), replaced(opened, months));
    }
  }

  @Override
  public Optional<String> doubt() throws IOException {
    return LogStores.doubt(folder, hadoop);
  }

  @Override
  public void publish(List<Staged> months) throws IOException {
    Store.inTurn(files, folder, format(), () -> commit(months));
  }

  private void commit(List<Staged> months) throws IOException {
    // An import of other months may have come first.
    DeltaVersion latest = log.latest();
    List<DeltaFile> remove = replaced(latest == null ? List.of() : latest.files(), months);
    if (!Set.copyOf(remove).equals(Set.copyOf(replaced(opened, months)))) {
      throw Store.overtaken(folder);
    }
    // Made first, so that files left by a kill are never taken for a Parquet table.
    files.mkdirs(new Path(folder, "_delta_log"));
    List<DeltaFile> add = entries(months);
    for (int i = 0; i < add.size(); i++) {
      try (OutputStream out = files.create(new Path(folder, add.get(i).path()), false)) {
        Files.copy(months.get(i).file(), out);
      }
    }
    try {
      log.commit(latest, add, remove);
    } catch (DeltaFiles.Conflict e) {
      throw Store.overtaken(folder);
    }
  }

  private List<DeltaFile> entries(List<Staged> months) throws IOException {
    List<DeltaFile> entries = new ArrayList<>();
    for (Staged month : months) {
      String name = Store.stem(table, month.month()) + "." + UUID.randomUUID() + ".parquet";
      entries.add(DeltaFile.of(name, Map.of(), Files.size(month.file()), month.rows()));
    }
    return entries;
  }

  /** Those months' files, and all that another program wrote. */
  private static List<DeltaFile> replaced(List<DeltaFile> present, List<Staged> staged) {
    List<YearMonth> months = staged.stream().map(Staged::month).toList();
    return present.stream()
        .filter(file -> Store.monthOf(file.path()).map(months::contains).orElse(true))
        .toList();
  }
}
