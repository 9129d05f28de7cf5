package backcast.subjects.oome;

import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.rules.Settings;
import backcast.model.tables.InputTables;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.MarketHour;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.oome.OomeTables.Direction;
import backcast.subjects.services.Accounts;
import backcast.subjects.services.ServiceHour;
import backcast.subjects.services.Shares;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One hour's out-of-merit energy in one direction: its payments, and their uplift to load. */
public final class OomeHour implements ServiceHour {
  private final MarketHour hour;
  private final Direction direction;
  private final List<OomePayment> payments = new ArrayList<>();
  private final Accounts accounts = new Accounts();
  private long cost;

  private record Key(int hour, Direction direction) {}

  /** By hour, then direction. */
  public static List<OomeHour> settle(DaySettlement day, Settings settings) {
    Map<Key, SortedMap<String, List<TableRow>>> instructions =
        new TreeMap<>(Comparator.comparingInt(Key::hour).thenComparing(Key::direction));
    day.market().tables().rows(OomeTables.OOME_INSTRUCTIONS).stream()
        .sorted(Comparator.comparingInt(TableRow::interval))
        .forEach(
            row ->
                instructions
                    .computeIfAbsent(key(row), absent -> Shares.byName())
                    .computeIfAbsent(row.text("resource"), absent -> new ArrayList<>())
                    .add(row));
    List<OomeHour> hours = new ArrayList<>();
    instructions.forEach(
        (key, byResource) ->
            hours.add(new OomeHour(day.hour(key.hour()), key.direction(), byResource, settings)));
    return hours;
  }

  private static Key key(TableRow row) {
    return new Key(OperatingDay.hourOf(row.interval()), Direction.valueOf(row.text("direction")));
  }

  private OomeHour(
      MarketHour hour,
      Direction direction,
      SortedMap<String, List<TableRow>> byResource,
      Settings settings) {
    this.hour = hour;
    this.direction = direction;
    MarketDay market = hour.market();
    byResource.forEach(
        (name, instructions) -> {
          Resource resource = market.resource(name);
          if (resource != null) {
            pay(new OomePayment(market, resource, direction, instructions, settings));
          }
        });
    if (cost != 0 && MarketTotals.sharesAmongAll(market, settings)) {
      checkLoad(market);
      long[] charges = hour.splitByLoad(cost);
      for (int q = 0; q < charges.length; q++) {
        accounts.charge(hour.books().qses().get(q), charges[q]);
      }
    }
  }

  private void pay(OomePayment payment) {
    long amount = payment.payment();
    payments.add(payment);
    accounts.pay(payment.resource().qse(), payment.deliveredMwh(), amount);
    cost = Math.subtractExact(cost, amount);
  }

  /** Worded as for an RPRS or OOMC hour, so that a hole in an hour with both is counted once. */
  private void checkLoad(MarketDay market) {
    for (Series load : market.tables().series(InputTables.METERED_LOAD)) {
      for (int j = OperatingDay.firstInterval(hour());
          j <= OperatingDay.lastInterval(hour());
          j++) {
        if (!load.has(j)) {
          market.error(
              InputTables.METERED_LOAD,
              "missing interval",
              load.name(0)
                  + " in "
                  + load.name(1)
                  + " has no value for "
                  + market.intervalText(j)
                  + ", in settled hour "
                  + hour());
        }
      }
    }
  }

  public Direction direction() {
    return direction;
  }

  @Override
  public String serviceName() {
    return "OOME_" + direction;
  }

  @Override
  public int hour() {
    return hour.number();
  }

  @Override
  public Accounts accounts() {
    return accounts;
  }

  /** Metered load, floored at zero. */
  @Override
  public long weight(String qse) {
    int q = hour.books().qse(qse);
    return q < 0 ? 0 : Math.max(0, hour.load()[q]);
  }

  /** By resource name. */
  public List<OomePayment> payments() {
    return payments;
  }

  /** Minus the payments, in cents. */
  public long cost() {
    return cost;
  }
}
