package backcast.simulation;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.ZONE_LOAD;
import static backcast.subjects.capacity.CapacityTables.LOAD_FORECAST;

import backcast.model.OperatingDay;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Series;
import backcast.model.tables.Table;
import java.time.LocalDate;
import java.util.Arrays;

/** One day's zone load, forecast and prices: public where there are any, else invented. */
final class Conditions {
  private final InventedMarket market;
  private final OperatingDay day;
  private final int hours;
  private final long firstTick;
  private final double fuelPrice;
  private final long[][] load;
  private final long[][] prices;

  Conditions(InventedMarket market, PublicData data, Fuel fuel, OperatingDay day) {
    this.market = market;
    this.day = day;
    hours = day.hours();
    firstTick = Climate.firstTick(day);
    fuelPrice = fuel.forBidding(day.date());
    load = new long[market.zones().size()][];
    prices = new long[load.length][];
    Arrays.setAll(load, z -> data.values(ZONE_LOAD, date(), market.zone(z), hours));
    Arrays.setAll(prices, z -> data.values(ENERGY_PRICES, date(), market.zone(z), intervals()));
    inventMissingLoad();
    inventMissingPrices();
  }

  private void inventMissingLoad() {
    for (int z = 0; z < load.length; z++) {
      for (int hour = 1; hour <= hours; hour++) {
        if (load[z][hour - 1] == Series.ABSENT) {
          double mw = Climate.loadMw(market.chance(), market.zones().get(z), day, hour);
          load[z][hour - 1] = Figures.hundredths(mw);
        }
      }
    }
  }

  private void inventMissingPrices() {
    for (int j = 1; j <= intervals(); j++) {
      double loading = systemMw(OperatingDay.hourOf(j)) / market.meanMw();
      for (int z = 0; z < prices.length; z++) {
        if (prices[z][j - 1] == Series.ABSENT) {
          InventedZone zone = market.zones().get(z);
          prices[z][j - 1] =
              Figures.hundredths(Climate.mcpe(market.chance(), zone, tick(j), loading, fuelPrice));
        }
      }
    }
  }

  InventedMarket market() {
    return market;
  }

  LocalDate date() {
    return day.date();
  }

  int hours() {
    return hours;
  }

  int intervals() {
    return OperatingDay.INTERVALS_PER_HOUR * hours;
  }

  /** The interval on a clock that runs through midnight, for {@link Chance#drift}. */
  long tick(int interval) {
    return firstTick + interval;
  }

  /** Draws that belong to this day alone. */
  Chance chance(String topic) {
    return market.chance().of(topic).of(date());
  }

  double fuelPrice() {
    return fuelPrice;
  }

  /** In millionths. */
  long zoneMw(int zone, int hour) {
    return load[zone][hour - 1];
  }

  /** $/MWh. */
  double mcpe(int zone, int interval) {
    return Figures.value(prices[zone][interval - 1]);
  }

  double systemMw(int hour) {
    double mw = 0;
    for (long[] zone : load) {
      mw += Figures.value(zone[hour - 1]);
    }
    return mw;
  }

  int peakHour() {
    int peak = 1;
    for (int hour = 2; hour <= hours; hour++) {
      peak = systemMw(hour) > systemMw(peak) ? hour : peak;
    }
    return peak;
  }

  /** ERCOT's day-ahead forecast, which leans high. */
  double forecastMw(int hour) {
    double error = market.chance().of("forecast").drift(tick(OperatingDay.firstInterval(hour)), 70);
    return systemMw(hour) * (1.008 + 0.025 * error);
  }

  /** $/MWh. */
  double price(int zone, int interval) {
    return Figures.value(prices[zone][interval - 1]);
  }

  void writeTo(InventedTables outputs) {
    write(outputs, ZONE_LOAD, load);
    write(outputs, ENERGY_PRICES, prices);
    for (int hour = 1; hour <= hours; hour++) {
      long mw = Figures.whole(forecastMw(hour));
      outputs.of(LOAD_FORECAST).date(date()).whole(hour).micros(mw).end();
    }
  }

  private void write(InventedTables outputs, Table table, long[][] byZone) {
    RowWriter out = outputs.of(table);
    for (int z = 0; z < byZone.length; z++) {
      for (int slot = 1; slot <= byZone[z].length; slot++) {
        out.date(date()).whole(slot).text(market.zone(z)).micros(byZone[z][slot - 1]).end();
      }
    }
  }
}
