package backcast.cli;

import backcast.model.Refusal;
import backcast.model.report.Terminal;
import backcast.study.report.HtmlPage;
import backcast.study.report.ReportFile;
import backcast.study.report.Study;
import backcast.study.report.Workbook;
import java.io.IOException;
import java.io.PrintWriter;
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
    name = "report",
    description = "Write the study as a web page that works offline, as a workbook, or both.",
    footer = {
      "%nExamples:",
      "  backcast report --results results --html report.html --xlsx report.xlsx",
      "  backcast report --results results --html report.html --input data-samples/market",
      "  backcast report --results results --html report.html --base zonal --with prr676 --from 2006-10"
    })
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private PublishedOptions results;
  @Mixin private MonthOptions months;
  @Mixin private VaryOption vary;
  @Mixin private NamedTables named;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      order = 2,
      description = "Where to write the page.")
  private @Nullable String html;

  @Option(
      names = "--xlsx",
      paramLabel = "FILE",
      order = 3,
      description = "Where to write the workbook.")
  private @Nullable String xlsx;

  @Option(
      names = "--base",
      paramLabel = "NAME",
      order = 4,
      description = "The rule set to start from. Default: zonal, or else the first.")
  private @Nullable String base;

  @Option(
      names = "--with",
      paramLabel = "NAME",
      order = 5,
      description = "The rule set to compare with it. Default: prr666, or else the next.")
  private @Nullable String with;

  @Option(
      names = "--input",
      paramLabel = "DIR",
      order = 9,
      description =
          "The input that was settled, as given to run. With it, the report includes the sensitivity to our readings.")
  private List<String> input = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    TrialInput again = new TrialInput(spec, sparkOptions, input, named);
    vary.needs(again);
    if (html == null && xlsx == null) {
      throw new Refusal("Say what to write: --html FILE, --xlsx FILE or both.");
    }
    Configuration hadoop = sparkOptions.hadoop();
    ReportFile page = html == null ? null : new ReportFile(html, hadoop);
    ReportFile workbook = xlsx == null ? null : new ReportFile(xlsx, hadoop);
    if (String.valueOf(page).equals(String.valueOf(workbook))) {
      throw new Refusal("--html and --xlsx name the same file.");
    }
    Study study = new Study(results.open(hadoop), base, with, months.range().widest());
    if (again.isGiven()) {
      study.add(again.study(study.span(), study.trials(vary.keys)::over));
    }
    PrintWriter out = spec.commandLine().getOut();
    out.println(Terminal.printable(study.title()));
    if (study.isSimulated()) {
      out.println(Terminal.SIMULATED);
    }
    Terminal.notes(out, study.notes());
    if (page != null) {
      page.write(HtmlPage.of(study));
      out.println("Wrote " + page);
    }
    if (workbook != null) {
      workbook.write(Workbook.of(study));
      out.println("Wrote " + workbook);
    }
    return 0;
  }
}
