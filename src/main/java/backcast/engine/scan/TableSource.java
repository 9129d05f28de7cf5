package backcast.engine.scan;

import backcast.model.Months;
import backcast.model.tables.Table;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;

/** Where one input table's rows are. */
interface TableSource {
  Table table();

  /** Roughly how much there is to read, for sizing the shuffle. */
  long bytes();

  /** What the {@code runs} table records of it. */
  Map<String, Object> fingerprint();

  List<JavaRDD<Chunk>> scan(SparkSession spark, Months months, int examples);
}
