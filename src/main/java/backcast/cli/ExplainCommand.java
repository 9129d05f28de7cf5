package backcast.cli;

import backcast.engine.Actions;
import backcast.engine.scan.Inputs;
import backcast.files.rules.RuleFiles;
import backcast.model.Months;
import backcast.model.rules.RuleSet;
import backcast.model.steps.Party;
import backcast.model.subject.Catalog;
import backcast.study.explain.Explainer;
import backcast.study.explain.Explanation;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "explain",
    sortOptions = false,
    description = {
      "Show how one hour's charge or payment was reached, down to input rows.",
      "Each step has its formula with your numbers, its Protocol section and its standing."
    },
    footer = {
      "%nExamples:",
      "  backcast explain --input data-samples/market --rules prr666 --day 2006-09-12 --hour 17 \\",
      "      --qse BIRCH",
      "  backcast explain --input data-samples/market --rules zonal --day 2006-10-01 --hour 1 \\",
      "      --resource HARBOR_ST --json"
    })
final class ExplainCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private FolderOptions input;

  @Option(
      names = "--rules",
      required = true,
      paramLabel = "NAME|FILE",
      order = 2,
      description = "One rule set, by name or YAML file.")
  private String rules;

  @Option(
      names = "--day",
      required = true,
      paramLabel = "YYYY-MM-DD",
      order = 3,
      converter = Day.class,
      description = "The operating day.")
  private LocalDate day;

  @Option(
      names = "--hour",
      required = true,
      paramLabel = "H",
      order = 4,
      description = "The operating hour: 1 to 24, or to 23 or 25 when the clocks change.")
  private int hour;

  @ArgGroup(multiplicity = "1", order = 5)
  private Whose party;

  @Option(names = "--json", order = 7, description = "Print the steps as JSON.")
  private boolean json;

  @Mixin private SparkOptions sparkOptions;

  static final class Whose {
    @Option(
        names = "--qse",
        paramLabel = "NAME",
        order = 5,
        description = "Explain this QSE's charges.")
    private @Nullable String qse;

    @Option(
        names = "--resource",
        paramLabel = "NAME",
        order = 6,
        description = "Explain this resource's payment.")
    private @Nullable String resource;

    Party subject() {
      return qse != null ? Party.qse(qse) : Party.resource(Objects.requireNonNull(resource));
    }
  }

  static final class Day implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      try {
        return LocalDate.parse(text);
      } catch (DateTimeParseException e) {
        throw new TypeConversionException("'" + text + "' is not a day such as 2006-09-12");
      }
    }
  }

  @Override
  public Integer call() throws IOException {
    // What can be refused without Spark is refused before it starts.
    input.check();
    Explainer.checkTime(day, hour);
    RuleSet ruleSet = RuleFiles.load(rules);
    SparkSession spark = sparkOptions.session();
    YearMonth month = YearMonth.from(day);
    Inputs inputs =
        input.open(new Inputs(spark, new Months(month, month)), Catalog.SETTLEMENT_INPUTS);
    Explanation explanation =
        Actions.run(spark, "Reading " + day, () -> Explainer.read(inputs, day, ruleSet))
            .explain(hour, party.subject());
    spec.commandLine().getOut().print(json ? explanation.json() : explanation.text());
    return 0;
  }
}
