package backcast.cli;

import backcast.engine.publish.CsvExport;
import backcast.engine.publish.PublishedResults;
import backcast.files.text.CsvOutput;
import backcast.model.report.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Write every result table as a CSV file.",
    footer = {
      "%nExamples:",
      "  backcast export --results results --csv csv",
      "  backcast export --results results --csv csv --run 20070105-060000-3f9a1c --spreadsheet-safe"
    })
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PublishedOptions results;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--csv",
      required = true,
      paramLabel = "DIR",
      order = 2,
      description = "Where to write <table>.csv.")
  private String csv;

  @Option(
      names = "--spreadsheet-safe",
      order = 4,
      description =
          "Put an apostrophe before text that starts with = + - or @, so that no spreadsheet runs it as a formula.")
  private boolean spreadsheetSafe;

  @Override
  public Integer call() throws IOException {
    PublishedResults published = results.open(sparkOptions.hadoop());
    CsvOutput.Text text = spreadsheetSafe ? CsvOutput.Text.SPREADSHEET_SAFE : CsvOutput.Text.AS_IS;
    Map<String, Long> counts = new CsvExport(published, csv, text).write();
    PrintWriter out = spec.commandLine().getOut();
    out.println("Exported the results after run " + published.run().id() + " to " + csv);
    if (published.isSimulated()) {
      out.println(Terminal.SIMULATED);
    }
    Terminal.notes(out, published.cautions());
    Terminal.table(
        out,
        List.of("File", "Rows"),
        counts.entrySet().stream()
            .map(file -> List.of(file.getKey(), Terminal.count(file.getValue())))
            .toList());
    return 0;
  }
}
