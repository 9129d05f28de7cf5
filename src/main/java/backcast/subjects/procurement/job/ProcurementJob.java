package backcast.subjects.procurement.job;

import backcast.engine.Actions;
import backcast.engine.MonthRange;
import backcast.engine.scan.Days;
import backcast.engine.scan.Findings;
import backcast.engine.scan.Inputs;
import backcast.files.lake.Hadoop;
import backcast.files.lake.Parcel;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.procurement.AssumedGeneration;
import backcast.subjects.procurement.ClearingRules;
import backcast.subjects.procurement.DayProcurement;
import backcast.subjects.procurement.ProcurementTables;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/**
 * Clears the RPRS market of each day that has plans or local needs, each day within one task. The
 * tables written stand in for the input's own, so every other day's rows are carried over.
 */
public record ProcurementJob(List<String> folders, MonthRange range, ClearingRules rules) {
  static final List<Table> WRITTEN =
      with(
          ProcurementTables.OUTCOMES,
          CapacityTables.RPRS_AWARDS,
          CapacityTables.RPRS_PRICES,
          CapacityTables.CSC_PRICES,
          CapacityTables.OOMC_INSTRUCTIONS,
          InputTables.METERED_GENERATION);

  private static final List<Table> READ =
      with(
          Stream.concat(ProcurementTables.INPUTS.stream(), WRITTEN.stream()).toList(),
          InputTables.RESOURCES,
          CapacityTables.SHIFT_FACTORS,
          InputTables.FUEL_PRICES,
          InputTables.METERED_LOAD,
          CapacityTables.SCHEDULED_LOAD,
          CapacityTables.TRADES);

  /**
   * A finished job.
   *
   * @param setAside where the user's own tables went; empty when none was in the way
   */
  public record Summary(
      ProcurementTotals totals, boolean simulated, List<String> warnings, String setAside) {}

  private record Shared(
      ReferenceTables references, ClearingRules rules, Months months, Hadoop hadoop, String staging)
      implements Serializable {}

  private record TaskOutcome(Findings findings, Map<String, String> files, ProcurementTotals totals)
      implements Serializable {}

  private static List<Table> with(List<Table> tables, Table... more) {
    return Stream.concat(tables.stream(), Stream.of(more)).toList();
  }

  /** Writes the tables into the folder, or nothing if the input has errors. */
  public Summary run(SparkSession spark, ProcurementFolder into) throws IOException {
    Months months = range.widest();
    Inputs inputs = open(spark, months, READ);
    if (!inputs.tables().contains(ProcurementTables.ZONE_PLANS)
        && !inputs.tables().contains(ProcurementTables.LOCAL_NEEDS)) {
      throw new Refusal(
          "There is nothing to clear: "
              + String.join(" and ", folders)
              + " has neither zone_plans nor local_needs. `simulate --bids` makes an example.");
    }
    Findings findings = inputs.findings();
    ReferenceTables references = Actions.references(inputs);
    warnOfUnknownResources(references, findings.problems());
    try (into) {
      Broadcast<Parcel<Shared>> shared =
          Actions.share(
              spark,
              new Shared(
                  references, rules, months, new Hadoop(inputs.hadoop()), into.stage().toString()));
      JavaRDD<TaskOutcome> tasks =
          inputs
              .shuffle(Inputs.Grain.DAY)
              .map(days -> List.of(clear(days, shared.value().open())).iterator());
      if (!months.equals(Months.ALL)) {
        Inputs others = open(spark, Months.ALL, WRITTEN);
        others.findings().problems().throwIfErrors();
        tasks =
            tasks.union(
                others
                    .shuffle(Inputs.Grain.MONTH)
                    .map(days -> List.of(carry(days, shared.value().open())).iterator()));
      }
      ProcurementTotals totals = new ProcurementTotals();
      List<Map<String, String>> files = new ArrayList<>();
      for (TaskOutcome outcome : Actions.collect(spark, "Clearing", tasks)) {
        findings.addAll(outcome.findings());
        files.add(outcome.files());
        totals.addAll(outcome.totals());
      }
      findings.checkAcrossTasks();
      findings.problems().throwIfErrors();
      if (totals.days() == 0) {
        throw new Refusal(
            "There is nothing to clear: zone_plans and local_needs have no rows in those months.");
      }
      String setAside = into.publish(files, rules);
      return new Summary(totals, inputs.isSimulated(), findings.problems().warnings(), setAside);
    }
  }

  /** A misspelt resource would otherwise lose its limits, contract or relief unnoticed. */
  private static void warnOfUnknownResources(ReferenceTables references, Problems problems) {
    Set<String> known = new HashSet<>();
    references.rows(InputTables.RESOURCES).forEach(row -> known.add(row.text("resource")));
    for (Table table : ProcurementTables.INPUTS) {
      for (TableRow row : references.rows(table)) {
        String name = row.text("resource");
        if (!known.contains(name)) {
          problems.warn(table.name(), "unknown", name + " is not in resources" + row.origin());
        }
      }
    }
  }

  private Inputs open(SparkSession spark, Months months, List<Table> tables) throws IOException {
    return new Inputs(spark, months).addFolders(folders, tables);
  }

  private static TaskOutcome clear(Days days, Shared shared) throws IOException {
    Problems problems = days.findings().problems();
    References references = new References(shared.references());
    ProcurementTotals totals = new ProcurementTotals();
    try (ProcurementFiles files = files(shared)) {
      while (days.hasNext()) {
        DayTables tables = days.next();
        MarketDay day = new MarketDay(tables, references, problems);
        List<TableRow> rows = new ArrayList<>(DayProcurement.clear(day, shared.rules()));
        if (rows.isEmpty()) {
          WRITTEN.forEach(table -> files.copy(tables, table));
          continue;
        }
        AssumedGeneration.undo(tables, tables.rows(InputTables.ASSUMED_GENERATION));
        rows.addAll(AssumedGeneration.raise(day, rows));
        rows.forEach(files::add);
        files.copy(tables, InputTables.METERED_GENERATION);
        totals.add(tables, rows);
      }
      return new TaskOutcome(days.findings(), files.finish(), totals);
    }
  }

  /** Copies the days outside the months asked for. */
  private static TaskOutcome carry(Days days, Shared shared) throws IOException {
    try (ProcurementFiles files = files(shared)) {
      while (days.hasNext()) {
        DayTables tables = days.next();
        if (!shared.months().contains(tables.day().month())) {
          WRITTEN.forEach(table -> files.copy(tables, table));
        }
      }
      return new TaskOutcome(days.findings(), files.finish(), new ProcurementTotals());
    }
  }

  private static ProcurementFiles files(Shared shared) {
    return new ProcurementFiles(new Path(shared.staging()), shared.hadoop().configuration());
  }
}
