package backcast.engine.scan;

import backcast.files.importing.unpack.ParquetClock;
import backcast.files.importing.unpack.ParquetFile;
import backcast.files.text.BadFile;
import backcast.files.text.Header;
import backcast.model.Months;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.column.statistics.IntStatistics;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * What one Parquet file says of itself. Spark would take one file's columns for the whole folder,
 * and silently drop a column that only the others have.
 */
record ParquetFooter(InputFile file, StructType schema, long firstDay, long lastDay) {

  static ParquetFooter read(Table table, InputFile file, Configuration hadoop) throws IOException {
    FileStatus status = new FileStatus(file.bytes(), false, 1, 0, file.modified(), file.path());
    try (ParquetFile parquet = new ParquetFile(HadoopInputFile.fromStatus(status, hadoop))) {
      ParquetFileReader reader = parquet.reader();
      List<StructField> fields = fields(table, reader.getFileMetaData());
      long first = Long.MAX_VALUE;
      long last = Long.MIN_VALUE;
      for (BlockMetaData block : reader.getRowGroups()) {
        IntStatistics days = days(block);
        first = Math.min(first, days == null ? Long.MIN_VALUE : days.getMin());
        last = Math.max(last, days == null ? Long.MAX_VALUE : days.getMax());
      }
      return new ParquetFooter(file, DataTypes.createStructType(fields), first, last);
    }
  }

  private static List<StructField> fields(Table table, FileMetaData footer) throws BadFile {
    Header wanted = new Header(table.columnNames());
    Map<String, StructField> fields = new LinkedHashMap<>();
    for (Type type : footer.getSchema().getFields()) {
      StructField field =
          ParquetFile.isFlat(type)
              ? field(type.asPrimitiveType(), footer.getKeyValueMetaData())
              : null;
      if (field == null && wanted.has(type.getName())) {
        // An optional column would otherwise count as empty.
        throw new BadFile(SparkCells.unreadable(type.getName()), 0);
      }
      if (field != null && fields.put(field.name(), field) != null) {
        throw new BadFile("two columns are named " + field.name(), 0);
      }
    }
    if (fields.isEmpty()) {
      throw new BadFile("it has no columns of numbers, text, flags, dates or timestamps", 0);
    }
    return List.copyOf(fields.values());
  }

  /** The day before the first counts, for start-up ramps. */
  boolean mayHold(Months months) {
    if (months.equals(Months.ALL)) {
      return true;
    }
    return lastDay >= months.firstDay().toEpochDay() - 1
        && firstDay <= months.lastDay().toEpochDay();
  }

  private static @Nullable IntStatistics days(BlockMetaData block) {
    for (ColumnChunkMetaData column : block.getColumns()) {
      if (column.getPath().toDotString().equals(Column.DAY.name())
          && column.getPrimitiveType().getLogicalTypeAnnotation()
              instanceof DateLogicalTypeAnnotation
          && column.getStatistics() instanceof IntStatistics days
          && days.hasNonNullValue()
          && days.getNumNulls() == 0) {
        return days;
      }
    }
    return null;
  }

  private static @Nullable StructField field(PrimitiveType type, Map<String, String> footerNotes) {
    MetadataBuilder notes = new MetadataBuilder();
    DataType sparkType;
    if (type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation stamp) {
      sparkType = stamp.isAdjustedToUTC() ? DataTypes.TimestampType : DataTypes.TimestampNTZType;
      if (stamp.getUnit() == LogicalTypeAnnotation.TimeUnit.NANOS) {
        notes.putString(SparkCells.CLOCK, ParquetClock.of(type, footerNotes).name());
        sparkType = DataTypes.LongType;
      }
    } else {
      sparkType = sparkType(type);
      if (type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.INT96) {
        notes.putString(SparkCells.CLOCK, ParquetClock.of(type, footerNotes).name());
      }
    }
    return sparkType == null
        ? null
        : new StructField(type.getName(), sparkType, true, notes.build());
  }

  private static @Nullable DataType sparkType(PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return decimal.getPrecision() > 38
          ? null
          : DataTypes.createDecimalType(decimal.getPrecision(), decimal.getScale());
    }
    if (meaning instanceof DateLogicalTypeAnnotation) {
      return DataTypes.DateType;
    }
    if (meaning instanceof LogicalTypeAnnotation.TimeLogicalTypeAnnotation) {
      return null;
    }
    boolean unsigned =
        meaning instanceof IntLogicalTypeAnnotation whole
            && !whole.isSigned()
            && whole.getBitWidth() >= 32;
    return switch (type.getPrimitiveTypeName()) {
      case INT32 -> unsigned ? DataTypes.LongType : DataTypes.IntegerType;
      case INT64 -> unsigned ? DataTypes.createDecimalType(20, 0) : DataTypes.LongType;
      case INT96 -> DataTypes.TimestampType;
      case BOOLEAN -> DataTypes.BooleanType;
      case FLOAT -> DataTypes.FloatType;
      case DOUBLE -> DataTypes.DoubleType;
      case BINARY -> DataTypes.StringType;
      case FIXED_LEN_BYTE_ARRAY -> null;
    };
  }
}
