package backcast.files.importing.layouts;

import static backcast.files.importing.layouts.ExtractSheet.CUTS;
import static backcast.files.importing.layouts.ExtractSheet.MOST;

import backcast.files.text.RowParser;
import backcast.model.Months;
import backcast.model.OperatingDay;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs an extract's interval rows with their headers, and takes each series' latest channel. */
public record ExtractJoin(Determinants determinants) implements Join {
  private static final int FIRST_VALUE = CUTS.indexOf("INT001");
  private static final int HOUR_SECONDS = 3600;
  private static final int INTERVAL_SECONDS = 900;

  /** One series on one day, in one channel. */
  private record SavedCut(ExtractHeaders.MappedHeader mapped, TableRow row) {
    static final Comparator<SavedCut> LATEST_LAST =
        Comparator.comparing((SavedCut cut) -> cut.mapped.header().whole("channel"))
            .thenComparing(cut -> Objects.requireNonNullElse(cut.row.textOrNull("saved"), ""));

    List<@Nullable Object> series() {
      List<@Nullable Object> series =
          new ArrayList<>(List.of(mapped.determinant(), mapped.names()));
      Stream.of("family", "recorder", "qse", "point", "resource", "ruc")
          .forEach(column -> series.add(mapped.header().textOrNull(column)));
      return series;
    }

    List<@Nullable Object> values() {
      return row.values().subList(FIRST_VALUE, FIRST_VALUE + MOST);
    }

    /** The nodal files have it in the interval row, and the zonal in the header. */
    int whole(String column, int otherwise) {
      return row.has(column)
          ? row.whole(column)
          : mapped.header().has(column) ? mapped.header().whole(column) : otherwise;
    }

    String name() {
      return mapped.header().text("recorder") + " on " + row.day();
    }
  }

  @Override
  public String name() {
    return "the settlement extract";
  }

  @Override
  public void run(Workbench bench) throws IOException {
    ExtractHeaders headers = new ExtractHeaders(determinants, bench);
    if (bench.days(CUTS).isEmpty() && !headers.isEmpty()) {
      bench
          .problems()
          .error(
              CUTS.name(),
              "no intervals",
              "there are headers and no interval rows; import the header and interval files together");
    }
    for (LocalDate day : bench.days(CUTS)) {
      Map<List<@Nullable Object>, TableRow> sums = new LinkedHashMap<>();
      for (SavedCut cut : latest(bench.rows(CUTS, day), headers, bench)) {
        for (TableRow row : rows(cut, bench)) {
          if (cut.mapped.determinant().factor() == null) {
            bench.add(row);
          } else {
            int value = row.table().indexOf(cut.mapped.determinant().value());
            sums.merge(
                Arrays.asList(row.table(), value, row.key()),
                row,
                (a, b) -> sum(a, b, cut.mapped.determinant().value()));
          }
        }
      }
      for (TableRow row : sums.values()) {
        bench.add(row);
      }
    }
    if (!headers.unmapped().isEmpty()) {
      bench.note("unmapped " + String.join(", ", headers.unmapped()) + " (see --determinants)");
    }
  }

  private static Collection<SavedCut> latest(
      List<TableRow> rows, ExtractHeaders headers, Workbench bench) {
    Map<List<@Nullable Object>, List<SavedCut>> bySeries = new LinkedHashMap<>();
    for (TableRow row : rows) {
      ExtractHeaders.MappedHeader mapped = headers.of(row);
      if (mapped != null) {
        SavedCut cut = new SavedCut(mapped, row);
        bySeries.computeIfAbsent(cut.series(), absent -> new ArrayList<>()).add(cut);
      }
    }
    List<SavedCut> latest = new ArrayList<>();
    for (List<SavedCut> versions : bySeries.values()) {
      SavedCut last = Collections.max(versions, SavedCut.LATEST_LAST);
      latest.add(last);
      for (SavedCut other : versions) {
        if (SavedCut.LATEST_LAST.compare(other, last) < 0) {
          bench.skip("days of a series that a later one replaces", other.name());
        } else if (!other.values().equals(last.values())) {
          bench
              .problems()
              .error(
                  CUTS.name(),
                  "two values",
                  last.name()
                      + " has two sets of values in its latest channel"
                      + last.row.origin()
                      + other.row.origin());
        }
      }
    }
    return latest;
  }

  private static List<TableRow> rows(SavedCut cut, Workbench bench) {
    Determinant determinant = cut.mapped.determinant();
    Table table = determinant.table();
    int hours = new OperatingDay(cut.row.day()).hours();
    int seconds = cut.whole("seconds", 0);
    String misfit = misfit(cut, seconds, hours);
    if (misfit != null) {
      bench
          .problems()
          .error(table.name(), "cut does not fit", cut.name() + " " + misfit + cut.row.origin());
      return List.of();
    }
    List<String> header = new ArrayList<>(table.columnNames().subList(0, 2));
    header.add(determinant.value());
    header.addAll(cut.mapped.names().keySet());
    RowParser parser = RowParser.of(table, header, cut.row.file(), Months.ALL, bench.problems());
    int each = table.isByInterval() ? INTERVAL_SECONDS : HOUR_SECONDS;
    List<TableRow> rows = new ArrayList<>();
    for (int slot = 0; parser != null && slot < hours * HOUR_SECONDS / each; slot++) {
      if (cut.values().get(slot * each / seconds) instanceof BigDecimal value) {
        List<Object> cells =
            new ArrayList<>(
                List.of(
                    cut.row.day(),
                    slot + 1,
                    value.multiply(
                        Objects.requireNonNullElse(determinant.factor(), BigDecimal.ONE))));
        cells.addAll(cut.mapped.names().values());
        Optional.ofNullable(parser.parse(cells.toArray(), cut.row.line())).ifPresent(rows::add);
      } else {
        bench.skip("blank values", cut.name());
      }
    }
    return rows;
  }

  /**
   * Why the cut cannot fill its table, or null. An hour's MW or price holds in each of its
   * intervals.
   */
  private static @Nullable String misfit(SavedCut cut, int seconds, int hours) {
    Determinant determinant = cut.mapped.determinant();
    boolean byInterval = determinant.table().isByInterval();
    boolean accrues = determinant.value().matches(".*mwh|amount");
    if (seconds == HOUR_SECONDS
        ? byInterval && accrues
        : seconds != INTERVAL_SECONDS || !byInterval) {
      return seconds == 0
          ? "does not say how long its intervals are"
          : "has intervals of "
              + seconds
              + " seconds, where "
              + (byInterval ? INTERVAL_SECONDS : HOUR_SECONDS)
              + " are needed";
    }
    int count = hours * HOUR_SECONDS / seconds;
    if (!cut.row.text("starts").equals("00:00")) {
      return "starts at " + cut.row.text("starts") + ", not at midnight";
    }
    if (cut.whole("intervals", count) != count) {
      return "counts " + cut.whole("intervals", count) + " intervals, and the day has " + count;
    }
    boolean overruns =
        cut.values().stream()
            .skip(count)
            .anyMatch(value -> value instanceof BigDecimal number && number.signum() != 0);
    return overruns ? "has values after the day's " + count + " intervals" : null;
  }

  private static TableRow sum(TableRow first, TableRow second, String column) {
    @Nullable Object[] values = first.values().toArray();
    values[first.table().indexOf(column)] = first.decimal(column).add(second.decimal(column));
    return new TableRow(first.table(), values, first.file(), first.line());
  }
}
