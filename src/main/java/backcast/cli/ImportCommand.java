package backcast.cli;

import backcast.files.importing.Import;
import backcast.files.importing.ImportOptions;
import backcast.files.importing.ImportOptions.Changed;
import backcast.files.importing.ImportOptions.Duplicates;
import backcast.files.importing.ImportOptions.Format;
import backcast.files.importing.layouts.Determinants;
import backcast.files.importing.layouts.Mapping;
import backcast.files.importing.layouts.PricePoints;
import backcast.model.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code backcast import}. */
@Command(
    name = "import",
    sortOptions = false,
    description = {
      "Turn published files into input tables.",
      "Recognises ERCOT's load, real-time prices, 60-day disclosures and ancillary prices, and EIA's"
          + " daily gas prices, as CSV, xls, xlsx or Parquet, zipped or not. Importing a file"
          + " again doubles nothing."
    },
    footer = {
      "%nExamples:",
      "  backcast import load.zip rtm_2024.parquet daily.csv --into public",
      "  backcast import 2006_load.xls --zone-map zones.csv --into public",
      "  backcast import extract.csv --into market --table scheduled_load \\",
      "      --column qse=QSE_CODE --column zone=CM_ZONE --set market=DA"
    })
public final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file, or a folder of files.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--into",
      required = true,
      paramLabel = "DIR",
      description = "The input folder to add to.")
  private String into;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "parquet or delta. Default: as each table already is, or else parquet.")
  private @Nullable Format format;

  @Option(
      names = "--prices",
      paramLabel = "POINTS",
      description =
          "Which prices stand in for each zone's MCPE: hubs (the default), load-zones or weighted-load-zones. For RUC, nodes takes every Resource Node.")
  private PricePoints prices = PricePoints.HUBS;

  @Option(
      names = "--zone-map",
      paramLabel = "FILE",
      description =
          "A CSV of from_zone, to_zone and weight that shares ERCOT's load among your zones.")
  private @Nullable String zoneMap;

  @Option(names = "--replace", description = "Take the new value where the table has another.")
  private boolean replace;

  @Option(names = "--keep", description = "Keep the old value where the table has another.")
  private boolean keep;

  @Option(
      names = "--duplicates",
      paramLabel = "WHICH",
      description = "Where the files give one key two values: refuse (the default), first or last.")
  private Duplicates duplicates = Duplicates.REFUSE;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "The table that the files hold, for wide extracts (INT001 to INT100) and your own layouts.")
  private @Nullable String table;

  @Option(
      names = "--column",
      paramLabel = "COLUMN=HEADING",
      description = "Take a column of --table from this heading. May be repeated.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--set",
      paramLabel = "COLUMN=VALUE",
      description = "Give every row this value, for a column the files lack. May be repeated.")
  private Map<String, String> constants = new LinkedHashMap<>();

  @Option(
      names = "--determinants",
      paramLabel = "FILE",
      description =
          "A CSV that maps a settlement extract's determinants to tables, over the built-in map.")
  private @Nullable String determinants;

  @Option(
      names = "--print-determinants",
      help = true,
      description = "Print the built-in map as such a file.")
  private boolean printDeterminants;

  @Mixin private SparkOptions spark;

  @Override
  public Integer call() throws IOException {
    if (printDeterminants) {
      Determinants.builtIn().lines().forEach(spec.commandLine().getOut()::println);
      return 0;
    }
    if (replace && keep) {
      throw new Refusal("Give --replace or --keep, not both.");
    }
    Changed changed = replace ? Changed.REPLACE : keep ? Changed.KEEP : Changed.REFUSE;
    Mapping mapping = Mapping.of(table, columns, constants);
    ImportOptions options =
        new ImportOptions(
            files, into, format, prices, zoneMap, mapping, determinants, changed, duplicates);
    Import.run(options, spark.hadoop(), spec.commandLine().getOut()::println);
    return 0;
  }
}
