package backcast.files.text;

import backcast.model.Micros;
import backcast.model.Months;
import backcast.model.Names;
import backcast.model.Problems;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one source into checked rows of one table. Not for two threads at once. */
public final class RowParser {
  private final Table table;
  private final Column[] columns;
  private final ColumnMatch match;
  private final String file;
  private final Problems problems;
  private final LocalDate dayBefore;
  private final LocalDate lastDay;
  private final boolean hasRange;
  private final Cursor row;
  private final Dates dates;
  private final Numbers numbers;
  private final @Nullable RowTime time;
  private final List<Failure> failures = new ArrayList<>();
  private final Map<List<@Nullable Object>, Integer> springNames = new HashMap<>();
  private final Set<String> warnedOfNull = new HashSet<>();

  private record Failure(String kind, String cause) {}

  private RowParser(
      ColumnMatch match,
      String file,
      Months months,
      Problems problems,
      Dialect dialect,
      Lookahead lookahead) {
    this.table = match.table();
    this.columns = table.columns().toArray(Column[]::new);
    this.match = match;
    this.file = file;
    this.problems = problems;
    dayBefore = months.firstDay().minusDays(1);
    lastDay = months.lastDay();
    hasRange = table.has("last_hour") || table.has("valid_to");
    row = new Cursor(match.header());
    dates =
        new Dates(
            dialect,
            lookahead,
            Stream.concat(
                    match.timePositions().stream(), match.positions(Column.Type.DATE).stream())
                .toList());
    numbers =
        new Numbers(
            dialect, lookahead, match.positions(Column.Type.NUMBER), warning("decimal mark"));
    TimeColumns clock = match.time();
    time =
        clock == null
            ? null
            : new RowTime(
                table, match.header(), clock, row, dates, lookahead, warning("clock change"));
  }

  /**
   * Matches a source's column names to the table: in any case, spacing and order, with extra
   * columns ignored and time in any of its forms. Returns null after recording why the header will
   * not do.
   */
  public static @Nullable RowParser of(
      Table table, List<String> header, String file, Months months, Problems problems) {
    return of(table, header, file, months, problems, Dialect.US, Lookahead.NONE);
  }

  /** The same, for a source that can be read again to settle what one row leaves in doubt. */
  public static @Nullable RowParser of(
      Table table,
      List<String> header,
      String file,
      Months months,
      Problems problems,
      Dialect dialect,
      Lookahead lookahead) {
    ColumnMatch match = new ColumnMatch(table, header);
    return match.report(file, problems)
        ? new RowParser(match, file, months, problems, dialect, lookahead)
        : null;
  }

  /** For a header that {@link #of} took: tells rows from other things, and reports to nobody. */
  public static RowParser trial(Table table, List<String> header) {
    return new RowParser(
        new ColumnMatch(table, header), "", Months.ALL, new Problems(), Dialect.US, Lookahead.NONE);
  }

  /**
   * Returns the checked row, or null after recording its problems. A row outside the months and the
   * day before them is skipped unchecked.
   *
   * @param cells each null, text, a number, a Boolean, a LocalDate, a LocalDateTime or an Instant
   * @param line 0 when the source has no lines
   */
  public @Nullable TableRow parse(@Nullable Object[] cells, long line) {
    row.moveTo(cells, line);
    failures.clear();
    @Nullable Object[] values = new Object[columns.length];
    for (int i = 0; i < columns.length; i++) {
      try {
        values[i] = value(i, values);
      } catch (BadValue bad) {
        failures.add(new Failure(bad.kind(), row.describe(bad)));
      }
      if (i == 0 && time != null && values[0] instanceof LocalDate day) {
        if (day.isBefore(dayBefore) || day.isAfter(lastDay)) {
          return null;
        }
      }
    }
    if (hasRange && failures.isEmpty()) {
      checkOrder(values, "first_hour", "last_hour");
      checkOrder(values, "valid_from", "valid_to");
    }
    TableRow parsed = new TableRow(table, values, file, line);
    if (time != null && failures.isEmpty() && match.isPeriod(1)) {
      checkOneName(parsed, time.springName(parsed.value(1) instanceof Integer period ? period : 0));
    }
    if (failures.isEmpty()) {
      return parsed;
    }
    // Of the day before, only a start-up's ramp is read.
    boolean ramp = table.is(Table.Trait.EVENING_BEFORE);
    if (time == null || ramp || !dayBefore.equals(values[0])) {
      String key = parsed.keyText().isEmpty() ? "" : ", for " + parsed.keyText();
      for (Failure failure : failures) {
        problems.error(table.name(), failure.kind, failure.cause + key + parsed.origin());
      }
    }
    return null;
  }

  private void checkOneName(TableRow parsed, int springName) {
    if (springName != 0
        && springNames.computeIfAbsent(parsed.key(), key -> springName) != springName) {
      failures.add(
          new Failure(
              "hour the day does not have",
              parsed.day()
                  + " has 23 hours, as the clocks go forward, so hours ending 02:00 and 03:00 are"
                  + " one hour: remove the row that only fills the gap"));
    }
  }

