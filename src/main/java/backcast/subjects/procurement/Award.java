package backcast.subjects.procurement;

import backcast.model.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * What one unit gives in one hour.
 *
 * @param constraint set for local congestion only
 * @param mw in millionths
 */
record Award(
    Unit unit, int hour, Service service, Purpose purpose, @Nullable String constraint, long mw) {

  /** How the unit is paid. */
  enum Service {
    RPRS,
    OOMC,
    RMR;

    static Service of(Unit unit, int hour) {
      if (unit.isRmr()) {
        return RMR;
      }
      return unit.bid(hour) == null ? OOMC : RPRS;
    }
  }

  Award(Unit unit, int hour, Purpose purpose, @Nullable String constraint, long mw) {
    this(unit, hour, Service.of(unit, hour), purpose, constraint, mw);
  }

  Award withPurposeOf(Award other) {
    return new Award(unit, hour, service, other.purpose, other.constraint, mw);
  }

  /** Whether it is paid by its bid and the clearing price, rather than by its costs. */
  boolean isAtMarket() {
    return service == Service.RPRS && purpose != Purpose.LOCAL;
  }
}
