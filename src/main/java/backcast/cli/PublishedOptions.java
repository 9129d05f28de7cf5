package backcast.cli;

import backcast.engine.publish.PublishedResults;
import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A results folder, as it stood after one run. */
final class PublishedOptions {
  @Mixin private ResultsOption results;

  @Option(
      names = "--run",
      paramLabel = "ID",
      order = 30,
      description = "The results as they stood after this run. Default: the latest.")
  private @Nullable String run;

  PublishedResults open(Configuration hadoop) throws IOException {
    return PublishedResults.open(results.folder, run, hadoop);
  }
}
