package backcast.files.text;

import static backcast.files.text.Header.ABSENT;

import backcast.model.tables.Table;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a header keeps a row's day and its hour or interval. Positions that the form does not use
 * are {@link Header#ABSENT}.
 *
 * @param time the column that the form is named for
 * @param quarter the interval within the hour, when an interval table is given by hour
 */
public record TimeColumns(Form form, int day, int time, int quarter, int flag) {
  /** How the time is written. */
  public enum Form {
    /** The table has no hour or interval in its key. */
    DAY_ALONE,
    /** The table's own settlement_interval or operating_hour. */
    ELAPSED,
    /** An operating_hour, and an interval within it. */
    ELAPSED_HOUR,
    /** A column called just "hour", which might be either of its neighbours here. */
    UNSAID_HOUR,
    /** An hour ending, or the timestamp at which the hour ends. */
    HOUR_ENDING,
    /** The timestamp, or time of day, at which the interval or hour starts. */
    START,
    /** The same for its end. */
    END
  }

  private static final String[] DAY = {
    "operating_day", "operating_date", "oper_day", "delivery_date", "trade_date", "date", "day"
  };
  private static final String[] FLAG = {"repeated_hour_flag", "repeated_hour", "dst_flag"};
  private static final String[] HOUR_ENDING = {"hour_ending", "hour_end", "he", "delivery_hour"};
  private static final String[] QUARTER = {"settlement_interval", "delivery_interval", "interval"};
  private static final String[] START = {
    "interval_start", "interval_beginning", "interval_start_local", "interval_start_utc"
  };
  private static final String[] END = {
    "interval_end", "interval_ending", "interval_end_local", "interval_end_utc"
  };
  private static final String[] HOUR_START = {"hour_start", "hour_beginning"};

  /** The names of a day's column, the likeliest first. */
  public static String[] days() {
    return DAY.clone();
  }

  static String[] ends() {
    return END.clone();
  }

  /** Whether a column of this name has a part in saying when. */
  public static boolean isTime(String name) {
    Header column = new Header(List.of(name));
    return column.has("operating_hour", "hour")
        || Stream.of(DAY, FLAG, HOUR_ENDING, QUARTER, START, END, HOUR_START).anyMatch(column::has);
  }

  /** Null when the header has no way to tell the time. */
  static @Nullable TimeColumns find(Table table, Header header) {
    int day = header.find(DAY);
    if (!table.isByInterval() && !table.isByHour()) {
      return day == ABSENT ? null : new TimeColumns(Form.DAY_ALONE, day, ABSENT, ABSENT, ABSENT);
    }
    int flag = header.find(FLAG);
    TimeColumns numbered =
        table.isByHour() ? byHour(header, day, ABSENT, flag) : byInterval(header, day, flag);
    if (numbered != null && day != ABSENT) {
      return numbered;
    }
    if (header.has(START)) {
      return new TimeColumns(Form.START, day, header.find(START), ABSENT, flag);
    }
    if (header.has(END)) {
      return new TimeColumns(Form.END, day, header.find(END), ABSENT, flag);
    }
    if (table.isByHour() && header.has(HOUR_START)) {
      return new TimeColumns(Form.START, day, header.find(HOUR_START), ABSENT, flag);
    }
    return numbered != null && numbered.form == Form.HOUR_ENDING ? numbered : null;
  }

  private static @Nullable TimeColumns byInterval(Header header, int day, int flag) {
    int quarter = header.find(QUARTER);
    if (quarter == ABSENT) {
      return null;
    }
    TimeColumns byHour = byHour(header, day, quarter, flag);
    if (byHour != null) {
      return byHour;
    }
    // ERCOT's DeliveryInterval runs from 1 to 4, and means nothing without its hour.
    return header.has("settlement_interval", "interval")
        ? new TimeColumns(Form.ELAPSED, day, quarter, ABSENT, ABSENT)
        : null;
  }

  private static @Nullable TimeColumns byHour(Header header, int day, int quarter, int flag) {
    if (header.has("operating_hour")) {
      Form form = quarter == ABSENT ? Form.ELAPSED : Form.ELAPSED_HOUR;
      return new TimeColumns(form, day, header.find("operating_hour"), quarter, flag);
    }
    if (header.has(HOUR_ENDING)) {
      return new TimeColumns(Form.HOUR_ENDING, day, header.find(HOUR_ENDING), quarter, flag);
    }
    if (header.has("hour")) {
      Form form = flag == ABSENT ? Form.UNSAID_HOUR : Form.HOUR_ENDING;
      return new TimeColumns(form, day, header.find("hour"), quarter, flag);
    }
    return null;
  }

  /** What a header that {@link #find} cannot use is short of. */
  static String lacking(Table table, Header header) {
    if (!table.isByInterval() && !table.isByHour()) {
      return "operating_day";
    }
    String own = table.columns().get(1).name();
    if (header.has("timestamp", "time", "datetime")) {
      return own + " (a timestamp will do if it is named interval_start or interval_end)";
    }
    if (!header.has(DAY)) {
      return header.has(own) ? "operating_day" : "operating_day, " + own;
    }
    return own + (table.isByHour() ? " (or hour_ending)" : " (or hour_ending with interval)");
  }
}
