package backcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Spark;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @AfterEach
  void forgetTheTerminal() {
    System.clearProperty(Progress.TERMINAL);
  }

  @Test
  void aSlowJobIsShownOnATerminalAndNowhereElse() throws TimeoutException {
    SparkSession spark = Spark.session();
    StringWriter terminal = new StringWriter();
    StringWriter log = new StringWriter();
    try (Progress unusedShown = progress(spark, true, terminal);
        Progress unusedSilent = progress(spark, false, log)) {
      JavaSparkContext.fromSparkContext(spark.sparkContext())
          .parallelize(List.of(1), 1)
          .foreach(one -> Thread.sleep(1100));
      spark.sparkContext().listenerBus().waitUntilEmpty();
    }

    assertThat(terminal.toString()).contains("100% (1 of 1 tasks)").endsWith("\r");
    assertThat(log.toString()).isEmpty();
  }

  private static Progress progress(SparkSession spark, boolean terminal, StringWriter err) {
    System.setProperty(Progress.TERMINAL, Boolean.toString(terminal));
    return new Progress(spark, new PrintWriter(err));
  }
}
