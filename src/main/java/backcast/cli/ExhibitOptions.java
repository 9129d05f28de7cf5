package backcast.cli;

import backcast.engine.scan.Inputs;
import backcast.model.Months;
import backcast.study.Exhibit;
import backcast.study.report.HtmlPage;
import backcast.study.report.ReportFile;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What the commands that settle the input only to study it have in common. */
final class ExhibitOptions {
  @Mixin private FolderOptions input;
  @Mixin private MonthOptions months;
  @Mixin private StudyOutput output;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      order = 49,
      description = "Also write a page with charts, which works offline.")
  private @Nullable String html;

  Months months() {
    return months.range().widest();
  }

  void show(CommandSpec spec, Function<Inputs, Exhibit> study) throws IOException {
    output.check();
    input.check();
    ReportFile page = html == null ? null : new ReportFile(html, sparkOptions.hadoop());
    Exhibit exhibit = input.forTrial(spec, sparkOptions).study(months(), study);
    if (page != null) {
      page.write(HtmlPage.of(exhibit));
      spec.commandLine().getErr().println("Wrote " + page);
    }
    output.print(spec, exhibit);
  }
}
