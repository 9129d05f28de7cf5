package backcast.subjects.capacity;

import backcast.model.steps.Quantity;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.steps.Working;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds which snapshot and interval hold a maximum. Of equals, the first is named. */
final class Peak {
  private @Nullable Quantity value;
  private String snapshot = "";
  private int interval;
  private int offered;
  private int row;
  private int ties;

  /** Once for each row of the grid, in order. The interval is 0 for a figure of the whole hour. */
  void offer(Quantity candidate, String inSnapshot, int inInterval) {
    int order = value == null ? 1 : candidate.value().compareTo(value.value());
    if (order > 0) {
      value = candidate;
      snapshot = inSnapshot;
      interval = inInterval;
      row = offered;
      ties = 0;
    } else if (order == 0) {
      ties++;
    }
    offered++;
  }

  Quantity value() {
    return Objects.requireNonNull(value);
  }

  String snapshot() {
    return snapshot;
  }

  int interval() {
    return interval;
  }

  Step explain(Step step, Working grid) {
    grid.maximum().set(row);
    String where = (interval == 0 ? "" : "interval " + interval + " of ") + "snapshot " + snapshot;
    String tied = ties == 0 ? "" : ", tied with " + Words.count(ties, "other");
    return step.showing(grid).note("The maximum is set by " + where + tied + ".");
  }
}
