package backcast.engine.scan;

import backcast.files.text.RowParser;
import backcast.model.Micros;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.unsafe.types.UTF8String;

/**
 * The scan's inner loops: a batch of a series table becomes arrays, with no object for each row. A
 * value that these loops cannot vouch for is marked, and its row is left to the row parser.
 */
final class SeriesColumns {
  private static final int ODD = -1;
  private static final int UNSEEN = -2;
  private static final long ODD_NUMBER = Long.MIN_VALUE;

  private final Packer packer;
  private final Table table;
  private final StructType schema;
  private final Map<String, String> folderValues;
  private final List<Map<UTF8String, Integer>> codes = new ArrayList<>();
  private int[] byDictionaryId = new int[1024];
  private int[] days = {};
  private int[] slots = {};
  private int[] series = {};
  private int[] names = {};
  private long[][] numbers = {};

  SeriesColumns(Packer packer, StructType schema, Map<String, String> folderValues) {
    this.packer = packer;
    this.table = packer.table();
    this.schema = schema;
    this.folderValues = folderValues;
    table.columns().forEach(column -> codes.add(new HashMap<>()));
  }

  void pack(ColumnarBatch batch, IntConsumer oddRows) {
    int rows = batch.numRows();
    if (days.length < rows) {
      days = new int[rows];
      slots = new int[rows];
      series = new int[rows];
      names = new int[rows];
      numbers = new long[table.seriesValues()][rows];
    }
    wholes(batch, 0, days, SeriesColumns::epochDay);
    wholes(batch, 1, slots, text -> text.matches("[0-9]{1,3}") ? Integer.parseInt(text) : ODD);
    Arrays.fill(series, 0, rows, 0);
    for (int level = 0; level < table.seriesNames(); level++) {
      SeriesKeys.Level keys = packer.keys().level(level);
      Column column = table.columns().get(2 + level);
      wholes(
          batch,
          2 + level,
          names,
          name -> RowParser.keepsAsItIs(column, name) ? keys.nameId(name) : ODD);
      keys.descend(series, names, rows);
    }
    for (int n = 0; n < numbers.length; n++) {
      int position = 2 + table.seriesNames() + n;
      numbers(batch, position, numbers[n]);
      markOdd(numbers[n], table.columns().get(position).sign(), rows);
    }
    packer.addAll(rows, days, slots, series, numbers, oddRows);
  }

  private void markOdd(long[] values, Column.Sign sign, int rows) {
    long least = sign == Column.Sign.ANY ? 1 - Micros.LIMIT : sign.allows(0) ? 0 : 1;
    for (int i = 0; i < rows; i++) {
      if (values[i] < least || values[i] >= Micros.LIMIT) {
        series[i] = ODD;
      }
    }
  }

  private static int epochDay(String text) {
    try {
      return text.length() == "2006-07-18".length()
          ? (int) Math.max(ODD, LocalDate.parse(text).toEpochDay())
          : ODD;
    } catch (DateTimeParseException e) {
      return ODD;
    }
  }

  /** A day, slot or name as a number that is not negative. Text is coded once for each value. */
  private void wholes(ColumnarBatch batch, int position, int[] out, ToIntFunction<String> code) {
    int rows = batch.numRows();
    String name = table.columns().get(position).name();
    int at = List.of(schema.fieldNames()).indexOf(name);
    if (at < 0) {
      Arrays.fill(out, 0, rows, code.applyAsInt(folderValues.getOrDefault(name, "")));
      return;
    }
    ColumnVector column = batch.column(at);
    DataType type = schema.fields()[at].dataType();
    if (type instanceof StringType) {
      texts(column, rows, out, codes.get(position), code);
    } else if (position == 0
        ? type instanceof DateType
        : position == 1 && type instanceof IntegerType) {
      ints(column, rows, out);
    } else if (position == 1 && type instanceof LongType) {
      for (int i = 0; i < rows; i++) {
        long value = column.isNullAt(i) ? ODD : column.getLong(i);
        out[i] = value == (int) value ? (int) value : ODD;
      }
    } else {
      Arrays.fill(out, 0, rows, ODD);
    }
  }

  private static void ints(ColumnVector column, int rows, int[] out) {
    boolean nulls = column.hasNull();
    for (int i = 0; i < rows; i++) {
      out[i] = nulls && column.isNullAt(i) ? ODD : column.getInt(i);
    }
  }

  private void texts(
      ColumnVector column,
      int rows,
      int[] out,
      Map<UTF8String, Integer> known,
      ToIntFunction<String> code) {
    int[] ids = SparkInternals.dictionaryIds(column, rows);
    if (ids == null) {
      for (int i = 0; i < rows; i++) {
        out[i] = column.isNullAt(i) ? ODD : code(column.getUTF8String(i), known, code);
      }
      return;
    }
    // The dictionary may change between batches.
    Arrays.fill(byDictionaryId, UNSEEN);
    for (int i = 0; i < rows; i++) {
      int id = ids[i];
      if (id >= byDictionaryId.length) {
        int size = byDictionaryId.length;
        byDictionaryId = Arrays.copyOf(byDictionaryId, 2 * id);
        Arrays.fill(byDictionaryId, size, byDictionaryId.length, UNSEEN);
      }
      if (byDictionaryId[id] == UNSEEN) {
        byDictionaryId[id] = code(column.getUTF8String(i), known, code);
      }
      out[i] = byDictionaryId[id];
    }
  }

  private static int code(
      UTF8String text, Map<UTF8String, Integer> known, ToIntFunction<String> code) {
    Integer found = known.get(text);
    if (found == null) {
      found = code.applyAsInt(text.toString());
      known.put(text.copy(), found);
    }
    return found;
  }

  private void numbers(ColumnarBatch batch, int position, long[] out) {
    int rows = batch.numRows();
    int at = List.of(schema.fieldNames()).indexOf(table.columns().get(position).name());
    DataType type =
        at < 0 || schema.fields()[at].metadata().contains(SparkCells.CLOCK)
            ? null
            : schema.fields()[at].dataType();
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
    if (!SparkInternals.holdsUnscaled(column, type)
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
    boolean narrow = DecimalType.is32BitDecimalType(type);
    for (int i = 0; i < rows; i++) {
      out[i] = scaled(narrow ? column.getInt(i) : column.getLong(i), factor);
    }
  }

  private static long scaled(long value, long factor) {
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
