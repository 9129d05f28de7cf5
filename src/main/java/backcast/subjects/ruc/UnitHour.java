package backcast.subjects.ruc;

import backcast.model.day.Resource;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RucKeys.Clawback;
import backcast.subjects.ruc.RucTables.RucPurpose;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One resource in an hour for which RUC committed it, stopped it, or did both. */
record UnitHour(
    int hour, Resource resource, @Nullable CommittedUnit unit, @Nullable Decommitment stop) {
  long makeWhole() {
    return unit == null ? 0 : unit.makeWholeIn(hour);
  }

  long clawback(Clawback rule) {
    return unit == null ? 0 : unit.clawbackIn(hour, rule);
  }

  long decommitment() {
    return stop == null ? 0 : stop.paymentIn(hour);
  }

  boolean isCommitted() {
    return unit != null;
  }

  /** Only where it {@link #isCommitted}. */
  TableRow commitment() {
    return Objects.requireNonNull(Objects.requireNonNull(unit).hours().get(hour));
  }

  boolean isFor(RucPurpose purpose) {
    return isCommitted() && commitment().text("purpose").equals(purpose.name());
  }

  boolean isForCapacity() {
    return isFor(RucPurpose.CAPACITY);
  }

  /** The HSL that RUC added, in millionths. */
  long addedMw() {
    TableRow row = commitment();
    return row.micros("hsl_mw") - (row.has("qse_configuration") ? row.micros("qse_hsl_mw") : 0);
  }
}
