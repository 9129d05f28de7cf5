package backcast.files.importing;

import backcast.files.importing.layouts.Determinants;
import backcast.files.importing.layouts.Layouts;
import backcast.files.importing.unpack.TableFormat;
import backcast.files.importing.unpack.Unpacker;
import backcast.files.lake.Hadoop;
import backcast.model.Problems;
import backcast.model.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Reads every file and merges every table on local disk; only then does it change the folder. */
public final class Import {
  private static final int EXAMPLES = 5;

  private final ImportOptions options;
  private final Configuration hadoop;
  private final java.nio.file.Path scratch;
  private final Problems problems = new Problems(EXAMPLES);
  private final Batch batch;

  private Import(ImportOptions options, Configuration hadoop, java.nio.file.Path scratch) {
    this.options = options;
    this.hadoop = hadoop;
    this.scratch = scratch;
    batch = new Batch(scratch);
  }

  /**
   * Imports everything or, having found a problem, nothing.
   *
   * @param report takes the report's lines as the work goes on
   * @throws Refusal with every problem found
   */
  public static void run(ImportOptions options, Configuration hadoop, Consumer<String> report)
      throws IOException {
    java.nio.file.Path scratch = Files.createTempDirectory("backcast-import");
    Runnable tidy = () -> FileUtils.deleteQuietly(scratch.toFile());
    Thread onInterrupt = new Thread(tidy);
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    try {
      new Import(options, hadoop, scratch).run(report);
    } finally {
      tidy.run();
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
  }

  private void run(Consumer<String> report) throws IOException {
    Path into = Hadoop.qualified(options.into(), hadoop);
    FileSystem target = into.getFileSystem(hadoop);
    if (target.exists(into) && !target.getFileStatus(into).isDirectory()) {
      throw new Refusal("--into names a file, " + options.into() + ", where a folder is needed.");
    }
    ZoneMap zoneMap = zoneMap();
    Layouts layouts =
        new Layouts(
            options.prices(), options.mapping(), Determinants.read(options.determinants(), hadoop));
    for (String file : options.files()) {
      read(file, layouts, zoneMap).lines().forEach(report);
    }
    if (zoneMap != null && !batch.hasSystemLoad() && !problems.hasErrors()) {
      throw new Refusal("--zone-map applies to ERCOT's load by zone, and no file holds any.");
    }
    Joining.runAll(batch, problems, report);
    batch.replies().warnOfGaps(problems);
    List<TableMerge> merges = new ArrayList<>();
    for (Spool spool : batch.spools()) {
      Store store = Store.open(spool.table(), into, options.format(), hadoop, scratch);
      TableMerge merge = new TableMerge(batch, spool, store, options, problems);
      merge.stage(scratch, hadoop);
      merges.add(merge);
    }
    problems.throwIfErrors();
    if (merges.isEmpty()) {
      throw new Refusal("No file had a row to import.");
    }
    report.accept("");
    for (TableMerge merge : merges) {
      merge.publish();
      merge.lines().forEach(report);
    }
    if (!problems.warnings().isEmpty()) {
      report.accept("");
      problems.warnings().forEach(warning -> report.accept("Warning: " + warning));
    }
  }

  private @Nullable ZoneMap zoneMap() throws IOException {
    if (options.zoneMap() == null) {
      return null;
    }
    Path path = Hadoop.qualified(options.zoneMap(), hadoop);
    FileSystem files = path.getFileSystem(hadoop);
    if (!files.exists(path) || files.getFileStatus(path).isDirectory()) {
      throw new Refusal("There is no zone map file " + options.zoneMap() + ".");
    }
    return ZoneMap.read(path, hadoop);
  }

  private Reading read(String location, Layouts layouts, @Nullable ZoneMap zoneMap)
      throws IOException {
    Path path = Hadoop.qualified(location, hadoop);
    FileSystem files = path.getFileSystem(hadoop);
    Reading reading = new Reading(location);
    if (!files.exists(path)) {
      problems.error(location, "no such file", "there is no such file or folder");
      return reading;
    }
    long errors = problems.errorCount();
    SheetReader reader = new SheetReader(layouts, zoneMap, batch, reading, problems);
    if (files.getFileStatus(path).isDirectory()) {
      Set<Path> checked = new HashSet<>();
      for (FileStatus file : Hadoop.dataFiles(files, path)) {
        checkPlain(files, file.getPath().getParent(), path, checked);
        String within = file.getPath().toString().substring(path.toString().length());
        if (!Unpacker.isHidden(file.getPath().getName())) {
          read(files, file.getPath(), path.getName() + within, reader);
        }
      }
    } else {
      read(files, path, path.getName(), reader);
    }
    if (reading.tookNothing() && problems.errorCount() == errors) {
      reading.refuse(problems);
    }
    return reading;
  }

  /** A table with a log also keeps the files of rows that have been replaced. */
  private static void checkPlain(FileSystem files, Path folder, Path top, Set<Path> checked)
      throws IOException {
    if (!checked.add(folder)) {
      return;
    }
    if (folder.depth() > top.depth() || folder.getName().contains("=")) {
      checkPlain(files, folder.getParent(), top, checked);
    }
    Optional<TableFormat> format = TableFormat.of(files, files.listStatus(folder));
    if (format.isPresent()) {
      throw new Refusal(
          format.get() == TableFormat.DELTA
              ? Hadoop.shown(folder)
                  + " is a Delta table, which import does not read; `run` reads it as it is."
              : format.get().refusal(Hadoop.shown(folder)) + ".");
    }
  }

  private void read(FileSystem files, Path path, String name, SheetReader reader)
      throws IOException {
    if (path.toUri().getScheme().equals("file")) {
      java.nio.file.Path local = new File(path.toUri()).toPath();
      try {
        Unpacker.visit(local, name, scratch, reader);
      } catch (AccessDeniedException e) {
        if (!local.toString().equals(e.getFile())) {
          throw e;
        }
        problems.error(name, "unreadable file", "permission to read it is denied");
      }
      return;
    }
    // Archives, workbooks and Parquet are not read from front to back.
    java.nio.file.Path copy = scratch.resolve("download");
    try (InputStream in = files.open(path)) {
      long copied = Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      if (copied < files.getFileStatus(path).getLen()) {
        throw new IOException("The transfer of " + name + " ended early.");
      }
    }
    Unpacker.visit(copy, name, scratch, reader);
  }
}
