package backcast.engine.scan;

import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Place;
import backcast.files.text.RowParser;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Packs rows that come as cells. A series repeats its times and names, so what the row parser made
 * of each is remembered, and only an unusual row is parsed whole.
 */
final class CellRows implements ObjLongConsumer<@Nullable Object[]> {
  /** Seven years of intervals. Only a file of nonsense has many more times. */
  static final int REMEMBERED = 250_000;

  private static final int ODD = -1;

  private final Packer packer;
  private final RowParser parser;
  private final int[] timePositions;
  private final int[] positions;
  private final Column[] columns;
  private final List<Map<@Nullable Object, Integer>> nameIds = new ArrayList<>();
  private final long[][] numbers;
  private Times times = new Times();
  private int timesKnown;

  /** A tree with a level for each time column. */
  private static final class Times {
    final Map<@Nullable Object, Times> below = new HashMap<>();
    @Nullable Place place;
  }

  CellRows(Packer packer, RowParser parser) {
    this.packer = packer;
    this.parser = parser;
    Table table = packer.table();
    timePositions = parser.timePositions().stream().mapToInt(Integer::intValue).toArray();
    columns = table.columns().stream().skip(2).toArray(Column[]::new);
    positions = IntStream.range(0, columns.length).map(i -> parser.position(2 + i)).toArray();
    numbers = new long[table.isSeries() ? table.seriesValues() : 0][1];
    Stream.generate(HashMap<@Nullable Object, Integer>::new)
        .limit(columns.length - numbers.length)
        .forEach(nameIds::add);
  }

  @Override
  public void accept(@Nullable Object[] cells, long line) {
    if (numbers.length > 0) {
      Place place = place(cells);
      if (place.slot() == 0) {
        return;
      }
      int series = place.slot() > 0 ? series(cells) : ODD;
      if (series != ODD && readNumbers(cells)) {
        packer.add(place.epochDay(), place.slot(), series, numbers, line);
        return;
      }
    }
    TableRow row = parser.parse(cells, line);
    if (row != null) {
      packer.add(row);
    }
  }

  private Place place(@Nullable Object[] cells) {
    Times node = times;
    for (int position : timePositions) {
      Object cell = position < cells.length ? cells[position] : null;
      Times next = node.below.get(cell);
      node = next != null ? next : node.below.computeIfAbsent(cell, absent -> new Times());
    }
    if (node.place == null) {
      node.place = parser.place(cells);
      times = ++timesKnown % REMEMBERED == 0 ? new Times() : times;
    }
    return node.place;
  }

  private int series(@Nullable Object[] cells) {
    int series = 0;
    for (int level = 0; level < nameIds.size(); level++) {
      SeriesKeys.Level keys = packer.keys().level(level);
      Object cell = positions[level] < cells.length ? cells[positions[level]] : null;
      Integer id = nameIds.get(level).get(cell);
      if (id == null) {
        String name = RowParser.name(columns[level], cell);
        if (name == null) {
          return ODD;
        }
        id = keys.nameId(name);
        nameIds.get(level).put(cell, id);
      }
      series = keys.child(series, id);
    }
    return series;
  }

  private boolean readNumbers(@Nullable Object[] cells) {
    try {
      for (int n = 0; n < numbers.length; n++) {
        int column = nameIds.size() + n;
        numbers[n][0] = parser.micros(Cells.required(Cells.at(cells, positions[column])));
        if (!columns[column].sign().allows(numbers[n][0])) {
          return false;
        }
      }
      return true;
    } catch (BadValue reportedByParse) {
      return false;
    }
  }
}
