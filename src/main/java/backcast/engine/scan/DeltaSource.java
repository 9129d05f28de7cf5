package backcast.engine.scan;

import backcast.files.lake.Hadoop;
import backcast.model.Months;
import backcast.model.tables.Table;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A Delta table, held at the version that was current when the run began. */
record DeltaSource(Table table, Path path, RowOrigin origin, long version, long bytes)
    implements TableSource {

  @Override
  public Map<String, Object> fingerprint() {
    return new TreeMap<>(
        Map.of("format", "delta", "folder", Hadoop.shown(path), "version", version));
  }

  @Override
  public List<JavaRDD<Chunk>> scan(SparkSession spark, Months months, int examples) {
    FrameScan scan = new FrameScan(table, months, examples, origin);
    return List.of(ScanSettings.forDelta(spark, () -> scan.ofStoredTable(load(spark))));
  }

  private Dataset<Row> load(SparkSession spark) {
    return spark.read().format("delta").option("versionAsOf", version).load(path.toString());
  }
}
