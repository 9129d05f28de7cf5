package backcast.engine.scan;

import backcast.files.lake.SqlText;
import backcast.model.Months;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A table or view in the session's catalog. A Delta table is held at the version that was current
 * when the run began.
 *
 * @param location where a table's files are; a view has none
 */
record CatalogSource(
    Table table, String name, Dataset<Row> frame, @Nullable Long version, @Nullable String location)
    implements TableSource {

  static CatalogSource find(Table table, String name, SparkSession spark) {
    try {
      var found = spark.catalog().getTable(name);
      String quoted =
          Stream.of(new String[] {found.catalog()}, found.namespace(), new String[] {found.name()})
              .filter(Objects::nonNull)
              .flatMap(Arrays::stream)
              .filter(Objects::nonNull)
              .map(SqlText::name)
              .collect(Collectors.joining("."));
      // The table's own details follow its columns, so they win over a column of the same name.
      Map<String, String> details = new HashMap<>();
      if (!found.isTemporary() && !"VIEW".equals(found.tableType())) {
        for (Row row : spark.sql("DESCRIBE TABLE EXTENDED " + quoted).collectAsList()) {
          details.put(row.getString(0), row.getString(1));
        }
      }
      Long version =
          "delta".equalsIgnoreCase(details.get("Provider"))
              ? spark.sql("DESCRIBE HISTORY " + quoted + " LIMIT 1").head().getLong(0)
              : null;
      Map<String, String> options =
          version == null ? Map.of() : Map.of("versionAsOf", version.toString());
      Dataset<Row> frame =
          ScanSettings.forDelta(spark, () -> spark.read().options(options).table(quoted));
      return new CatalogSource(table, name, frame, version, details.get("Location"));
    } catch (AnalysisException e) {
      SqlText.rethrowFailure(e);
      throw new Refusal(
          table
              + ": cannot read '"
              + name
              + "' from the catalog: "
              + SqlText.reason(e)
              + advice(spark),
          e);
    }
  }

  private static String advice(SparkSession spark) {
    return SqlText.hasMetastore(spark) ? "" : " " + SqlText.NO_METASTORE;
  }

  /** Whether the table's folder lies in one that {@code simulate} made. */
  boolean isSimulated(Configuration hadoop) throws IOException {
    Path folder = location == null ? null : new Path(location).getParent();
    try {
      return folder != null
          && folder.getFileSystem(hadoop).exists(new Path(folder, Inputs.SIMULATED_MARKER));
    } catch (AccessControlException | AccessDeniedException e) {
      // A catalog may grant the table alone.
      return false;
    }
  }

  @Override
  public long bytes() {
    return SparkInternals.estimatedBytes(frame);
  }

  @Override
  public Map<String, Object> fingerprint() {
    Map<String, Object> fingerprint = new TreeMap<>(Map.of("format", "catalog", "name", name));
    if (version == null) {
      fingerprint.put("files", Stream.of(frame.inputFiles()).sorted().toList());
    } else {
      fingerprint.put("version", version);
    }
    return fingerprint;
  }

  @Override
  public List<JavaRDD<Chunk>> scan(SparkSession spark, Months months, int examples) {
    FrameScan scan = new FrameScan(table, months, examples, new RowOrigin(name));
    return List.of(ScanSettings.forDelta(spark, () -> scan.ofAnyFrame(frame)));
  }
}
