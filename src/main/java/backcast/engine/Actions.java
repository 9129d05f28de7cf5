package backcast.engine;

import backcast.engine.scan.Inputs;
import backcast.engine.scan.ReadFailures;
import backcast.files.lake.Parcel;
import backcast.model.Refusal;
import backcast.model.tables.ReferenceTables;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Runs a Spark action under a label, and gives a failure that is the input's a plain message. */
public final class Actions {
  /** The job property that carries the label, to Spark's UI and to the progress line. */
  public static final String LABEL = "spark.job.description";

  private Actions() {}

  /**
   * Sends a serializable value to every executor once. Tasks take it with {@code value().open()}.
   */
  public static <T> Broadcast<Parcel<T>> share(SparkSession spark, T value) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(Parcel.of(value));
  }

  public static ReferenceTables references(Inputs inputs) {
    return run(inputs.spark(), "Reading reference tables", inputs::references);
  }

  /** Runs the tasks, and brings their serializable outcomes to the driver. */
  public static <T> List<T> collect(SparkSession spark, String label, JavaRDD<T> outcomes) {
    JavaRDD<Parcel<T>> parcels = outcomes.map(Parcel::of);
    return run(spark, label, parcels::collect).stream().map(Parcel::open).toList();
  }

  public static <T> T run(SparkSession spark, String label, Supplier<T> action) {
    SparkContext context = spark.sparkContext();
    String before = context.getLocalProperty(LABEL);
    context.setLocalProperty(LABEL, label);
    try {
      return action.get();
    } catch (Exception e) { // Spark throws checked exceptions without declaring them.
      Refusal refusal = ExceptionUtils.throwableOfType(e, Refusal.class);
      if (refusal != null) {
        throw refusal;
      }
      Optional<RuntimeException> explained = ReadFailures.explain(e, spark);
      if (explained.isPresent()) {
        throw explained.get();
      }
      throw e;
    } finally {
      context.setLocalProperty(LABEL, before);
    }
  }
}
