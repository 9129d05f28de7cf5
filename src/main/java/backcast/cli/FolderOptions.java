package backcast.cli;

import backcast.engine.scan.Inputs;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Where the input tables are. */
final class FolderOptions {
  @Option(
      names = "--input",
      paramLabel = "DIR",
      order = 1,
      description =
          "Folder of input tables. If repeated, a later folder's table replaces an earlier one's.")
  private List<String> folders = new ArrayList<>();

  @Mixin private NamedTables named;

  /** Refuses, before Spark starts, a command that names no input. */
  void check() {
    if (folders.isEmpty() && named.isEmpty()) {
      throw new Refusal("Missing required option: '--input=DIR', or --table for each input table.");
    }
  }

  TrialInput forTrial(CommandSpec spec, SparkOptions sparkOptions) {
    return new TrialInput(spec, sparkOptions, folders, named);
  }

  Inputs open(Inputs inputs, List<Table> tables) throws IOException {
    return named.open(inputs, folders, tables);
  }
}
