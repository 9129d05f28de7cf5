package backcast.engine.publish;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Processes;
import backcast.testing.Processes.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real SIGKILL at a known step, with the lock held and another process waiting for it. */
class KilledPublisherIT {
  private static final PlainRun KILLED = PlainRun.of(2, 1, 2);
  private static final PlainRun WAITING = PlainRun.of(3, 7, 7);

  @Test
  void aKilledRunBlocksNobodyAndTheNextRepairsIt(@TempDir Path scratch) throws Exception {
    Path path = scratch.resolve("results");
    ResultsFolder folder = Folders.local(path);
    PlainRun old = PlainRun.of(1, 1, 2);
    old.publish(folder);

    try (Processes processes = new Processes(scratch)) {
      Child killed = processes.start(Map.of(), Processes.java(Stalls.class), path);
      killed.await("it stall", () -> killed.printed().contains("stalled"));
      Child waiting = processes.start(Map.of(), Processes.java(Publishes.class), path);
      waiting.await("the second run begin", () -> Files.exists(path.resolve("_staging-run-3")));
      assertThat(Folders.published(folder))
          .containsExactlyInAnyOrderElementsOf(PlainRun.outcomeOf(old));
      assertThat(Folders.statuses(folder)).containsExactly("run-1 published", "run-2 publishing");

      assertThat(killed.process().destroyForcibly().waitFor()).as("128 + SIGKILL").isEqualTo(137);
      waiting.succeed();
    }
    Folders.assertHolds(folder, old, WAITING);
    assertThat(Folders.statuses(folder))
        .containsExactly("run-1 published", "run-2 abandoned", "run-3 published");
  }

  static final class Stalls {
    public static void main(String[] args) throws IOException {
      KILLED.publish(
          Folders.local(Path.of(args[0])),
          Redefinition.REFUSE,
          step -> {
            while (step.equals("resource_hourly")) {
              System.out.println("stalled");
              LockSupport.park();
            }
          });
    }
  }

  static final class Publishes {
    public static void main(String[] args) throws IOException {
      WAITING.publish(Folders.local(Path.of(args[0])));
    }
  }
}
