package backcast.engine.publish;

import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.files.lake.ParquetRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** The {@code runs} table at one version. A commit to it is what publishes a run. */
final class RunLog {
  private final ResultsFolder folder;
  private final DeltaFiles table;
  private final @Nullable DeltaVersion version;
  private final List<Run> runs = new ArrayList<>();
  private final Map<DeltaFile, List<Run>> byFile = new HashMap<>();

  RunLog(ResultsFolder folder) throws IOException {
    this.folder = folder;
    table = folder.delta(RunsTable.RUNS);
    DeltaVersion latest = table.latest();
    version = latest;
    if (latest != null) {
      for (DeltaFile file : latest.files()) {
        List<Run> held = new ArrayList<>();
        latest.read(file, row -> held.add(Run.of(row)));
        byFile.put(file, held);
        runs.addAll(held);
      }
    }
    runs.sort(Comparator.comparingInt(Run::sequence));
  }

  /** Oldest first. */
  List<Run> runs() {
    return runs;
  }

  List<Run> published() {
    return runs.stream().filter(run -> run.status() == Run.Status.PUBLISHED).toList();
  }

  int nextSequence() {
    return runs.isEmpty() ? 1 : runs.get(runs.size() - 1).sequence() + 1;
  }

  /** Every run replaces its own claim, whatever else it does. */
  void requireWritable() {
    if (version != null) {
      version.requireWritable(byFile.keySet(), byFile.keySet());
    }
  }

  /** Whether nobody has committed since this version was read. */
  boolean isCurrent() {
    DeltaVersion latest = table.latest();
    return latest == null
        ? version == null
        : version != null && latest.number() == version.number();
  }

  /**
   * Adds these runs, or replaces their rows.
   *
   * @throws DeltaFiles.Conflict when somebody has committed since this version was read
   */
  void commit(List<Run> changed) throws IOException {
    List<String> ids = changed.stream().map(Run::id).toList();
    List<Run> rows = new ArrayList<>(changed);
    List<DeltaFile> replaced = new ArrayList<>();
    byFile.forEach(
        (file, held) -> {
          if (held.stream().anyMatch(run -> ids.contains(run.id()))) {
            replaced.add(file);
            held.stream().filter(run -> !ids.contains(run.id())).forEach(rows::add);
          }
        });
    String name = "part-" + UUID.randomUUID() + ".snappy.parquet";
    Path path = new Path(folder.path(RunsTable.RUNS), name);
    try (ParquetRows out = new ParquetRows(RunsTable.RUNS.columns(), path, folder.hadoop())) {
      rows.forEach(run -> run.toRow().writeTo(out));
    }
    long bytes = folder.files().getFileStatus(path).getLen();
    table.commit(version, List.of(DeltaFile.of(name, Map.of(), bytes, rows.size())), replaced);
  }
}
