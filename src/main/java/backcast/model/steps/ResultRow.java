package backcast.model.steps;

import backcast.model.tables.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One row of a result table, explained.
 *
 * @param key what follows the rule set, day and hour in the row's key, in order
 * @param steps one for each published column, after any steps that several of them share
 */
public record ResultRow(Table table, Map<String, String> key, List<Step> steps) {

  /** The key comes as column, value, column, value. */
  public static ResultRow of(Table table, List<Step> steps, String... key) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (int i = 0; i < key.length; i += 2) {
      pairs.put(key[i], key[i + 1]);
    }
    return new ResultRow(table, pairs, steps);
  }

  public List<Step> columns() {
    return steps.stream().filter(Step::isColumn).toList();
  }
}
