package backcast.engine.scan;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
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
final class Cells {
  /** Notes a column of nanosecond timestamps, which Spark reads only as numbers. */
  static final String NANOS_IN_UTC = "backcast.nanos_in_utc";

  private Cells() {}

  static boolean canRead(DataType type) {
    return type instanceof NumericType
        || type instanceof StringType
        || type instanceof BooleanType
        || type instanceof DateType
        || type instanceof TimestampType
        || type instanceof TimestampNTZType;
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
    } else if (type instanceof LongType) {
      return field.metadata().contains(NANOS_IN_UTC)
          ? nanos(column.getLong(row), field)
          : column.getLong(row);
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
    Instant time = Instant.EPOCH.plus(column.getLong(row), ChronoUnit.MICROS);
    return type instanceof TimestampType ? time : LocalDateTime.ofInstant(time, ZoneOffset.UTC);
  }

  private static Object nanos(long nanos, StructField field) {
    Instant time = Instant.EPOCH.plusNanos(nanos);
    return field.metadata().getBoolean(NANOS_IN_UTC)
        ? time
        : LocalDateTime.ofInstant(time, ZoneOffset.UTC);
  }
}
