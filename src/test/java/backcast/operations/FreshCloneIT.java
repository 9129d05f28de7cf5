package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Processes;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** It clones what is committed, so changes that are not yet committed go untested. */
class FreshCloneIT {
  @TempDir private Path scratch;

  @Test
  void aCloneInAPathWithASpaceBuildsItselfAndRunsTheSample() throws Exception {
    Path clone = scratch.resolve("my studies/back cast");
    Path launcher = clone.resolve("jobs/backcast");
    try (Processes processes = new Processes(scratch)) {
      processes
          .start(Map.of(), "git", "clone", "--quiet", Path.of("").toAbsolutePath(), clone)
          .succeed();
      Cli first =
          processes
              .start(
                  Map.of(),
                  launcher,
                  "run",
                  "--input",
                  clone.resolve("data-samples/market"),
                  "--results",
                  "my results")
              .succeed();

      assertThat(first.err()).contains("Building backcast");
      assertThat(first.out()).contains("Cost by cause");
      assertThat(Exports.of(scratch.resolve("my results")))
          .isEqualTo(Exports.ofEmbeddedRun(Exports.SAMPLE, scratch));
      assertThat(
              processes
                  .start(Map.of(), launcher, "runs", "--results", "my results")
                  .succeed()
                  .err())
          .isEmpty();
      assertThat(
              processes
                  .start(Map.of(), "git", "-C", clone, "status", "--porcelain")
                  .succeed()
                  .out())
          .isEmpty();
    }
  }
}