  /** Where the source keeps a column that is not the row's time. */
  public int position(int column) {
    return match.position(column);
  }

  /** The cells that {@link #place} reads. */
  public List<Integer> timePositions() {
    return match.timePositions();
  }

  /** The day and slot that {@link #parse} would give a row of a series. It records no error. */
  public Place place(@Nullable Object[] cells) {
    RowTime clock = Objects.requireNonNull(time);
    row.moveTo(cells, 0);
    try {
      LocalDate day = clock.day();
      int epochDay = Math.toIntExact(day.toEpochDay());
      if (day.isBefore(dayBefore) || day.isAfter(lastDay)) {
        return new Place(epochDay, 0);
      }
      int slot = clock.period();
      // Whether such a row is sound depends on the rows before it.
      return clock.springName(slot) == 0 ? new Place(epochDay, slot) : Place.UNSURE;
    } catch (BadValue reportedByParse) {
      return Place.UNSURE;
    }
  }

  /** A cell that is no column of the table, read like the file's other numbers. */
  public long micros(Object cell) {
    return numbers.micros(cell);
  }

  private @Nullable Object value(int index, @Nullable Object[] values) {
    Column column = columns[index];
    if (time != null) {
      if (index == 0) {
        return time.day();
      }
      boolean period = column.type() == Column.Type.HOUR || column.type() == Column.Type.INTERVAL;
      if (period && values[0] == null) {
        return null;
      }
      if (period && match.isPeriod(index)) {
        return time.period();
      }
    }
    Object cell = row.optional(match.position(index));
    if (cell == null) {
      if (column.optional()) {
        return null;
      }
      throw BadValue.empty();
    }
    if (column.optional() && Cells.isNullWord(cell)) {
      // Only among names could it be a value.
      boolean name = column.type() == Column.Type.TEXT && column.choices().isEmpty();
      if (warnedOfNull.add(column.name() + cell)) {
        String reading = name ? "a name; leave the cell empty if it means none" : "empty";
        problems.warn(
            table.name(),
            "word for empty",
            column.name()
                + " \""
                + cell
                + "\" is read as "
                + reading
                + TableRow.origin(file, row.line()));
      }
      if (!name) {
        return null;
      }
    }
    return switch (column.type()) {
      case DATE ->
          column.name().startsWith("valid_") ? dates.date(cell) : Dates.inRange(dates.date(cell));
      case INTERVAL -> time == null ? count(column, cell) : time.interval(Cells.whole(cell));
      case HOUR -> hour(index, cell);
      case COUNT -> count(column, cell);
      case TEXT -> text(column, cell);
      case NUMBER, MONEY -> Micros.decimal(signed(column, numbers.micros(cell)));
      case FLAG -> Cells.flag(cell);
    };
  }

  private int hour(int index, Object cell) {
    if (time == null) {
      return count(columns[index], cell);
    }
    return match.isHourEnding(index) ? time.hourEnding(cell) : time.elapsedHour(cell);
  }

  private static int count(Column column, Object cell) {
    int count = Cells.whole(cell);
    if (count < 0) {
      throw new BadValue("negative value", "must not be negative");
    }
    return (int) signed(column, count);
  }

  private static long signed(Column column, long value) {
    if (column.sign().allows(value)) {
      return value;
    }
    throw column.sign() == Column.Sign.POSITIVE
        ? new BadValue("value not above zero", "must be above zero")
        : new BadValue("negative value", "must not be negative");
  }

  /** The name that {@link #parse} would read, or null where it would record an error. */
  public static @Nullable String name(Column column, @Nullable Object cell) {
    try {
      return text(column, Cells.required(Cells.at(new Object[] {cell}, 0)));
    } catch (BadValue reportedByParse) {
      return null;
    }
  }

  private static String text(Column column, Object cell) {
    String text = Cells.name(cell);
    if (column.choices().isEmpty()) {
      // The rules give these two names a meaning, which "da" or "Ercot" would silently lose.
      String reserved =
          switch (column.name()) {
            case "market" -> Names.DAY_AHEAD;
            case "buyer", "seller" -> Names.ERCOT;
            default -> text;
          };
      return reserved.equalsIgnoreCase(text) ? reserved : text;
    }
    if (column.choices().contains(text)) {
      return text;
    }
    String spelled = text.replace(' ', '_').replace('-', '_');
    return column.choices().stream()
        .filter(spelled::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadValue(
                    "unknown choice", "is not one of " + String.join(", ", column.choices())));
  }

  private void checkOrder(@Nullable Object[] values, String first, String last) {
    if (!table.has(first) || !table.has(last)) {
      return;
    }
    Object from = values[table.indexOf(first)];
    Object to = values[table.indexOf(last)];
    if ((from instanceof Integer a && to instanceof Integer b && a > b)
        || (from instanceof LocalDate c && to instanceof LocalDate d && c.isAfter(d))) {
      failures.add(
          new Failure("range backwards", last + " " + to + " is before " + first + " " + from));
    }
  }

  private Consumer<String> warning(String kind) {
    return message -> problems.warn(table.name(), kind, message + TableRow.origin(file, 0));
  }
}
