package backcast.engine.scan;

import backcast.files.lake.Parcel;
import backcast.model.Months;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.subject.Catalog;
import backcast.model.tables.DayTables;
import backcast.model.tables.KeyedRows;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Unpacks chunks, sorted by day, into one day's tables at a time. */
public final class Days implements Iterator<DayTables> {
  private final Iterator<Chunk> chunks;
  private final Months months;
  private final Findings findings;
  private @Nullable Chunk waiting;
  private @Nullable DayTables ready;
  private Series[] byNumber = {};

  Days(Iterator<Chunk> chunks, Months months, int examples) {
    this.chunks = chunks;
    this.months = months;
    findings = new Findings(examples);
    waiting = chunks.hasNext() ? chunks.next() : null;
  }

  /** Complete once every day has been taken. A task must send it back to the driver. */
  public Findings findings() {
    return findings;
  }

  @Override
  public boolean hasNext() {
    while (ready == null && waiting != null) {
      int epochDay = waiting.epochDay;
      DayTables day = new DayTables(OperatingDay.ofEpochDay(epochDay));
      while (waiting != null && waiting.epochDay == epochDay) {
        unpack(waiting, day);
        waiting = chunks.hasNext() ? chunks.next() : null;
      }
      ready = day.tables().isEmpty() ? null : day;
    }
    return ready != null;
  }

  @Override
  public DayTables next() {
    DayTables day = hasNext() ? ready : null;
    if (day == null) {
      throw new NoSuchElementException();
    }
    ready = null;
    return day;
  }

  private void unpack(Chunk chunk, DayTables day) {
    if (chunk.kind == Chunk.Kind.PROBLEMS) {
      findings.problems().addAllOfPiece(new Parcel<Problems>(chunk.rows).open());
      return;
    }
    Table table = Catalog.input(chunk.table).orElseThrow();
    boolean own = chunk.kind == Chunk.Kind.OWN;
    if (own) {
      findings.cover(table, chunk.epochDay);
    }
    // A row of the day before is checked with its own day, if the run has that day.
    Problems problems =
        own || day.day().date().equals(months.firstDay()) ? findings.problems() : new Problems();
    DayTables target = chunk.kind == Chunk.Kind.DAY_BEFORE ? day.dayBefore() : day;
    if (!table.isSeries()) {
      RowCodec.read(
          table,
          chunk,
          row -> {
            findings.spellings().addAll(row);
            target.add(row, problems);
          });
    } else if (chunk.kind == Chunk.Kind.EVENING_BEFORE) {
      open(table, chunk, names -> day.openEveningBefore(table, names));
      OperatingDay before = day.day().previous();
      fill(table, chunk, before, before.intervals() - DayTables.EVENING_INTERVALS, problems);
    } else {
      open(table, chunk, names -> target.open(table, names));
      fill(table, chunk, target.day(), 0, problems);
    }
  }

  private void open(Table table, Chunk chunk, Function<List<String>, Series> opener) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(chunk.keys))) {
      SeriesKeys.read(
          in,
          table.seriesNames(),
          (level, name) -> findings.spellings().add(table, 2 + level, name),
          (names, number) -> {
            if (number >= byNumber.length) {
              byNumber = new Series[number + 1];
            }
            byNumber[number] = opener.apply(names);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what {@link SeriesBuffer} wrote. */
  private void fill(
      Table table, Chunk chunk, OperatingDay day, int slotsBefore, Problems problems) {
    int width = table.seriesValues();
    PackedNumbers rows = new PackedNumbers(chunk.rows);
    long place = 0;
    long step = 0;
    long line = 0;
    while (rows.hasNext()) {
      step += rows.next();
      place += step;
      Series series = byNumber[(int) (place >> SeriesBuffer.SLOT_BITS)];
      int slot = (int) place & (1 << SeriesBuffer.SLOT_BITS) - 1;
      boolean twice = series.has(slot);
      series.set(slot, 0, rows.second());
      for (int n = 1; n < width; n++) {
        rows.next();
        series.set(slot, n, rows.second());
      }
      if ((place & SeriesBuffer.HAS_LINE) != 0) {
        rows.next();
        line += rows.second() + 1;
      }
      if (twice) {
        KeyedRows.reportTwice(
            table,
            keyText(table, day, slotsBefore + slot, series),
            TableRow.origin(chunk.file, line),
            problems);
      }
    }
  }

  private static String keyText(Table table, OperatingDay day, int slot, Series series) {
    List<String> columns = table.columnNames();
    StringJoiner key =
        new StringJoiner(", ").add(columns.get(0) + " " + day).add(columns.get(1) + " " + slot);
    for (int i = 0; i < series.names().size(); i++) {
      key.add(columns.get(2 + i) + " " + series.name(i));
    }
    return key.toString();
  }
}
