package backcast.testing;

import backcast.cli.SparkOptions;
import org.apache.spark.sql.SparkSession;

/** The one embedded session that all tests share, set up as the command line sets it up. */
public final class Spark {
  private Spark() {}

  public static SparkSession session() {
    return new SparkOptions().session();
  }
}
