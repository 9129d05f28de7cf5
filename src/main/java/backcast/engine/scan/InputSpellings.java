package backcast.engine.scan;

import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Every name in the input, so that two that differ only by case or spaces do not pass as two. */
final class InputSpellings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");

  /** The columns that hold names, and what each names. */
  private static final Map<String, String> KINDS =
      Map.of(
          "qse",
          "QSE",
          "buyer",
          "QSE",
          "seller",
          "QSE",
          "zone",
          "zone",
          "market",
          "market",
          "resource",
          "resource",
          "csc",
          "CSC",
          "constraint_name",
          "constraint");

  private record Seen(String name, String table) implements Serializable {}

  private final Map<String, Map<String, Seen>> byKind = new TreeMap<>();

  /** Returns one shared copy of the name, which makes later comparisons quick. */
  String add(Table table, int column, String name) {
    String kind = KINDS.get(table.columns().get(column).name());
    if (kind == null) {
      return name;
    }
    return byKind
        .computeIfAbsent(kind, absent -> new HashMap<>())
        .computeIfAbsent(name, absent -> new Seen(name, table.name()))
        .name();
  }

  void addAll(TableRow row) {
    for (int i = 0; i < row.table().columns().size(); i++) {
      if (row.value(i) instanceof String name) {
        add(row.table(), i, name);
      }
    }
  }

  void addAll(InputSpellings other) {
    other.byKind.forEach(
        (kind, names) ->
            names.forEach(byKind.computeIfAbsent(kind, absent -> new HashMap<>())::putIfAbsent));
  }

  void reportClashes(Problems problems) {
    byKind.forEach(
        (kind, names) -> {
          Map<String, List<Seen>> alike = new TreeMap<>();
          new TreeMap<>(names)
              .values()
              .forEach(
                  seen ->
                      alike
                          .computeIfAbsent(folded(seen.name()), absent -> new ArrayList<>())
                          .add(seen));
          alike.values().forEach(spellings -> report(kind, spellings, problems));
        });
  }

  private static void report(String kind, List<Seen> spellings, Problems problems) {
    Seen first = spellings.get(0);
    if (spellings.size() > 1) {
      List<String> shown =
          spellings.stream()
              .map(seen -> "'" + seen.name() + "' (in " + seen.table() + ")")
              .toList();
      problems.error(
          first.table(),
          "spelling",
          "the "
              + kind
              + " names "
              + String.join(" and ", shown)
              + " differ only by case or spaces. Spell them alike, or rename one if they are two");
    }
  }

  private static String folded(String name) {
    return SPACES.matcher(name).replaceAll("").toUpperCase(Locale.ROOT);
  }
}
