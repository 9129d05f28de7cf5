package backcast.cli;

import backcast.engine.MonthRange;
import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.report.Terminal;
import backcast.subjects.procurement.ClearingRules;
import backcast.subjects.procurement.job.ProcurementFolder;
import backcast.subjects.procurement.job.ProcurementFolder.Clash;
import backcast.subjects.procurement.job.ProcurementJob;
import backcast.subjects.procurement.job.ProcurementSummary;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "procure",
    description =
        "Clear the RPRS market from bids, and write the awards and prices that run settles.",
    footer = {
      "%nExamples:",
      "  backcast procure --input market --into bought",
      "  backcast run --input market --input bought --results results",
      "  backcast procure --input market --into early --text early --from 2006-07 --to 2006-07"
    })
final class ProcureCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--input",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description =
          "Folder of input tables. If repeated, a later folder's table replaces an earlier one's.")
  private List<String> folders;

  @Option(
      names = "--into",
      required = true,
      paramLabel = "DIR",
      order = 2,
      description = "Folder for the tables written. It may be the input folder.")
  private String into;

  @Option(
      names = "--text",
      paramLabel = "TEXT",
      order = 3,
      description =
          "The version of Protocols 6.6.3.2.1 to clear by: early, 2006 or prr676-submitted. Default: 2006.")
  private String text = "2006";

  @Option(
      names = "--non-bid-factor",
      paramLabel = "X",
      order = 4,
      description =
          "Under the 2006 text, a unit with no bid competes at X times generic cost. Default: 1.")
  private @Nullable BigDecimal nonBidFactor;

  @Option(
      names = "--rules",
      paramLabel = "NAME|FILE",
      order = 10,
      description = "The rule set whose generic costs and fuel price rule apply. Default: zonal.")
  private String rules = "zonal";

  @Option(
      names = "--from",
      paramLabel = "YYYY-MM",
      order = 11,
      description = "First month to clear. Default: the input's first.")
  private @Nullable YearMonth from;

  @Option(
      names = "--to",
      paramLabel = "YYYY-MM",
      order = 12,
      description = "Last month to clear, included. Default: the input's last.")
  private @Nullable YearMonth to;

  @Option(
      names = "--replace",
      order = 20,
      description = "If tables of yours in --into are in the way, move them into a subfolder.")
  private boolean replace;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    try {
      // What can be refused without Spark is refused before it starts.
      ClearingRules clearing =
          ClearingRules.of(ClearingRules.Text.named(text), nonBidFactor, RuleFiles.load(rules));
      MonthRange range = new MonthRange(from, to);
      range.widest();
      ProcurementFolder folder =
          new ProcurementFolder(
              into, replace ? Clash.SET_ASIDE : Clash.REFUSE, sparkOptions.hadoop());
      ProcurementJob job = new ProcurementJob(folders, range, clearing);
      SparkSession spark = sparkOptions.session();
      ProcurementSummary summary;
      try (Progress unused = new Progress(spark, err)) {
        summary = job.run(spark, folder);
      }
      Terminal.warnings(err, summary.warnings());
      summary.print(spec.commandLine().getOut());
      return 0;
    } catch (Refusal e) {
      List<String> reasons = new ArrayList<>(e.reasons());
      reasons.add("Nothing was written.");
      throw new Refusal(reasons);
    }
  }
}
