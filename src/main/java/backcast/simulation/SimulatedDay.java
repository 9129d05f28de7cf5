package backcast.simulation;

import backcast.model.Names;
import java.util.BitSet;
import java.util.List;

/**
 * One invented day.
 *
 * @param tomorrow the next day's local needs, whose ramps may begin tonight
 */
record SimulatedDay(
    Conditions conditions,
    Loads loads,
    Snapshot dayAhead,
    List<LocalNeed> today,
    List<LocalNeed> tomorrow) {

  static SimulatedDay of(Conditions conditions, List<LocalNeed> today, List<LocalNeed> tomorrow) {
    Loads loads = new Loads(conditions);
    return new SimulatedDay(
        conditions, loads, new Snapshot(conditions, loads, Names.DAY_AHEAD), today, tomorrow);
  }

  void writeTo(InventedTables outputs) {
    writeLoads(outputs);
    Generation generation = new Generation(conditions);
    buyReserves(outputs).runUnits(generation);
    ordered().forEach(need -> need.writeTo(outputs, conditions.date(), conditions.fuelPrice()));
    today.forEach(need -> generation.add(need, 0));
    tomorrow.forEach(need -> generation.add(need, conditions.hours()));
    generation.writeTo(outputs);
  }

  /** Bids in place of awards. Any hour may get a CSC price, so all have their injections. */
  void writeUncleared(InventedTables outputs) {
    writeLoads(outputs);
    dayAhead.writeInjections(outputs, allDay());
    new BidDay(conditions, dayAhead).writeTo(outputs, ordered());
  }

  /** A unit that its owner runs for profit meets the need without being ordered on. */
  private List<LocalNeed> ordered() {
    return today.stream().filter(need -> !need.runsAnyway(conditions)).toList();
  }

  private void writeLoads(InventedTables outputs) {
    conditions.writeTo(outputs);
    loads.writeTo(outputs);
    dayAhead.writeTo(outputs, allDay());
  }

  private BitSet allDay() {
    BitSet hours = new BitSet();
    hours.set(1, conditions.hours() + 1);
    return hours;
  }

  private Reserves buyReserves(InventedTables outputs) {
    Reserves reserves = new Reserves(conditions, outputs);
    double[] need = Tightness.dayAhead(conditions, dayAhead);
    reserves.clear(dayAhead, need, reserves.congested());
    double[] more = Tightness.adjustment(conditions, need);
    if (more[conditions.peakHour()] > 0) {
      Snapshot later = new Snapshot(conditions, loads, Snapshot.ADJUSTMENT);
      later.writeTo(outputs, reserves.clear(later, more, null));
    }
    return reserves;
  }
}
