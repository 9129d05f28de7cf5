package backcast.files.importing.layouts;

import static backcast.files.text.Header.ABSENT;
import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.text;

import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Dates;
import backcast.files.text.Dialect;
import backcast.files.text.Header;
import backcast.files.text.Lookahead;
import backcast.files.text.Stamp;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file of a settlement extract: its headers, its interval data, or the names of its ids.
 *
 * @param family which header table or reference table its ids belong to
 * @param positions of the cells that fill the table's columns, after the family
 */
public record ExtractSheet(
    String name, Table table, String family, List<Integer> positions, ExtractJoin join)
    implements Layout {
  static final int MOST = 100;

  static final Table HEADERS =
      new Table(
          "extract headers",
          "",
          key("family"),
          key("header_id"),
          text("recorder"),
          count("channel"),
          text("determinant").orEmpty(),
          text("qse").orEmpty(),
          text("point").orEmpty(),
          text("resource").orEmpty(),
          text("ruc").orEmpty(),
          count("seconds").orEmpty(),
          count("intervals").orEmpty());

  static final Table NAMES =
      new Table(
          "extract references",
          "",
          key("family"),
          key("id"),
          text("name"),
          text("alias").orEmpty());

  /** A cut is one series for one day. Its last columns are INT001 to INT100. */
  static final Table CUTS =
      new Table(
          "extract intervals",
          "",
          Stream.concat(
                  Stream.of(
                      Column.DAY,
                      key("family"),
                      key("header_id"),
                      text("starts"),
                      text("saved").orEmpty(),
                      count("seconds").orEmpty(),
                      count("intervals").orEmpty()),
                  values().map(name -> Column.number(name).orEmpty()))
              .toArray(Column[]::new));

  static final String DETERMINANTS = "BILLDETERMINANT";
  static final String POINTS = "SETTLEMENTPOINT";
  static final String RESOURCES = "RESOURCENODAL";

  private static final Pattern HEADER_ID = Pattern.compile("uid.+header.*|intervaldataid");

  private static final List<String> IDS =
      List.of("header_id", "id", "determinant", "point", "resource");
  private static final Pattern WHOLE = Pattern.compile("(\\d+)\\.0");

  private static Column count(String name) {
    return Column.of(name, Column.Type.COUNT);
  }

  private static Stream<String> values() {
    return IntStream.rangeClosed(1, MOST).mapToObj(n -> String.format(Locale.ROOT, "INT%03d", n));
  }

  /** Whether ERCOT's table of this name is one that is read. */
  public static boolean isTable(String name) {
    return name.matches(".*(HEADER|INTERVAL)")
        || List.of(DETERMINANTS, POINTS, RESOURCES).contains(name);
  }

  static @Nullable Layout match(Header header, ExtractJoin join) {
    String id = header.like(HEADER_ID);
    if (id == null) {
      return references(header, join);
    }
    String family = Header.fold(id);
    int seconds = header.find("spi", "seconds_per_interval");
    int intervals = header.find("intervalcount", "count");
    if (header.has("saverecorder", "recorder") && !WideIntervals.isWide(header)) {
      int channel = header.find("savechannel", "market_interval", "load_interval", "channel");
      return channel == ABSENT
          ? null
          : new ExtractSheet(
              "headers of a settlement extract",
              HEADERS,
              family,
              List.of(
                  header.find(id),
                  header.find("saverecorder", "recorder"),
                  channel,
                  header.find("uidbilldeterminant"),
                  header.find("qsecode"),
                  header.find("uidsetlpoint"),
                  header.find("uidresource"),
                  header.find("rucid"),
                  seconds,
                  intervals),
              join);
    }
    int starts = header.find("starttime", "trade_date");
    if (starts == ABSENT || header.like(Pattern.compile("int\\d{3}")) == null) {
      return null;
    }
    List<Integer> positions =
        new ArrayList<>(
            List.of(
                header.find(id),
                starts,
                header.find("lstime", "transaction_date"),
                seconds,
                intervals));
    values().forEach(name -> positions.add(header.find(name)));
    return new ExtractSheet("intervals of a settlement extract", CUTS, family, positions, join);
  }

  private static @Nullable Layout references(Header header, ExtractJoin join) {
    for (List<String> kind :
        List.of(
            List.of(DETERMINANTS, "uidbilldeterminant", "billdetermcode"),
            List.of(POINTS, "uidsetlpoint", "setlpointcode"),
            List.of(RESOURCES, "uidresource", "resourcecode"))) {
      if (header.has(kind.get(1)) && header.has(kind.get(2))) {
        return new ExtractSheet(
            "the reference table " + kind.get(0),
            NAMES,
            kind.get(0),
            List.of(header.find(kind.get(1)), header.find(kind.get(2)), header.find("identifier")),
            join);
      }
    }
    return null;
  }

  @Override
  public List<String> header() {
    return table.columnNames();
  }

  @Override
  public Reshaper start(Output out) {
    Dates dates = new Dates(Dialect.US, Lookahead.NONE);
    int first = table.indexOf("family");
    return cells -> {
      @Nullable Object[] row = new Object[table.columns().size()];
      row[first] = family;
      for (int i = 0; i < positions.size(); i++) {
        Object cell = Cells.at(cells, positions.get(i));
        row[first + 1 + i] =
            IDS.contains(table.columns().get(first + 1 + i).name()) ? id(cell) : cell;
      }
      if (table.equals(CUTS)) {
        int starts = CUTS.indexOf("starts");
        int saved = CUTS.indexOf("saved");
        LocalDateTime start = time(row[starts], "the start", dates);
        row[0] = start.toLocalDate();
        row[starts] = start.toLocalTime().toString();
        row[saved] =
            row[saved] == null ? null : time(row[saved], "the time of saving", dates).toString();
      }
      out.row(row);
    };
  }

  /** The ids are decimals, and a column with blanks is often saved with 7.0 for 7. */
  private static @Nullable Object id(@Nullable Object cell) {
    Matcher whole = WHOLE.matcher(String.valueOf(cell));
    return whole.matches() ? whole.group(1) : cell;
  }

  /** Midnight is the day's start whatever offset it is written with, as for any date. */
  private static LocalDateTime time(@Nullable Object cell, String what, Dates dates) {
    try {
      Stamp stamp = dates.stamp(Cells.required(cell)).toTheSecond();
      return stamp.clock().toLocalTime().equals(LocalTime.MIDNIGHT)
          ? stamp.clock()
          : stamp.central();
    } catch (BadValue bad) {
      throw new BadValue(
          bad.kind(),
          what + (cell == null ? " " : " \"" + Cells.shown(cell) + "\" ") + bad.reason());
    }
  }
}
