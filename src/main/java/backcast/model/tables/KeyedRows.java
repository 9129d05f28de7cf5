package backcast.model.tables;

import backcast.model.Problems;
import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows of one table, with a key that comes twice reported. */
public final class KeyedRows implements Serializable {
  private static final long serialVersionUID = 1;
  private final Map<List<@Nullable Object>, TableRow> rows = new LinkedHashMap<>();

  public static void reportTwice(Table table, String key, String origin, Problems problems) {
    problems.error(table.name(), "key twice", "duplicate key: " + key + " appears twice" + origin);
  }

  public void add(TableRow row, Problems problems) {
    TableRow first = rows.putIfAbsent(row.key(), row);
    if (first != null) {
      String origins = first.origin().equals(row.origin()) ? "" : first.origin();
      reportTwice(row.table(), row.keyText(), origins + row.origin(), problems);
    }
  }

  public Collection<TableRow> all() {
    return rows.values();
  }
}
