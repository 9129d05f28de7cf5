package backcast.study.compare;

import backcast.model.Names;
import backcast.model.report.Amount;
import backcast.model.report.Outcome;
import backcast.model.tables.Table;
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

  public static Changes between(Outcome base, Outcome with, Amount amount) {
    Changes changes = new Changes();
    List<Amount> amounts = List.of(amount);
    for (Table table : Balances.tables(amounts)) {
      base.rows(table).forEach(row -> changes.open(row.text("qse")).base().post(row, amounts));
      with.rows(table).forEach(row -> changes.open(row.text("qse")).with().post(row, amounts));
    }
    return changes;
  }

  public Map<String, Change> byQse() {
    return Collections.unmodifiableMap(byQse);
  }

  /** The greatest winner first; equals go by name. */
  public List<Map.Entry<String, Change>> ranked(Amount figure) {
    return byQse.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<String, Change> qse) -> qse.getValue().of(figure))
                .thenComparing(Map.Entry::getKey, Names.ORDER))
        .toList();
  }

  /** By the size of the change, either way; equals go by name. */
  public List<Map.Entry<String, Change>> largestFirst(Amount figure) {
    return ranked(figure).stream()
        .sorted(
            Comparator.comparing((Map.Entry<String, Change> qse) -> qse.getValue().of(figure).abs())
                .reversed())
        .toList();
  }

  public Change all() {
    return Change.sum(byQse.values());
  }

  public Count count(Amount figure) {
    int[] bySign = new int[3];
    byQse.values().forEach(change -> bySign[change.of(figure).signum() + 1]++);
    return new Count(bySign[0], bySign[2], bySign[1]);
  }

  public boolean moves(Amount figure) {
    return count(figure).unchanged() < byQse.size();
  }

  Change open(String qse) {
    return byQse.computeIfAbsent(qse, absent -> new Change());
  }

  void remove(String qse) {
    byQse.remove(qse);
  }

  void addAll(Changes other) {
    other.byQse.forEach((qse, change) -> open(qse).addAll(change));
  }
}
