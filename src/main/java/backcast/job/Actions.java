package backcast.job;

import backcast.market.Refusal;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.SparkSession;

/** Runs a Spark action under a label, and gives a failure that is the input's a plain message. */
public final class Actions {
  /** The job property that carries the label, to Spark's UI and to the progress line. */
  public static final String LABEL = "spark.job.description";

  private Actions() {}

  public static <T> T run(SparkSession spark, String label, Supplier<T> action) {
    SparkContext context = spark.sparkContext();
    String before = context.getLocalProperty(LABEL);
    context.setLocalProperty(LABEL, label);
    try {
      return action.get();
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      for (Throwable cause : ExceptionUtils.getThrowableList(e)) {
        if (cause instanceof Refusal refusal) {
          throw refusal;
        }
        if (cause instanceof SparkThrowable failure
            && String.valueOf(failure.getCondition()).startsWith("FAILED_READ_FILE")
            && ExceptionUtils.indexOfType(e, Error.class) < 0) {
          throw new Refusal(
              "Cannot read the input file "
                  + failure.getMessageParameters().get("path")
                  + ": it is damaged, or changed during the run ("
                  + ExceptionUtils.getRootCauseMessage(cause)
                  + ").",
              e);
        }
      }
      throw e;
    } finally {
      context.setLocalProperty(LABEL, before);
    }
  }
}
