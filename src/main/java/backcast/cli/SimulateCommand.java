package backcast.cli;

import backcast.simulation.Bids;
import backcast.simulation.Nodal;
import backcast.simulation.SimulationJob;
import java.time.YearMonth;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code backcast simulate}. */
@Command(
    name = "simulate",
    sortOptions = false,
    description = {
      "Invent a market to settle, as Parquet input tables.",
      "QSE data is confidential, so this makes up QSEs, units and awards, over real load and prices"
          + " if you have them. One seed always gives the same data."
    },
    footer = {
      "%nExamples:",
      "  backcast simulate --into market",
      "  backcast simulate --into market --from 2006-04 --to 2006-12 --seed 7",
      "  backcast simulate --into market --public ercot-2024 --qses 150",
      "  backcast simulate --into market --bids --units 300",
      "  backcast simulate --into market --nodal --public ercot-2024"
    })
public final class SimulateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--into",
      required = true,
      paramLabel = "DIR",
      description = "Where the tables go. An earlier simulation there is replaced.")
  private String into;

  @Option(
      names = "--public",
      paramLabel = "DIR",
      description = "Take zone_load, energy_prices and fuel_prices from this input folder.")
  private @Nullable String publicFolder;

  @Option(
      names = "--from",
      paramLabel = "YYYY-MM",
      description = "The first month. Default: where the public data begins, else 2006-07.")
  private @Nullable YearMonth from;

  @Option(
      names = "--to",
      paramLabel = "YYYY-MM",
      description =
          "The last month. Default: where the public data ends, else three months in all.")
  private @Nullable YearMonth to;

  @Option(names = "--qses", paramLabel = "N", description = "How many QSEs. Default: 40.")
  private int qses = 40;

  @Option(names = "--seed", paramLabel = "N", description = "Which market. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--bids",
      description = "Write RPRS bids, plans and constraints for procure, in place of awards.")
  private boolean bids;

  @Option(
      names = "--units",
      paramLabel = "N",
      description =
          "How many units. Implies --bids, unless --nodal. Default: one for each 900 MW of load, or 300 MW if nodal.")
  private @Nullable Integer units;

  @Option(
      names = "--nodal",
      description =
          "Make today's market, with RUC and prices at every node, in place of the zonal one.")
  private boolean nodal;

  @Mixin private SparkOptions spark;

  @Override
  public Integer call() {
    Bids wanted = bids || (units != null && !nodal) ? new Bids(units) : null;
    SimulationJob job =
        new SimulationJob(
            into, publicFolder, from, to, qses, seed, wanted, nodal ? new Nodal(units) : null);
    SparkSession session = spark.session();
    String summary;
    try (Progress unused = new Progress(session, spec.commandLine().getErr())) {
      summary = job.run(session);
    }
    spec.commandLine().getOut().print(summary);
    spec.commandLine().getOut().flush();
    return 0;
  }
}
