package backcast.cli;

import picocli.CommandLine.Option;

/** The results folder that a command reads. */
final class ResultsOption {
  @Option(
      names = "--results",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The results folder.")
  String folder;
}
