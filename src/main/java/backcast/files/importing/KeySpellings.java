package backcast.files.importing;

import backcast.model.Problems;
import backcast.model.tables.Column;
import backcast.model.tables.TableRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reports names in one table's keys that differ only by case or spaces. */
final class KeySpellings {
  private final Problems problems;
  private final Map<String, Set<String>> seen = new HashMap<>();
  private final Map<List<String>, String> first = new HashMap<>();

  KeySpellings(Problems problems) {
    this.problems = problems;
  }

  void check(TableRow row) {
    List<Column> columns = row.table().columns();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i).name();
      if (columns.get(i).key()
          && row.value(i) instanceof String name
          && seen.computeIfAbsent(column, absent -> new HashSet<>()).add(name)) {
        String folded = name.replaceAll("\\h", "").toUpperCase(Locale.ROOT);
        String spelled = '"' + name + '"' + row.origin();
        String other = first.putIfAbsent(List.of(column, folded), spelled);
        if (other != null) {
          problems.error(
              row.table().name(),
              "name spelled two ways",
              column + " " + other + " and " + spelled + " differ only by case or spaces");
        }
      }
    }
  }
}
