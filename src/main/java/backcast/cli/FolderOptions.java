package backcast.cli;

import java.util.List;
import picocli.CommandLine.Option;

/** Where the input tables are. */
final class FolderOptions {
  @Option(
      names = "--input",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description =
          "Folder of input tables. If repeated, a later folder's table replaces an earlier one's.")
  List<String> folders;
}
