package backcast.simulation;

import backcast.model.OperatingDay;
import backcast.model.Purpose;
import backcast.model.tables.RowWriter;
import backcast.subjects.ruc.RucTables;
import backcast.subjects.ruc.RucTables.StartType;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One block of hours for which an invented RUC run commits a unit.
 *
 * @param constraint null when it is for capacity
 * @param hoursAfter how long the QSE then keeps the unit on: its claw-back intervals
 */
record RucOrder(
    InventedUnit unit,
    String run,
    @Nullable String constraint,
    int firstHour,
    int lastHour,
    int hoursAfter,
    Chance chance) {
  /** The day-ahead run, then the hourly ones. */
  static final List<String> RUNS = List.of("DRUC", "HRUC_06", "HRUC_11");

  private static final List<StartType> STARTS = List.of(StartType.values());
  private static final int MW_PER_CONSTRAINT = 6000;
  private static final double BINDS = 0.075;
  private static final double TIGHT = 0.085;

  /** At most one for each unit, whatever the size of the fleet. */
  static Collection<RucOrder> on(Conditions day, double frequency) {
    List<InventedUnit> fleet = day.market().fleet();
    Map<InventedUnit, RucOrder> orders = new LinkedHashMap<>();
    double season = 0.8 + 0.8 * Climate.summer(new OperatingDay(day.date()));
    for (int c = 0; c < Math.max(2, day.market().meanMw() / MW_PER_CONSTRAINT); c++) {
      Chance own = day.chance("binding").of(c);
      if (own.happens(frequency * BINDS * season)) {
        InventedUnit unit = fleet.get(c % fleet.size());
        orders.putIfAbsent(
            unit, aroundPeak(day, unit, day.market().zone(unit.zone()) + "_LINE_" + (c + 1), own));
      }
    }
    Chance tight = day.chance("tight");
    if (tight.happens(frequency * TIGHT * day.systemMw(day.peakHour()) / day.market().meanMw())) {
      for (int i = tight.of("units").below(4); i >= 0; i--) {
        InventedUnit unit = fleet.get(tight.of(i).of("unit").below(fleet.size()));
        orders.putIfAbsent(unit, aroundPeak(day, unit, null, tight.of(i)));
      }
    }
    return orders.values();
  }

  private static RucOrder aroundPeak(
      Conditions day, InventedUnit unit, @Nullable String constraint, Chance own) {
    int first = Math.max(1, day.peakHour() - 1 - own.of("before").below(5));
    int last = Math.min(day.hours(), day.peakHour() + 1 + own.of("after").below(4));
    // An hourly run commits only hours that are still to come.
    String run = RUNS.get(own.of("run").below(first > 12 ? 3 : first > 7 ? 2 : 1));
    int after = own.of("stays").happens(0.2) ? Math.min(2, day.hours() - last) : 0;
    return new RucOrder(unit, run, constraint, first, last, after, own);
  }

  /** The QSE opts out of RUC settlement. */
  boolean isBoughtBack() {
    return chance.of("bought back").happens(0.1);
  }

  boolean commits(int hour) {
    return hour >= firstHour && hour <= lastHour;
  }

  boolean runsIn(int hour) {
    return hour >= firstHour && hour <= lastHour + hoursAfter;
  }

  void writeTo(InventedTables outputs, LocalDate day, double fuelPrice) {
    long low = Figures.whole(unit.lowLimitMw());
    StartType start = STARTS.get(chance.of("start").below(STARTS.size()));
    boolean dayAhead = chance.of("day ahead").happens(0.6);
    for (int hour = firstHour; hour <= lastHour; hour++) {
      RowWriter row =
          outputs
              .of(RucTables.RUC_COMMITMENTS)
              .date(day)
              .whole(hour)
              .text(unit.name())
              .text(run)
              .text((constraint == null ? Purpose.CAPACITY : Purpose.LOCAL).name())
              .micros(Figures.whole(unit.maxMw()))
              .micros(low)
              .text(hour == firstHour ? start.name() : null)
              .flag(isBoughtBack())
              .text(constraint);
      // The rest are for the configurations of a train.
      for (int i = RucTables.RUC_COMMITMENTS.indexOf("constraint_name") + 1;
          i < RucTables.RUC_COMMITMENTS.columns().size();
          i++) {
        row.empty();
      }
      row.end();
    }
    for (int hour = firstHour; hour <= lastHour + hoursAfter; hour++) {
      prices(outputs.of(RucTables.RUC_OFFERS).date(day).whole(hour), unit.markup(), fuelPrice)
          .flag(dayAhead)
          .end();
    }
    for (int j = OperatingDay.firstInterval(lastHour + 1);
        !isBoughtBack() && j <= OperatingDay.lastInterval(lastHour + hoursAfter);
        j++) {
      outputs
          .of(RucTables.RUC_CLAWBACK_INTERVALS)
          .date(day)
          .whole(j)
          .text(unit.name())
          .micros(low)
          .empty()
          .end();
    }
    // The units that mark their offers up least have no verifiable costs.
    if (unit.markup() > 1.15) {
      prices(outputs.of(RucTables.RUC_COSTS).date(day), 1, fuelPrice).empty().empty().end();
    }
  }

  private RowWriter prices(RowWriter row, double markup, double fuelPrice) {
    double cold = markup * unit.maxMw() * unit.startCost(fuelPrice);
    return row.text(unit.name())
        .empty()
        .micros(Figures.whole(cold))
        .micros(Figures.whole(0.8 * cold))
        .micros(Figures.whole(0.6 * cold))
        .micros(Figures.hundredths(markup * unit.minimumEnergyCost(fuelPrice)));
  }
}
