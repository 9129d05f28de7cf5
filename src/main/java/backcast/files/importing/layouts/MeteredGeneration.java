package backcast.files.importing.layouts;

import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Dates;
import backcast.files.text.Dialect;
import backcast.files.text.Header;
import backcast.files.text.Lookahead;
import backcast.model.OperatingDay;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settlement metered net energy, from ERCOT's 60-day SCED disclosure. */
record MeteredGeneration(int time, int number, int resource, int value) implements Layout {
  private static final int QUARTER_HOUR = 15;

  /** The last interval before the clocks change, and the last of the first hour. */
  private static final int BEFORE_CHANGE = 8;

  private static final int HOUR = OperatingDay.INTERVALS_PER_HOUR;

  static @Nullable Layout match(Header header) {
    MeteredGeneration layout =
        new MeteredGeneration(
            header.find("interval_time"),
            header.find("interval_number"),
            header.find("resource_code", "resource_name"),
            header.find("interval_value"));
    return header.found() == 4 ? layout : null;
  }

  @Override
  public String name() {
    return "metered generation from the 60-day disclosure";
  }

  @Override
  public Table table() {
    return InputTables.METERED_GENERATION;
  }

  @Override
  public List<String> header() {
    return List.of("operating_day", "settlement_interval", "resource", "mwh");
  }

  @Override
  public Reshaper start(Output out) {
    Dates dates = new Dates(Dialect.US, Lookahead.NONE);
    Map<List<Object>, List<Object>> placed = new HashMap<>();
    return cells -> {
      Object stamp = Cells.at(cells, time);
      Object count = Cells.at(cells, number);
      if (stamp == null || count == null) {
        throw new BadValue("empty value", "Interval Time or Interval Number is empty");
      }
      List<Object> when =
          placed.computeIfAbsent(List.of(stamp, count), k -> place(stamp, count, dates));
      Object mwh = Cells.at(cells, value);
      if (mwh == null) {
        out.skip("blank values", when.get(0).toString());
      } else {
        out.row(new @Nullable Object[] {when.get(0), when.get(1), Cells.at(cells, resource), mwh});
      }
    };
  }

  /** The stamp gives the day and checks the number; the number settles the repeated hour. */
  private static List<Object> place(Object stamp, Object count, Dates dates) {
    try {
      LocalDateTime within = dates.stamp(stamp).central().minusSeconds(1);
      int number = Cells.whole(count);
      int onClock = (within.getHour() * 60 + within.getMinute()) / QUARTER_HOUR + 1;
      int shift = new OperatingDay(Dates.inRange(within.toLocalDate())).intervals() - 24 * HOUR;
      int elapsed = onClock > BEFORE_CHANGE ? onClock + shift : onClock;
      if (number == elapsed || (shift < 0 && number == onClock)) {
        return List.of(within.toLocalDate(), elapsed);
      }
      if (shift > 0 && onClock > HOUR && number == onClock + shift) {
        return List.of(within.toLocalDate(), number);
      }
      throw BadValue.ambiguous("do not name the same quarter hour");
    } catch (BadValue bad) {
      throw new BadValue(
          bad.kind(),
          "Interval Time \""
              + Cells.shown(stamp)
              + "\" and Interval Number \""
              + Cells.shown(count)
              + (bad.kind().equals("ambiguous value") ? "\" " : "\": one of them ")
              + bad.reason());
    }
  }
}
