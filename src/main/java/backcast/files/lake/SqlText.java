package backcast.files.lake;

import backcast.model.Refusal;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;

/** Users' names as text in Spark SQL, and Spark SQL's complaints as text for users. */
public final class SqlText {
  public static final String NO_METASTORE =
      "This session has no metastore: use spark-submit with --conf spark.sql.catalogImplementation=hive.";

  private SqlText() {}

  /** One part of a name, or a path. */
  public static String name(String text) {
    return "`" + unexpanded(text).replace("`", "``") + "`";
  }

  public static String literal(String text) {
    return "'" + unexpanded(text).replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  /** Spark replaces variables before it reads a statement, even between quotes. */
  private static String unexpanded(String text) {
    if (text.contains("${")) {
      throw new Refusal(
          "Spark SQL would take the '${' in " + text + " for a variable. Use another name.");
    }
    return text;
  }

  /** Without one, the session's own catalog starts empty and ends with it. */
  public static boolean hasMetastore(SparkSession spark) {
    return !spark.conf().get("spark.sql.catalogImplementation").equals("in-memory");
  }

  /** Spark reports a metastore that does not answer as it reports a mistake in a name. */
  public static void rethrowFailure(AnalysisException failure) {
    if (failure.getCause() != null
        && !(ExceptionUtils.getRootCause(failure) instanceof AnalysisException)) {
      throw new IllegalStateException("The catalog failed", failure);
    }
  }

  /** The first sentence; the rest is advice on writing SQL. */
  public static String reason(AnalysisException failure) {
    return failure.getSimpleMessage().strip().split("\\. |\\.?\\n", -1)[0] + ".";
  }
}
