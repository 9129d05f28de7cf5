package backcast.engine.publish;

import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaFiles;
import backcast.files.lake.LocalLock;
import backcast.files.lake.LogStores;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import io.delta.kernel.exceptions.KernelEngineException;
import io.delta.kernel.exceptions.KernelException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.Path;

/**
 * Makes a run's staged files the results, all or nothing, though Delta commits one table at a time.
 *
 * <ol>
 *   <li>Check that every table can take its commit.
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
      return LocalLock.holding(
          new Path(folder.root(), "_lock"), () -> inTurn(facts, staging, staged, redefinition));
    } catch (DeltaFiles.Conflict e) {
      throw new IOException(
          "Another run is publishing to "
              + folder
              + ", so this one was refused and published nothing. Run it again.",
          e);
    } catch (IOException
        | UncheckedIOException
        | KernelException
        | KernelEngineException
        | FSError e) {
      // Hadoop reports a full local disk as an Error.
      throw new IOException(
          "Cannot publish to "
              + folder
              + ": "
              + Causes.of(e)
              + ". Earlier results are whole; run again when that is mended.",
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
    Map<String, Long> good =
        history.isEmpty() ? Map.of() : history.get(history.size() - 1).tableVersions();
    List<Run> dead =
        before.runs().stream()
            .filter(run -> run.status() == Run.Status.PUBLISHING)
            .map(Run::abandoned)
            .toList();
    before.requireWritable();
    for (Replacement replacement : replacements(facts, staged, good, !dead.isEmpty())) {
      replacement.check();
    }
    List<String> warnings = new ArrayList<>();
    LogStores.doubt(folder.root(), folder.hadoop())
        .ifPresent(doubt -> warnings.add("results: " + doubt));
    folder.mark();
    afterStep.accept("mark");
    staging.moveIntoTables(staged);
    afterStep.accept("move");

    Run claim = new Run(facts, before.nextSequence(), Run.Status.PUBLISHING, null, Map.of());
    List<Run> claims = new ArrayList<>(dead);
    claims.add(claim);
    before.commit(claims);
    afterStep.accept("claim");
    RunLog claimed = new RunLog(folder);
    if (claimed.nextSequence() != claim.sequence() + 1) {
      throw new DeltaFiles.Conflict("A later run took the claim", null);
    }
    staging.sweep(dead.stream().map(Run::id).toList());

    Map<String, Long> versions = new LinkedHashMap<>(good);
    // Listed again: until the claim, an earlier claimant could still make a table.
    for (Replacement replacement : replacements(facts, staged, good, !dead.isEmpty())) {
      String table = replacement.table().name();
      versions.put(table, replacement.commit(claimed, warnings::add));
      afterStep.accept(table);
    }
    Run published = claim.published(versions, warnings);
    claimed.commit(List.of(published));
    afterStep.accept("publish");
    return published;
  }

  private List<Replacement> replacements(
      Run.Facts facts, List<StagedFile> staged, Map<String, Long> good, boolean repairing)
      throws IOException {
    List<Replacement> replacements = new ArrayList<>();
    for (Table table : Catalog.RESULTS) {
      List<DeltaFile> added =
          staged.stream()
              .filter(file -> file.table().equals(table.name()))
              .map(StagedFile::entry)
              .toList();
      if (table.is(Table.Trait.ALWAYS)
          || !added.isEmpty()
          || good.containsKey(table.name())
          || folder.files().exists(folder.path(table))) {
        replacements.add(
            new Replacement(folder, table, good.get(table.name()), facts, added, repairing));
      }
    }
    return replacements;
  }
}
