package backcast.subjects.ruc;

import static backcast.model.tables.Column.key;
import static backcast.model.tables.Column.number;
import static backcast.model.tables.Column.text;

import backcast.files.importing.layouts.Join;
import backcast.files.importing.layouts.Layout;
import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Dates;
import backcast.files.text.Dialect;
import backcast.files.text.Header;
import backcast.files.text.Lookahead;
import backcast.files.text.Stamp;
import backcast.model.OperatingDay;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of ERCOT's 60-day files by resource and hour, as rows of a working table.
 *
 * @param columns where the file has each of the table's columns after the day and hour
 */
record Disclosure(String name, Table table, int day, int time, int flag, List<Integer> columns)
    implements Layout {
  static final List<String> OFFER = List.of("cold", "intermediate", "hot", "minimum_energy");

  static final Table PLANS =
      new Table(
          "operating plans",
          "",
          Column.DAY,
          Column.HOUR,
          key("resource"),
          text("qse"),
          text("status").orEmpty(),
          number("hsl_mw").orEmpty(),
          number("lsl_mw").orEmpty());
  static final Table DAY_AHEAD =
      withOffer("day-ahead resource data", text("type").orEmpty(), text("node").orEmpty());
  static final Table DISPATCH =
      withOffer(
          "SCED resource data",
          text("status").orEmpty(),
          Column.of("second", Column.Type.COUNT).asKey());

  private static final Pattern SECOND_HOUR = Pattern.compile("0?2(:00(:00)?)?");

  private static Table withOffer(String name, Column... own) {
    return new Table(
        name,
        "",
        Stream.of(
                Stream.of(Column.DAY, Column.HOUR, key("resource")),
                OFFER.stream().map(item -> number(item).orEmpty()),
                Stream.of(own))
            .flatMap(Function.identity())
            .toArray(Column[]::new));
  }

  static List<Function<Header, @Nullable Layout>> layouts() {
    return List.of(
        header ->
            match(
                header,
                "operating plans from the 60-day disclosure",
                PLANS,
                "hour_ending",
                "resource_name",
                "qse_name",
                "status",
                "high_sustained_limit",
                "low_sustained_limit"),
        header ->
            match(
                header,
                "day-ahead offers from the 60-day disclosure",
                DAY_AHEAD,
                "hour_ending",
                "resource_name",
                "start_up_cold",
                "start_up_inter",
                "start_up_hot",
                "min_gen_cost",
                "resource_type",
                "settlement_point_name"),
        header ->
            match(
                header,
                "real-time offers from the 60-day disclosure",
                DISPATCH,
                "sced_time_stamp",
                "resource_name",
                "start_up_cold_offer",
                "start_up_inter_offer",
                "start_up_hot_offer",
                "min_gen_cost",
                "telemetered_resource_status"));
  }

  private static @Nullable Layout match(
      Header header, String name, Table table, String time, String... headings) {
    if (!header.has(time)
        || !Stream.of(headings).allMatch(header::has)
        || !(table.equals(DISPATCH) || header.has("delivery_date"))) {
      return null;
    }
    return new Disclosure(
        name,
        table,
        header.find("delivery_date"),
        header.find(time),
        header.find("repeated_hour_flag", "dst_flag"),
        Stream.of(headings).map(header::find).toList());
  }

  static @Nullable String lookAlike(Header header) {
    return header.has("high_sustained_limit")
            && header.has("update_time", "submit_time", "cancel_flag")
        ? "it holds every update of the operating plans, and the Adjustment Period's snapshot is needed"
        : null;
  }

  @Override
  public Join join() {
    return new DisclosureJoin();
  }

  @Override
  public List<String> header() {
    List<String> names = new ArrayList<>(table.columnNames());
    if (!table.equals(DISPATCH)) {
      names.set(1, "hour_ending");
      names.addAll(flag == Header.ABSENT ? List.of() : List.of("repeated_hour_flag"));
    }
    return names;
  }

  @Override
  public Reshaper start(Output out) {
    Dates dates = new Dates(Dialect.US, Lookahead.NONE);
    Map<List<Object>, List<Object>> placed = new HashMap<>();
    Set<List<Object>> secondHours = new HashSet<>();
    return cells -> {
      List<@Nullable Object> row = new ArrayList<>();
      if (table.equals(DISPATCH)) {
        List<Object> when =
            placed.computeIfAbsent(
                List.of(
                    required(cells, time), Objects.requireNonNullElse(Cells.at(cells, flag), "N")),
                key -> place(key, dates));
        row.addAll(when.subList(0, 2));
        columns.forEach(column -> row.add(Cells.at(cells, column)));
        row.add(when.get(2));
      } else {
        row.add(Cells.at(cells, day));
        row.add(isRepeated(cells, dates, secondHours) ? "02:00*" : Cells.at(cells, time));
        columns.forEach(column -> row.add(Cells.at(cells, column)));
        if (flag != Header.ABSENT) {
          row.add(Cells.at(cells, flag));
        }
      }
      out.row(row.toArray());
    };
  }

  /** With no flag, a resource's second 02:00 on the day the clocks go back is the repeated hour. */
  private boolean isRepeated(@Nullable Object[] cells, Dates dates, Set<List<Object>> seen) {
    if (flag != Header.ABSENT
        || !SECOND_HOUR.matcher(Cells.plain(required(cells, time))).matches()) {
      return false;
    }
    try {
      LocalDate date = Dates.inRange(dates.date(required(cells, day)));
      return new OperatingDay(date).hours() > 24
          && !seen.add(List.of(date, required(cells, columns.get(0))));
    } catch (BadValue reportedByTheParser) {
      return false;
    }
  }

  private static Object required(@Nullable Object[] cells, int column) {
    Object cell = Cells.at(cells, column);
    if (cell == null) {
      throw new BadValue("empty value", "the row's time or resource is empty");
    }
    return cell;
  }

  /** The day, elapsed hour and elapsed second of a SCED run's stamp and flag. */
  private static List<Object> place(List<Object> stampAndFlag, Dates dates) {
    try {
      Stamp stamp = dates.stamp(stampAndFlag.get(0));
      ZonedDateTime moment =
          stamp.offset() == null
              ? stamp.clock().atZone(OperatingDay.CENTRAL)
              : stamp.clock().atOffset(stamp.offset()).atZoneSameInstant(OperatingDay.CENTRAL);
      if (stamp.starred() || Cells.flag(stampAndFlag.get(1))) {
        moment = moment.withLaterOffsetAtOverlap();
      }
      OperatingDay day = new OperatingDay(Dates.inRange(moment.toLocalDate()));
      Duration elapsed = Duration.between(day.start(), moment.toInstant());
      return List.of(day.date(), (int) elapsed.toHours() + 1, (int) elapsed.toSeconds());
    } catch (BadValue bad) {
      throw new BadValue(
          bad.kind(),
          "SCED Time Stamp \""
              + Cells.shown(stampAndFlag.get(0))
              + "\" or its flag "
              + bad.reason());
    }
  }
}
