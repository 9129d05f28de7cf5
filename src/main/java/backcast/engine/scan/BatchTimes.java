package backcast.engine.scan;

import backcast.files.text.Place;
import backcast.files.text.RowParser;
import backcast.model.tables.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * The day and slot of each row of a batch, in whatever form the file gives its time. The row parser
 * is asked once for each distinct time, and a tree with a level for each column remembers it.
 */
final class BatchTimes {
  private final RowParser parser;
  private final StructField[] fields;
  private final List<Integer> positions;
  private final boolean isDirect;
  private final Map<Object, Integer> codes = new HashMap<>();
  private final Map<Integer, TextCodes> texts = new HashMap<>();
  private Tree tree = new Tree();
  private long[] values = {};
  private int[] nodes = {};

  BatchTimes(Table table, RowParser parser, StructField[] fields) {
    this.parser = parser;
    this.fields = fields;
    // The rest are in the folders' names, and so the same in every row.
    positions = parser.timePositions().stream().filter(at -> at < fields.length).toList();
    isDirect =
        positions.equals(parser.timePositions())
            && positions.stream()
                .map(at -> fields[at].name())
                .toList()
                .equals(table.columnNames().subList(0, 2))
            && positions.stream()
                .map(at -> fields[at].dataType())
                .toList()
                .equals(List.of(DataTypes.DateType, DataTypes.IntegerType));
  }

  /** A time that cannot be vouched for comes out negative, or not on its day. */
  void read(ColumnarBatch batch, IntFunction<@Nullable Object[]> cells, int[] days, int[] slots) {
    int rows = batch.numRows();
    if (isDirect) {
      ints(batch.column(positions.get(0)), rows, days);
      ints(batch.column(positions.get(1)), rows, slots);
      return;
    }
    if (nodes.length < rows) {
      nodes = new int[rows];
      values = new long[rows];
    }
    tree = tree.size > CellRows.REMEMBERED ? new Tree() : tree;
    Arrays.fill(nodes, 0);
    for (int at : positions) {
      readValues(batch.column(at), at, rows, slots);
      descend(batch.column(at), rows);
    }
    for (int i = 0; i < rows; i++) {
      Place place = tree.places[nodes[i]];
      if (place == null) {
        place = parser.place(cells.apply(i));
        tree.places[nodes[i]] = place;
      }
      days[i] = place.epochDay();
      slots[i] = place.slot();
    }
  }

  private static void ints(ColumnVector column, int rows, int[] out) {
    boolean nulls = column.hasNull();
    for (int i = 0; i < rows; i++) {
      out[i] = nulls && column.isNullAt(i) ? -1 : column.getInt(i);
    }
  }

  /** Numbers that are equal only where the cells are. */
  private void readValues(ColumnVector column, int at, int rows, int[] scratch) {
    DataType type = fields[at].dataType();
    boolean nulls = column.hasNull();
    if (type instanceof StringType) {
      texts.computeIfAbsent(at, absent -> new TextCodes(this::code)).read(column, rows, scratch);
      for (int i = 0; i < rows; i++) {
        values[i] = scratch[i];
      }
    } else if (type instanceof DateType || type instanceof IntegerType) {
      for (int i = 0; i < rows; i++) {
        values[i] = nulls && column.isNullAt(i) ? 0 : column.getInt(i);
      }
    } else if (type instanceof LongType
        || type instanceof TimestampType
        || type instanceof TimestampNTZType) {
      for (int i = 0; i < rows; i++) {
        values[i] = nulls && column.isNullAt(i) ? 0 : column.getLong(i);
      }
    } else if (type instanceof BooleanType) {
      for (int i = 0; i < rows; i++) {
        values[i] = !(nulls && column.isNullAt(i)) && column.getBoolean(i) ? 1 : 0;
      }
    } else {
      for (int i = 0; i < rows; i++) {
        Object cell = SparkCells.at(column, fields[at], i);
        values[i] = cell == null ? 0 : code(cell);
      }
    }
  }

  private int code(Object cell) {
    return codes.computeIfAbsent(cell, absent -> codes.size());
  }

  private void descend(ColumnVector column, int rows) {
    boolean nulls = column.hasNull();
    int lastBranch = -1;
    long lastValue = 0;
    int child = 0;
    for (int i = 0; i < rows; i++) {
      int branch = 2 * nodes[i] + (nulls && column.isNullAt(i) ? 1 : 0);
      if (branch != lastBranch || values[i] != lastValue) {
        lastBranch = branch;
        lastValue = values[i];
        child = tree.child(branch, lastValue);
      }
      nodes[i] = child;
    }
  }

  /** A hash table from a branch and a value to a node, with no object for a key. The root is 0. */
  private static final class Tree {
    private int[] table = new int[64];
    private int[] branches = new int[16];
    private long[] keys = new long[16];
    private @Nullable Place[] places = new Place[16];
    private int size = 1;

    int child(int branch, long value) {
      int at = find(branch, value);
      return table[at] != 0 ? table[at] : add(branch, value);
    }

    private int find(int branch, long value) {
      long spread = 0x9E3779B97F4A7C15L;
      int mask = table.length - 1;
      int at = (int) (((value * spread + branch) * spread) >>> 40) & mask;
      while (table[at] != 0 && (keys[table[at]] != value || branches[table[at]] != branch)) {
        at = (at + 1) & mask;
      }
      return at;
    }

    private int add(int branch, long value) {
      if (size == keys.length) {
        branches = Arrays.copyOf(branches, 2 * size);
        keys = Arrays.copyOf(keys, 2 * size);
        places = Arrays.copyOf(places, 2 * size);
        table = new int[2 * table.length];
        for (int node = 1; node < size; node++) {
          table[find(branches[node], keys[node])] = node;
        }
      }
      branches[size] = branch;
      keys[size] = value;
      table[find(branch, value)] = size;
      return size++;
    }
  }
}
