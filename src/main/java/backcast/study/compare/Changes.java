package backcast.study.compare;

import backcast.model.Names;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each QSE's change over one period. A QSE that one side has no row for had zeros there. */
public final class Changes implements Serializable {
  private static final long serialVersionUID = 1;

  /** How many QSEs pay less (or are paid more), more, and the same. */
  public record Count(int winners, int losers, int unchanged) {}

  private final HashMap<String, Change> byQse = new HashMap<>();

  public Map<String, Change> byQse() {
    return Collections.unmodifiableMap(byQse);
  }

  /** The greatest winner first; equals go by name. */
  public List<Map.Entry<String, Change>> ranked(Figure figure) {
    return byQse.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<String, Change> qse) -> qse.getValue().of(figure))
                .thenComparing(Map.Entry::getKey, Names.ORDER))
        .toList();
  }

  public Change all() {
    return Change.sum(byQse.values());
  }

  public Count count(Figure figure) {
    int[] bySign = new int[3];
    byQse.values().forEach(change -> bySign[change.of(figure).signum() + 1]++);
    return new Count(bySign[0], bySign[2], bySign[1]);
  }

  public boolean moves(Figure figure) {
    return count(figure).unchanged() < byQse.size();
  }

  Change open(String qse) {
    return byQse.computeIfAbsent(qse, absent -> new Change());
  }

  void addAll(Changes other) {
    other.byQse.forEach((qse, change) -> open(qse).addAll(change));
  }
}
