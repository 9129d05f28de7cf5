package backcast.files.lake;

import static backcast.model.tables.InputTables.ZONE_LOAD;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeltaFilesTest {
  @Test
  void ofTwoCommitsOfOneVersionExactlyOneLandsWithNoLock(@TempDir Path folder) throws Exception {
    DeltaFiles table =
        new DeltaFiles(
            ZONE_LOAD,
            List.of(),
            new org.apache.hadoop.fs.Path(folder.toUri()),
            new Configuration());
    CyclicBarrier together = new CyclicBarrier(2);
    ExecutorService threads = Executors.newFixedThreadPool(2);
    List<String> landed = new ArrayList<>();
    try {
      for (int round = 1; round <= 20; round++) {
        List<Callable<List<String>>> writers = new ArrayList<>();
        for (String name : List.of("a" + round, "b" + round)) {
          Files.createFile(folder.resolve(name));
          DeltaVersion base = table.latest();
          writers.add(
              () -> {
                together.await();
                try {
                  table.commit(base, List.of(DeltaFile.of(name, Map.of(), 0, 0)), List.of());
                  return List.of(name);
                } catch (DeltaFiles.Conflict e) {
                  return List.of();
                }
              });
        }
        for (Future<List<String>> outcome : threads.invokeAll(writers)) {
          landed.addAll(outcome.get());
        }
        assertThat(landed).hasSize(round);
      }
    } finally {
      threads.shutdown();
    }
    assertThat(table.latest().files())
        .extracting(DeltaFile::path)
        .containsExactlyInAnyOrderElementsOf(landed);
    assertThat(folder.resolve("_delta_log")).isDirectoryNotContaining("glob:**.tmp");
  }
}
