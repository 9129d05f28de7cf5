package backcast.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Input errors and warnings: for each table and kind, a count and a few examples. Its size is
 * bounded, and the examples kept do not depend on the order in which they were found.
 */
public final class Problems implements Serializable {
  private static final long serialVersionUID = 1;
  public static final int DEFAULT_EXAMPLES = 3;

  private static final String CAUTION = "CAUTION";

  private final int examples;
  private final TreeMap<String, Kind> errors = new TreeMap<>();
  private final TreeMap<String, Kind> warnings = new TreeMap<>();

  public Problems() {
    this(DEFAULT_EXAMPLES);
  }

  public Problems(int examples) {
    this.examples = examples;
  }

  /**
   * Records something that stops the run.
   *
   * @param table the table, or file, that the user must look at
   * @param kind a fixed phrase that groups like problems, such as "key twice"
   * @param message the key and the cause, with no full stop
   */
  public void error(String table, String kind, String message) {
    add(errors, table, kind, message);
  }

  /** Records a likely mistake that does not stop the run. */
  public void warn(String table, String kind, String message) {
    add(warnings, table, kind, message);
  }

  /**
   * Records a warning that puts every result in doubt. It comes first, and whatever shows the
   * results shows it too. One example is kept, so end the message with it.
   */
  public void caution(String kind, String message) {
    add(warnings, CAUTION, kind, message);
  }

  /** Whether one of the {@link #warnings} is a {@link #caution}. */
  public static boolean isCaution(String warning) {
    return warning.startsWith(CAUTION + ": ");
  }

  public void addAll(Problems other) {
    merge(errors, other.errors, false);
    merge(warnings, other.warnings, false);
  }

  /** The same for a piece of a file. Each piece gives the file's warnings, which count once. */
  public void addAllOfPiece(Problems piece) {
    merge(errors, piece.errors, false);
    merge(warnings, piece.warnings, true);
  }

  /** How many examples of each kind are kept. */
  public int examples() {
    return examples;
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  public long errorCount() {
    return errors.values().stream().mapToLong(kind -> kind.count).sum();
  }

  /** One line for each example; a kind's last line counts those not shown. */
  public List<String> errors() {
    return lines(errors);
  }

  public List<String> warnings() {
    return lines(warnings);
  }

  public void throwIfErrors() {
    if (hasErrors()) {
      throw new Refusal(errors());
    }
  }

  private void add(Map<String, Kind> kinds, String table, String kind, String message) {
    Kind found = kinds.computeIfAbsent(table + "\n" + kind, key -> new Kind());
    found.count++;
    found.keep(table + ": " + message, examples);
  }

  private void merge(Map<String, Kind> into, Map<String, Kind> from, boolean distinct) {
    from.forEach(
        (key, theirs) -> {
          Kind ours = into.computeIfAbsent(key, absent -> new Kind());
          ours.count += theirs.count;
          if (distinct) {
            ours.count -= theirs.examples.stream().filter(ours.examples::contains).count();
          }
          theirs.examples.forEach(example -> ours.keep(example, examples));
        });
  }

  private static List<String> lines(Map<String, Kind> kinds) {
    List<String> lines = new ArrayList<>();
    for (Kind kind : kinds.values()) {
      long more = kind.count - kind.examples.size();
      for (String example : kind.examples) {
        boolean counted = more > 0 && example.equals(kind.examples.last());
        String count = counted ? String.format(Locale.US, " (and %,d more like it)", more) : "";
        lines.add(example + count + ".");
      }
    }
    return lines;
  }

  private static final class Kind implements Serializable {
    private static final long serialVersionUID = 1;
    private final TreeSet<String> examples = new TreeSet<>();
    private long count;

    void keep(String example, int limit) {
      examples.add(example);
      if (examples.size() > (isCaution(example) ? 1 : limit)) {
        examples.pollLast();
      }
    }
  }
}
