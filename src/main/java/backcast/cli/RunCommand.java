package backcast.cli;

import backcast.engine.SettlementJob;
import backcast.engine.publish.Redefinition;
import backcast.engine.publish.ResultViews;
import backcast.engine.publish.ResultsFolder;
import backcast.engine.scan.Inputs;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.report.Terminal;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.study.summary.RunSummary;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Settle the input under each rule set, and publish the result tables.",
    footer = {
      "%nExamples:",
      "  backcast run --input data-samples/market --results results",
      "  backcast run --input market --results results --rules zonal,prr666,my.yaml --from 2006-04 --to 2006-09"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--results",
      required = true,
      paramLabel = "DIR",
      order = 2,
      description =
          "Folder of Delta result tables. The run replaces only its own rule sets and months.")
  private String results;

  @Option(
      names = "--redefine",
      order = 20,
      description =
          "Let a rule set's name stand for other settings than it has in the folder's other months.")
  private boolean redefine;

  @Option(
      names = "--register",
      paramLabel = "DATABASE",
      order = 20,
      description = "Keep views of the published results in this database of Spark's catalog.")
  private @Nullable String database;

  @Option(names = "--json", order = 21, description = "Print the summary as JSON, for a scheduler.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    long start = System.nanoTime();
    try {
      SettlementJob.Summary summary = settle();
      RunSummary report =
          new RunSummary(summary, results, Duration.ofNanos(System.nanoTime() - start));

      if (json) {
        Terminal.json(out, report.asJson());
      } else {
        report.print(out);
      }
      return 0;
    } catch (Refusal e) {
      if (json) {
        Terminal.json(out, new TreeMap<>(Map.of("status", "refused", "errors", e.reasons())));
      }
      List<String> reasons = new ArrayList<>(e.reasons());
      reasons.add("Nothing was published.");
      throw new Refusal(reasons);
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      if (json) {
        Terminal.json(
            out, new TreeMap<>(Map.of("status", "failed", "errors", List.of(Failures.cause(e)))));
      }
      throw e;
    }
  }

  private SettlementJob.Summary settle() throws IOException {
    // What can be refused without Spark is refused before it starts.
    Function<Inputs, List<RuleSet>> ruleSets = input.ruleSets();
    input.range().widest();
    SparkSession spark = sparkOptions.session();
    Inputs inputs = input.open(spark, Catalog.SETTLEMENT_INPUTS, Problems.DEFAULT_EXAMPLES);
    List<String> warnings = new ArrayList<>();
    try (Progress unused = new Progress(spark, spec.commandLine().getErr())) {
      ResultsFolder folder = new ResultsFolder(results, inputs.hadoop());
      ResultViews views = database == null ? null : new ResultViews(spark, database, folder);
      SettlementJob.Summary summary =
          new SettlementJob(inputs, ruleSets.apply(inputs), input.range())
              .publish(folder, redefine ? Redefinition.ALLOW : Redefinition.REFUSE);
      warnings.addAll(summary.run().facts().warnings());
      if (views != null) {
        views.update(warnings::add);
      }
      return summary;
    } finally {
      // A warning, such as a misnamed file, often explains an error.
      warnings.addAll(0, inputs.findings().problems().warnings());
      Terminal.warnings(spec.commandLine().getErr(), warnings.stream().distinct().toList());
    }
  }
}
