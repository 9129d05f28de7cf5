package backcast.simulation;

import backcast.model.OperatingDay;
import backcast.model.tables.InputTables;
import backcast.model.tables.RowWriter;
import backcast.subjects.ruc.RucTables;
import backcast.subjects.ruc.RucTables.CapacityPart;
import backcast.subjects.ruc.RucTables.StartType;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One invented day of the nodal market. */
final class NodalDay {
  private static final double DECOMMITS = 0.02;

  private final Conditions day;
  private final double frequency;
  private final Loads loads;
  private final Map<InventedUnit, RucOrder> orders = new LinkedHashMap<>();

  NodalDay(Conditions day, double frequency) {
    this.day = day;
    this.frequency = frequency;
    loads = new Loads(day);
    RucOrder.on(day, frequency).forEach(order -> orders.put(order.unit(), order));
  }

  void writeTo(InventedTables outputs) {
    day.writeTo(outputs);
    loads.writeTo(outputs);
    List<InventedUnit> fleet = day.market().fleet();
    InventedUnit stopped = fleet.get(day.chance("stopped").below(fleet.size()));
    boolean stops =
        day.chance("decommits").happens(frequency * DECOMMITS) && !orders.containsKey(stopped);
    if (stops) {
      outputs
          .of(RucTables.RUC_DECOMMITMENTS)
          .date(day.date())
          .text(stopped.name())
          .whole(2)
          .whole(4)
          .micros(Figures.whole(stopped.lowLimitMw()))
          .text(StartType.HOT.name())
          .empty()
          .end();
    }
    fleet.forEach(unit -> writeUnit(outputs, unit, stops && unit.equals(stopped) ? 4 : 0));
    orders.values().forEach(order -> order.writeTo(outputs, day.date(), day.fuelPrice()));
    for (int sequence = 0; sequence < RucOrder.RUNS.size(); sequence++) {
      String run = RucOrder.RUNS.get(sequence);
      List<RucOrder> own =
          orders.values().stream().filter(order -> order.run().equals(run)).toList();
      if (!own.isEmpty()) {
        outputs.of(RucTables.RUC_RUNS).date(day.date()).text(run).whole(sequence + 1).end();
        writeSnapshot(outputs, run, own);
      }
    }
    writeSnapshot(outputs, RucTables.ADJUSTMENT, orders.values());
  }

  /** A node's price wanders about its zone's. A unit runs flat out when that pays well. */
  private void writeUnit(InventedTables outputs, InventedUnit unit, int offUntilHour) {
    RowWriter prices = outputs.of(InputTables.ENERGY_PRICES);
    RowWriter meter = outputs.of(InputTables.METERED_GENERATION);
    RucOrder order = orders.get(unit);
    Chance basis = day.market().chance().of("basis").of(unit.name());
    String node = Nodal.node(unit);
    double cost = unit.minimumEnergyCost(day.fuelPrice());
    for (int j = 1; j <= day.intervals(); j++) {
      int hour = OperatingDay.hourOf(j);
      double price = day.price(unit.zone(), j) * (1 + 0.08 * basis.drift(day.tick(j), 20));
      boolean off = order == null ? hour <= offUntilHour : !order.runsIn(hour);
      double mw =
          off
              ? 0
              : price > unit.markup() * cost ? unit.maxMw() : order == null ? 0 : unit.lowLimitMw();
      prices.date(day.date()).whole(j).text(node).micros(Figures.hundredths(price)).end();
      meter
          .date(day.date())
          .whole(j)
          .text(unit.name())
          .micros(
              Figures.thousandths(
                  mw
                      / OperatingDay.INTERVALS_PER_HOUR
                      * (0.99 + 0.01 * basis.drift(day.tick(j), 3))))
          .end();
    }
  }

  /** Every QSE's capacity, in the hours that these orders commit. */
  private void writeSnapshot(
      InventedTables outputs, String snapshot, Collection<RucOrder> committing) {
    // On a day that needs capacity, the QSEs as a whole have none to spare.
    double usual =
        orders.values().stream().anyMatch(order -> order.constraint() == null) ? 1 : 1.02;
    for (int j = 1; j <= day.intervals(); j++) {
      int hour = OperatingDay.hourOf(j);
      if (committing.stream().noneMatch(order -> order.commits(hour))) {
        continue;
      }
      for (int q = 0; q < day.market().qses().size(); q++) {
        Qse qse = day.market().qses().get(q);
        double mw = 0;
        for (int zone : qse.zones()) {
          mw += OperatingDay.INTERVALS_PER_HOUR * Figures.value(loads.mwh(q, zone, j));
        }
        double error = 0.02 * day.chance(snapshot).of(q).drift(j, 16);
        double lean =
            switch (qse.habit()) {
              case SHORT, MISMATCHED -> -qse.strength() * day.chance("lean").of(q).between(-0.5, 1);
              case LONG -> qse.strength();
              case BALANCED, CROSS_ZONE -> 0;
            };
        double cover = mw * (usual + lean + error);
        write(
            outputs,
            j,
            snapshot,
            qse,
            q % 3 == 0 ? CapacityPart.RESOURCES : CapacityPart.ENERGY_TRADES,
            0.7 * cover);
        write(outputs, j, snapshot, qse, CapacityPart.DAY_AHEAD, 0.3 * cover);
      }
    }
  }

  private void write(
      InventedTables outputs,
      int interval,
      String snapshot,
      Qse qse,
      CapacityPart part,
      double mw) {
    outputs
        .of(RucTables.RUC_CAPACITY)
        .date(day.date())
        .whole(interval)
        .text(snapshot)
        .text(qse.name())
        .text(part.name())
        .micros(Figures.hundredths(mw))
        .end();
  }
}
