package backcast.subjects.capacity;

import backcast.model.Purpose;
import backcast.model.day.Resource;
import backcast.model.tables.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * One hour of an RPRS award or an OOMC instruction.
 *
 * @param mw in millionths
 * @param row the award or the instruction
 */
public record Deployment(
    Service service, Resource resource, int hour, Purpose purpose, long mw, TableRow row) {

  /** How the capacity was obtained. */
  public enum Service {
    RPRS,
    OOMC
  }

  static Deployment of(Service service, Resource resource, int hour, TableRow row) {
    return new Deployment(
        service, resource, hour, Purpose.valueOf(row.text("purpose")), row.micros("mw"), row);
  }

  public boolean isLocal() {
    return purpose == Purpose.LOCAL;
  }

  public @Nullable String constraint() {
    return isLocal() ? row.textOrNull("constraint_name") : null;
  }
}
