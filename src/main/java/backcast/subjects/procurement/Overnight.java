package backcast.subjects.procurement;

import backcast.model.Micros;
import java.io.Serializable;

/**
 * How a unit stands at the midnight that begins a day.
 *
 * @param startedMw millionths of a MW whose start is paid for; zero for a unit that is off line
 * @param hoursOffline whole hours since it stopped
 */
record Overnight(long startedMw, int hoursOffline) implements Serializable {
  /** A unit that did not run on the day before is taken to have had any rest that it needs. */
  static final Overnight RESTED = new Overnight(0, 1000);

  /** A start at generic cost, or at the owner's own, covers every MW. */
  static final Overnight WHOLLY_ON = new Overnight(Micros.LIMIT, 0);

  /** Protocols 6.8.2.1. */
  private static final int HOT_HOURS = 5;

  static boolean isHot(int hoursOffline) {
    return hoursOffline < HOT_HOURS;
  }

  boolean isOnline() {
    return startedMw > 0;
  }

  /** How long the unit has been off when this hour begins, if it has not run since midnight. */
  int hoursOfflineAt(int hour) {
    return hoursOffline + hour - 1;
  }
}
