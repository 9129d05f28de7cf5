package backcast.files.importing;

import backcast.files.text.Cells;
import backcast.model.Problems;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What was taken from one file that the user named, and what was left out. */
final class Reading {
  private static final int EXAMPLES = 4;

  private final String file;
  private final Map<String, Taken> taken = new LinkedHashMap<>();
  private final Map<String, Skipped> skipped = new LinkedHashMap<>();
  private final Map<String, String> unknown = new LinkedHashMap<>();

  private static final class Taken {
    private long sheets;
    private long rows;
  }

  private static final class Skipped {
    private final Set<String> examples = new LinkedHashSet<>();
    private long count;
  }

  Reading(String file) {
    this.file = file;
  }

  static String count(long count, String thing) {
    return String.format(Locale.US, "%,d %s%s", count, thing, count == 1 ? "" : "s");
  }

  void took(String layout, String table, long rows) {
    Taken sum = taken.computeIfAbsent(layout + " into " + table, absent -> new Taken());
    sum.sheets++;
    sum.rows += rows;
  }

  void skip(String reason, String example) {
    Skipped kind = skipped.computeIfAbsent(reason, absent -> new Skipped());
    kind.count++;
    if (kind.examples.size() <= EXAMPLES && !example.isEmpty()) {
      kind.examples.add(example);
    }
  }

  /** Notes a member or sheet that is in no known layout. */
  void unknown(String name, String why) {
    unknown.put(name, why);
  }

  boolean tookNothing() {
    return taken.isEmpty();
  }

  /** Says why nothing in the file could be taken. */
  void refuse(Problems problems) {
    unknown.forEach((name, why) -> problems.error(name, "unknown layout", why));
    if (unknown.isEmpty()) {
      problems.error(file, "unknown layout", "it holds no files");
    }
  }

  List<String> lines() {
    if (tookNothing()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of(file));
    taken.forEach(
        (what, sum) ->
            lines.add(
                "  read     "
                    + what
                    + ": "
                    + count(sum.rows, "row")
                    + (sum.sheets > 1 ? " from " + count(sum.sheets, "part") : "")));
    skipped.forEach(
        (reason, kind) -> {
          List<String> shown = kind.examples.stream().limit(EXAMPLES).map(Cells::shown).toList();
          String more = kind.examples.size() > EXAMPLES ? ", ..." : "";
          lines.add(
              String.format(
                  Locale.US,
                  "  skipped  %s: %,d (%s%s)",
                  reason,
                  kind.count,
                  String.join(", ", shown),
                  more));
        });
    unknown.keySet().stream()
        .limit(EXAMPLES)
        .forEach(part -> lines.add("  skipped  " + part + ": " + unknown.get(part)));
    if (unknown.size() > EXAMPLES) {
      lines.add(
          "  skipped  " + count(unknown.size() - EXAMPLES, "more part") + " in no known layout");
    }
    return lines;
  }
}
