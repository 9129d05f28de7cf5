package backcast.cli;

import backcast.engine.scan.Inputs;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The input tables that are in Spark's catalog. */
final class NamedTables {
  @Option(
      names = "--table",
      paramLabel = "TABLE=NAME",
      order = 9,
      description =
          "An input table from Spark's catalog, in place of any folder's, such as metered_load=market.loads. May be repeated.")
  private Map<String, String> names = new LinkedHashMap<>();

  boolean isEmpty() {
    return names.isEmpty();
  }

  /** Takes the folders' tables, and then these. */
  Inputs open(Inputs inputs, List<String> folders, List<Table> tables) throws IOException {
    inputs.addFolders(folders, tables);
    for (Map.Entry<String, String> named : names.entrySet()) {
      Table table =
          Catalog.input(named.getKey())
              .filter(tables::contains)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "--table: '"
                              + named.getKey()
                              + "' is not an input table. Choices: "
                              + tables));
      inputs.addNamed(table, named.getValue());
    }
    return inputs.requireAny(String.join(" or ", folders));
  }
}
