package backcast.cli;

import backcast.engine.publish.ResultsFolder;
import backcast.engine.publish.Run;
import backcast.model.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "runs",
    description = "List the runs of a results folder, oldest first.",
    footer = {
      "%nExamples:",
      "  backcast runs --results results",
      "  backcast runs --results results --json"
    })
final class RunsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--results",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The results folder.")
  private String results;

  @Option(
      names = "--json",
      order = 2,
      description = "Print each run in full: its rule sets, input fingerprints and warnings.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    ResultsFolder folder = new ResultsFolder(results, sparkOptions.hadoop());
    if (!folder.exists()) {
      throw new Refusal(results + " is not a results folder. Make one with 'backcast run'.");
    }
    PrintWriter out = spec.commandLine().getOut();
    List<Run> runs = folder.runs();
    if (json) {
      Terminal.json(out, runs.stream().map(RunsCommand::inFull).toList());
    } else {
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
          runs.stream().map(RunsCommand::line).toList());
    }
    return 0;
  }

  private static List<String> line(Run run) {
    Run.Facts facts = run.facts();
    return List.of(
        run.id(),
        facts.startedAt().toString(),
        run.status().toString(),
        facts.productVersion(),
        facts.months().toString(),
        facts.simulated() ? "simulated" : "given",
        Terminal.count(facts.rowCounts().values().stream().mapToLong(Long::longValue).sum()),
        Terminal.count(facts.warnings().size()),
        String.join(",", facts.ruleSets().keySet()));
  }

  private static Map<String, Object> inFull(Run run) {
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
