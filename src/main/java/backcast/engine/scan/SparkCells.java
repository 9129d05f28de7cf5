package backcast.engine.scan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.unix_date;
import static org.apache.spark.sql.functions.unix_micros;

import backcast.files.importing.unpack.ParquetClock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.jspecify.annotations.Nullable;

/** One value of a Spark column as the plain object that the row parser takes. */
final class SparkCells {
  /**
   * Notes the {@link ParquetClock} of timestamps whose Spark type does not give it: INT96, and
   * nanoseconds, which Spark reads only as numbers.
   */
  static final String CLOCK = "backcast.clock";

  private SparkCells() {}

  static boolean canRead(DataType type) {
    return type instanceof NumericType
        || type instanceof StringType
        || type instanceof BooleanType
        || type instanceof DateType
        || type instanceof TimestampType
        || type instanceof TimestampNTZType;
  }

  static String unreadable(String column) {
    return "column " + column + " is not stored as a plain number, text, flag, date or timestamp";
  }

  static Column column(StructField field) {
    return col("`" + field.name().replace("`", "``") + "`");
  }

  /** In a {@link Row}, a date or an instant would be in the JVM's time zone; a number is not. */
  static Column forRow(StructField field) {
    if (field.dataType() instanceof DateType) {
      return unix_date(column(field));
    }
    return field.dataType() instanceof TimestampType ? unix_micros(column(field)) : column(field);
  }

  /** Of a column selected with {@link #forRow}. */
  static @Nullable Object at(Row row, int position, StructField field) {
    Object value = row.get(position);
    if (value instanceof Integer day && field.dataType() instanceof DateType) {
      return LocalDate.ofEpochDay(day);
    } else if (value instanceof Long number) {
      return numberOrTime(number, field);
    } else if (value instanceof Short || value instanceof Byte) {
      return ((Number) value).intValue();
    }
    return value;
  }

  static @Nullable Object at(ColumnVector column, StructField field, int row) {
    DataType type = field.dataType();
    if (column.isNullAt(row)) {
      return null;
    } else if (type instanceof StringType) {
      return column.getUTF8String(row).toString();
    } else if (type instanceof DecimalType decimal) {
      return column.getDecimal(row, decimal.precision(), decimal.scale()).toJavaBigDecimal();
    } else if (type instanceof DateType) {
      return LocalDate.ofEpochDay(column.getInt(row));
    } else if (type instanceof IntegerType) {
      return column.getInt(row);
    } else if (type instanceof DoubleType) {
      return column.getDouble(row);
    } else if (type instanceof FloatType) {
      return column.getFloat(row);
    } else if (type instanceof ShortType) {
      return (int) column.getShort(row);
    } else if (type instanceof ByteType) {
      return (int) column.getByte(row);
    } else if (type instanceof BooleanType) {
      return column.getBoolean(row);
    }
    return numberOrTime(column.getLong(row), field);
  }

  private static Object numberOrTime(long value, StructField field) {
    boolean number = field.dataType() instanceof LongType;
    ParquetClock clock;
    if (field.metadata().contains(CLOCK)) {
      clock = ParquetClock.valueOf(field.metadata().getString(CLOCK));
    } else if (number) {
      return value;
    } else {
      clock = field.dataType() instanceof TimestampType ? ParquetClock.UTC : ParquetClock.ZONELESS;
    }
    return clock.cell(Instant.EPOCH.plus(value, number ? ChronoUnit.NANOS : ChronoUnit.MICROS));
  }
}
