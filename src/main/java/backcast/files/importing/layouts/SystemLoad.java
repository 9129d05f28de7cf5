package backcast.files.importing.layouts;

import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Dates;
import backcast.files.text.Dialect;
import backcast.files.text.Header;
import backcast.files.text.Lookahead;
import backcast.files.text.TimeColumns;
import backcast.model.OperatingDay;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** ERCOT's hourly load, with a column for each forecast zone or weather zone. */
public final class SystemLoad implements Layout {
  /** Each zone's name here, then the other spellings that ERCOT has used. */
  private static final List<List<String>> ZONES =
      List.of(
          List.of("NORTH"),
          List.of("SOUTH"),
          List.of("WEST"),
          List.of("HOUSTON"),
          List.of("NORTHEAST"),
          List.of("COAST"),
          List.of("EAST"),
          List.of("FAR_WEST", "FWEST"),
          List.of("NORTH_C", "NCENT", "NORTH_CENTRAL"),
          List.of("SOUTH_C", "SCENT", "SOUTH_CENTRAL"),
          List.of("SOUTHERN"));

  private static final Set<String> WEATHER_ONLY =
      Set.of("COAST", "EAST", "FAR_WEST", "NORTH_C", "SOUTH_C", "SOUTHERN");
  private static final Set<String> FORECAST_ZONES = Set.of("NORTH", "SOUTH", "WEST", "HOUSTON");
  private static final int WEATHER_ZONES = 8;
  static final String[] TOTAL = {"total", "ercot", "ercot_total", "system_total"};
  private static final String[] HOUR_END = {"hour_ending", "hour_end"};

  private final Header header;
  private final Kept time;
  private final Map<String, Integer> zones;
  private final int total;

  /** The column of hour-ending stamps, when nothing beside it flags the repeated hour. */
  private final int unflagged;

  private SystemLoad(Header header, Map<String, Integer> zones) {
    this.header = header;
    this.zones = zones;
    time = Kept.time(header);
    total = new Header(header.names()).find(TOTAL);
    unflagged = time.positions().size() == 1 ? header.find(HOUR_END) : Header.ABSENT;
  }

  static @Nullable Layout match(Header header) {
    Map<String, Integer> zones = new LinkedHashMap<>();
    for (List<String> spellings : ZONES) {
      int position = header.find(spellings.toArray(String[]::new));
      if (position != Header.ABSENT) {
        zones.put(spellings.get(0), position);
      }
    }
    boolean weather = zones.keySet().stream().anyMatch(WEATHER_ONLY::contains);
    if (weather && zones.containsKey("SOUTH") && !zones.containsKey("SOUTHERN")) {
      zones.put("SOUTHERN", zones.remove("SOUTH"));
    }
    // Prices also come with a column for each zone.
    boolean load = header.has(TOTAL) || header.has("oper_day") || weather;
    return !zones.isEmpty() && load && !Kept.time(header).positions().isEmpty()
        ? new SystemLoad(header, zones)
        : null;
  }

  static boolean hasZones(Header header) {
    return ZONES.stream().flatMap(List::stream).anyMatch(header::has);
  }

  /** The name here of a published zone, however it is spelled. */
  public static String zone(String spelled) {
    return ZONES.stream()
        .filter(spellings -> new Header(spellings).has(spelled))
        .findFirst()
        .map(spellings -> spellings.get(0))
        .orElse(spelled);
  }

  /** The zones that the sheet has columns for. */
  public Set<String> zones() {
    return zones.keySet();
  }

  /** Whether the zones make up all of ERCOT. */
  public boolean hasEveryZone() {
    return isByWeatherZone() ? zones.size() >= WEATHER_ZONES : zones().containsAll(FORECAST_ZONES);
  }

  /** Whether only the zones' names, which other reports share, say that it is load. */
  public boolean isUnconfirmed() {
    return total == Header.ABSENT && !header.has("oper_day");
  }

  /** The system total in a row of the sheet, if it gives one. */
  public @Nullable Object total(@Nullable Object[] cells) {
    return Cells.at(cells, total);
  }

  public boolean isByWeatherZone() {
    return zones.keySet().stream().anyMatch(WEATHER_ONLY::contains);
  }

  @Override
  public String name() {
    return "ERCOT load by " + (isByWeatherZone() ? "weather" : "forecast") + " zone";
  }

  @Override
  public Table table() {
    return InputTables.ZONE_LOAD;
  }

  @Override
  public List<String> header() {
    return unflagged == Header.ABSENT
        ? time.header("zone", "mw")
        : time.header("zone", "mw", "repeated_hour_flag");
  }

  @Override
  public Reshaper start(Output out) {
    List<Integer> others =
        header.unused().stream().filter(i -> !TimeColumns.isTime(header.name(i))).toList();
    RepeatedHour repeats = new RepeatedHour();
    return cells -> {
      boolean repeated = repeats.is(Cells.at(cells, unflagged));
      zones.forEach(
          (zone, position) -> {
            Object mw = Cells.at(cells, position);
            if (mw == null) {
              out.skip("blank values", time.first(cells));
            } else {
              out.row(time.row(cells, zone, mw, repeated));
            }
          });
      for (int other : others) {
        boolean total = new Header(List.of(header.name(other))).has(TOTAL);
        out.skip(total ? "totals" : "values in columns that name no zone", header.name(other));
      }
    };
  }

  /** The workbooks give 01:00, 02:00 and 02:00 again, with only their order to tell them apart. */
  private static final class RepeatedHour {
    private final Dates dates = new Dates(Dialect.US, Lookahead.NONE);
    private @Nullable LocalDateTime last;
    private @Nullable LocalDateTime beforeLast;

    boolean is(@Nullable Object cell) {
      LocalDateTime clock = clock(cell);
      boolean repeated =
          clock != null
              && clock.getHour() == 2
              && clock.equals(last)
              && !clock.plusHours(1).equals(beforeLast)
              && new OperatingDay(clock.toLocalDate()).hours() > 24;
      beforeLast = last;
      last = clock;
      return repeated;
    }

    private @Nullable LocalDateTime clock(@Nullable Object cell) {
      try {
        return cell == null ? null : dates.stamp(cell).toTheSecond().clock();
      } catch (BadValue reportedByTheParser) {
        return null;
      }
    }
  }
}
