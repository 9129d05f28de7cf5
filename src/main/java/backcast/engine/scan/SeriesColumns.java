package backcast.engine.scan;

import backcast.files.text.RowParser;
import backcast.model.Micros;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * The scan's inner loops: a batch of a series table becomes arrays, with no object for each row. A
 * value that these loops cannot vouch for is marked, and its row is left to the row parser.
 */
final class SeriesColumns {
  private static final int ODD = -1;
  private static final long ODD_NUMBER = Long.MIN_VALUE;

  private final Packer packer;
  private final Table table;
  private final RowParser parser;
  private final StructField[] fields;
  private final BatchTimes times;
  private final List<TextCodes> codes = new ArrayList<>();
  private int[] days = {};
  private int[] slots = {};
  private int[] series = {};
  private int[] names = {};
  private long[][] numbers = {};

  SeriesColumns(Packer packer, RowParser parser, StructField[] fields) {
    this.packer = packer;
    this.table = packer.table();
    this.parser = parser;
    this.fields = fields;
    times = new BatchTimes(table, parser, fields);
    IntStream.range(0, table.seriesNames())
        .forEach(level -> codes.add(new TextCodes(text -> nameId(level, text))));
  }

  /** A row's cells are the file's columns, and then the values in its folders' names. */
  void pack(ColumnarBatch batch, IntFunction<@Nullable Object[]> cells, IntConsumer oddRows) {
    int rows = batch.numRows();
    if (days.length < rows) {
      days = new int[rows];
      slots = new int[rows];
      series = new int[rows];
      names = new int[rows];
      numbers = new long[table.seriesValues()][rows];
    }
    times.read(batch, cells, days, slots);
    Arrays.fill(series, 0, rows, 0);
    for (int level = 0; level < codes.size(); level++) {
      int at = parser.position(2 + level);
      if (at >= fields.length) {
        Arrays.fill(names, nameId(level, cells.apply(0)[at]));
      } else if (fields[at].dataType() instanceof StringType) {
        codes.get(level).read(batch.column(at), rows, names);
      } else {
        Arrays.fill(names, ODD);
      }
      packer.keys().level(level).descend(series, names, rows);
    }
    for (int n = 0; n < numbers.length; n++) {
      int position = 2 + codes.size() + n;
      numbers(batch, parser.position(position), numbers[n]);
      markOdd(numbers[n], table.columns().get(position).sign(), rows);
    }
    packer.addAll(rows, days, slots, series, numbers, oddRows);
  }

  private int nameId(int level, @Nullable Object cell) {
    String name = RowParser.name(table.columns().get(2 + level), cell);
    return name == null ? ODD : packer.keys().level(level).nameId(name);
  }

  private void markOdd(long[] values, Column.Sign sign, int rows) {
    long least = sign == Column.Sign.ANY ? 1 - Micros.LIMIT : sign.allows(0) ? 0 : 1;
    for (int i = 0; i < rows; i++) {
      if (values[i] < least || values[i] >= Micros.LIMIT) {
        series[i] = ODD;
      }
    }
  }

  private void numbers(ColumnarBatch batch, int at, long[] out) {
    int rows = batch.numRows();
    DataType type =
        at >= fields.length || fields[at].metadata().contains(SparkCells.CLOCK)
            ? null
            : fields[at].dataType();
    if (type == null || batch.column(at).hasNull()) {
      Arrays.fill(out, 0, rows, ODD_NUMBER);
    } else if (type instanceof DecimalType decimal) {
      decimals(batch.column(at), decimal, rows, out);
    } else if (type instanceof DoubleType) {
      doubles(batch.column(at), rows, out);
    } else if (type instanceof IntegerType || type instanceof LongType) {
      ColumnVector column = batch.column(at);
      for (int i = 0; i < rows; i++) {
        out[i] =
            scaled(type instanceof LongType ? column.getLong(i) : column.getInt(i), Micros.ONE);
      }
    } else {
      Arrays.fill(out, 0, rows, ODD_NUMBER);
    }
  }

  private static void decimals(ColumnVector column, DecimalType type, int rows, long[] out) {
    if (type.precision() > Decimal.MAX_LONG_DIGITS()
        || type.scale() > Micros.SCALE
        || type.scale() < 0) {
      for (int i = 0; i < rows; i++) {
        try {
          out[i] =
              Micros.of(column.getDecimal(i, type.precision(), type.scale()).toJavaBigDecimal());
        } catch (ArithmeticException e) {
          out[i] = ODD_NUMBER;
        }
      }
      return;
    }
    long factor = BigInteger.TEN.pow(Micros.SCALE - type.scale()).longValueExact();
    for (int i = 0; i < rows; i++) {
      out[i] =
          scaled(column.getDecimal(i, type.precision(), type.scale()).toUnscaledLong(), factor);
    }
  }

  private static long scaled(long value, long factor) {
    if (factor == 1) {
      return value;
    }
    long product = value * factor;
    return Math.multiplyHigh(value, factor) == product >> 63 ? product : ODD_NUMBER;
  }

  /** Takes a double only where its six-decimal rounding is beyond doubt, far from any half. */
  private static void doubles(ColumnVector column, int rows, long[] out) {
    for (int i = 0; i < rows; i++) {
      double micros = column.getDouble(i) * Micros.ONE;
      double nearest = Math.rint(micros);
      out[i] =
          Math.abs(micros) < 1e13 && Math.abs(micros - nearest) < 0.49
              ? (long) nearest
              : ODD_NUMBER;
    }
  }
}
