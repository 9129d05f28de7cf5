package backcast.files.importing;

import backcast.model.OperatingDay;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which days a table has and lacks, in the months that an import touched and between them. */
final class Coverage {
  private static final int RANGES_SHOWN = 12;

  /** A weekend with two holidays beside it. */
  private static final int DAYS_WITHOUT_TRADING = 4;

  private final Table table;
  private final TreeSet<LocalDate> days = new TreeSet<>();
  private final TreeSet<LocalDate> incomplete = new TreeSet<>();

  Coverage(Table table) {
    this.table = table;
  }

  /** Takes all that the table will hold for one day of a {@link Spool}. */
  void add(LocalDate day, Collection<TableRow> rows) {
    if (table.equals(InputTables.FUEL_PRICES)) {
      rows.forEach(row -> days.add(row.date("price_date")));
    } else if (table.isByDay() && !rows.isEmpty()) {
      days.add(day);
      if (isContinuous() && rows.size() < series(rows) * periods(new OperatingDay(day))) {
        incomplete.add(day);
      }
    }
  }

  /** Trades, awards and their prices have rows only when something happened. */
  private boolean isContinuous() {
    return table.isSeries()
        && !Set.of("trades", "rprs_prices", "csc_prices", "congestion_rights")
            .contains(table.name());
  }

  private long periods(OperatingDay day) {
    return table.isByInterval() ? day.intervals() : day.hours();
  }

  private static int series(Collection<TableRow> rows) {
    Set<List<@Nullable Object>> series = new HashSet<>();
    for (TableRow row : rows) {
      List<@Nullable Object> key = row.key();
      series.add(key.subList(2, key.size()));
    }
    return series.size();
  }

  /**
   * The report's lines.
   *
   * @param untouched months that the table has, but that were not read
   */
  List<String> lines(Set<YearMonth> untouched) {
    List<String> lines = new ArrayList<>();
    if (days.isEmpty()) {
      return lines;
    }
    lines.add(
        "  covers   "
            + Reading.count(days.size(), "day")
            + ", "
            + range(days.first(), days.last()));
    TreeSet<LocalDate> missing = new TreeSet<>();
    if (table.isByDay()) {
      LocalDate end = YearMonth.from(days.last()).plusMonths(1).atDay(1);
      days.first()
          .withDayOfMonth(1)
          .datesUntil(end)
          .filter(day -> !days.contains(day) && !untouched.contains(YearMonth.from(day)))
          .forEach(missing::add);
    } else {
      LocalDate previous = days.first();
      for (LocalDate day : days) {
        if (ChronoUnit.DAYS.between(previous, day) > DAYS_WITHOUT_TRADING + 1) {
          previous.plusDays(1).datesUntil(day).forEach(missing::add);
        }
        previous = day;
      }
    }
    String none = table.isByDay() ? "no days" : "no run of more than four days";
    lines.add("  missing  " + (missing.isEmpty() ? none : ranges(missing)));
    if (!incomplete.isEmpty()) {
      lines.add("  partial  " + ranges(incomplete));
    }
    return lines;
  }

  private static String ranges(SortedSet<LocalDate> days) {
    List<String> ranges = new ArrayList<>();
    LocalDate start = days.first();
    for (LocalDate day : days) {
      start = days.contains(day.minusDays(1)) ? start : day;
      if (!days.contains(day.plusDays(1))) {
        ranges.add(range(start, day));
      }
    }
    int hidden = ranges.size() - RANGES_SHOWN;
    return Reading.count(days.size(), "day")
        + ": "
        + String.join(", ", ranges.subList(0, Math.min(RANGES_SHOWN, ranges.size())))
        + (hidden > 0 ? " and " + Reading.count(hidden, "more gap") : "");
  }

  private static String range(LocalDate first, LocalDate last) {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }
}
