package backcast.cli;

import backcast.files.rules.RuleFiles;
import backcast.files.rules.RulePrinter;
import backcast.model.report.Terminal;
import backcast.model.subject.Catalog;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "rules",
    description = "List the built-in rule sets, or print one in full.",
    footer = {
      "%nExamples:",
      "  backcast rules",
      "  backcast rules prr676",
      "  backcast rules data-samples/single-cap.yaml"
    })
final class RulesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME|FILE",
      description = "The rule set to print, as a rule file that needs no other.")
  private @Nullable String chosen;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    if (chosen != null) {
      out.print(RulePrinter.inFull(RuleFiles.load(chosen)));
      return 0;
    }
    Terminal.table(
        out,
        List.of("Name", "Default", "What it is"),
        RuleFiles.load(RuleFiles.BUILT_IN).stream()
            .map(
                rules ->
                    List.of(
                        rules.name(),
                        Catalog.market(rules.market()).byDefault().contains(rules.name())
                            ? "yes"
                            : "",
                        rules.description()))
            .toList());
    out.println(
        "\nA run takes the defaults of its input's market. 'backcast rules NAME' prints one in full.");
    return 0;
  }
}
