package backcast.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An invented QSE. Zones are numbered as in {@link InventedMarket#zones}.
 *
 * @param size its weight in the load of each zone that it serves
 * @param strength the fraction of its load that its habit affects
 * @param zones where it has load, its home zone first
 * @param supplyZone where its generation lies
 */
record Qse(
    String name, double size, Habit habit, double strength, List<Integer> zones, int supplyZone)
    implements Serializable {

  /** How a QSE schedules, beyond its errors of forecasting. */
  enum Habit {
    BALANCED(0, 0),
    /** Leans on balancing energy in every zone. */
    SHORT(0.03, 0.09),
    LONG(0.01, 0.04),
    /** Schedules part of its home zone's load in its second zone. */
    CROSS_ZONE(0.2, 0.45),
    /** Covers load with purchases that the seller, or ERCOT, does not match. */
    MISMATCHED(0.04, 0.1);

    private final double weakest;
    private final double strongest;

    Habit(double weakest, double strongest) {
      this.weakest = weakest;
      this.strongest = strongest;
    }
  }

  /** Dealt in turn from the largest QSE down, so that even six QSEs show every habit. */
  private static final List<Habit> HABITS =
      List.of(
          Habit.BALANCED,
          Habit.CROSS_ZONE,
          Habit.SHORT,
          Habit.BALANCED,
          Habit.MISMATCHED,
          Habit.LONG,
          Habit.BALANCED,
          Habit.CROSS_ZONE,
          Habit.SHORT,
          Habit.BALANCED);

  private static final int IN_EVERY_ZONE = 3;

  /** Largest first, more or less. */
  static List<Qse> invent(Chance chance, int count, int zoneCount) {
    List<Qse> qses = new ArrayList<>();
    for (int rank = 0; rank < count; rank++) {
      Chance own = chance.of(rank);
      Habit dealt = HABITS.get(rank % HABITS.size());
      Habit habit = dealt == Habit.CROSS_ZONE && zoneCount == 1 ? Habit.BALANCED : dealt;
      int home = own.of("home").below(zoneCount);
      List<Integer> zones = new ArrayList<>();
      for (int step = 0; step < zoneCount; step++) {
        boolean needed = step == 0 || (step == 1 && habit == Habit.CROSS_ZONE);
        if (needed || rank < IN_EVERY_ZONE || own.of("serves").of(step).happens(1.6 / zoneCount)) {
          zones.add((home + step) % zoneCount);
        }
      }
      qses.add(
          new Qse(
              String.format(Locale.ROOT, "QSE_%03d", rank + 1),
              own.of("size").between(0.8, 1.2) * StrictMath.pow(rank + 3, -1.6),
              habit,
              own.of("strength").between(habit.weakest, habit.strongest),
              List.copyOf(zones),
              own.of("supply").below(zoneCount)));
    }
    return List.copyOf(qses);
  }

  int home() {
    return zones.get(0);
  }
}
