package backcast.study.summary;

import backcast.engine.publish.PublishedResults;
import backcast.engine.publish.Run;
import backcast.model.report.Terminal;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The record of runs, for people and for programs. */
public final class RunListing {
  private RunListing() {}

  public static void print(PrintWriter out, List<Run> runs) {
    Terminal.table(
        out,
        List.of(
            "Id",
            "Started",
            "Status",
            "Version",
            "Months",
            "Input",
            "Rows",
            "Warnings",
            "Rule sets"),
        runs.stream().map(RunListing::line).toList());
    Terminal.notes(out, PublishedResults.cautions(runs.stream()));
  }

  private static List<String> line(Run run) {
    Run.Facts facts = run.facts();
    return List.of(
        run.id(),
        facts.startedAt().toString(),
        run.status().toString(),
        facts.productVersion(),
        facts.months().toString(),
        (facts.simulated() ? "simulated" : "given")
            + (facts.cautions().isEmpty() ? "" : ", in doubt"),
        Terminal.count(facts.rowCounts().values().stream().mapToLong(Long::longValue).sum()),
        Terminal.count(facts.warnings().size()),
        String.join(",", facts.ruleSets().keySet()));
  }

  public static Map<String, Object> inFull(Run run) {
    Run.Facts facts = run.facts();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", run.id());
    json.put("sequence", run.sequence());
    json.put("status", run.status().toString());
    json.put("started_at", facts.startedAt().toString());
    if (run.finishedAt() != null) {
      json.put("finished_at", run.finishedAt().toString());
    }
    json.put("product_version", facts.productVersion());
    json.put("first_month", facts.months().first().toString());
    json.put("last_month", facts.months().last().toString());
    json.put("simulated", facts.simulated());
    json.put("rule_sets", facts.ruleSets());
    json.put("inputs", facts.inputs());
    json.put("row_counts", facts.rowCounts());
    json.put("warnings", facts.warnings());
    json.put("table_versions", run.tableVersions());
    return json;
  }
}
