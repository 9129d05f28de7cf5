package backcast.files.importing.layouts;

import static backcast.files.text.Header.ABSENT;

import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Dates;
import backcast.files.text.Dialect;
import backcast.files.text.Header;
import backcast.files.text.Lookahead;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Real-time settlement point prices and their corrections: ERCOT's, and the gridstatus library's.
 *
 * @param start the position of the interval's start, when nothing else shows how long it lasts
 */
record SettlementPrices(
    Kept time,
    int point,
    int type,
    int market,
    int price,
    int start,
    boolean isCorrection,
    PricePoints wanted)
    implements Layout {
  static final String[] POINT = {"settlement_point_name", "settlement_point", "location"};
  static final String[] PRICE = {"spp_corrected", "settlement_point_price", "spp"};
  static final String[] INTERVAL = {
    "delivery_interval", "interval", "interval_start", "interval_start_local", "interval_start_utc"
  };
  private static final Pattern ZONAL = Pattern.compile("(HB|LZ)_(NORTH|SOUTH|WEST|HOUSTON)(_EW)?");
  private static final Pattern NOT_A_NODE = Pattern.compile("(HB|LZ|DC)_.*");
  private static final Pattern REAL_TIME =
      Pattern.compile("REAL.?TIME(?!.*(SCED|HOUR|(?<!1)5.?MIN)).*|RTM?|");
  private static final Pattern LENGTH = Pattern.compile("(delivery)?interval(end.*)?|market");
  private static final int ENOUGH_TO_TELL = 3;

  static @Nullable Layout match(Header header, PricePoints wanted) {
    if (!header.has(POINT) || !header.has(PRICE) || !header.has(INTERVAL)) {
      return null;
    }
    return new SettlementPrices(
        Kept.time(header),
        header.find(POINT),
        header.find("settlement_point_type", "location_type"),
        header.find("market"),
        header.find(PRICE),
        header.like(LENGTH) == null ? header.find(INTERVAL) : ABSENT,
        header.has("spp_corrected"),
        wanted);
  }

  @Override
  public String name() {
    return (isCorrection ? "corrections to " : "")
        + "real-time settlement point prices ("
        + wanted
        + ")";
  }

  @Override
  public Table table() {
    return InputTables.ENERGY_PRICES;
  }

  @Override
  public List<String> header() {
    return time.header("zone", "mcpe");
  }

  @Override
  public Reshaper start(Output out) {
    return new Reshaper() {
      private final Dates dates = new Dates(Dialect.US, Lookahead.NONE);
      private final Set<LocalDateTime> hours = new HashSet<>();
      private boolean hourly = start != ABSENT;

      @Override
      public void accept(@Nullable Object[] cells) {
        reshape(cells, out);
        try {
          if (hourly) {
            LocalDateTime clock =
                dates.stamp(Cells.required(Cells.at(cells, start))).toTheSecond().clock();
            hours.add(clock);
            hourly = clock.getMinute() == 0;
          }
        } catch (BadValue reportedByTheParser) {
          hourly = false;
        }
      }

      @Override
      public void end() {
        if (hourly && hours.size() >= ENOUGH_TO_TELL) {
          throw new BadValue(
              "not real-time",
              "every price starts on the hour, as day-ahead prices do: 15-minute prices are needed");
        }
      }
    };
  }

  private void reshape(@Nullable Object[] cells, Output out) {
    String name = upper(cells, point);
    Matcher zonal = ZONAL.matcher(name);
    PricePoints kind =
        zonal.matches()
            ? kind(zonal, upper(cells, type))
            : NOT_A_NODE.matcher(name).matches() ? null : PricePoints.NODES;
    if (name.isEmpty()) {
      out.row(time.row(cells, null, Cells.at(cells, price)));
    } else if (!REAL_TIME.matcher(upper(cells, market)).matches()) {
      out.skip("prices of a market other than the 15-minute real-time one", upper(cells, market));
    } else if (kind == null) {
      out.skip(
          "prices at hubs, load zones and DC ties other than NORTH, SOUTH, WEST and HOUSTON", name);
    } else if (kind != wanted) {
      out.skip("prices that --prices " + kind + " would take", name);
    } else if (Cells.at(cells, price) == null) {
      out.skip("blank values", time.first(cells));
    } else {
      out.row(
          time.row(
              cells,
              kind == PricePoints.NODES ? Cells.at(cells, point) : zonal.group(2),
              Cells.at(cells, price)));
    }
  }

  private static PricePoints kind(Matcher zonal, String type) {
    if (zonal.group(1).equals("HB")) {
      return PricePoints.HUBS;
    }
    boolean weighted = zonal.group(3) != null || type.equals("LZEW") || type.endsWith("WEIGHTED");
    return weighted ? PricePoints.WEIGHTED_LOAD_ZONES : PricePoints.LOAD_ZONES;
  }

  private static String upper(@Nullable Object[] cells, int position) {
    Object cell = Cells.at(cells, position);
    return cell == null ? "" : Cells.plain(cell).toUpperCase(Locale.ROOT);
  }
}
