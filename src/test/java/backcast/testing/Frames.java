package backcast.testing;

import com.holdenkarau.spark.testing.JavaDataFrameSuiteBase;
import com.holdenkarau.spark.testing.SparkSessionProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** spark-testing-base, whose base classes expect JUnit 4, as a JUnit 5 extension. */
public final class Frames implements BeforeAllCallback {
  private final JavaDataFrameSuiteBase suite = new JavaDataFrameSuiteBase();

  @Override
  public void beforeAll(ExtensionContext context) {
    SparkSessionProvider._sparkSession_$eq(Spark.session());
  }

  /** Schema, rows and their order. */
  public void assertEqual(Dataset<Row> expected, Dataset<Row> actual) {
    suite.assertDataFrameEquals(expected, actual);
  }
}
