package backcast.engine.publish;

import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaFiles;
import backcast.files.lake.DeltaVersion;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One table's commit: a run's files in place of its rule sets and months. */
final class Replacement {
  private record FileSwap(List<DeltaFile> add, List<DeltaFile> remove) {}

  private final ResultsFolder folder;
  private final Table table;
  private final DeltaFiles delta;
  private final @Nullable Long published;
  private final Run.Facts facts;
  private final List<DeltaFile> added;
  private final boolean repairing;

  /**
   * A commit yet to be made.
   *
   * @param published the table's version after the last published run, if it had one
   * @param repairing whether to go back to that version in the same commit, to undo a dead run.
   *     Otherwise it keeps what other programs have done since, such as compacting files.
   */
  Replacement(
      ResultsFolder folder,
      Table table,
      @Nullable Long published,
      Run.Facts facts,
      List<DeltaFile> added,
      boolean repairing) {
    this.folder = folder;
    this.table = table;
    this.delta = folder.delta(table);
    this.published = published;
    this.facts = facts;
    this.added = added;
    this.repairing = repairing;
  }

  Table table() {
    return table;
  }

  /** Refuses what {@link #commit} would, while nothing has been changed. */
  void check() throws IOException {
    DeltaVersion latest = delta.latest();
    // A table made afresh would reuse the version numbers by which past runs are read.
    if (published != null && (latest == null || latest.number() < published)) {
      throw folder.missing(table);
    }
    if (latest != null) {
      FileSwap swap = swap(latest, warning -> {});
      latest.requireWritable(swap.add(), swap.remove());
    }
  }

  /** Returns the table's new version. */
  long commit(RunLog claimed, Consumer<String> warnings) throws IOException {
    while (true) {
      DeltaVersion latest = delta.latest();
      FileSwap swap = swap(latest, warnings);
      // Checked after reading the table: a later claimant then follows this commit or fails it.
      if (!claimed.isCurrent()) {
        throw new DeltaFiles.Conflict("A later run took the claim", null);
      }
      try {
        return delta.commit(latest, swap.add(), swap.remove());
      } catch (DeltaFiles.Conflict e) {
        // The run that lost its claim may be alive, and land one last commit before it notices.
        DeltaVersion now = delta.latest();
        if (!repairing || now == null || (latest != null && now.number() == latest.number())) {
          throw e;
        }
      }
    }
  }

  private FileSwap swap(@Nullable DeltaVersion latest, Consumer<String> warnings)
      throws IOException {
    List<DeltaFile> present = latest == null ? List.of() : PublishedResults.files(latest);
    Set<DeltaFile> kept = repairing ? keptOfPublished() : kept(present);
    if (!repairing
        && latest != null
        && !Long.valueOf(latest.number()).equals(published)
        && !kept.equals(keptOfPublished())) {
      warnings.accept(
          table
              + ": another program changed its files since the last run, and the results now include that change (see the table's Delta history up to version "
              + latest.number()
              + ")");
    }
    Set<DeltaFile> restored = new LinkedHashSet<>(kept);
    present.forEach(restored::remove);
    List<DeltaFile> add = new ArrayList<>(added);
    for (DeltaFile file : restored) {
      requireStored(file);
      add.add(file);
    }
    return new FileSwap(add, present.stream().filter(file -> !kept.contains(file)).toList());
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

  private Set<DeltaFile> keptOfPublished() throws IOException {
    if (published == null) {
      return Set.of();
    }
    return kept(PublishedResults.files(delta.at(published)));
  }

  private Set<DeltaFile> kept(List<DeltaFile> files) {
    return files.stream()
        .filter(file -> !facts.covers(PublishedResults.ruleSet(file), PublishedResults.month(file)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
