package backcast.files.importing.layouts;

import static backcast.files.text.Header.ABSENT;

import backcast.files.text.Cells;
import backcast.files.text.Header;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Real-time settlement point prices: ERCOT's CSV and workbook, and the gridstatus library's. */
record SettlementPrices(Kept time, int point, int type, int market, int price, PricePoints wanted)
    implements Layout {
  private static final String[] POINT = {"settlement_point_name", "settlement_point", "location"};
  private static final String[] PRICE = {"settlement_point_price", "spp"};
  private static final Pattern ZONAL = Pattern.compile("(HB|LZ)_(NORTH|SOUTH|WEST|HOUSTON)(_EW)?");

  static @Nullable Layout match(Header header, PricePoints wanted) {
    // Day-ahead prices have the same columns, but no interval.
    if (!header.has(POINT)
        || !header.has(PRICE)
        || !header.has("delivery_interval", "interval", "interval_start", "interval_start_utc")) {
      return null;
    }
    return new SettlementPrices(
        Kept.time(header),
        header.find(POINT),
        header.find("settlement_point_type", "location_type"),
        header.find("market"),
        header.find(PRICE),
        wanted);
  }

  @Override
  public String name() {
    return "real-time settlement point prices (" + wanted + ")";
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
    return cells -> {
      String name = upper(cells, point);
      Matcher zonal = ZONAL.matcher(name);
      if (name.isEmpty()) {
        out.row(time.row(cells, null, Cells.at(cells, price)));
      } else if (market != ABSENT && !upper(cells, market).matches("REAL.?TIME.*|RTM?|")) {
        out.skip("prices of another market", upper(cells, market));
      } else if (!zonal.matches()) {
        out.skip("prices at points that stand for none of the four zones", name);
      } else if (kind(zonal, upper(cells, type)) != wanted) {
        out.skip("prices that --prices " + kind(zonal, upper(cells, type)) + " would take", name);
      } else if (Cells.at(cells, price) == null) {
        out.skip("blank values", time.first(cells));
      } else {
        out.row(time.row(cells, zonal.group(2), Cells.at(cells, price)));
      }
    };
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
