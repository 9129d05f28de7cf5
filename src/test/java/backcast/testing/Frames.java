package backcast.testing;

import com.holdenkarau.spark.testing.JavaDataFrameSuiteBase;
import com.holdenkarau.spark.testing.SparkSessionProvider;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import scala.Console;

/** spark-testing-base, whose base classes expect JUnit 4, as a JUnit 5 extension. */
public final class Frames implements BeforeAllCallback {
  private final JavaDataFrameSuiteBase suite = new JavaDataFrameSuiteBase();

  @Override
  public void beforeAll(ExtensionContext context) {
    SparkSessionProvider._sparkSession_$eq(Spark.session());
  }

  /** Schema, rows and their order. */
  public void assertEqual(Dataset<Row> expected, Dataset<Row> actual) {
    // It prints the rows that differ, which belong in the failure's message.
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    try {
      Console.withOut(
          new PrintStream(rows, true, StandardCharsets.UTF_8),
          () -> {
            suite.assertDataFrameEquals(expected, actual);
            return null;
          });
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + "\n" + rows.toString(StandardCharsets.UTF_8), e);
    }
  }
}
