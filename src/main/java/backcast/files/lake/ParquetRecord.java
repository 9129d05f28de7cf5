package backcast.files.lake;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.tables.Column;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** The row being written, as Parquet's writer takes it. One record serves every row of a file. */
final class ParquetRecord extends WriteSupport<ParquetRecord> {
  private static final int PRECISION = 18;

  private final Column[] columns;
  private final long[] numbers;
  private final Binary[] texts;
  private final boolean[] empty;
  private final Map<String, Binary> encoded = new HashMap<>();
  private @Nullable RecordConsumer consumer;
  private int next;

  ParquetRecord(List<Column> columns) {
    this.columns = columns.toArray(Column[]::new);
    numbers = new long[columns.size()];
    texts = new Binary[columns.size()];
    empty = new boolean[columns.size()];
  }

  Builder writerTo(OutputFile file) {
    return new Builder(file);
  }

  String nextName() {
    return columns[next].name();
  }

  void add(long value) {
    empty[next] = false;
    numbers[next++] = value;
  }

  void add(String value) {
    empty[next] = false;
    texts[next++] =
        encoded.computeIfAbsent(
            value, text -> Binary.fromConstantByteArray(text.getBytes(StandardCharsets.UTF_8)));
  }

  void addEmpty() {
    if (!columns[next].optional()) {
      throw new IllegalStateException(nextName() + " cannot be empty");
    }
    empty[next++] = true;
  }

  void end() {
    if (next != columns.length) {
      throw new IllegalStateException("A row ended before " + nextName());
    }
    next = 0;
  }

  @Override
  @SuppressWarnings("deprecation") // Abstract, and the only form that older Parquet calls.
  public WriteContext init(Configuration unused) {
    List<Type> fields = Arrays.stream(columns).map(ParquetRecord::field).toList();
    return new WriteContext(new MessageType("row", fields), Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer rowGroup) {
    consumer = rowGroup;
  }

  @Override
  public void write(ParquetRecord row) {
    RecordConsumer out = Objects.requireNonNull(consumer);
    out.startMessage();
    for (int i = 0; i < columns.length; i++) {
      if (!row.empty[i]) {
        out.startField(columns[i].name(), i);
        switch (columns[i].type()) {
          case DATE, INTERVAL, HOUR, COUNT -> out.addInteger((int) row.numbers[i]);
          case TEXT -> out.addBinary(row.texts[i]);
          case NUMBER, MONEY -> out.addLong(row.numbers[i]);
          case FLAG -> out.addBoolean(row.numbers[i] != 0);
        }
        out.endField(columns[i].name(), i);
      }
    }
    out.endMessage();
  }

  private static Type field(Column column) {
    PrimitiveTypeName stored =
        switch (column.type()) {
          case DATE, INTERVAL, HOUR, COUNT -> PrimitiveTypeName.INT32;
          case TEXT -> PrimitiveTypeName.BINARY;
          case NUMBER, MONEY -> PrimitiveTypeName.INT64;
          case FLAG -> PrimitiveTypeName.BOOLEAN;
        };
    LogicalTypeAnnotation meaning =
        switch (column.type()) {
          case DATE -> LogicalTypeAnnotation.dateType();
          case TEXT -> LogicalTypeAnnotation.stringType();
          case NUMBER -> LogicalTypeAnnotation.decimalType(Micros.SCALE, PRECISION);
          case MONEY -> LogicalTypeAnnotation.decimalType(Cents.SCALE, PRECISION);
          case INTERVAL, HOUR, COUNT, FLAG -> null;
        };
    return (column.optional() ? Types.optional(stored) : Types.required(stored))
        .as(meaning)
        .named(column.name());
  }

  final class Builder extends ParquetWriter.Builder<ParquetRecord, Builder> {
    private Builder(OutputFile file) {
      super(file);
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // As for init.
    protected WriteSupport<ParquetRecord> getWriteSupport(Configuration unused) {
      return ParquetRecord.this;
    }
  }
}
