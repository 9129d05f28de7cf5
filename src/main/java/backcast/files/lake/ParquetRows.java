package backcast.files.lake;

import backcast.model.Micros;
import backcast.model.tables.Column;
import backcast.model.tables.RowWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Writes one Parquet file. It replaces a file already there. */
public final class ParquetRows implements RowWriter, Closeable {
  private static final int ROWS_PER_PAGE = 1 << 14;
  private static final int ROWS_PER_GROUP = 1 << 19;
  private static final ParquetProperties PROPERTIES = ParquetProperties.builder().build();

  private final Path path;
  private final Configuration hadoop;
  private final ParquetColumn[] columns;
  private final MessageType schema;
  private final CodecFactory codecs;
  private final ParquetFileWriter file;
  private ColumnChunkPageWriteStore pages;
  private int next;
  private long rows;
  private long bytes;
  private @Nullable LocalDate lastDate;
  private int lastEpochDay;

  public ParquetRows(List<Column> declared, Path path, Configuration hadoop) throws IOException {
    this.path = path;
    this.hadoop = hadoop;
    columns = declared.stream().map(ParquetColumn::new).toArray(ParquetColumn[]::new);
    schema = new MessageType("row", Arrays.stream(columns).<Type>map(ParquetColumn::type).toList());
    codecs = new CodecFactory(hadoop, Long.BYTES * ROWS_PER_PAGE);
    file =
        new ParquetFileWriter(
            HadoopOutputFile.fromPath(path, hadoop),
            schema,
            ParquetFileWriter.Mode.OVERWRITE,
            128L << 20,
            0,
            null,
            PROPERTIES);
    file.start();
    pages = newGroup(codecs, schema);
  }

  private static ColumnChunkPageWriteStore newGroup(CodecFactory codecs, MessageType schema) {
    return new ColumnChunkPageWriteStore(
        codecs.getCompressor(CompressionCodecName.SNAPPY),
        schema,
        HeapByteBufferAllocator.getInstance(),
        PROPERTIES.getColumnIndexTruncateLength(),
        true);
  }

  @Override
  public RowWriter date(LocalDate value) {
    if (!value.equals(lastDate)) {
      lastDate = value;
      lastEpochDay = Math.toIntExact(value.toEpochDay());
    }
    return whole(lastEpochDay);
  }

  @Override
  public RowWriter whole(int value) {
    columns[next++].addWhole(value);
    return this;
  }

  @Override
  public RowWriter text(@Nullable String value) {
    if (value == null) {
      return empty();
    }
    columns[next++].addText(value);
    return this;
  }

  @Override
  public RowWriter micros(long value) {
    if (value <= -Micros.LIMIT || value >= Micros.LIMIT) {
      throw new ArithmeticException(columns[next].type().getName() + " needs more than 18 digits");
    }
    columns[next++].add(value);
    return this;
  }

  @Override
  public RowWriter cents(long value) {
    return micros(value);
  }

  @Override
  public RowWriter flag(boolean value) {
    columns[next++].add(value ? 1 : 0);
    return this;
  }

  @Override
  public RowWriter empty() {
    columns[next++].addEmpty();
    return this;
  }

  @Override
  public void end() {
    if (next != columns.length) {
      throw new IllegalStateException("A row ended before " + columns[next].type().getName());
    }
    next = 0;
    if (++rows % ROWS_PER_PAGE == 0) {
      try {
        writePages();
        if (rows % ROWS_PER_GROUP == 0) {
          writeGroup(ROWS_PER_GROUP);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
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
      if (rows % ROWS_PER_PAGE > 0) {
        writePages();
      }
      if (rows % ROWS_PER_GROUP > 0) {
        writeGroup(rows % ROWS_PER_GROUP);
      }
      file.end(Map.of());
    } finally {
      codecs.release();
    }
    bytes = path.getFileSystem(hadoop).getFileStatus(path).getLen();
  }

  private PageWriter pageWriter(int column) {
    return pages.getPageWriter(schema.getColumns().get(column));
  }

  private void writePages() throws IOException {
    for (int i = 0; i < columns.length; i++) {
      columns[i].writePage(pageWriter(i));
    }
  }

  private void writeGroup(long count) throws IOException {
    for (int i = 0; i < columns.length; i++) {
      columns[i].writeDictionary(pageWriter(i));
    }
    file.startBlock(count);
    pages.flushToFileWriter(file);
    file.endBlock();
    pages = newGroup(codecs, schema);
  }
}
