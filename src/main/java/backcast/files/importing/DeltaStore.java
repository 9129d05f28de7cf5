package backcast.files.importing;

import backcast.files.importing.ImportOptions.Format;
import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.files.lake.Hadoop;
import backcast.files.text.RowParser;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import io.delta.kernel.Snapshot;
import io.delta.kernel.TableManager;
import io.delta.kernel.defaults.engine.DefaultEngine;
import io.delta.kernel.types.StructField;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
  private final FileSystem files;
  private final DeltaFiles log;
  private final @Nullable DeltaVersion base;
  private final Map<YearMonth, List<DeltaFile>> own = new HashMap<>();

  /** Files that OPTIMIZE or another writer made, and their rows. */
  private final List<DeltaFile> others = new ArrayList<>();

  private final Spool otherRows;

  DeltaStore(Table table, Path folder, Configuration hadoop, java.nio.file.Path scratch)
      throws IOException {
    this.table = table;
    this.folder = folder;
    files = folder.getFileSystem(hadoop);
    log = new DeltaFiles(table, List.of(), folder, hadoop);
    base = log.latest();
    otherRows = new Spool(table, scratch);
    if (base == null) {
      return;
    }
    checkShape(TableManager.loadSnapshot(folder.toString()).build(DefaultEngine.create(hadoop)));
    Problems problems = new Problems();
    for (DeltaFile file : base.files()) {
      YearMonth month = Store.monthOf(file.path()).orElse(null);
      if (month == null) {
        others.add(file);
        read(file, otherRows, problems);
      } else {
        own.computeIfAbsent(month, absent -> new ArrayList<>()).add(file);
      }
    }
    problems.throwIfErrors();
  }

  /** Rewriting a table with other columns, types or partitions would lose something. */
  private void checkShape(Snapshot snapshot) {
    List<String> found = new ArrayList<>();
    for (StructField field : snapshot.getSchema().fields()) {
      String type = field.getDataType().toString().toLowerCase(Locale.ROOT).replace(" ", "");
      boolean mapped = field.getMetadata().contains("delta.columnMapping.physicalName");
      found.add(mapped ? "" : field.getName() + " " + type);
    }
    List<String> wanted =
        table.columns().stream().map(column -> column.name() + " " + deltaType(column)).toList();
    if (!Set.copyOf(found).equals(Set.copyOf(wanted))
        || !snapshot.getPartitionColumnNames().isEmpty()) {
      throw Store.foreign(table, folder);
    }
  }

  private static String deltaType(Column column) {
    return switch (column.type()) {
      case DATE -> "date";
      case INTERVAL, HOUR, COUNT -> "integer";
      case TEXT -> "string";
      case NUMBER, MONEY -> "decimal(18,6)";
      case FLAG -> "boolean";
    };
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
  public void publish(List<Staged> months) throws IOException {
    // Made first, so that files left by a kill are never taken for a Parquet table.
    files.mkdirs(new Path(folder, "_delta_log"));
    List<DeltaFile> add = new ArrayList<>();
    List<DeltaFile> remove = new ArrayList<>(others);
    for (Staged month : months) {
      String name = Store.stem(table, month.month()) + "." + UUID.randomUUID() + ".parquet";
      try (OutputStream out = files.create(new Path(folder, name), false)) {
        add.add(DeltaFile.of(name, Map.of(), Files.copy(month.file(), out), month.rows()));
      }
      remove.addAll(own.getOrDefault(month.month(), List.of()));
    }
    try {
      log.commit(base, add, remove);
    } catch (DeltaFiles.Conflict e) {
      throw Store.overtaken(folder);
    }
  }
}
