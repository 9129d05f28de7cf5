package backcast.engine.scan;

import backcast.files.text.RowParser;
import backcast.model.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * Packs one file's rows. Batches of a series go column by column; everything else, and any row that
 * is at all unusual, goes through the row parser, which alone decides what is an error.
 */
final class FileRows {
  private static final Pattern CLOCK_COLUMN = Pattern.compile("(?i)he|.*(hour|dst|repeat|flag).*");

  private final StructField[] fields;
  private final @Nullable Object[] cells;
  private final @Nullable CellRows single;
  private final @Nullable SeriesColumns series;

  FileRows(Packer packer, StructType schema, RowOrigin origin) {

    this.fields = schema.fields();
    Map<String, String> folderValues = origin.folderValues();
    List<String> header = new ArrayList<>(List.of(schema.fieldNames()));
    // Some writers repeat a partition column inside the file.
    folderValues.keySet().stream()
        .filter(name -> !header.contains(name))
        .forEachOrdered(header::add);
    cells = new Object[header.size()];
    for (int i = fields.length; i < cells.length; i++) {
      cells[i] = folderValues.get(header.get(i));
    }
    packer.from(origin.name());
    RowParser parser =
        RowParser.of(packer.table(), header, origin.name(), packer.months(), packer.problems());
    single = parser == null ? null : new CellRows(packer, parser);
    series =
        parser != null && packer.table().isSeries()
            ? new SeriesColumns(packer, parser, fields)
            : null;
  }

  /** Has the table's own columns, and none that could change what its time columns mean. */
  static boolean isPlainSeries(Table table, List<String> header) {
    return table.isSeries()
        && header.containsAll(table.columnNames())
        && header.stream()
            .noneMatch(name -> !table.has(name) && CLOCK_COLUMN.matcher(name).matches());
  }

  void read(Row row) {
    for (int i = 0; i < fields.length; i++) {
      cells[i] = SparkCells.at(row, i, fields[i]);
    }
    pack(cells);
  }

  void read(ColumnarBatch batch) {
    if (series != null && batch.numRows() > 0) {
      series.pack(batch, row -> cells(batch, row), row -> pack(cells(batch, row)));
      return;
    }
    for (int row = 0; single != null && row < batch.numRows(); row++) {
      pack(cells(batch, row));
    }
  }

  private @Nullable Object[] cells(ColumnarBatch batch, int row) {
    for (int i = 0; i < fields.length; i++) {
      cells[i] = SparkCells.at(batch.column(i), fields[i], row);
    }
    return cells;
  }

  private void pack(@Nullable Object[] row) {
    if (single != null) {
      single.accept(row, 0);
    }
  }
}
