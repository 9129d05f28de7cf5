package backcast.engine.publish;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.cli.SparkOptions;
import backcast.files.lake.DeltaFile;
import backcast.files.lake.DeltaVersion;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** Opens results folders, and reads them both ways. */
final class Folders {
  private static final Configuration HADOOP = SharedStore.addTo(new SparkOptions().hadoop());

  private Folders() {}

  static ResultsFolder local(Path path) throws IOException {
    return new ResultsFolder(path.toString(), HADOOP);
  }

  /** With no lock to take, as on HDFS. */
  static ResultsFolder shared(Path path) throws IOException {
    return new ResultsFolder(SharedStore.SCHEME + "://" + path, HADOOP);
  }

  /** What the product's readers see. */
  static List<TableRow> published(ResultsFolder folder) throws IOException {
    return publishedAfter(null, folder);
  }

  static List<TableRow> publishedAfter(String runId, ResultsFolder folder) throws IOException {
    PublishedResults results = PublishedResults.open(folder.root().toString(), runId, HADOOP);
    List<TableRow> rows = new ArrayList<>();
    for (Table table : results.tables()) {
      rows.addAll(results.rows(table));
    }
    return rows;
  }

  /** What someone sees who reads the latest version of each Delta table. */
  static List<TableRow> direct(ResultsFolder folder) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    for (Table table : Catalog.RESULTS) {
      DeltaVersion latest = folder.delta(table).latest();
      if (latest != null) {
        for (DeltaFile file : latest.files()) {
          latest.read(file, rows::add);
        }
      }
    }
    return rows;
  }

  static void assertNoRowTwice(ResultsFolder folder) throws IOException {
    assertThat(direct(folder).stream().map(row -> List.of(row.table(), row.key())))
        .doesNotHaveDuplicates();
  }

  /** Both kinds of reader see what these runs, and no others, should leave. */
  static void assertHolds(ResultsFolder folder, PlainRun... runs) throws IOException {
    List<TableRow> expected = PlainRun.outcomeOf(runs);
    assertThat(published(folder)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(direct(folder)).containsExactlyInAnyOrderElementsOf(expected);
  }

  static List<String> statuses(ResultsFolder folder) throws IOException {
    return folder.runs().stream().map(run -> run.id() + " " + run.status()).toList();
  }
}
