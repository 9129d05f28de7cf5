package backcast.files.importing.layouts;

import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Dates;
import backcast.files.text.Dialect;
import backcast.files.text.Header;
import backcast.files.text.Lookahead;
import backcast.files.text.TimeColumns;
import backcast.model.OperatingDay;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** ERCOT's settlement extracts: key columns, then INT001 to INT100 in elapsed order. */
final class WideIntervals implements Layout {
  private static final int MOST = 100;
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(\\d{1,3})");
  private static final Pattern ZERO = Pattern.compile("-?0*[.,]?0*");

  private final Table table;
  private final Kept keys;
  private final int day;
  private final Map<String, String> constants;

  /** For each of the table's values, the position of each interval's column. */
  private final Map<String, Map<Integer, Integer>> blocks;

  private WideIntervals(Mapping mapping, Header header, Map<String, Map<Integer, Integer>> blocks) {
    this.table = mapping.table();
    this.constants = mapping.constants();
    this.blocks = blocks;
    Header renamed = new Header(mapping.renamed(header));
    Header own = new Header(table.columnNames());
    day = renamed.find(TimeColumns.days());
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < renamed.names().size(); i++) {
      if (i == day || own.has(renamed.name(i))) {
        positions.add(i);
      }
    }
    keys = Kept.of(renamed, positions);
  }

  static boolean isWide(Header header) {
    return header.names().stream().anyMatch(name -> Header.fold(name).matches(".*int0*1"));
  }

  /** Null when the file is not wide, or lacks a column that the user named. */
  static @Nullable Layout match(Header header, Mapping mapping) {
    Map<String, Map<Integer, Integer>> blocks = new LinkedHashMap<>();
    List<String> unsupplied = new ArrayList<>();
    for (Column column : mapping.table().columns()) {
      String name = column.name();
      String source = mapping.columns().get(name);
      Map<Integer, Integer> block = block(header, source == null ? name + "_INT" : source);
      if (column.type() == Column.Type.NUMBER && block.containsKey(1)) {
        blocks.put(name, block);
      } else if (source != null && !header.has(source)) {
        return null;
      } else if (column.type() == Column.Type.NUMBER
          && source == null
          && !column.optional()
          && !header.has(name)
          && !mapping.constants().containsKey(name)) {
        unsupplied.add(name);
      }
    }
    Map<Integer, Integer> plain = block(header, "INT");
    if (plain.containsKey(1) && !unsupplied.isEmpty()) {
      if (unsupplied.size() > 1 || blocks.containsValue(plain)) {
        String last = unsupplied.get(unsupplied.size() - 1);
        throw BadValue.ambiguous(
            "the columns INT001 to INT100 hold one value, and "
                + mapping.table()
                + " needs more: say where each of "
                + String.join(", ", unsupplied)
                + " comes from, as with --column "
                + last
                + "=INT or --set "
                + last
                + "=0");
      }
      blocks.put(unsupplied.get(0), plain);
    }
    return blocks.isEmpty() || !mapping.table().isByInterval()
        ? null
        : new WideIntervals(mapping, header, blocks);
  }

  private static Map<Integer, Integer> block(Header header, String prefix) {
    Map<Integer, Integer> block = new TreeMap<>();
    for (int i = 0; i < header.names().size(); i++) {
      Matcher name = NUMBERED.matcher(Header.fold(header.name(i)));
      if (name.matches() && name.group(1).equals(Header.fold(prefix))) {
        int interval = Integer.parseInt(name.group(2));
        if (interval < 1 || interval > MOST || block.put(interval, i) != null) {
          throw BadValue.unreadable(
              "the column "
                  + Cells.shown(header.name(i))
                  + " comes twice or is not one of intervals 1 to 100");
        }
      }
    }
    return block;
  }

  @Override
  public String name() {
    return "a wide extract of " + table;
  }

  @Override
  public Table table() {
    return table;
  }

  @Override
  public List<String> header() {
    List<String> added = new ArrayList<>(List.of(Column.INTERVAL.name()));
    added.addAll(blocks.keySet());
    added.addAll(constants.keySet());
    return keys.header(added.toArray(String[]::new));
  }

  @Override
  public Reshaper start(Output out) {
    Dates dates = new Dates(Dialect.US, Lookahead.NONE);
    return cells -> {
      OperatingDay date = date(cells, dates);
      int intervals = date == null ? 1 : date.intervals();
      for (int interval = 1; interval <= (date == null ? 1 : MOST); interval++) {
        List<@Nullable Object> added = new ArrayList<>(List.of(interval));
        boolean blank = true;
        boolean padding = interval > intervals;
        for (Map<Integer, Integer> block : blocks.values()) {
          Object value = Cells.at(cells, block.getOrDefault(interval, Header.ABSENT));
          added.add(value);
          blank &= value == null;
          padding &= value == null || ZERO.matcher(Cells.plain(value)).matches();
        }
        added.addAll(constants.values());
        if (date != null && blank) {
          if (interval <= intervals) {
            out.skip("blank values", date.toString());
          }
        } else if (padding) {
          out.skip("zeros after the day's last interval", String.valueOf(date));
        } else {
          out.row(keys.row(cells, added.toArray()));
        }
      }
    };
  }

  /** Null for a day that the parser will refuse, which needs saying only once. */
  private @Nullable OperatingDay date(@Nullable Object[] cells, Dates dates) {
    Object cell = day == Header.ABSENT ? constants.get(Column.DAY.name()) : Cells.at(cells, day);
    try {
      return new OperatingDay(Dates.inRange(dates.date(Cells.required(cell))));
    } catch (BadValue reportedByTheParser) {
      return null;
    }
  }
}
