package backcast.cli;

import backcast.engine.publish.ResultsFolder;
import backcast.engine.publish.Run;
import backcast.model.Refusal;
import backcast.model.report.Terminal;
import backcast.study.summary.RunListing;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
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
  @Mixin private ResultsOption results;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--json",
      order = 2,
      description = "Print each run in full: its rule sets, input fingerprints and warnings.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    ResultsFolder folder = new ResultsFolder(results.folder, sparkOptions.hadoop());
    if (!folder.exists()) {
      throw new Refusal(results.folder + " is not a results folder. Make one with 'backcast run'.");
    }
    PrintWriter out = spec.commandLine().getOut();
    List<Run> runs = folder.runs();
    if (json) {
      Terminal.json(out, runs.stream().map(RunListing::inFull).toList());
    } else {
      RunListing.print(out, runs);
    }
    return 0;
  }
}
