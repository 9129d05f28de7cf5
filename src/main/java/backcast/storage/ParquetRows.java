package backcast.storage;

import backcast.market.Cents;
import backcast.market.Micros;
import backcast.tables.Column;
import backcast.tables.RowWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Writes one Parquet file, straight to its column writers. It replaces a file already there. */
public final class ParquetRows implements RowWriter, Closeable {
  private static final int ROWS_PER_GROUP = 1 << 20;
  private static final int PRECISION = 18;

  private final List<Column> columns;
  private final Path path;
  private final Configuration hadoop;
  private final MessageType schema;
  private final ParquetProperties properties;
  private final CodecFactory codecs;
  private final ParquetFileWriter file;
  private final Map<String, Binary> encoded = new HashMap<>();
  private final int[] presentLevel;
  private RowGroup group;
  private int next;
  private long rows;
  private long bytes;

  public ParquetRows(List<Column> columns, Path path, Configuration hadoop) throws IOException {
    this.columns = columns;
    this.path = path;
    this.hadoop = hadoop;
    schema = new MessageType("row", columns.stream().map(ParquetRows::parquetType).toList());
    presentLevel = columns.stream().mapToInt(column -> column.optional() ? 1 : 0).toArray();
    ParquetProperties.Builder builder =
        ParquetProperties.builder().withSizeStatisticsEnabled(false);
    for (Column column : columns) {
      // Amounts seldom repeat, so a dictionary would be built only to be thrown away.
      if (column.type() == Column.Type.NUMBER || column.type() == Column.Type.MONEY) {
        builder.withDictionaryEncoding(column.name(), false);
      }
    }
    properties = builder.build();
    codecs = new CodecFactory(hadoop, properties.getPageSizeThreshold());
    file =
        new ParquetFileWriter(
            HadoopOutputFile.fromPath(path, hadoop),
            schema,
            ParquetFileWriter.Mode.OVERWRITE,
            128L << 20,
            0,
            null,
            properties);
    file.start();
    group = new RowGroup(schema, properties, codecs);
  }

  private static Type parquetType(Column column) {
    Type.Repetition repetition =
        column.optional() ? Type.Repetition.OPTIONAL : Type.Repetition.REQUIRED;
    Types.PrimitiveBuilder<? extends Type> type =
        switch (column.type()) {
          case DATE ->
              Types.primitive(PrimitiveTypeName.INT32, repetition)
                  .as(LogicalTypeAnnotation.dateType());
          case INTERVAL, HOUR, COUNT -> Types.primitive(PrimitiveTypeName.INT32, repetition);
          case TEXT ->
              Types.primitive(PrimitiveTypeName.BINARY, repetition)
                  .as(LogicalTypeAnnotation.stringType());
          case NUMBER ->
              Types.primitive(PrimitiveTypeName.INT64, repetition)
                  .as(LogicalTypeAnnotation.decimalType(Micros.SCALE, PRECISION));
          case MONEY ->
              Types.primitive(PrimitiveTypeName.INT64, repetition)
                  .as(LogicalTypeAnnotation.decimalType(Cents.SCALE, PRECISION));
          case FLAG -> Types.primitive(PrimitiveTypeName.BOOLEAN, repetition);
        };
    return type.named(column.name());
  }

  @Override
  public RowWriter date(LocalDate value) {
    return whole(Math.toIntExact(value.toEpochDay()));
  }

  @Override
  public RowWriter whole(int value) {
    group.writers[next].write(value, 0, presentLevel[next++]);
    return this;
  }

  @Override
  public RowWriter text(@Nullable String value) {
    if (value == null) {
      return empty();
    }
    group.writers[next].write(
        encoded.computeIfAbsent(value, Binary::fromString), 0, presentLevel[next++]);
    return this;
  }

  @Override
  public RowWriter micros(long value) {
    if (value <= -Micros.LIMIT || value >= Micros.LIMIT) {
      throw new ArithmeticException(columns.get(next).name() + " needs more than 18 digits");
    }
    group.writers[next].write(value, 0, presentLevel[next++]);
    return this;
  }

  @Override
  public RowWriter cents(long value) {
    return micros(value);
  }

  @Override
  public RowWriter flag(boolean value) {
    group.writers[next].write(value, 0, presentLevel[next++]);
    return this;
  }

  @Override
  public RowWriter empty() {
    if (presentLevel[next] == 0) {
      throw new IllegalStateException(columns.get(next).name() + " cannot be empty");
    }
    group.writers[next++].writeNull(0, 0);
    return this;
  }

  @Override
  public void end() {
    if (next != presentLevel.length) {
      throw new IllegalStateException("A row ended before " + columns.get(next).name());
    }
    next = 0;
    rows++;
    group.store.endRecord();
    if (++group.rows == ROWS_PER_GROUP) {
      try {
        group.writeTo(file);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      group = new RowGroup(schema, properties, codecs);
    }
  }

  public long rows() {
    return rows;
  }

  /** The file's size, once it is closed. */
  public long bytes() {
    return bytes;
  }

  /** Closes the file without finishing it. */
  public void abort() throws IOException {
    codecs.release();
    file.close();
  }

  @Override
  public void close() throws IOException {
    try (file) {
      if (group.rows > 0) {
        group.writeTo(file);
      }
      file.end(Map.of());
    } finally {
      codecs.release();
    }
    bytes = path.getFileSystem(hadoop).getFileStatus(path).getLen();
  }

  private static final class RowGroup {
    private final ColumnChunkPageWriteStore pages;
    private final ColumnWriteStore store;
    private final ColumnWriter[] writers;
    private int rows;

    RowGroup(MessageType schema, ParquetProperties properties, CodecFactory codecs) {
      pages =
          new ColumnChunkPageWriteStore(
              codecs.getCompressor(CompressionCodecName.SNAPPY),
              schema,
              HeapByteBufferAllocator.getInstance(),
              properties.getColumnIndexTruncateLength(),
              true);
      store = properties.newColumnWriteStore(schema, pages);
      List<ColumnDescriptor> descriptors = schema.getColumns();
      writers = descriptors.stream().map(store::getColumnWriter).toArray(ColumnWriter[]::new);
    }

    void writeTo(ParquetFileWriter file) throws IOException {
      file.startBlock(rows);
      store.flush();
      pages.flushToFileWriter(file);
      file.endBlock();
      store.close();
    }
  }
}
