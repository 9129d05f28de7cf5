package backcast.files.importing.layouts;

import backcast.files.text.Header;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reports that have nearly the columns of a published layout, and hold something else. */
public final class LookAlikes {
  public static final Pattern FORECAST =
      Pattern.compile("(publish|posted|issued|model|inuse|forecast(time|date|run)).*");
  private static final Pattern FORECAST_FILE = Pattern.compile(".*forecast(?!zone).*");
  private static final Pattern RENEWABLE_REGION =
      Pattern.compile("panhandle|coastal|systemwide|(center|north)west|(center|far|south)east");
  private static final Pattern RENEWABLE_REPORT = Pattern.compile("(stwpf|stppf|wgrpp|pvgrpp).*");
  public static final Pattern DISPATCH_RUN =
      Pattern.compile("(rtd|sced|[dhw]?ruc|sasm)(time.*|id)|indicative.*");
  private static final Pattern LMP = Pattern.compile("lmp(original|corrected)?");
  private static final Pattern GAS = Pattern.compile("price|.*naturalgas.*price.*");
  private static final Pattern AVERAGED = Pattern.compile("(weekly|monthly|annual).*gas.*");

  private LookAlikes() {}

  /**
   * What the sheet seems to hold, and why; null when nothing sets it apart.
   *
   * @param file empty when the user named the table
   */
  static @Nullable String of(Header header, String file) {
    if (header.like(RENEWABLE_REPORT) != null) {
      return "it is a wind or solar report";
    }
    if (SystemLoad.hasZones(header)) {
      return byZone(header, file);
    }
    if (header.has(SettlementPrices.POINT)) {
      return byPoint(header);
    }
    for (LayoutSource subject : LayoutSource.all()) {
      String held = subject.lookAlike(header);
      if (held != null) {
        return held;
      }
    }
    boolean averages =
        header.like(AVERAGED) != null
            || (header.has("month", "week", "week_of", "year") && !header.has("date", "day"));
    return averages && header.like(GAS) != null && header.names().size() <= 3
        ? "it holds weekly, monthly or yearly averages, and daily prices are needed"
        : null;
  }

  private static @Nullable String byZone(Header header, String file) {
    if (header.like(RENEWABLE_REGION) != null) {
      return "it is by wind or solar region, having the column " + header.like(RENEWABLE_REGION);
    }
    if (header.like(FORECAST) != null) {
      return "it is a forecast, not actual load, having the column " + header.like(FORECAST);
    }
    // ERCOT dates actual load by OperDay, and its forecasts by DeliveryDate.
    if (header.has("system_total")) {
      boolean actual =
          !header.has("delivery_date")
              && header.has(
                  "oper_day", "interval_start", "interval_start_utc", "interval_start_local");
      if (!actual) {
        return "it has the columns of ERCOT's load forecast, not of its actual load";
      }
      String own = Header.fold(file.substring(file.lastIndexOf('/') + 1));
      return FORECAST_FILE.matcher(own).matches()
          ? "its name says that it is a forecast; if it is actual load, give --table zone_load"
          : null;
    }
    return header.has("delivery_date") && !header.has(SystemLoad.TOTAL) && !header.has("oper_day")
        ? "it has a DeliveryDate and no total, like ERCOT's temperature forecast and unlike its load"
        : null;
  }

  private static @Nullable String byPoint(Header header) {
    boolean priced = header.has(SettlementPrices.PRICE);
    if (priced ? header.like(DISPATCH_RUN) != null : header.like(LMP) != null) {
      return "it holds LMPs or indicative prices, not the 15-minute prices that settle";
    }
    return priced
            && header.has("hour_ending", "delivery_hour")
            && !header.has(SettlementPrices.INTERVAL)
        ? "it holds hourly prices, as the day-ahead market's are, and real-time prices are needed"
        : null;
  }
}
