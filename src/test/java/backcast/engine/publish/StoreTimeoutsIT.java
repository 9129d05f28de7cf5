package backcast.engine.publish;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.cli.SparkOptions;
import backcast.files.text.CsvOutput;
import backcast.testing.TimingOutStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A store that times out is a failure to try again, and never a refusal. */
class StoreTimeoutsIT {
  private final Configuration hadoop = TimingOutStore.addTo(new SparkOptions().hadoop());
  private final PlainRun old = PlainRun.of(1, 1, 2);

  @TempDir private Path path;

  private String remote(String name) {
    return TimingOutStore.SCHEME + "://" + path.resolve(name);
  }

  @Test
  void whileExporting() throws IOException {
    old.publish(Folders.local(path.resolve("results")));
    int failures =
        TimingOutStore.failEachCall(
            () -> {
              PublishedResults results = PublishedResults.open(remote("results"), null, hadoop);
              assertThat(new CsvExport(results, remote("csv"), CsvOutput.Text.AS_IS).write())
                  .hasSize(5)
                  .allSatisfy((file, rows) -> assertThat(rows).isEqualTo(2));
            },
            () -> {});
    assertThat(failures).isGreaterThan(10);
    assertThat(Files.readAllLines(path.resolve("csv/market_monthly.csv"))).hasSize(3);
  }

  @Test
  void whilePublishing() throws IOException {
    ResultsFolder folder = Folders.local(path.resolve("results"));
    old.publish(folder);
    AtomicInteger number = new AtomicInteger(1);
    int failures =
        TimingOutStore.failEachCall(
            () ->
                PlainRun.of(number.incrementAndGet(), 2, 3)
                    .publish(new ResultsFolder(remote("results"), hadoop)),
            () -> {
              String id = PublishedResults.open(remote("results"), null, hadoop).run().id();
              int last = Integer.parseInt(id.substring("run-".length()));
              PlainRun latest = last == 1 ? old : PlainRun.of(last, 2, 3);
              assertThat(Set.copyOf(Folders.published(folder)))
                  .isEqualTo(Set.copyOf(PlainRun.outcomeOf(old, latest)));
            });
    assertThat(failures).isGreaterThan(10);
    Folders.assertHolds(folder, old, PlainRun.of(number.get(), 2, 3));
  }
}
