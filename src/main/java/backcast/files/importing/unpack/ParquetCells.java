package backcast.files.importing.unpack;

import backcast.files.text.Rows;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** A Parquet file's flat columns as cells, with the nanosecond timestamps that Spark refuses. */
public final class ParquetCells implements Rows.Source {
  private static final long JULIAN_DAY_OF_EPOCH = 2_440_588;

  private final InputFile file;
  private final MessageType schema;
  private final List<ParquetClock> clocks;

  public ParquetCells(InputFile file) throws IOException {
    this.file = file;
    try (ParquetFile parquet = new ParquetFile(file)) {
      FileMetaData footer = parquet.reader().getFileMetaData();
      List<Type> flat =
          footer.getSchema().getFields().stream().filter(ParquetFile::isFlat).toList();
      schema = new MessageType("row", flat);
      clocks =
          flat.stream()
              .map(field -> ParquetClock.of(field.asPrimitiveType(), footer.getKeyValueMetaData()))
              .toList();
    }
  }

  public List<String> header() {
    return schema.getFields().stream().map(Type::getName).toList();
  }

  @Override
  public Rows open() throws IOException {
    ParquetFile parquet = new ParquetFile(file);
    ParquetFileReader reader = parquet.reader();
    reader.setRequestedSchema(schema);
    return new Rows() {
      private @Nullable RecordReader<Group> records;
      private long left;

      @Override
      public @Nullable Object @Nullable [] next() throws IOException {
        try {
          while (records == null || left == 0) {
            PageReadStore group = reader.readNextRowGroup();
            if (group == null) {
              return null;
            }
            left = group.getRowCount();
            records =
                new ColumnIOFactory()
                    .getColumnIO(schema)
                    .getRecordReader(group, new GroupRecordConverter(schema));
          }
          left--;
          Group record = records.read();
          @Nullable Object[] cells = new Object[schema.getFieldCount()];
          for (int i = 0; i < cells.length; i++) {
            cells[i] = record.getFieldRepetitionCount(i) == 0 ? null : value(record, i);
          }
          return cells;
        } catch (IOException | RuntimeException e) {
          throw parquet.blame(e);
        }
      }

      @Override
      public long line() {
        return 0;
      }

      @Override
      public void close() throws IOException {
        parquet.close();
      }
    };
  }

  private Object value(Group record, int field) {
    PrimitiveType type = schema.getType(field).asPrimitiveType();
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    boolean unsigned = meaning instanceof IntLogicalTypeAnnotation whole && !whole.isSigned();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> record.getBoolean(field, 0);
      case FLOAT -> record.getFloat(field, 0);
      case DOUBLE -> record.getDouble(field, 0);
      case INT32 ->
          unsigned
              ? (Object) Integer.toUnsignedLong(record.getInteger(field, 0))
              : whole(record.getInteger(field, 0), meaning);
      case INT64 ->
          unsigned
              ? new BigDecimal(Long.toUnsignedString(record.getLong(field, 0)))
              : whole(record.getLong(field, 0), meaning);
      case INT96 -> clocks.get(field).cell(legacyTimestamp(record.getInt96(field, 0)));
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          meaning instanceof DecimalLogicalTypeAnnotation decimal
              ? new BigDecimal(
                  new BigInteger(record.getBinary(field, 0).getBytes()), decimal.getScale())
              : record.getString(field, 0);
    };
  }

  private static Object whole(long value, @Nullable LogicalTypeAnnotation meaning) {
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return BigDecimal.valueOf(value, decimal.getScale());
    }
    if (meaning instanceof DateLogicalTypeAnnotation) {
      return LocalDate.ofEpochDay(value);
    }
    if (meaning instanceof TimeLogicalTypeAnnotation time) {
      return LocalTime.MIDNIGHT.plus(value, ChronoUnit.valueOf(time.getUnit().name()));
    }
    if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
      Instant instant = Instant.EPOCH.plus(value, ChronoUnit.valueOf(stamp.getUnit().name()));
      return stamp.isAdjustedToUTC() ? instant : LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    }
    return value == (int) value ? (Object) (int) value : (Object) value;
  }

  private static Instant legacyTimestamp(Binary value) {
    ByteBuffer bytes = ByteBuffer.wrap(value.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
    long nanos = bytes.getLong();
    return Instant.EPOCH
        .plus(bytes.getInt() - JULIAN_DAY_OF_EPOCH, ChronoUnit.DAYS)
        .plusNanos(nanos);
  }
}
