package backcast.cli;

import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.study.readings.ReadingTrials;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sensitivity",
    description =
        "Show how far each QSE's gain or loss rests on our readings of the assumed rules.",
    footer = {
      "%nExamples:",
      "  backcast sensitivity --input data-samples/market --base zonal --with prr666",
      "  backcast sensitivity --input market --base zonal --with prr666 --vary system_price,mismatch --csv"
    })
final class SensitivityCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ExhibitOptions options;
  @Mixin private VaryOption vary;

  @Option(
      names = "--base",
      required = true,
      paramLabel = "NAME|FILE",
      order = 2,
      description = "The rule set to start from.")
  private String base;

  @Option(
      names = "--with",
      required = true,
      paramLabel = "NAME|FILE",
      order = 3,
      description = "The rule set to compare with it.")
  private String with;

  @Override
  public Integer call() throws IOException {
    List<RuleSet> sides = RuleFiles.load(List.of(base, with));
    if (sides.size() == 1) {
      throw new Refusal(
          "--base and --with are both " + sides.get(0).name() + ". Name two rule sets.");
    }
    options.show(
        spec,
        ReadingTrials.of(sides.get(0), sides.get(1), vary.keys, options.months().list())::over);
    return 0;
  }
}
