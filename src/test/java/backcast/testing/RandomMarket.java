package backcast.testing;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityTables.CONGESTION_RIGHTS;
import static backcast.subjects.capacity.CapacityTables.CSC_PRICES;
import static backcast.subjects.capacity.CapacityTables.LOAD_FORECAST;
import static backcast.subjects.capacity.CapacityTables.NET_INJECTION;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;
import static backcast.subjects.capacity.CapacityTables.TRADES;

import backcast.model.OperatingDay;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A valid but awkward market: negative loads, absent series, two markets, a 25-hour day. */
public final class RandomMarket {
  private static final List<String> QSES = List.of("A", "B", "Ç", "d", "QSE_10");
  private static final List<String> ZONES = List.of("NORTH", "SOUTH", "WEST");
  private static final List<String> MARKETS = List.of("DA", "AP1");
  private static final List<String> CATEGORIES = List.of("CCGT90", "GSREH", "SCLE90", "GSNONR");

  private final SplittableRandom random;
  private final Rows rows = new Rows();
  private final List<TableRow> series = new ArrayList<>();

  private RandomMarket(long seed) {
    random = new SplittableRandom(seed);
  }

  public static List<TableRow> of(long seed, String... days) {
    RandomMarket market = new RandomMarket(seed);
    market.addReferences();
    for (String day : days) {
      market.addDay(LocalDate.parse(day));
    }
    market.series.addAll(market.rows.list());
    return market.series;
  }

  private void addReferences() {
    for (int u = 0; u < CATEGORIES.size(); u++) {
      rows.add(
          RESOURCES,
          "U"
              + u
              + ",,,"
              + pick(QSES)
              + ","
              + pick(ZONES)
              + ","
              + CATEGORIES.get(u)
              + ","
              + number(100, 400)
              + ","
              + number(20, 80));
    }
    ZONES.forEach(zone -> rows.add(SHIFT_FACTORS, "N_S," + zone + ",,," + number(-1, 1)));
  }

  private void addDay(LocalDate day) {
    int hours = new OperatingDay(day).hours();
    rows.add(FUEL_PRICES, day + "," + number(3, 9));
    for (String zone : ZONES) {
      fill(ENERGY_PRICES, day, -20, 180, zone);
      for (String qse : QSES) {
        boolean anchor = qse.equals("A");
        if (anchor || random.nextInt(4) > 0) {
          fill(METERED_LOAD, day, anchor ? 1 : -30, 60, qse, zone);
        }
        for (String market : MARKETS) {
          if (anchor || random.nextInt(4) > 0) {
            fill(SCHEDULED_LOAD, day, 0, 70, market, qse, zone);
            fill(NET_INJECTION, day, -40, 40, market, qse, zone);
          }
        }
      }
    }
    for (int interval = 1; interval <= 4 * hours; interval += 1 + random.nextInt(3)) {
      rows.add(
          TRADES,
          day
              + ","
              + interval
              + ","
              + pick(MARKETS)
              + ","
              + pick(ZONES)
              + ","
              + pick(QSES)
              + ",ERCOT,"
              + number(0, 50)
              + ","
              + number(0, 30));
    }
    for (int hour = 1; hour <= hours; hour++) {
      addPrices(day + "," + hour + ",");
    }
    for (int u = 0; u < CATEGORIES.size(); u++) {
      fill(METERED_GENERATION, day, -1, 40, "U" + u);
      addDeployments(day, "U" + u, hours);
    }
  }

  private void addPrices(String when) {
    rows.add(LOAD_FORECAST, when + number(500, 1500));
    for (String market : MARKETS.subList(0, 1 + random.nextInt(2))) {
      ZONES.forEach(
          zone -> rows.add(RPRS_PRICES, when + market + "," + zone + "," + number(0, 60)));
      if (random.nextInt(4) == 0) {
        rows.add(CSC_PRICES, when + market + ",N_S," + number(0, 30) + "," + number(0, 90));
      }
    }
    rows.add(CONGESTION_RIGHTS, when + pick(QSES) + ",N_S," + number(0, 20));
  }

  private void addDeployments(LocalDate day, String unit, int hours) {
    int first = 1 + random.nextInt(3);
    while (first <= hours) {
      int last = Math.min(hours, first + random.nextInt(5));
      if (random.nextBoolean()) {
        rows.add(
            OOMC_INSTRUCTIONS,
            day
                + ","
                + unit
                + ","
                + first
                + ","
                + last
                + ","
                + pick(List.of("CAPACITY", "LOCAL"))
                + ","
                + number(1, 200)
                + ","
                + random.nextBoolean()
                + ","
                + maybe(0, 10)
                + ","
                + maybe(0, 40)
                + ","
                + maybe(0, 20_000)
                + ",LINE");
      } else {
        for (int hour = first; hour <= last; hour++) {
          rows.add(
              RPRS_AWARDS,
              day
                  + ","
                  + hour
                  + ","
                  + unit
                  + ",DA,"
                  + pick(List.of("CAPACITY", "ZONAL", "LOCAL"))
                  + ","
                  + number(1, 200)
                  + ","
                  + maybe(0, 90)
                  + ","
                  + maybe(0, 20));
        }
      }
      first = last + 1 + random.nextInt(7);
    }
  }

  private void fill(Table table, LocalDate day, int low, int high, String... names) {
    int intervals = new OperatingDay(day).intervals();
    for (int interval = 1; interval <= intervals; interval++) {
      List<Object> values = new ArrayList<>(List.of(day, interval));
      values.addAll(List.of(names));
      values.add(number(low, high));
      series.add(TableRow.of(table, values.toArray()));
    }
  }

  private BigDecimal number(long low, long high) {
    return BigDecimal.valueOf(random.nextLong(low * 1_000_000, high * 1_000_000), 6);
  }

  private String maybe(long low, long high) {
    return random.nextBoolean() ? "" : number(low, high).toPlainString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
