package backcast.cli;

import backcast.files.text.CsvOutput;
import backcast.model.Refusal;
import backcast.model.report.Terminal;
import backcast.study.Answer;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Whether a study's command prints text, JSON or CSV. */
final class StudyOutput {

  @Option(names = "--json", order = 50, description = "Print JSON.")
  private boolean json;

  @Option(names = "--csv", order = 51, description = "Print CSV. Notes go to standard error.")
  private boolean csv;

  @Option(
      names = "--spreadsheet-safe",
      order = 52,
      description = "With --csv, put an apostrophe before text that starts with = + - or @.")
  private boolean spreadsheetSafe;

  void check() {
    if (json && csv) {
      throw new Refusal("Choose one of --json and --csv.");
    }
    if (spreadsheetSafe && !csv) {
      throw new Refusal("--spreadsheet-safe goes with --csv.");
    }
  }

  boolean isText() {
    return !json && !csv;
  }

  void print(CommandSpec spec, Answer answer) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      Terminal.json(out, answer.asJson());
    } else if (csv) {
      Terminal.warnings(spec.commandLine().getErr(), answer.notes());
      CsvOutput rows =
          new CsvOutput(
              out, spreadsheetSafe ? CsvOutput.Text.SPREADSHEET_SAFE : CsvOutput.Text.AS_IS);
      answer.asRows(rows::add);
      rows.flush();
    } else {
      answer.print(out);
    }
  }
}
