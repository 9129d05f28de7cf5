package backcast.cli;

import backcast.model.Bundled;
import backcast.study.reconcile.Charges;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ListResourceBundle;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "backcast",
    description = "Replays ERCOT market data under different settlement rules.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    subcommands = {
      RunCommand.class,
      ValidateCommand.class,
      ExportCommand.class,
      CompareCommand.class,
      SweepCommand.class,
      SensitivityCommand.class,
      ReconcileCommand.class,
      ReportCommand.class,
      RulesCommand.class,
      RunsCommand.class,
      ImportCommand.class,
      SimulateCommand.class,
      ProcureCommand.class,
      ExplainCommand.class,
      CommandLine.HelpCommand.class
    },
    footer = {
      "%nExamples:",
      "  backcast run --input data-samples/market --results results",
      "  backcast export --results results --csv csv",
      "  backcast run --help",
      "%nExit status: 0 done; 2 bad usage or bad input, with nothing published; 1 anything else."
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    LogFile.start();
    int status =
        Relay.execute(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args);
    SparkOptions.stopSession();
    // On YARN, exiting from the driver's own thread marks even a finished application as failed.
    if (status != 0 || !SparkOptions.isSubmitted()) {
      System.exit(status);
    }
  }

  /** Runs one command and returns its exit status. Any Spark session stays open. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    CommandLine command =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(YearMonth.class, Main::month)
            .setParameterExceptionHandler(Failures::usage)
            .setExecutionExceptionHandler((failure, line, parsed) -> Failures.report(failure, err));
    command.setResourceBundle(new HelpValues());
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static YearMonth month(String text) {
    try {
      return YearMonth.parse(text);
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a month such as 2006-04");
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"backcast " + Bundled.version()};
    }
  }

  /** What the help text quotes from the subjects. */
  private static final class HelpValues extends ListResourceBundle {
    @Override
    protected Object[][] getContents() {
      return new Object[][] {{"charges", String.join(", ", Charges.NAMES)}};
    }
  }
}
