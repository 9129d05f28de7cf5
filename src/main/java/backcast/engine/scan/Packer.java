package backcast.engine.scan;

import backcast.files.lake.Parcel;
import backcast.model.Micros;
import backcast.model.Months;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.tables.DayTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Packs one task's rows of one table into chunks by operating day, before any shuffle. */
final class Packer {
  private static final int CHUNK_BYTES = 1 << 20;

  /** Scattered rows fill every day's buffer at once; past this they are all sent on. */
  private static final long HELD_BYTES =
      Math.max(
          16 << 20,
          Math.min(
              256 << 20,
              Runtime.getRuntime().maxMemory() / 16 / Runtime.getRuntime().availableProcessors()));

  private final Table table;
  private final Months months;
  private final Problems problems;
  private final SeriesKeys keys;
  private final long[][] oneRow;
  private final boolean feedsRamps;
  private final int firstDay;
  private final int lastDay;
  private final @Nullable Day[] byDay;
  private final List<Day> open = new ArrayList<>();
  private List<Chunk> full = new ArrayList<>();
  private String file = "";

  Packer(Table table, Months months, int examples) {
    this.table = table;
    this.months = months;
    problems = new Problems(examples);
    keys = new SeriesKeys(table.isSeries() ? table.seriesNames() : 0);
    oneRow = new long[table.isSeries() ? table.seriesValues() : 0][1];
    feedsRamps = table.is(Table.Trait.EVENING_BEFORE);
    firstDay = Math.toIntExact(months.firstDay().toEpochDay());
    lastDay = Math.toIntExact(months.lastDay().toEpochDay());
    byDay = new Day[lastDay - firstDay + 2];
  }

  Table table() {
    return table;
  }

  Months months() {
    return months;
  }

  Problems problems() {
    return problems;
  }

  SeriesKeys keys() {
    return keys;
  }

  /** Names the file that the next rows come from. */
  void from(String name) {
    sealAll();
    file = name;
  }

  /** Adds a batch of a series table. A row with anything negative or out of place is odd. */
  void addAll(int rows, int[] days, int[] slots, int[] series, long[][] numbers, IntConsumer odd) {
    Day day = null;
    for (int i = 0; i < rows; i++) {
      if (day == null || day.epochDay != days[i]) {
        day = days[i] >= 0 && days[i] >= firstDay - 1 && days[i] <= lastDay ? day(days[i]) : null;
      }
      if (day != null && series[i] >= 0 && slots[i] >= 1 && slots[i] <= day.slots) {
        day.add(series[i], slots[i], numbers, i, 0);
      } else if (day != null || days[i] < 0 || months.equals(Months.ALL)) {
        odd.accept(i);
      }
    }
  }

  /** Adds one checked row of a series, whose numbers are each the first of their array. */
  void add(int epochDay, int slot, int series, long[][] numbers, long line) {
    day(epochDay).add(series, slot, numbers, 0, line);
  }

  /** Adds a checked row, which lies in the months or on the day before them. */
  void add(TableRow row) {
    Day day = day(table.isByDay() ? Math.toIntExact(row.day().toEpochDay()) : firstDay);
    if (oneRow.length == 0) {
      RowCodec.write(row, day.recordWriter);
      return;
    }
    int series = 0;
    int names = table.columns().size() - 2 - oneRow.length;
    for (int level = 0; level < names; level++) {
      SeriesKeys.Level keyed = keys.level(level);
      series =
          keyed.child(series, keyed.nameId((String) Objects.requireNonNull(row.value(2 + level))));
    }
    for (int n = 0; n < oneRow.length; n++) {
      oneRow[n][0] = Micros.of((BigDecimal) Objects.requireNonNull(row.value(2 + names + n)));
    }
    day.add(series, (Integer) Objects.requireNonNull(row.value(1)), oneRow, 0, row.line());
  }

  /** The chunks worth sending now. */
  List<Chunk> takeFull() {
    // Each chunk repeats its series' names, so it should hold many rows for each.
    long limit = Math.max(CHUNK_BYTES, 512L * keys.count());
    long held = 0;
    for (Day day : open) {
      if (day.size() >= limit) {
        day.seal();
      }
      held += day.size();
    }
    if (held > HELD_BYTES) {
      sealAll();
    }
    List<Chunk> taken = full;
    full = new ArrayList<>();
    return taken;
  }

  List<Chunk> finish() {
    sealAll();
    if (problems.hasErrors() || !problems.warnings().isEmpty()) {
      full.add(
          new Chunk(
              Chunk.NO_DAY,
              Chunk.Kind.PROBLEMS,
              table.name(),
              file,
              new byte[0],
              Parcel.of(problems).bytes()));
    }
    return full;
  }

  private Day day(int epochDay) {
    Day day = byDay[epochDay - firstDay + 1];
    return day != null ? day : openDay(epochDay);
  }

  private Day openDay(int epochDay) {
    // In a sorted file the last day's size is a good guess, and saves growing the buffer.
    int last = open.isEmpty() ? 0 : open.get(open.size() - 1).rows.size();
    Day day = new Day(epochDay, last + last / 8 + 256);
    byDay[epochDay - firstDay + 1] = day;
    open.add(day);
    return day;
  }

  private void sealAll() {
    for (Day day : open) {
      day.seal();
      byDay[day.epochDay - firstDay + 1] = null;
    }
    open.clear();
  }

  private final class Day {
    private final int epochDay;
    private final int slots;
    private final int beforeEvening;
    private final SeriesBuffer rows;
    private final SeriesBuffer evening = new SeriesBuffer(0);
    private final ByteArrayOutputStream records = new ByteArrayOutputStream();
    private final DataOutputStream recordWriter = new DataOutputStream(records);

    Day(int epochDay, int capacity) {
      OperatingDay day = OperatingDay.ofEpochDay(epochDay);
      this.epochDay = epochDay;
      slots = table.isByInterval() ? day.intervals() : day.hours();
      beforeEvening = feedsRamps ? slots - DayTables.EVENING_INTERVALS : slots;
      rows = new SeriesBuffer(capacity);
    }

    void add(int series, int slot, long[][] numbers, int row, long line) {
      rows.add(series, slot, numbers, row, line);
      if (slot > beforeEvening) {
        evening.add(series, slot - beforeEvening, numbers, row, line);
      }
    }

    long size() {
      return (long) rows.size() + evening.size() + records.size();
    }

    void seal() {
      if (rows.size() > 0) {
        send(rows.seal(epochDay, Chunk.Kind.OWN, table.name(), file, keys));
      }
      if (evening.size() > 0) {
        send(evening.seal(epochDay + 1, Chunk.Kind.EVENING_BEFORE, table.name(), file, keys));
      }
      if (records.size() > 0) {
        send(
            new Chunk(
                table.isByDay() ? epochDay : Chunk.NO_DAY,
                Chunk.Kind.OWN,
                table.name(),
                file,
                new byte[0],
                records.toByteArray()));
        records.reset();
      }
    }

    private void send(Chunk chunk) {
      if (!table.isByDay() || (chunk.epochDay >= firstDay && chunk.epochDay <= lastDay)) {
        full.add(chunk);
      }
      if (chunk.kind == Chunk.Kind.OWN && table.is(Table.Trait.DAY_BEFORE) && epochDay < lastDay) {
        full.add(
            new Chunk(
                epochDay + 1,
                Chunk.Kind.DAY_BEFORE,
                chunk.table,
                chunk.file,
                chunk.keys,
                chunk.rows));
      }
    }
  }
}
