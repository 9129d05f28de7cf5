package backcast.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read ERCOT's XML statements. */
final class StatementOptions {
  @Option(
      names = "--participant",
      paramLabel = "NAME",
      order = 20,
      description =
          "The ParticipantName or AccountID that --qse has on the statements, if it differs.")
  @Nullable String participant;

  @Option(
      names = "--codes",
      paramLabel = "FILE",
      order = 21,
      description =
          "A CSV of code and charge, which adds to or overrides the built-in amount codes.")
  @Nullable String codes;

  @Option(
      names = "--print-codes",
      help = true,
      order = 22,
      description = "Print the built-in amount codes as such a file.")
  boolean printCodes;
}
