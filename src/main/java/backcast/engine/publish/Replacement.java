package backcast.engine.publish;

import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One table's commit: a run's files in place of its rule sets and months. */
final class Replacement {
  private final Table table;
  private final DeltaFiles delta;
  private final @Nullable Long published;
  private final Run.Facts facts;
  private final List<DeltaFile> added;
  private final RunLog claimed;

  /** {@code published} is the table's version after the last published run, if it had one. */
  Replacement(
      ResultsFolder folder,
      Table table,
      @Nullable Long published,
      Run.Facts facts,
      List<DeltaFile> added,
      RunLog claimed) {
    this.table = table;
    this.delta = folder.delta(table);
    this.published = published;
    this.facts = facts;
    this.added = added;
    this.claimed = claimed;
  }

  /** Keeps what other programs did between runs, such as compacting files, and warns of it. */
  long overLatest(Consumer<String> warnings) throws IOException {
    DeltaVersion latest = delta.latest();
    List<DeltaFile> present = files(latest);
    List<DeltaFile> kept = kept(present);
    if (latest != null
        && !Long.valueOf(latest.number()).equals(published)
        && !paths(kept).equals(paths(kept(publishedFiles())))) {
      warnings.accept(
          table
              + ": another program changed its files since the last run, and the results now include that change (see the table's Delta history up to version "
              + latest.number()
              + ")");
    }
    return commit(latest, present, kept);
  }

  /** Goes back to the last published version, or to nothing, in the same commit. */
  long overPublished() throws IOException {
    List<DeltaFile> kept = kept(publishedFiles());
    while (true) {
      DeltaVersion latest = delta.latest();
      try {
        return commit(latest, files(latest), kept);
      } catch (DeltaFiles.Conflict e) {
        // The run that lost its claim may be alive, and land one last commit before it notices.
        DeltaVersion now = delta.latest();
        if (!claimed.isCurrent()
            || now == null
            || (latest != null && now.number() == latest.number())) {
          throw e;
        }
      }
    }
  }

  private long commit(@Nullable DeltaVersion latest, List<DeltaFile> present, List<DeltaFile> kept)
      throws IOException {
    // Checked after reading the table: a later claimant then either follows this commit or fails
    // it.
    if (!claimed.isCurrent()) {
      throw new DeltaFiles.Conflict("A later run took the claim", null);
    }
    Map<String, DeltaFile> restored = new LinkedHashMap<>();
    kept.forEach(file -> restored.put(file.path(), file));
    List<DeltaFile> removed = new ArrayList<>();
    for (DeltaFile file : present) {
      if (restored.remove(file.path()) == null) {
        removed.add(file);
      }
    }
    List<DeltaFile> wanted = new ArrayList<>(added);
    for (DeltaFile file : restored.values()) {
      requireStored(file);
      wanted.add(file);
    }
    return delta.commit(latest, wanted, removed);
  }

  private void requireStored(DeltaFile file) throws IOException {
    if (!delta.isStored(file)) {
      throw new Refusal(
          "An unfinished run replaced rule set '"
              + PublishedResults.ruleSet(file)
              + "' for "
              + PublishedResults.month(file)
              + " in "
              + table
              + ", and the earlier file has since been deleted, as VACUUM does. Rerun that run's rule sets and months first; 'backcast runs' lists them.");
    }
  }

  private List<DeltaFile> kept(List<DeltaFile> files) {
    return files.stream()
        .filter(file -> !facts.covers(PublishedResults.ruleSet(file), PublishedResults.month(file)))
        .toList();
  }

  private List<DeltaFile> publishedFiles() throws IOException {
    return files(published == null ? null : delta.at(published));
  }

  private static List<DeltaFile> files(@Nullable DeltaVersion version) throws IOException {
    return version == null ? List.of() : version.files();
  }

  private static Set<String> paths(List<DeltaFile> files) {
    return files.stream().map(DeltaFile::path).collect(Collectors.toSet());
  }
}
