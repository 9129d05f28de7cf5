package backcast.engine.scan;

import backcast.files.text.RowParser;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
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
 * Packs one file's rows. Batches of plain series go column by column; everything else, and any row
 * that is at all unusual, goes through the row parser, which alone decides what is an error.
 */
final class FileRows {
  private static final Pattern CLOCK_COLUMN = Pattern.compile("(?i)he|.*(hour|dst|repeat|flag).*");

  private final Packer packer;
  private final StructField[] fields;
  private final @Nullable Object[] cells;
  private final @Nullable RowParser parser;
  private final @Nullable SeriesColumns series;

  FileRows(Packer packer, StructType schema, RowOrigin origin) {
    this.packer = packer;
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
    parser =
        RowParser.of(packer.table(), header, origin.name(), packer.months(), packer.problems());
    series =
        isPlainSeries(packer.table(), header)
            ? new SeriesColumns(packer, schema, folderValues)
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
    parseCells();
  }

  void read(ColumnarBatch batch) {
    if (parser == null) {
      return;
    }
    if (series != null) {
      series.pack(batch, row -> parse(batch, row));
      return;
    }
    for (int row = 0; row < batch.numRows(); row++) {
      parse(batch, row);
    }
  }

  private void parse(ColumnarBatch batch, int row) {
    for (int i = 0; i < fields.length; i++) {
      cells[i] = SparkCells.at(batch.column(i), fields[i], row);
    }
    parseCells();
  }

  private void parseCells() {
    TableRow parsed = parser == null ? null : parser.parse(cells, 0);
    if (parsed != null) {
      packer.add(parsed);
    }
  }
}
