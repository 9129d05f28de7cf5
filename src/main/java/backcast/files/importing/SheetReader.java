package backcast.files.importing;

import backcast.files.importing.layouts.ExtractSheet;
import backcast.files.importing.layouts.Join;
import backcast.files.importing.layouts.Layout;
import backcast.files.importing.layouts.Layouts;
import backcast.files.importing.layouts.SystemLoad;
import backcast.files.importing.unpack.Unpacker;
import backcast.files.text.ApiReplies;
import backcast.files.text.BadFile;
import backcast.files.text.BadValue;
import backcast.files.text.Bytes;
import backcast.files.text.Lookahead;
import backcast.files.text.RowParser;
import backcast.files.text.Rows;
import backcast.files.text.Sheet;
import backcast.files.text.XmlRows;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Recognises each sheet of one file, and adds its checked rows to the batch. */
final class SheetReader implements Unpacker.Visitor {
  private final Layouts layouts;
  private final @Nullable ZoneMap zoneMap;
  private final Batch batch;
  private final Reading reading;
  private final Problems problems;

  SheetReader(
      Layouts layouts, @Nullable ZoneMap zoneMap, Batch batch, Reading reading, Problems problems) {
    this.layouts = layouts;
    this.zoneMap = zoneMap;
    this.batch = batch;
    this.reading = reading;
    this.problems = problems;
  }

  @Override
  public ToIntFunction<List<String>> scorer(String name) {
    return header -> {
      try {
        return layouts.score(header, name);
      } catch (BadValue reportedWithTheSheet) {
        return Integer.MAX_VALUE;
      }
    };
  }

  @Override
  public void unreadable(String name, BadFile why) {
    problems.error(
        name,
        "unreadable file",
        why.reason() + (why.line() > 0 ? " (line " + why.line() + ")" : ""));
  }

  @Override
  public void other(String name, String what) {
    reading.unknown(name, what);
  }

  @Override
  public boolean xml(String name, Bytes content) throws IOException {
    Sheet sheet = XmlRows.sheet(content, ExtractSheet::isTable);
    if (sheet != null) {
      sheet(name, sheet);
    }
    return sheet != null;
  }

  @Override
  public void reply(String name, ApiReplies.Reply reply) {
    batch.replies().add(name, reply);
  }

  @Override
  public void sheet(String name, Sheet sheet) throws IOException {
    Layout layout;
    try {
      layout = layouts.recognise(sheet.header(), name);
    } catch (BadValue bad) {
      problems.error(name, bad.kind(), bad.reason());
      return;
    }
    if (layout == null) {
      reading.unknown(name, layouts.whyNot(sheet.header(), name));
    } else if (!(layout instanceof SystemLoad load) || checkZones(load, name)) {
      read(name, sheet, layout);
    }
  }

  private boolean checkZones(SystemLoad load, String name) {
    String table = load.table().name();
    String origin = TableRow.origin(name, 0);
    if (load.isUnconfirmed()) {
      problems.warn(
          table, "no total", "no total column confirms that the values are load" + origin);
    }
    if (zoneMap == null) {
      if (load.isByWeatherZone()) {
        problems.warn(
            table,
            "weather zones",
            "weather zones are not the market's congestion zones; --zone-map shares them out"
                + origin);
      }
      return true;
    }
    List<String> lacking = zoneMap.lacking(load.zones());
    if (!lacking.isEmpty()) {
      String zones = String.join(", ", lacking);
      problems.error(table, "zone not mapped", "the zone map has no row for " + zones + origin);
    }
    return lacking.isEmpty();
  }

  private void read(String name, Sheet sheet, Layout layout) throws IOException {
    String table = layout.table().name();
    RowParser parser =
        RowParser.of(
            layout.table(),
            layout.header(),
            name,
            Months.ALL,
            problems,
            sheet.dialect(),
            lookahead(sheet, layout));
    if (parser == null) {
      return;
    }
    RowParser trial = RowParser.trial(layout.table(), layout.header());
    sheet.checkTitles(reshaped(layout, cells -> trial.parse(cells, 0) != null));
    Shaped shaped = new Shaped(reading);
    Layout.Reshaper reshaper = layout.start(shaped);
    LoadEvidence evidence =
        layout instanceof SystemLoad load ? new LoadEvidence(load, parser) : null;
    Join join = layout.join();
    if (join != null) {
      batch.joins().add(join);
    }
    if (layout.isCorrection()) {
      batch.correctionsIn(name);
    }
    long count = 0;
    try (Rows rows = sheet.open()) {
      for (@Nullable Object[] cells = rows.next(); cells != null; cells = rows.next()) {
        try {
          shaped.rows.clear();
          sheet.checkFit(cells);
          reshaper.accept(cells);
          List<TableRow> parsed = parse(shaped.rows, rows.line(), parser);
          if (evidence != null) {
            evidence.add(cells, parsed);
          }
          count += add(parsed, layout);
        } catch (BadValue bad) {
          problems.error(table, bad.kind(), bad.reason() + TableRow.origin(name, rows.line()));
        }
      }
      reshaper.end();
      if (evidence != null) {
        evidence.check();
      }
    } catch (BadValue bad) {
      problems.error(table, bad.kind(), bad.reason() + TableRow.origin(name, 0));
      return;
    }
    sheet.warnOfEncoding(table, name, problems);
    reading.took(layout.name(), join == null ? table : "the join", count);
  }

  private static List<TableRow> parse(
      List<@Nullable Object[]> shaped, long line, RowParser parser) {
    List<TableRow> rows = new ArrayList<>();
    for (@Nullable Object[] cells : shaped) {
      TableRow row = parser.parse(cells, line);
      if (row != null) {
        rows.add(row);
      }
    }
    return rows;
  }

  private int add(List<TableRow> parsed, Layout layout) throws IOException {
    List<TableRow> rows = parsed;
    if (layout instanceof SystemLoad load) {
      rows = zoneMap == null ? rows : zoneMap.apply(rows, load.zones());
      rows.forEach(row -> batch.wholeSystemOn(row.day()));
    }
    for (TableRow row : rows) {
      batch.add(row);
    }
    return rows.size();
  }

  private static Lookahead lookahead(Sheet sheet, Layout layout) {
    return test -> Lookahead.over(sheet::open).anyRow(reshaped(layout, test));
  }

  /** Puts a test of the table's rows to the sheet's, apart from the main pass. */
  private static Predicate<@Nullable Object[]> reshaped(
      Layout layout, Predicate<@Nullable Object[]> test) {
    Shaped shaped = new Shaped(new Reading(""));
    Layout.Reshaper reshaper = layout.start(shaped);
    return cells -> {
      shaped.rows.clear();
      try {
        reshaper.accept(cells);
      } catch (BadValue reportedByTheMainPass) {
        return false;
      }
      return shaped.rows.stream().anyMatch(test);
    };
  }

  /** The rows that one row of the sheet became. */
  private static final class Shaped implements Layout.Output {
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private final Reading reading;

    Shaped(Reading reading) {
      this.reading = reading;
    }

    @Override
    public void row(@Nullable Object[] cells) {
      rows.add(cells);
    }

    @Override
    public void skip(String reason, String example) {
      reading.skip(reason, example);
    }
  }
}
