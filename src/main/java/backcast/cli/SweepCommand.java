package backcast.cli;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.study.sweep.Sweep;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Settle each value of one setting or parameter, and show who pays and who gains.",
    footer = {
      "%nExamples:",
      "  backcast sweep --input data-samples/market --rules prr676 --set cap_multiple=0.5,1,2",
      "  backcast sweep --input market --rules mine.yaml --set free_mw=0,5,25 --base zonal --html sweep.html"
    })
final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ExhibitOptions options;

  @Option(
      names = "--rules",
      required = true,
      paramLabel = "NAME|FILE",
      order = 2,
      description = "The rule set to vary.")
  private String rules;

  @Option(
      names = "--set",
      required = true,
      paramLabel = "KEY=VALUES",
      order = 3,
      description =
          "A setting or a parameter, and up to "
              + Sweep.MOST_VALUES
              + " values with commas between.")
  private String set;

  @Option(
      names = "--base",
      paramLabel = "NAME|FILE",
      order = 4,
      description = "What gains are measured from. Default: the rule set as it is.")
  private @Nullable String base;

  @Override
  public Integer call() throws IOException {
    RuleSet varied = RuleFiles.load(rules);
    options.show(spec, Sweep.of(base == null ? varied : RuleFiles.load(base), varied, set)::over);
    return 0;
  }
}
