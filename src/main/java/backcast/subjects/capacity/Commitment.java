package backcast.subjects.capacity;

import backcast.model.OperatingDay;
import backcast.model.day.Resource;
import backcast.model.tables.TableRow;
import java.util.List;

/** Consecutive hours that share one start-up: an OOMC instruction, or a run of RPRS awards. */
public record Commitment(List<Deployment> hours) {

  public Deployment.Service service() {
    return hours.get(0).service();
  }

  public Resource resource() {
    return hours.get(0).resource();
  }

  /** The instruction, or the run's first award. */
  public TableRow row() {
    return hours.get(0).row();
  }

  /** N. */
  public int length() {
    return hours.size();
  }

  public int firstInterval() {
    return OperatingDay.firstInterval(hours.get(0).hour());
  }

  public int lastInterval() {
    return OperatingDay.lastInterval(hours.get(hours.size() - 1).hour());
  }

  public boolean wasOnline() {
    return row().has("was_online") && row().flag("was_online");
  }
}
