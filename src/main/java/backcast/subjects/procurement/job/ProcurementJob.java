package backcast.subjects.procurement.job;

import backcast.engine.Actions;
import backcast.engine.MonthRange;
import backcast.engine.scan.Findings;
import backcast.engine.scan.Inputs;
import backcast.files.lake.Hadoop;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.InputTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.capacity.LowLimits;
import backcast.subjects.procurement.ClearingRules;
import backcast.subjects.procurement.ProcurementTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/**
 * Clears the RPRS market of each day that has plans or local needs, each month within one task. The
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
          LowLimits.LOW_LIMITS,
          CapacityTables.SHIFT_FACTORS,
          InputTables.FUEL_PRICES,
          InputTables.METERED_LOAD,
          CapacityTables.SCHEDULED_LOAD,
          CapacityTables.TRADES);

  private static List<Table> with(List<Table> tables, Table... more) {
    return Stream.concat(tables.stream(), Stream.of(more)).toList();
  }

  /** Writes the tables into the folder, or nothing if the input has errors. */
  public ProcurementSummary run(SparkSession spark, ProcurementFolder into) throws IOException {
    Months months = range.widest();
    Inputs inputs = open(spark, months, READ);
    if (Collections.disjoint(inputs.tables(), ProcurementTables.NEEDS)) {
      throw new Refusal(
          "There is nothing to clear: "
              + String.join(" and ", folders)
              + " has neither zone_plans nor local_needs. `simulate --bids` makes an example.");
    }
    Findings findings = inputs.findings();
    ReferenceTables references = Actions.references(inputs);
    warnOfUnknownResources(references, findings.problems());
    try (into) {
      MonthClearer clearer =
          new MonthClearer(references, rules, new Hadoop(inputs.hadoop()), into.stage().toString());
      MonthPasses passes = new MonthPasses(spark, clearer, findings);
      if (!months.equals(Months.ALL)) {
        Inputs others = open(spark, Months.ALL, WRITTEN);
        others.findings().problems().throwIfErrors();
        passes.carry(others.shuffle(Inputs.Grain.MONTH), months);
      }
      passes.clear(inputs.shuffle(Inputs.Grain.MONTH));
      ProcurementTotals totals = new ProcurementTotals();
      List<Map<String, String>> files = new ArrayList<>();
      for (MonthClearer.Cleared month : passes.months()) {
        files.add(month.files());
        totals.addAll(month.totals());
      }
      findings.checkAcrossTasks();
      findings.problems().throwIfErrors();
      if (totals.days() == 0) {
        throw new Refusal(
            "There is nothing to clear: zone_plans and local_needs have no rows in those months.");
      }
      String setAside = into.publish(files, rules);
      return new ProcurementSummary(
          this,
          totals,
          inputs.isSimulated(),
          findings.problems().warnings(),
          into.label(),
          setAside);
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
}
