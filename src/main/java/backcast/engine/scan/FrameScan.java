package backcast.engine.scan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import backcast.model.Months;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.io.Serializable;
import java.net.URI;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * Prunes a Spark SQL frame by day and column, and packs its batches.
 *
 * @param files by path, where the frame is plain Parquet files
 */
record FrameScan(Table table, Months months, int examples, Map<String, InputFile> files)
    implements Serializable {

  /** The columns worth reading. Only a series in the table's own terms can do without the rest. */
  StructType needed(StructType schema) {
    List<String> names = List.of(schema.fieldNames());
    boolean pruned = BatchReader.isPlainSeries(table, names);
    return new StructType(
        Arrays.stream(schema.fields())
            .filter(
                field -> Cells.canRead(field.dataType()) && (!pruned || table.has(field.name())))
            .toArray(StructField[]::new));
  }

  JavaRDD<Chunk> ofStoredTable(Dataset<Row> frame) {
    Dataset<Row> pruned = prune(frame);
    return pack(SparkInternals.batchesIgnoringFilterOn(Column.DAY.name(), pruned), pruned.schema());
  }

  JavaRDD<Chunk> ofAnyFrame(Dataset<Row> frame) {
    Dataset<Row> pruned = prune(frame);
    return pack(SparkInternals.batches(pruned), pruned.schema());
  }

  private Dataset<Row> prune(Dataset<Row> frame) {
    StructType schema = needed(frame.schema());
    Dataset<Row> pruned = frame;
    if (schema.size() < frame.schema().size()) {
      pruned =
          frame.select(
              Arrays.stream(schema.fieldNames())
                  .map(name -> col("`" + name.replace("`", "``") + "`"))
                  .toArray(org.apache.spark.sql.Column[]::new));
    }
    boolean dated =
        Arrays.stream(schema.fields())
            .anyMatch(
                field ->
                    field.name().equals(Column.DAY.name())
                        && field.dataType().equals(DataTypes.DateType));
    if (!dated || !table.isByDay() || months.equals(Months.ALL)) {
      return pruned;
    }
    // A row with no day is kept, to be reported.
    org.apache.spark.sql.Column day = col(Column.DAY.name());
    return pruned.where(
        day.isNull().or(day.between(lit(months.firstDay().minusDays(1)), lit(months.lastDay()))));
  }

  private JavaRDD<Chunk> pack(SparkInternals.Batches batches, StructType declared) {
    // The scan may order columns its own way, and drops the notes on them.
    StructType schema =
        new StructType(batches.columns().stream().map(declared::apply).toArray(StructField[]::new));
    return batches.rdd().mapPartitions(partition -> new Packing(partition, schema));
  }

  /** Hands chunks on as they fill, so a task holds little of its input at a time. */
  private final class Packing implements Iterator<Chunk> {
    private final Iterator<ColumnarBatch> batches;
    private final StructType schema;
    private final Packer packer = new Packer(table, months, examples);
    private Iterator<Chunk> ready = Stream.<Chunk>empty().iterator();
    private @Nullable BatchReader reader;
    private String path = "";
    private boolean finished;

    Packing(Iterator<ColumnarBatch> batches, StructType schema) {
      this.batches = batches;
      this.schema = schema;
    }

    @Override
    public boolean hasNext() {
      while (!ready.hasNext() && !finished) {
        finished = !batches.hasNext();
        if (!finished) {
          read(batches.next());
        }
        ready = (finished ? packer.finish() : packer.takeFull()).iterator();
      }
      return ready.hasNext();
    }

    private void read(ColumnarBatch batch) {
      String current = files.isEmpty() ? "" : SparkInternals.currentFile();
      if (reader == null || !current.equals(path)) {
        path = current;
        InputFile file = files.isEmpty() ? null : files.get(URI.create(current).getPath());
        packer.from(file == null ? "" : file.name());
        reader =
            new BatchReader(
                packer,
                schema,
                file == null ? Map.of() : file.folderValues(),
                file == null ? "" : file.name());
      }
      reader.read(batch);
    }

    @Override
    public Chunk next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return ready.next();
    }
  }
}
