package backcast.files.importing.layouts;

import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Dates;
import backcast.files.text.Dialect;
import backcast.files.text.Header;
import backcast.files.text.Lookahead;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** EIA's daily gas prices: a date and a price, and nothing else. */
record DailyGas(int date, int price) implements Layout {
  private static final Set<String> NO_PRICE = Set.of("NA", "-", "--", ".");
  private static final int ENOUGH_TO_TELL = 4;

  static @Nullable Layout match(Header header) {
    int date = header.find("date", "day");
    List<Integer> others = header.unused();
    if (date == Header.ABSENT || others.size() != 1) {
      return null;
    }
    String name = Header.fold(header.name(others.get(0)));
    boolean gas = name.equals("price") || name.matches(".*naturalgasspotprice.*millionbtu");
    return gas ? new DailyGas(date, others.get(0)) : null;
  }

  @Override
  public String name() {
    return "daily gas prices";
  }

  @Override
  public Table table() {
    return InputTables.FUEL_PRICES;
  }

  @Override
  public List<String> header() {
    return List.of("price_date", "price");
  }

  @Override
  public Reshaper start(Output out) {
    return new Reshaper() {
      private final Dates dates = new Dates(Dialect.US, Lookahead.NONE);
      private final TreeSet<LocalDate> days = new TreeSet<>();

      @Override
      public void accept(@Nullable Object[] cells) {
        Object day = Cells.at(cells, date);
        Object value = Cells.at(cells, price);
        LocalDate read = read(day);
        if (read != null && (value == null || NO_PRICE.contains(Cells.plain(value)))) {
          out.skip("blank values", read.toString());
        } else {
          out.row(new @Nullable Object[] {day, value});
        }
      }

      private @Nullable LocalDate read(@Nullable Object day) {
        try {
          LocalDate read = dates.date(Cells.required(day));
          days.add(read);
          return read;
        } catch (BadValue reportedByTheParser) {
          return null;
        }
      }

      /** EIA's averages have the same columns, dated each Friday or the middle of each period. */
      @Override
      public void end() {
        if (days.size() < ENOUGH_TO_TELL) {
          return;
        }
        LocalDate first = days.first();
        if (days.stream().allMatch(day -> ChronoUnit.DAYS.between(first, day) % 7 == 0)
            || days.stream().allMatch(day -> day.getDayOfMonth() == first.getDayOfMonth())) {
          throw new BadValue(
              "not daily",
              "the prices are a week or a month apart, so they are averages: use the daily series");
        }
      }
    };
  }
}
