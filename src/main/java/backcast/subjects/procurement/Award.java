package backcast.subjects.procurement;

import backcast.model.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * What one unit gives in one hour.
 *
 * @param mw in millionths
 * @param isHeld whether it is at its least, and its limits would not let it leave the hour out
 * @param constraint set for local congestion only
 */
record Award(
    Unit unit,
    int hour,
    String market,
    Terms terms,
    long mw,
    boolean isHeld,
    Purpose purpose,
    @Nullable String constraint) {

  Award withPurpose(Purpose other, @Nullable String otherConstraint) {
    return new Award(unit, hour, market, terms, mw, isHeld, other, otherConstraint);
  }

  /** Whether it is paid by its bid and the clearing price. */
  boolean isAtMarket() {
    return terms.isAtBid() && purpose != Purpose.LOCAL;
  }
}
