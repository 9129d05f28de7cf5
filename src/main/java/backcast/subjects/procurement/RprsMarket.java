package backcast.subjects.procurement;

import backcast.model.Names;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * One RPRS market of one day, checked.
 *
 * @param zones in name order
 * @param units in name order
 * @param needs by hour, for the hours in which planned capacity is not enough
 * @param snapshots by hour, the market whose plans and schedules those needs rest on
 */
record RprsMarket(
    Timetable timetable,
    int hours,
    List<String> zones,
    List<Unit> units,
    Map<Integer, Needs> needs,
    Map<Integer, String> snapshots) {

  String name() {
    return timetable.market();
  }

  /** The same market with other needs in the hours that have any. */
  RprsMarket changing(BiFunction<Integer, Needs, Needs> change) {
    Map<Integer, Needs> changed = new TreeMap<>(needs);
    changed.replaceAll(change);
    changed.values().removeIf(Needs::isEmpty);
    return new RprsMarket(timetable, hours, zones, units, changed, snapshots);
  }

  /** Without the needs of hours that have begun by the purchase. */
  RprsMarket whileOpen() {
    return changing((hour, need) -> hour < timetable.firstHour() ? Needs.NONE : need);
  }

  /** What is still needed once these awards are on line. */
  RprsMarket after(List<Award> awards) {
    return changing(
        (hour, need) -> need.after(awards.stream().filter(it -> it.hour() == hour).toList()));
  }

  Needs needs(int hour) {
    return needs.getOrDefault(hour, Needs.NONE);
  }

  String snapshot(int hour) {
    return snapshots.getOrDefault(hour, Names.DAY_AHEAD);
  }
}
