package backcast.engine;

import backcast.engine.publish.Publisher;
import backcast.engine.publish.Redefinition;
import backcast.engine.publish.ResultsFolder;
import backcast.engine.publish.Run;
import backcast.engine.publish.StagedFile;
import backcast.engine.publish.Staging;
import backcast.engine.scan.Days;
import backcast.engine.scan.Findings;
import backcast.engine.scan.Inputs;
import backcast.files.lake.Hadoop;
import backcast.files.lake.Parcel;
import backcast.files.rules.RulePrinter;
import backcast.model.Bundled;
import backcast.model.Months;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.NoRows;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Settles the input under every rule set in one pass over it. */
public final class SettlementJob {
  /** A published run, with its amounts summed. */
  public record Summary(Run run, Totals totals) {}

  /** What every task needs. */
  private record Shared(ReferenceTables references, List<RuleSet> ruleSets, Hadoop hadoop)
      implements Serializable {
    Settler settler(Days days, Settler.Sink sink) {
      return new Settler(references, ruleSets, days.findings().problems(), sink);
    }
  }

  private record TaskOutcome(
      Findings findings, List<StagedFile> staged, Totals totals, List<MonthPart> parts)
      implements Serializable {}

  private final Instant started = Instant.now().truncatedTo(ChronoUnit.SECONDS);
  private final Inputs inputs;
  private final List<RuleSet> ruleSets;
  private final MonthRange range;

  private final Broadcast<Parcel<Shared>> shared;
  private Inputs.@Nullable Shuffled byMonth;

  /** The inputs must have been opened for {@code range.widest()}. A job is used once. */
  public SettlementJob(Inputs inputs, List<RuleSet> ruleSets, MonthRange range) {
    this.inputs = inputs;
    this.ruleSets = ruleSets;
    this.range = range;
    InputMarket.check(inputs, ruleSets);
    ReferenceTables references = Actions.references(inputs);

    shared =
        Actions.share(
            inputs.spark(), new Shared(references, ruleSets, new Hadoop(inputs.hadoop())));
  }

  /** Publishes the results, or nothing if the input has errors. */
  public Summary publish(ResultsFolder folder, Redefinition redefinition) throws IOException {
    redefinition.check(folder, ruleSets, range.widest());
    String id =
        DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-", Locale.ROOT)
                .format(started.atOffset(ZoneOffset.UTC))
            + UUID.randomUUID().toString().substring(0, 6);
    Map<String, Object> fingerprints = inputs.fingerprints();
    try (Staging staging = new Staging(folder, id)) {
      Broadcast<Parcel<Shared>> context = shared;
      Path path = staging.path();
      List<StagedFile> staged = new ArrayList<>();
      Totals totals = new Totals();
      List<MonthPart> parts = new ArrayList<>();
      Inputs.Shuffled days = Actions.run(inputs.spark(), "Settling", inputs::spread);
      boolean split = days.splitsMonths();
      JavaRDD<TaskOutcome> outcomes =
          days.map(
              partition ->
                  List.of(stage(partition, context.value().open(), path, split)).iterator());
      for (TaskOutcome outcome : Actions.collect(inputs.spark(), "Settling", outcomes)) {
        inputs.findings().addAll(outcome.findings());
        staged.addAll(outcome.staged());
        totals.addAll(outcome.totals());
        parts.addAll(outcome.parts());
      }
      try (StagingSink sink =
          new StagingSink(path, inputs.hadoop(), inputs.findings().problems())) {
        total(parts, sink);
        staged.addAll(sink.staged());
        totals.addAll(sink.totals());
      }
      Months months = conclude();
      inputs.findings().problems().throwIfErrors();
      Run.Facts facts = facts(id, months, fingerprints, staged);
      return new Summary(
          new Publisher(folder, step -> {}).publish(facts, staging, staged, redefinition), totals);
    }
  }

  /** Settles every day and keeps only what it finds, in the inputs' findings. */
  public Months check() {
    Broadcast<Parcel<Shared>> context = shared;
    JavaRDD<Findings> findings =
        byMonth()
            .map(
                partition -> {
                  settle(
                      partition,
                      context
                          .value()
                          .open()
                          .settler(partition, (ruleSet, month, table) -> NoRows.WRITER));
                  return List.of(partition.findings()).iterator();
                });
    Actions.collect(inputs.spark(), "Checking", findings).forEach(inputs.findings()::addAll);
    return conclude();
  }

  /** One table's rows, unpublished. After {@link #check}, the input is not read again. */
  public JavaRDD<TableRow> rows(Table wanted) {
    Broadcast<Parcel<Shared>> context = shared;
    return byMonth()
        .map(
            partition ->
                new TableRows(
                    partition,
                    context.value().open().references(),
                    context.value().open().ruleSets(),
                    wanted));
  }

  private synchronized Inputs.Shuffled byMonth() {
    if (byMonth == null) {
      byMonth = inputs.shuffle(Inputs.Grain.MONTH);
    }
    return byMonth;
  }

  /** Writes the totals of the months that were shared among tasks. */
  private void total(List<MonthPart> parts, Settler.Sink sink) throws IOException {
    parts.sort(Comparator.comparing(part -> part.days().first()));
    Settler settler =
        new Settler(inputs.references(), ruleSets, inputs.findings().problems(), sink);
    for (MonthPart part : parts) {
      settler.add(part);
    }
    settler.finish();
  }

  private Months conclude() {
    inputs.findings().checkAcrossTasks();
    return range.covered(inputs.findings());
  }

  private static TaskOutcome stage(Days days, Shared shared, Path staging, boolean split)
      throws IOException {
    try (StagingSink sink =
        new StagingSink(staging, shared.hadoop().configuration(), days.findings().problems())) {
      List<MonthPart> parts = new ArrayList<>();
      Settler settler = shared.settler(days, sink);
      settle(days, split ? settler.handingOver(parts::add) : settler);
      return new TaskOutcome(days.findings(), sink.staged(), sink.totals(), parts);
    }
  }

  private static void settle(Days days, Settler settler) throws IOException {
    while (days.hasNext()) {
      settler.add(days.next());
    }
    settler.finish();
  }

  private Run.Facts facts(
      String id, Months months, Map<String, Object> fingerprints, List<StagedFile> staged) {
    Map<String, String> rules = new LinkedHashMap<>();
    ruleSets.forEach(set -> rules.put(set.name(), RulePrinter.inFull(set)));
    Map<String, Long> rowCounts = new LinkedHashMap<>();
    ruleSets.stream()
        .flatMap(set -> Catalog.of(set.market(), Subject::results).stream())
        .filter(table -> table.is(Table.Trait.ALWAYS))
        .forEach(table -> rowCounts.put(table.name(), 0L));
    staged.forEach(file -> rowCounts.merge(file.table(), file.rows(), Long::sum));
    return new Run.Facts(
        id,
        started,
        Bundled.version(),
        months,
        inputs.isSimulated(),
        rules,
        fingerprints,
        rowCounts,
        inputs.findings().problems().warnings());
  }
}
