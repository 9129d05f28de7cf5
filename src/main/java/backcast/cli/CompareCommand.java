package backcast.cli;

import backcast.engine.publish.PublishedResults;
import backcast.model.Months;
import backcast.study.Side;
import backcast.study.compare.Attribution;
import backcast.study.compare.CompareAnswer;
import backcast.study.compare.Comparison;
import backcast.study.compare.Contrast;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Show who gains and who loses between two rule sets, or two runs of one.",
    footer = {
      "%nExamples:",
      "  backcast compare --results results --base zonal --with prr666",
      "  backcast compare --results results --base zonal --with prr666 --by-month --csv > change.csv",
      "  backcast compare --results results --base zonal --with prr676 --input data-samples/market",
      "  backcast compare --results results --base zonal --base-run 20070105-060000-3f9a1c"
    })
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private StudyOutput output;
  @Mixin private ResultsOption results;
  @Mixin private MonthOptions months;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--base",
      required = true,
      paramLabel = "NAME",
      order = 2,
      description = "The rule set to start from.")
  private String base;

  @Option(
      names = "--with",
      paramLabel = "NAME",
      order = 3,
      description = "The rule set to compare with it. Default: the same one, after another run.")
  private @Nullable String with;

  @Option(
      names = "--base-run",
      paramLabel = "ID",
      order = 4,
      description = "Take the base as it stood after this run. Default: the latest.")
  private @Nullable String baseRun;

  @Option(
      names = "--with-run",
      paramLabel = "ID",
      order = 5,
      description = "Take the other side as it stood after this run. Default: the latest.")
  private @Nullable String withRun;

  @Option(names = "--by-month", order = 8, description = "A line for each QSE and month.")
  private boolean byMonth;

  @Option(
      names = "--input",
      paramLabel = "DIR",
      order = 9,
      description =
          "The input that was settled, as given to run. With it, each change is split among the settings that differ.")
  private List<String> input = new ArrayList<>();

  @Mixin private NamedTables named;

  @Override
  public Integer call() throws IOException {
    output.check();
    Configuration hadoop = sparkOptions.hadoop();
    Side first = new Side(PublishedResults.open(results.folder, baseRun, hadoop), base);
    Side second =
        new Side(
            PublishedResults.open(results.folder, withRun, hadoop), with == null ? base : with);
    Comparison comparison = Comparison.of(first, second, months.range().widest());
    TrialInput again = new TrialInput(spec, sparkOptions, input, named);
    if (again.isGiven()) {
      split(comparison, again);
    }
    output.print(
        spec,
        new CompareAnswer(
            comparison, byMonth ? CompareAnswer.Period.MONTH : CompareAnswer.Period.TOTAL));
    return 0;
  }

  private static void split(Comparison comparison, TrialInput again) throws IOException {
    comparison.checkSplit();
    Contrast contrast = comparison.contrast();
    Months span = new Months(comparison.months().first(), comparison.months().last());
    comparison.split(again.study(span, inputs -> Attribution.run(inputs, contrast)));
  }
}
