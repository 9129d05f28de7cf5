package backcast.files.lake;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.tables.Column;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;

/**
 * One column's values, held in an array and encoded a page at a time. Parquet's own column writers
 * take them one by one, which made writing the largest cost of each added rule set. Amounts are
 * plain; days, hours and names, which repeat, go through a dictionary.
 */
final class ParquetColumn {
  private static final int PRECISION = 18;

  private final Column column;
  private final PrimitiveType type;
  private final Map<Object, Integer> ids = new HashMap<>();
  private final List<Object> dictionary = new ArrayList<>();
  private final BitSet emptyRows = new BitSet();
  private long[] values = new long[64];
  private int count;
  private int empties;
  private int lastWhole;
  private int lastId = -1;

  ParquetColumn(Column column) {
    this.column = column;
    Repetition repetition = column.optional() ? Repetition.OPTIONAL : Repetition.REQUIRED;
    Types.PrimitiveBuilder<PrimitiveType> builder =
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
    type = builder.named(column.name());
  }

  PrimitiveType type() {
    return type;
  }

  /** An amount, or a flag as 0 or 1. */
  void add(long value) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 4 * count);
    }
    values[count++] = value;
  }

  void addWhole(int value) {
    if (value != lastWhole || lastId < 0) {
      lastWhole = value;
      lastId = id(value);
    }
    add(lastId);
  }

  void addText(String value) {
    add(id(value));
  }

  void addEmpty() {
    if (!column.optional()) {
      throw new IllegalStateException(column.name() + " cannot be empty");
    }
    emptyRows.set(count + empties++);
  }

  private int id(Object value) {
    Integer id = ids.get(value);
    if (id == null) {
      id = dictionary.size();
      ids.put(value, id);
      dictionary.add(value);
    }
    return id;
  }

  /** Encodes the values added since the last page. */
  void writePage(PageWriter pages) throws IOException {
    Statistics<?> statistics = Statistics.createStats(type);
    statistics.incrementNumNulls(empties);
    boolean coded = usesDictionary();
    BytesInput data =
        coded
            ? coded(statistics)
            : column.type() == Column.Type.FLAG ? flags(statistics) : amounts(statistics);
    int rows = count + empties;
    pages.writePage(
        BytesInput.concat(presence(rows), data),
        rows,
        rows,
        statistics,
        null,
        null,
        Encoding.RLE,
        Encoding.RLE,
        coded ? Encoding.RLE_DICTIONARY : Encoding.PLAIN);
    count = 0;
    empties = 0;
    emptyRows.clear();
  }

  /** Ends the row group: writes the dictionary of its pages, and starts a new one. */
  void writeDictionary(PageWriter pages) throws IOException {
    if (usesDictionary()) {
      List<BytesInput> entries = new ArrayList<>();
      for (Object value : dictionary) {
        if (value instanceof String text) {
          byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
          entries.add(BytesInput.concat(BytesInput.fromInt(bytes.length), BytesInput.from(bytes)));
        } else {
          entries.add(BytesInput.fromInt((Integer) value));
        }
      }
      pages.writeDictionaryPage(
          new DictionaryPage(BytesInput.concat(entries), dictionary.size(), Encoding.PLAIN));
    }
    ids.clear();
    dictionary.clear();
    lastId = -1;
  }

  private boolean usesDictionary() {
    return type.getPrimitiveTypeName() == PrimitiveTypeName.INT32
        || type.getPrimitiveTypeName() == PrimitiveTypeName.BINARY;
  }

  private BytesInput amounts(Statistics<?> statistics) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, values[i]);
      most = Math.max(most, values[i]);
    }
    if (count > 0) {
      statistics.updateStats(least);
      statistics.updateStats(most);
    }
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(values, 0, count);
    return BytesInput.from(bytes.array());
  }

  private BytesInput flags(Statistics<?> statistics) {
    BitSet bits = new BitSet();
    for (int i = 0; i < count; i++) {
      bits.set(i, values[i] != 0);
      statistics.updateStats(values[i] != 0);
    }
    return BytesInput.from(Arrays.copyOf(bits.toByteArray(), (count + 7) / Byte.SIZE));
  }

  private BytesInput coded(Statistics<?> statistics) throws IOException {
    int width = Math.max(1, BytesUtils.getWidthFromMaxInt(Math.max(0, dictionary.size() - 1)));
    boolean[] used = new boolean[dictionary.size()];
    RunLengthBitPackingHybridEncoder encoder = encoder(width);
    for (int i = 0; i < count; i++) {
      used[(int) values[i]] = true;
      encoder.writeInt((int) values[i]);
    }
    for (int id = 0; id < used.length; id++) {
      if (used[id] && dictionary.get(id) instanceof String text) {
        statistics.updateStats(Binary.fromConstantByteArray(text.getBytes(StandardCharsets.UTF_8)));
      } else if (used[id]) {
        statistics.updateStats(((Integer) dictionary.get(id)).intValue());
      }
    }
    return BytesInput.concat(BytesInput.from(new byte[] {(byte) width}), encoder.toBytes());
  }

  /** The definition levels: which rows have a value. */
  private BytesInput presence(int rows) throws IOException {
    if (!column.optional()) {
      return BytesInput.empty();
    }
    RunLengthBitPackingHybridEncoder encoder = encoder(1);
    for (int row = 0; row < rows; row++) {
      encoder.writeInt(emptyRows.get(row) ? 0 : 1);
    }
    BytesInput levels = encoder.toBytes();
    return BytesInput.concat(BytesInput.fromInt(Math.toIntExact(levels.size())), levels);
  }

  private static RunLengthBitPackingHybridEncoder encoder(int width) {
    return new RunLengthBitPackingHybridEncoder(
        width, 256, 1 << 16, HeapByteBufferAllocator.getInstance());
  }
}
