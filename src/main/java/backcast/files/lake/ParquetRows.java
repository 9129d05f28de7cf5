package backcast.files.lake;

import backcast.model.Micros;
import backcast.model.tables.Column;
import backcast.model.tables.RowWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopOutputFile;
import org.jspecify.annotations.Nullable;

/** Writes one Parquet file. It replaces a file already there. */
public final class ParquetRows implements RowWriter, Closeable {
  /** A task has a file open for each rule set and table, and each holds a row group in memory. */
  private static final long ROW_GROUP_BYTES = 16L << 20;

  private static final int PAGE_BYTES = 128 << 10;

  private final Path path;
  private final Configuration hadoop;
  private final ParquetRecord record;
  private final ParquetWriter<ParquetRecord> file;
  private long rows;
  private long bytes;

  public ParquetRows(List<Column> columns, Path path, Configuration hadoop) throws IOException {
    this.path = path;
    this.hadoop = hadoop;
    record = new ParquetRecord(columns);
    var builder =
        record
            .writerTo(new LateFile(HadoopOutputFile.fromPath(path, hadoop)))
            .withConf(hadoop)
            .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .withPageSize(PAGE_BYTES);
    for (Column column : columns) {
      // Amounts seldom repeat, so a dictionary of them would be built only to be thrown away.
      if (column.type() == Column.Type.NUMBER || column.type() == Column.Type.MONEY) {
        builder = builder.withDictionaryEncoding(column.name(), false);
      }
    }
    file = builder.build();
  }

  @Override
  public RowWriter date(LocalDate value) {
    return whole(Math.toIntExact(value.toEpochDay()));
  }

  @Override
  public RowWriter whole(int value) {
    record.add(value);
    return this;
  }

  @Override
  public RowWriter text(@Nullable String value) {
    if (value == null) {
      return empty();
    }
    record.add(value);
    return this;
  }

  @Override
  public RowWriter micros(long value) {
    if (value <= -Micros.LIMIT || value >= Micros.LIMIT) {
      throw new ArithmeticException(record.nextName() + " needs more than 18 digits");
    }
    record.add(value);
    return this;
  }

  @Override
  public RowWriter cents(long value) {
    return micros(value);
  }

  @Override
  public RowWriter flag(boolean value) {
    return whole(value ? 1 : 0);
  }

  @Override
  public RowWriter empty() {
    record.addEmpty();
    return this;
  }

  @Override
  public void end() {
    record.end();
    try {
      file.write(record);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    rows++;
  }

  public long rows() {
    return rows;
  }

  /** The file's size, once it is closed. */
  public long bytes() {
    return bytes;
  }

  /** Closes a file that will not be used. */
  public void abort() throws IOException {
    file.close();
  }

  @Override
  public void close() throws IOException {
    file.close();
    bytes = path.getFileSystem(hadoop).getFileStatus(path).getLen();
  }
}
