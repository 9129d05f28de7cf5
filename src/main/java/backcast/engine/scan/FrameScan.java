package backcast.engine.scan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import backcast.files.text.Header;
import backcast.model.Months;
import backcast.model.Refusal;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * Prunes a Spark SQL frame by day and column, and packs it: from the file reader's own batches
 * where the plan is a bare scan, and otherwise from rows, through Spark SQL's public API alone.
 *
 * @param origins by each file's path, where the frame is plain Parquet files; otherwise one, under
 *     {@link #WHOLE}
 */
record FrameScan(Table table, Months months, int examples, Map<String, RowOrigin> origins)
    implements Serializable {
  private static final String WHOLE = "";
  private static final int ROWS_PER_STEP = 1 << 14;

  FrameScan(Table table, Months months, int examples, RowOrigin origin) {
    this(table, months, examples, Map.of(WHOLE, origin));
  }

  /** The columns worth reading. Only a series in the table's own terms can do without the rest. */
  StructType needed(StructType schema) {
    Header wanted = new Header(table.columnNames());
    for (StructField field : schema.fields()) {
      // An optional column would otherwise count as empty.
      if (wanted.has(field.name())
          && !SparkCells.canRead(field.dataType())
          && !field.dataType().equals(DataTypes.NullType)) {
        throw new Refusal(table + ": " + SparkCells.unreadable(field.name()) + ".");
      }
    }
    List<String> names = List.of(schema.fieldNames());
    boolean pruned = FileRows.isPlainSeries(table, names);
    return new StructType(
        Arrays.stream(schema.fields())
            .filter(
                field ->
                    SparkCells.canRead(field.dataType()) && (!pruned || table.has(field.name())))
            .toArray(StructField[]::new));
  }

  JavaRDD<Chunk> ofStoredTable(Dataset<Row> frame) {
    return scan(frame, Column.DAY.name());
  }

  JavaRDD<Chunk> ofAnyFrame(Dataset<Row> frame) {
    return scan(frame, "");
  }

  /** The packer passes over other days, so a filter that is ours need only prune files. */
  private JavaRDD<Chunk> scan(Dataset<Row> frame, String ownFilter) {
    StructType schema = needed(frame.schema());
    Dataset<Row> days = inMonths(frame, schema);
    if (ScanSettings.wantsBatches(frame.sparkSession())) {
      Dataset<Row> pruned =
          schema.size() == frame.schema().size()
              ? days
              : select(days, Arrays.stream(schema.fields()).map(SparkCells::column).toList());
      SparkInternals.Batches batches = SparkInternals.batches(pruned, ownFilter);
      if (batches != null) {
        return ofBatches(batches, schema);
      }
    }
    return ofRows(days, schema);
  }

  private Dataset<Row> inMonths(Dataset<Row> frame, StructType schema) {
    boolean dated =
        Arrays.stream(schema.fields())
            .anyMatch(
                field ->
                    field.name().equals(Column.DAY.name())
                        && field.dataType().equals(DataTypes.DateType));
    if (!dated || !table.isByDay() || months.equals(Months.ALL)) {
      return frame;
    }
    // A row with no day is kept, to be reported.
    org.apache.spark.sql.Column day = col(Column.DAY.name());
    return frame.where(
        day.isNull().or(day.between(lit(months.firstDay().minusDays(1)), lit(months.lastDay()))));
  }

  private static Dataset<Row> select(
      Dataset<Row> frame, List<org.apache.spark.sql.Column> columns) {
    return frame.select(columns.toArray(org.apache.spark.sql.Column[]::new));
  }

  private JavaRDD<Chunk> ofBatches(SparkInternals.Batches batches, StructType declared) {
    // The scan may order columns its own way, and drops the notes on them.
    StructType schema =
        new StructType(batches.columns().stream().map(declared::apply).toArray(StructField[]::new));
    return batches
        .rdd()
        .mapPartitions(
            part ->
                new FramePacking<ColumnarBatch>(
                    part, 1, schema, batch -> SparkInternals.currentFile(), FileRows::read));
  }

  /** Each row carries its file, since nothing says that an engine keeps a file's rows together. */
  private JavaRDD<Chunk> ofRows(Dataset<Row> frame, StructType schema) {
    List<org.apache.spark.sql.Column> columns = new ArrayList<>();
    Arrays.stream(schema.fields()).map(SparkCells::forRow).forEach(columns::add);
    int file = columns.size();
    if (!origins.containsKey(WHOLE)) {
      columns.add(frame.metadataColumn("_metadata").getField("file_path"));
    }
    return select(frame, columns)
        .javaRDD()
        .mapPartitions(
            part ->
                new FramePacking<Row>(
                    part, ROWS_PER_STEP, schema, row -> row.getString(file), FileRows::read));
  }

  private final class FramePacking<T> extends Packing {
    private final Iterator<T> pieces;
    private final int piecesPerStep;
    private final StructType schema;
    private final Function<T, String> fileOf;
    private final BiConsumer<FileRows, T> reading;

    private @Nullable FileRows rows;
    private String uri = WHOLE;

    FramePacking(
        Iterator<T> pieces,
        int piecesPerStep,
        StructType schema,
        Function<T, String> fileOf,
        BiConsumer<FileRows, T> reading) {
      super(new Packer(table, months, examples));
      this.pieces = pieces;
      this.piecesPerStep = piecesPerStep;
      this.schema = schema;
      this.fileOf = origins.containsKey(WHOLE) ? piece -> WHOLE : fileOf;
      this.reading = reading;
    }

    @Override
    boolean step() {
      for (int i = 0; i < piecesPerStep && pieces.hasNext(); i++) {
        read(pieces.next());
      }
      return pieces.hasNext();
    }

    private void read(T piece) {
      String current = fileOf.apply(piece);
      if (rows == null || !current.equals(uri)) {
        uri = current;
        // Without its origin a row would lose the values in its folders' names.
        RowOrigin origin =
            Objects.requireNonNull(
                origins.get(URI.create(uri).getPath()),
                () -> "Spark read " + current + ", which is not a file of " + table);
        rows = new FileRows(packer, schema, origin);
      }
      reading.accept(rows, piece);
    }
  }
}
