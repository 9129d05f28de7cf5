package backcast.cli;

import backcast.engine.SettlementJob;
import backcast.engine.scan.Inputs;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.study.summary.InputSummary;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    description = "Check every row of the input, and show which days each table covers.",
    footer = {
      "%nExamples:",
      "  backcast validate --input data-samples/market",
      "  backcast validate --input market --rules zonal --examples 1000"
    })
final class ValidateCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--examples",
      paramLabel = "N",
      order = 20,
      defaultValue = "50",
      description = "How many problems of each kind to list; the rest are counted. Default: 50.")
  private int examples;

  @Override
  public Integer call() throws IOException {
    if (examples < 1) {
      throw new Refusal("--examples must be 1 or more.");
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Function<Inputs, List<RuleSet>> chosen = input.ruleSets();
    SparkSession spark = sparkOptions.session();
    Inputs inputs = input.open(spark, Catalog.INPUTS, examples);
    List<RuleSet> ruleSets = chosen.apply(inputs);

    try (Progress unused = new Progress(spark, err)) {
      new SettlementJob(inputs, ruleSets, input.range()).check();
    }
    InputSummary.print(inputs, ruleSets, out, err);
    return 0;
  }
}
