package backcast.subjects.procurement;

import backcast.model.OperatingDay;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one day hands to the next: in each scenario, the units that ran, and when they stopped. */
public final class Midnight implements Serializable {
  private static final long serialVersionUID = 1;

  /** Every unit is off line and rested. */
  public static final Midnight AT_REST = new Midnight(Map.of());

  private final Map<Scenario, Map<String, Overnight>> units = new EnumMap<>(Scenario.class);

  /** A scenario that is left out stands as the actual one does. */
  Midnight(Map<Scenario, Map<String, Overnight>> known) {
    for (Scenario scenario : Scenario.values()) {
      units.put(
          scenario, known.getOrDefault(scenario, known.getOrDefault(Scenario.ACTUAL, Map.of())));
    }
  }

  /** The end of a day that is not cleared, by its own awards, instructions and meters. */
  public static Midnight ending(DayTables day) {
    Map<String, Overnight> ran = metered(day);
    int hours = day.day().hours();
    for (TableRow award : day.rows(CapacityTables.RPRS_AWARDS)) {
      add(ran, award.text("resource"), hours - award.hour(), Overnight.WHOLLY_ON.startedMw());
    }
    for (TableRow row : day.rows(CapacityTables.OOMC_INSTRUCTIONS)) {
      int left = hours - row.whole("last_hour");
      add(ran, row.text("resource"), left, Overnight.WHOLLY_ON.startedMw());
    }
    return new Midnight(Map.of(Scenario.ACTUAL, ran));
  }

  /** The end of a cleared day. Its meters must hold no assumed generation. */
  static Map<String, Overnight> ending(DayTables day, List<AwardRun> runs) {
    Map<String, Overnight> ran = metered(day);
    long started = 0;
    for (int i = 0; i < runs.size(); i++) {
      AwardRun run = runs.get(i);
      boolean goesOn = i > 0 && run.continuesBid(runs.get(i - 1));
      started = Math.max(goesOn ? started : 0, run.startedAfter());
      add(ran, run.unit().name(), day.day().hours() - run.last().hour(), started);
    }
    return ran;
  }

  private static Map<String, Overnight> metered(DayTables day) {
    Map<String, Overnight> ran = new HashMap<>();
    for (Series meter : day.series(InputTables.METERED_GENERATION)) {
      int last = meter.slots();
      while (last > 0 && meter.orZero(last) <= 0) {
        last--;
      }
      int hours = (meter.slots() - last) / OperatingDay.INTERVALS_PER_HOUR;
      if (last > 0) {
        ran.put(
            meter.name(0), last == meter.slots() ? Overnight.WHOLLY_ON : new Overnight(0, hours));
      }
    }
    return ran;
  }

  private static void add(Map<String, Overnight> ran, String unit, int hoursLeft, long startedMw) {
    ran.merge(
        unit,
        new Overnight(hoursLeft == 0 ? startedMw : 0, hoursLeft),
        (a, b) ->
            new Overnight(
                Math.max(a.startedMw(), b.startedMw()),
                Math.min(a.hoursOffline(), b.hoursOffline())));
  }

  Map<String, Overnight> in(Scenario scenario) {
    return units.getOrDefault(scenario, Map.of());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Midnight midnight && units.equals(midnight.units);
  }

  @Override
  public int hashCode() {
    return units.hashCode();
  }
}
