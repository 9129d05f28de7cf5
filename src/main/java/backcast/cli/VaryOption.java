package backcast.cli;

import backcast.model.Refusal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Which assumed rules a command reads in other ways. */
final class VaryOption {
  @Option(
      names = "--vary",
      split = ",",
      paramLabel = "SETTING",
      order = 10,
      description = "Try other readings of these settings only. Default: of every assumed rule.")
  List<String> keys = new ArrayList<>();

  /** For a command whose --input is optional. */
  void needs(TrialInput input) {
    if (!input.isGiven() && !keys.isEmpty()) {
      throw new Refusal("--vary goes with --input.");
    }
  }
}
