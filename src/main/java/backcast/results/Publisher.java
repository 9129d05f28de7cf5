package backcast.results;

import backcast.storage.DeltaFile;
import backcast.storage.DeltaFiles;
import backcast.storage.DeltaVersion;
import backcast.tables.Catalog;
import backcast.tables.ResultTables;
import backcast.tables.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a run's staged files the results, all or nothing, though Delta commits one table at a time.
 *
 * <ol>
 *   <li>Claim: add the run to {@code runs} as "publishing". This takes any earlier claim away.
 *   <li>Give each table one commit, which also undoes what a dead run did to it.
 *   <li>Mark the run "published", with those versions. This fails if the claim was taken away.
 * </ol>
 */
public final class Publisher {
  private final ResultsFolder folder;
  private final Consumer<String> afterStep;

  /** {@code afterStep} hears each step's name as it ends. */
  public Publisher(ResultsFolder folder, Consumer<String> afterStep) {
    this.folder = folder;
    this.afterStep = afterStep;
  }

  public Run publish(
      Run.Facts facts, Staging staging, List<StagedFile> staged, Redefinition redefinition)
      throws IOException {
    try {
      return LocalLock.holding(folder, () -> inTurn(facts, staging, staged, redefinition));
    } catch (DeltaFiles.Conflict e) {
      throw new IOException(
          "Another run is publishing to "
              + folder
              + ", so this one was refused and published nothing. Run it again.",
          e);
    }
  }

  private Run inTurn(
      Run.Facts facts, Staging staging, List<StagedFile> staged, Redefinition redefinition)
      throws IOException {
    RunLog before = new RunLog(folder);
    List<Run> history = before.published();
    redefinition.check(
        history, facts.ruleSets().keySet().stream().map(facts::ruleSet).toList(), facts.months());
    folder.mark();
    afterStep.accept("mark");
    staging.moveIntoTables(staged);
    afterStep.accept("move");

    Run claim = new Run(facts, before.nextSequence(), Run.Status.PUBLISHING, null, Map.of());
    List<Run> dead =
        before.runs().stream()
            .filter(run -> run.status() == Run.Status.PUBLISHING)
            .map(Run::abandoned)
            .toList();
    List<Run> claims = new ArrayList<>(dead);
    claims.add(claim);
    before.commit(claims);
    afterStep.accept("claim");
    RunLog claimed = new RunLog(folder);
    if (claimed.nextSequence() != claim.sequence() + 1) {
      throw new DeltaFiles.Conflict("A later run took the claim", null);
    }
    staging.sweep(dead.stream().map(Run::id).toList());

    Map<String, Long> good =
        history.isEmpty() ? Map.of() : history.get(history.size() - 1).tableVersions();
    Map<String, Long> versions = new LinkedHashMap<>(good);
    for (Table table : Catalog.RESULTS) {
      List<DeltaFile> added =
          staged.stream()
              .filter(file -> file.table().equals(table.name()))
              .map(StagedFile::entry)
              .toList();
      if (ResultTables.CORE.contains(table)
          || !added.isEmpty()
          || folder.files().exists(folder.path(table))) {
        Replacement replacement = new Replacement(folder.delta(table), facts, added);
        versions.put(
            table.name(),
            dead.isEmpty()
                ? replacement.overLatest(claimed)
                : replacement.over(good.get(table.name()), claimed));
        afterStep.accept(table.name());
      }
    }
    Run published = claim.published(versions);
    claimed.commit(List.of(published));
    afterStep.accept("publish");
    return published;
  }

  /** One table's commit: the run's files in place of its rule sets and months. */
  private record Replacement(DeltaFiles table, Run.Facts facts, List<DeltaFile> added) {

    /** Keeps what others did between runs, such as compacting files. */
    long overLatest(RunLog claimed) throws IOException {
      DeltaVersion latest = table.latest();
      List<DeltaFile> present = files(latest);
      return commit(latest, present, present, claimed);
    }

    /** Goes back to the last published version, or to nothing, in the same commit. */
    long over(@Nullable Long published, RunLog claimed) throws IOException {
      List<DeltaFile> base = files(published == null ? null : table.at(published));
      while (true) {
        DeltaVersion latest = table.latest();
        try {
          return commit(latest, files(latest), base, claimed);
        } catch (DeltaFiles.Conflict e) {
          // The run that lost its claim may be alive, and land one last commit before it notices.
          DeltaVersion now = table.latest();
          if (!claimed.isCurrent()
              || now == null
              || (latest != null && now.number() == latest.number())) {
            throw e;
          }
        }
      }
    }

    private long commit(
        @Nullable DeltaVersion latest,
        List<DeltaFile> present,
        List<DeltaFile> base,
        RunLog claimed)
        throws IOException {
      // Checked after reading the table: a later claimant then either follows this commit or fails
      // it.
      if (!claimed.isCurrent()) {
        throw new DeltaFiles.Conflict("A later run took the claim", null);
      }
      Map<String, DeltaFile> wanted = new LinkedHashMap<>();
      for (DeltaFile file : base) {
        if (!facts.covers(PublishedResults.ruleSet(file), PublishedResults.month(file))) {
          wanted.put(file.path(), file);
        }
      }
      added.forEach(file -> wanted.put(file.path(), file));
      List<DeltaFile> removed = new ArrayList<>();
      for (DeltaFile file : present) {
        if (wanted.remove(file.path()) == null) {
          removed.add(file);
        }
      }
      return table.commit(latest, wanted.values(), removed);
    }

    private static List<DeltaFile> files(@Nullable DeltaVersion version) throws IOException {
      return version == null ? List.of() : version.files();
    }
  }
}
