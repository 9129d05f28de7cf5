package backcast.simulation;

import static backcast.subjects.capacity.CapacityTables.CONGESTION_RIGHTS;
import static backcast.subjects.capacity.CapacityTables.CSC_PRICES;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;

import backcast.model.Purpose;
import backcast.model.tables.RowWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A day's RPRS markets, cleared in plain merit order. A unit is awarded once in an hour. */
final class Reserves {
  private static final double AVAILABILITY = 0.8;
  private static final double CONGESTED_DAYS = 0.3;

  /** The TCRs sold on a CSC, as a share of average load. */
  private static final double TCR_SHARE = 0.007;

  private final Conditions day;
  private final InventedMarket market;
  private final InventedTables outputs;
  private final Map<InventedUnit, BitSet> awarded = new HashMap<>();

  Reserves(Conditions day, InventedTables outputs) {
    this.day = day;
    this.market = day.market();
    this.outputs = outputs;
  }

  /** The CSC that binds around today's peak, if the system is tight then. */
  @Nullable InventedCsc congested() {
    Chance chance = day.chance("congestion");
    return market.cscs().isEmpty() || !chance.happens(CONGESTED_DAYS)
        ? null
        : market.cscs().get(chance.of("csc").below(market.cscs().size()));
  }

  /**
   * Writes one market's awards and prices, and returns the hours that it priced.
   *
   * @param need MW by hour from 1
   */
  BitSet clear(Snapshot snapshot, double[] need, @Nullable InventedCsc csc) {
    long hoursNeeded = Arrays.stream(need).filter(mw -> mw > 0).count();
    List<InventedUnit> stack = meritOrder(hoursNeeded);
    BitSet priced = new BitSet();
    BitSet congested = new BitSet();
    int peak = day.peakHour();
    for (int hour = 1; hour < need.length; hour++) {
      InventedUnit marginal = buy(snapshot, stack, Purpose.CAPACITY, hour, need[hour]);
      if (marginal == null) {
        continue;
      }
      priced.set(hour);
      double[] mcpc = new double[market.zones().size()];
      Arrays.fill(mcpc, offer(marginal, hoursNeeded));
      if (csc != null && Math.abs(hour - peak) <= 1) {
        congested.set(hour);
        relieve(snapshot, stack, csc, hour, mcpc);
      }
      for (int z = 0; z < mcpc.length; z++) {
        RowWriter out = outputs.of(RPRS_PRICES).date(day.date()).whole(hour);
        out.text(snapshot.market()).text(market.zone(z)).micros(Figures.hundredths(mcpc[z])).end();
      }
    }
    snapshot.writeInjections(outputs, congested);
    return priced;
  }

  /** Adds the output of every unit awarded so far. */
  void runUnits(Generation generation) {
    awarded.forEach(
        (unit, hours) -> {
          hours.stream().forEach(hour -> generation.run(unit, hour));
          hours.stream().filter(h -> !hours.get(h - 1)).forEach(h -> generation.ramp(unit, h));
        });
  }

  private List<InventedUnit> meritOrder(long hoursNeeded) {
    List<InventedUnit> stack = new ArrayList<>(market.fleet());
    stack.removeIf(unit -> !day.chance("available").of(unit.name()).happens(AVAILABILITY));
    stack.sort(Comparator.comparingDouble(unit -> offer(unit, Math.max(1, hoursNeeded))));
    return stack;
  }

  private double offer(InventedUnit unit, long hoursNeeded) {
    return unit.capacityBid(day.fuelPrice()) / (double) hoursNeeded
        + unit.hourlyBid(day.fuelPrice());
  }

  /** Returns the dearest unit taken, or null if none was. */
  private @Nullable InventedUnit buy(
      Snapshot snapshot, List<InventedUnit> stack, Purpose purpose, int hour, double need) {
    InventedUnit marginal = null;
    double left = need;
    for (InventedUnit unit : stack) {
      BitSet hours = awarded.computeIfAbsent(unit, absent -> new BitSet());
      if (left >= 1 && !hours.get(hour)) {
        // Nobody starts a unit for less than its low limit.
        double mw = Math.min(unit.maxMw(), Math.max(unit.lowLimitMw(), left));
        RowWriter out = outputs.of(RPRS_AWARDS).date(day.date()).whole(hour).text(unit.name());
        out.text(snapshot.market()).text(purpose.name()).micros(Figures.whole(mw));
        out.micros(Figures.hundredths(unit.capacityBid(day.fuelPrice())));
        out.micros(Figures.hundredths(unit.hourlyBid(day.fuelPrice())));
        out.empty().flag(false).flag(true).end();
        hours.set(hour);
        left -= mw;
        marginal = unit;
      }
    }
    return marginal;
  }

  /** Buys capacity behind the CSC, and moves each zone's price by its shift factor. */
  private void relieve(
      Snapshot snapshot, List<InventedUnit> stack, InventedCsc csc, int hour, double[] mcpc) {
    Chance chance = day.chance("relief");
    List<InventedUnit> behind = stack.stream().filter(unit -> unit.zone() == csc.into()).toList();
    buy(snapshot, behind, Purpose.ZONAL, hour, market.meanMw() * chance.between(0.003, 0.008));
    double shadowPrice = mcpc[csc.into()] * chance.of(hour).between(0.4, 1.4);
    for (int z = 0; z < mcpc.length; z++) {
      mcpc[z] -= shadowPrice * Figures.value(csc.factors().get(z));
    }
    RowWriter out = outputs.of(CSC_PRICES).date(day.date()).whole(hour).text(snapshot.market());
    out.text(csc.name()).micros(Figures.hundredths(shadowPrice));
    out.micros(Figures.whole(TCR_SHARE * market.meanMw())).end();
    for (int q = 0; q < market.qses().size(); q += 2) {
      long rights = Figures.whole(TCR_SHARE * snapshot.qseMw(q, hour));
      if (rights > 0) {
        RowWriter held = outputs.of(CONGESTION_RIGHTS).date(day.date()).whole(hour);
        held.text(market.qses().get(q).name()).text(csc.name()).micros(rights).end();
      }
    }
  }
}
