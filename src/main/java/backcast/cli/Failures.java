package backcast.cli;

import backcast.model.Refusal;
import backcast.model.report.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;

/** Turns a failure into a plain message and an exit status. */
final class Failures {
  static final int REFUSED = 2;
  static final int FAILED = 1;

  private Failures() {}

  static int usage(CommandLine.ParameterException failure, String[] unused) {
    CommandLine command = failure.getCommandLine();
    PrintWriter err = command.getErr();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
      return REFUSED;
    }
    err.println(Terminal.printable(String.valueOf(failure.getMessage())));
    CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
    err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return REFUSED;
  }

  static int report(Throwable failure, PrintWriter err) {
    Refusal refusal = ExceptionUtils.throwableOfType(failure, Refusal.class);
    if (refusal != null) {
      refusal.reasons().forEach(reason -> err.println(Terminal.printable(reason)));
      return REFUSED;
    }
    LoggerFactory.getLogger(Main.class).error("The command failed", failure);
    err.println("Failed: " + Terminal.printable(cause(failure)));
    LogFile.path().ifPresent(log -> err.println("The details are in " + log));
    return FAILED;
  }

  static String cause(Throwable failure) {
    if (ExceptionUtils.indexOfType(failure, OutOfMemoryError.class) >= 0) {
      return "out of memory. Give it a larger heap, such as --heap 8g.";
    }
    Throwable root =
        failure instanceof UncheckedIOException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (root.getClass() == IOException.class && root.getMessage() != null) {
      return root.getMessage();
    }
    return ExceptionUtils.getRootCauseMessage(root).lines().findFirst().orElse("");
  }
}
