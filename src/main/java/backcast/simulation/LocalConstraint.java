package backcast.simulation;

import backcast.model.OperatingDay;
import backcast.simulation.LocalNeed.Remedy;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An invented constraint inside a zone, which only one unit can relieve. It does not depend on
 * load, so a day knows of the next day's start-ups without that day's public data.
 *
 * @param frequency the share of days on which it binds, over a year
 */
record LocalConstraint(String name, InventedUnit unit, int firstHour, int hours, double frequency)
    implements Serializable {
  private static final List<String> KINDS = List.of("LINE", "TRANSFORMER", "VOLTAGE");

  /** One for each unit. Voltage support is needed at night; the others bind by day. */
  static List<LocalConstraint> invent(
      Chance chance, List<InventedUnit> units, List<InventedZone> zones) {
    List<LocalConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      Chance own = chance.of(i);
      InventedUnit unit = units.get(i);
      String kind = KINDS.get(i % KINDS.size());
      boolean night = kind.equals("VOLTAGE");
      constraints.add(
          new LocalConstraint(
              zones.get(unit.zone()).name() + "_" + kind + "_" + (i + 1),
              unit,
              night ? 1 : 9 + own.of("start").below(5),
              night ? 5 : 5 + own.of("hours").below(6),
              own.of("frequency").between(0.1, 0.45)));
    }
    return List.copyOf(constraints);
  }

  Optional<LocalNeed> on(OperatingDay day, Chance chance) {
    Chance today = chance.of(name).of(day.date());
    if (!today.happens(frequency * (0.7 + Climate.summer(day)))) {
      return Optional.empty();
    }
    int first = firstHour + today.of("start").below(2);
    int last = Math.min(day.hours(), first + hours - 2 + today.of("end").below(3));
    double odds = today.of("terms").between(0, 1);
    Remedy terms =
        odds < 0.6
            ? Remedy.OOMC
            : odds < 0.75
                ? Remedy.OOMC_WITH_BID
                : odds < 0.82 ? Remedy.OOMC_WITH_VERIFIED_COST : Remedy.RPRS;
    int offline = today.of("online").happens(0.15) ? 0 : 2 + today.of("offline").below(12);
    int runOn = today.of("stays").happens(0.25) ? 2 + today.of("run on").below(5) : 0;
    return Optional.of(new LocalNeed(name, unit, first, last, terms, offline, runOn));
  }
}
