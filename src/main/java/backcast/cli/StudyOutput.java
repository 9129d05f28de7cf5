package backcast.cli;

import backcast.engine.publish.CsvExport;
import backcast.model.Refusal;
import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Whether a study's command prints text, JSON or CSV. */
final class StudyOutput {
  /** One answer, in each form. */
  interface Answer {
    void print(PrintWriter out);

    Map<String, Object> asJson();

    /** The header, then the rows. Cells are text, numbers or null. */
    void asRows(Consumer<List<@Nullable Object>> rows);

    /** What the text says and the rows cannot. */
    List<String> notes();
  }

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

  void print(CommandSpec spec, Answer answer) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      Terminal.json(out, answer.asJson());
    } else if (csv) {
      Terminal.warnings(spec.commandLine().getErr(), answer.notes());
      printCsv(out, answer);
    } else {
      answer.print(out);
    }
  }

  private void printCsv(PrintWriter out, Answer answer) {
    CsvWriterSettings settings = new CsvWriterSettings();
    settings.getFormat().setLineSeparator("\n");
    settings.getFormat().setComment('\0');
    settings.trimValues(false);
    settings.setQuoteEscapingEnabled(true);
    settings.setQuotationTriggers('\r');
    settings.setNormalizeLineEndingsWithinQuotes(false);
    CsvWriter writer = new CsvWriter(out, settings);
    answer.asRows(row -> writer.writeRow(row.stream().map(this::cell).toArray(String[]::new)));
    writer.flush();
  }

  private @Nullable String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return (spreadsheetSafe ? CsvExport.Text.SPREADSHEET_SAFE : CsvExport.Text.AS_IS).cell(text);
    }
    return value instanceof BigDecimal number
        ? number.toPlainString()
        : Objects.toString(value, null);
  }
}
