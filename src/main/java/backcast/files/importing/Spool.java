package backcast.files.importing;

import backcast.model.Micros;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** One table's rows, sorted into days on local disk, so that only a day need fit in memory. */
final class Spool {
  /** Where the rows of a table that is not by day go. */
  static final LocalDate NO_DAY = LocalDate.EPOCH;

  private static final int HELD_ROWS = 200_000;
  private static final int EMPTY = -1;

  private final Table table;
  private final Path folder;
  private final TreeMap<LocalDate, Long> counts = new TreeMap<>();
  private final Map<LocalDate, UnsynchronizedByteArrayOutputStream> held = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private int heldRows;

  Spool(Table table, Path scratch) throws IOException {
    this.table = table;
    folder = Files.createTempDirectory(scratch, table.name());
  }

  Table table() {
    return table;
  }

  static LocalDate dayOf(TableRow row) {
    return row.table().isByDay() ? row.day() : NO_DAY;
  }

  NavigableSet<LocalDate> days() {
    return counts.navigableKeySet();
  }

  NavigableSet<LocalDate> days(YearMonth month) {
    return days().subSet(month.atDay(1), true, month.atEndOfMonth(), true);
  }

  /** Frees the disk. */
  void discard() throws IOException {
    PathUtils.deleteDirectory(folder);
  }

  void add(TableRow row) throws IOException {
    LocalDate day = dayOf(row);
    counts.merge(day, 1L, Long::sum);
    DataOutputStream out =
        new DataOutputStream(
            held.computeIfAbsent(
                day, absent -> UnsynchronizedByteArrayOutputStream.builder().get()));
    out.writeInt(number(row.file()));
    out.writeLong(row.line());
    for (int i = 0; i < table.columns().size(); i++) {
      Object value = row.value(i);
      out.writeByte(value == null ? EMPTY : 0);
      if (value != null) {
        switch (table.columns().get(i).type()) {
          case DATE -> out.writeInt(Math.toIntExact(((LocalDate) value).toEpochDay()));
          case INTERVAL, HOUR, COUNT -> out.writeInt((Integer) value);
          case TEXT -> out.writeInt(number((String) value));
          case NUMBER, MONEY -> out.writeLong(Micros.of((BigDecimal) value));
          case FLAG -> out.writeBoolean((Boolean) value);
        }
      }
    }
    if (++heldRows == HELD_ROWS) {
      flush();
    }
  }

  /** The day's rows, in the order they were added. */
  List<TableRow> rows(LocalDate day) throws IOException {
    List<TableRow> rows = new ArrayList<>();
    long count = counts.getOrDefault(day, 0L);
    if (count == 0) {
      return rows;
    }
    flush();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file(day))))) {
      while (rows.size() < count) {
        String file = names.get(in.readInt());
        long line = in.readLong();
        @Nullable Object[] values = new Object[table.columns().size()];
        for (int i = 0; i < values.length; i++) {
          if (in.readByte() != EMPTY) {
            values[i] =
                switch (table.columns().get(i).type()) {
                  case DATE -> LocalDate.ofEpochDay(in.readInt());
                  case INTERVAL, HOUR, COUNT -> in.readInt();
                  case TEXT -> names.get(in.readInt());
                  case NUMBER, MONEY -> Micros.decimal(in.readLong());
                  case FLAG -> in.readBoolean();
                };
          }
        }
        rows.add(new TableRow(table, values, file, line));
      }
    }
    return rows;
  }

  private int number(String name) {
    Integer number = numbers.putIfAbsent(name, names.size());
    if (number != null) {
      return number;
    }
    names.add(name);
    return names.size() - 1;
  }

  private void flush() throws IOException {
    for (var day : held.entrySet()) {
      try (OutputStream out =
          Files.newOutputStream(
              file(day.getKey()), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
        day.getValue().writeTo(out);
      }
    }
    held.clear();
    heldRows = 0;
  }

  private Path file(LocalDate day) {
    return folder.resolve(day.toString());
  }
}
