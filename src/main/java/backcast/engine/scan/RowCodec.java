package backcast.engine.scan;

import backcast.model.Micros;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The packed form of a table that is not a series. */
final class RowCodec {
  private RowCodec() {}

  static void write(TableRow row, DataOutput out) {
    try {
      out.writeLong(row.line());
      for (int i = 0; i < row.table().columns().size(); i++) {
        Object value = row.value(i);
        out.writeBoolean(value != null);
        if (value == null) {
          continue;
        }
        switch (row.table().columns().get(i).type()) {
          case DATE -> out.writeLong(((LocalDate) value).toEpochDay());
          case INTERVAL, HOUR, COUNT -> out.writeInt((Integer) value);
          case TEXT -> out.writeUTF((String) value);
          case NUMBER, MONEY -> out.writeLong(Micros.of((BigDecimal) value));
          case FLAG -> out.writeBoolean((Boolean) value);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void read(Table table, Chunk chunk, Consumer<TableRow> rows) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(chunk.rows))) {
      while (in.available() > 0) {
        long line = in.readLong();
        @Nullable Object[] values = new Object[table.columns().size()];
        for (int i = 0; i < values.length; i++) {
          if (in.readBoolean()) {
            values[i] =
                switch (table.columns().get(i).type()) {
                  case DATE -> LocalDate.ofEpochDay(in.readLong());
                  case INTERVAL, HOUR, COUNT -> in.readInt();
                  case TEXT -> in.readUTF();
                  case NUMBER, MONEY -> Micros.decimal(in.readLong());
                  case FLAG -> in.readBoolean();
                };
          }
        }
        rows.accept(new TableRow(table, values, chunk.file, line));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
