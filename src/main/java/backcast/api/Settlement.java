package backcast.api;

import backcast.engine.SettlementJob;
import backcast.engine.scan.Inputs;
import backcast.model.subject.Catalog;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Results that have passed every input check, and have not been written anywhere. */
public final class Settlement {
  private final SparkSession spark;
  private final SettlementJob job;
  private final List<String> warnings;
  private final boolean simulated;

  Settlement(SparkSession spark, SettlementJob job, Inputs inputs) {
    this.spark = spark;
    this.job = job;
    this.warnings = List.copyOf(inputs.findings().problems().warnings());
    this.simulated = inputs.isSimulated();
  }

  /** A result table by name, such as {@code qse_hourly}. Cache it to use it more than once. */
  public Dataset<Row> table(String name) {
    Table table =
        Catalog.RESULTS.stream()
            .filter(result -> result.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Unknown result table '" + name + "'. Choices: " + Catalog.RESULTS));
    StructType schema = new StructType();
    for (Column column : table.columns()) {
      schema = schema.add(column.name(), sparkType(column.type()));
    }
    return spark.createDataFrame(
        job.rows(table).map(row -> RowFactory.create(row.values().toArray())), schema);
  }

  /** Likely mistakes in the input. */
  public List<String> warnings() {
    return warnings;
  }

  /** Whether an input folder was made by {@code simulate}. */
  public boolean isSimulated() {
    return simulated;
  }

  private static DataType sparkType(Column.Type type) {
    return switch (type) {
      case DATE -> DataTypes.DateType;
      case INTERVAL, HOUR, COUNT -> DataTypes.IntegerType;
      case TEXT -> DataTypes.StringType;
      case NUMBER -> DataTypes.createDecimalType(18, 6);
      case MONEY -> DataTypes.createDecimalType(18, 2);
      case FLAG -> DataTypes.BooleanType;
    };
  }
}
