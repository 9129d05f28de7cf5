package backcast.cli;

import backcast.engine.Actions;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.apache.spark.Success$;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;

/** Shows how far a long job has got, on a terminal only: cron mails whatever a job prints. */
public final class Progress extends SparkListener implements AutoCloseable {
  /** The launcher says whether standard error is a terminal, which Java cannot ask. */
  static final String TERMINAL = "backcast.terminal";

  private static final long QUIET_NANOS = Duration.ofSeconds(1).toNanos();

  private final SparkSession spark;
  private final PrintWriter err;
  private long shownAt = System.nanoTime();
  private int stage = -1;
  private String label = "";
  private int tasks = 1;
  private int done;
  private int width;
  private boolean closed;

  public Progress(SparkSession spark, PrintWriter err) {
    this.spark = spark;
    this.err = err;
    if (onTerminal()) {
      spark.sparkContext().addSparkListener(this);
    }
  }

  @SuppressWarnings("SystemConsoleNull") // True of Java 17 and 21, which Spark runs on.
  private static boolean onTerminal() {
    String said = System.getProperty(TERMINAL);
    return said == null ? System.console() != null : Boolean.parseBoolean(said);
  }

  @Override
  public synchronized void onStageSubmitted(SparkListenerStageSubmitted event) {
    String job =
        event.properties() == null ? "" : event.properties().getProperty(Actions.LABEL, "");
    boolean feedsShuffle = event.stageInfo().shuffleDepId().isDefined();
    label = feedsShuffle ? "Reading input" : job.lines().findFirst().orElse("Working");
    stage = event.stageInfo().stageId();
    tasks = Math.max(1, event.stageInfo().numTasks());
    done = 0;
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
    if (closed || event.stageId() != stage || !(event.reason() instanceof Success$)) {
      return;
    }
    done = Math.min(tasks, done + 1);
    if (System.nanoTime() - shownAt >= QUIET_NANOS) {
      shownAt = System.nanoTime();
      rewrite(
          String.format(
              Locale.US, "%s: %d%% (%d of %d tasks)", label, 100 * done / tasks, done, tasks));
    }
  }

  private void rewrite(String line) {
    err.print("\r" + " ".repeat(width) + "\r" + line);
    err.flush();
    width = line.length();
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      if (width > 0) {
        rewrite("");
      }
    }
    spark.sparkContext().removeSparkListener(this);
  }
}
