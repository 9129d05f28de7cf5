package backcast.engine.scan;

import backcast.model.Months;
import backcast.model.tables.Table;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A Dataset that a caller of the Java API supplies. */
record FrameSource(Table table, Dataset<Row> frame) implements TableSource {

  @Override
  public long bytes() {
    return SparkInternals.estimatedBytes(frame);
  }

  @Override
  public Map<String, Object> fingerprint() {
    return Map.of("format", "dataset", "files", List.of(frame.inputFiles()));
  }

  @Override
  public List<JavaRDD<Chunk>> scan(SparkSession spark, Months months, int examples) {
    return List.of(new FrameScan(table, months, examples, RowOrigin.UNNAMED).ofAnyFrame(frame));
  }
}
