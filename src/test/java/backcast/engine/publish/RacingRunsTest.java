package backcast.engine.publish;

import static backcast.engine.publish.Folders.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(600)
class RacingRunsTest {
  private final PlainRun old = PlainRun.of(1, 1, 2);
  private final PlainRun a = PlainRun.of(2, 1, 1);
  private final PlainRun b = PlainRun.of(3, 2, 3);

  @TempDir private Path path;

  @Test
  void onALocalDiskBothSucceed() throws Exception {
    CyclicBarrier together = new CyclicBarrier(2);
    List<FutureTask<Run>> racers = new ArrayList<>();
    for (PlainRun run : List.of(a, b)) {
      racers.add(
          started(
              () -> {
                together.await();
                return run.publish(Folders.local(path));
              }));
    }
    assertThat(List.of(racers.get(0).get().sequence(), racers.get(1).get().sequence()))
        .containsExactlyInAnyOrder(1, 2);
    assertHolds(Folders.local(path), a, b);
  }

  /**
   * Each letter lets that run go on until it is about to land its next commit; a run makes seven.
   * When the letters end, A finishes and then B.
   */
  @ParameterizedTest(name = "{0}: {2}")
  @CsvSource({
    "AB,               A,  both are about to claim",
    "AABBBBBBBB,       B,  B overtakes A before A's first table",
    "AABBA,            B,  A lands one last commit under B",
    "AAAABBBBA,        B,  A lands one last commit in the middle",
    "AAAAAAABB,        B,  B claims as A is about to publish",
    "AAAAAAAB,         A,  A publishes as B is about to claim",
    "AAAAAAAAB,        AB, one follows the other",
  })
  void withNoLockOneIsRefusedOrBothSucceed(String turns, String winners, String story)
      throws Exception {
    ResultsFolder folder = Folders.shared(path);
    old.publish(folder);
    List<Racer> racers = List.of(new Racer(a, folder), new Racer(b, folder));
    for (int turn = 0; turn < turns.length(); turn++) {
      racers.get(turns.charAt(turn) - 'A').advance();
    }
    assertThat(Folders.published(folder))
        .containsExactlyInAnyOrderElementsOf(PlainRun.outcomeOf(publishedSoFar(racers)));
    Folders.assertNoRowTwice(folder);

    for (int i = 0; i < racers.size(); i++) {
      String outcome = racers.get(i).finish();
      assertThat(outcome)
          .as(story)
          .isEqualTo(
              winners.indexOf('A' + i) >= 0
                  ? "published"
                  : "Another run is publishing to "
                      + folder
                      + ", so this one was refused and published nothing. Run it again.");
    }
    assertHolds(folder, publishedSoFar(racers));
  }

  private PlainRun[] publishedSoFar(List<Racer> racers) {
    List<PlainRun> runs = new ArrayList<>(List.of(old));
    racers.stream().filter(racer -> racer.published).forEach(racer -> runs.add(racer.run));
    return runs.toArray(PlainRun[]::new);
  }

  private static <T> FutureTask<T> started(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** A run on its own thread, which moves only when told to. */
  private static final class Racer {
    private final Semaphore go = new Semaphore(0);
    private final Semaphore paused = new Semaphore(0);
    private final PlainRun run;
    private final FutureTask<String> outcome;
    private volatile boolean published;
    private volatile boolean ended;

    Racer(PlainRun run, ResultsFolder folder) {
      this.run = run;
      outcome = started(() -> race(folder));
    }

    private String race(ResultsFolder folder) {
      SharedStore.BEFORE_COMMIT.set(
          () -> {
            paused.release();
            go.acquireUninterruptibly();
          });
      go.acquireUninterruptibly();
      try {
        run.publish(folder);
        published = true;
        return "published";
      } catch (IOException e) {
        return e.getMessage();
      } finally {
        ended = true;
        paused.release();
      }
    }

    void advance() throws InterruptedException {
      if (!ended) {
        go.release();
        paused.acquire();
      }
    }

    String finish() throws InterruptedException, ExecutionException {
      while (!ended) {
        advance();
      }
      return outcome.get();
    }
  }
}
