package backcast.simulation;

import backcast.model.tables.InputTables;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Gas prices: the public ones, and invented ones on weekdays that those do not reach. Holidays and
 * other short gaps in the public prices stay unpublished, as the FIP rule expects.
 */
record Fuel(Chance chance, NavigableMap<LocalDate, Long> published) implements Serializable {
  private static final double INVENTED_LEVEL = 6.5;
  private static final int REACH_DAYS = 7;
  private static final int LONGEST_GAP_DAYS = 31;

  /** The FIP of a final statement, kept within the range in which invented bids make sense. */
  double forBidding(LocalDate day) {
    return Math.max(1, Math.min(30, Figures.value(price(priced(day, 1)))));
  }

  /** The priced days of a span, with one more at either end where the FIP rule may need it. */
  List<LocalDate> days(LocalDate first, LocalDate last) {
    return priced(first, -1).datesUntil(priced(last, 1).plusDays(1)).filter(this::has).toList();
  }

  void writeTo(InventedTables outputs, List<LocalDate> days) {
    days.forEach(day -> outputs.of(InputTables.FUEL_PRICES).date(day).micros(price(day)).end());
  }

  private LocalDate priced(LocalDate from, int step) {
    LocalDate day = from;
    while (!has(day)) {
      day = day.plusDays(step);
    }
    return day;
  }

  private boolean has(LocalDate day) {
    if (published.containsKey(day)) {
      return true;
    }
    LocalDate before = published.lowerKey(day);
    LocalDate after = published.higherKey(day);
    boolean covered =
        after != null
            && (ChronoUnit.DAYS.between(day, after) <= REACH_DAYS
                || (before != null && ChronoUnit.DAYS.between(before, after) <= LONGEST_GAP_DAYS));
    return !covered && day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
  }

  /** An invented price wanders off from the public one before it, or else the one after. */
  private long price(LocalDate day) {
    Map.Entry<LocalDate, Long> near =
        published.floorKey(day) == null ? published.firstEntry() : published.floorEntry(day);
    if (near == null) {
      return Figures.hundredths(INVENTED_LEVEL * path(day));
    }
    return near.getKey().equals(day)
        ? near.getValue()
        : Figures.hundredths(Figures.value(near.getValue()) * path(day) / path(near.getKey()));
  }

  private double path(LocalDate day) {
    long time = day.toEpochDay();
    return 1 + 0.22 * chance.of("season").drift(time, 70) + 0.06 * chance.of("week").drift(time, 4);
  }
}
