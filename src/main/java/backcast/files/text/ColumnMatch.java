package backcast.files.text;

import static backcast.files.text.Header.ABSENT;

import backcast.model.Problems;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Which of a source's columns supplies each of a table's. */
public final class ColumnMatch {
  private static final LevenshteinDistance NEARLY = new LevenshteinDistance(2);
  private static final int SHORTEST_TYPO = 6;

  private final Table table;
  private final Header header;
  private final @Nullable TimeColumns time;
  private final int timeColumns;
  private final int[] positions;
  private final boolean[] hourEnding;
  private final List<String> missing = new ArrayList<>();

  public ColumnMatch(Table table, List<String> names) {
    this.table = table;
    header = new Header(names);
    time = table.isByDay() ? TimeColumns.find(table, header) : null;
    if (table.isByDay() && time == null) {
      missing.add(TimeColumns.lacking(table, header));
    }
    timeColumns = table.isByInterval() || table.isByHour() ? 2 : table.isByDay() ? 1 : 0;
    positions = new int[table.columns().size()];
    hourEnding = new boolean[positions.length];
    for (int i = 0; i < positions.length; i++) {
      Column column = table.columns().get(i);
      positions[i] = i < timeColumns ? ABSENT : header.find(column.name());
      if (i < timeColumns || positions[i] != ABSENT) {
        continue;
      }
      if (column.type() == Column.Type.HOUR) {
        positions[i] = header.find(column.name() + "_ending");
        hourEnding[i] = true;
      } else if (column.name().equals("price_date")) {
        positions[i] = header.find("date");
      }
      if (positions[i] == ABSENT && !column.optional()) {
        missing.add(column.name());
      }
    }
  }

  /** Whether every column that the table needs is there. */
  public boolean isComplete() {
    return missing.isEmpty();
  }

  /** Whether the source has the table's columns and no others. */
  public boolean usesEveryColumn() {
    return isComplete()
        && header.unused().stream().allMatch(other -> TimeColumns.isTime(header.name(other)));
  }

  /** The columns that the table needs and the source lacks. */
  public List<String> missing() {
    return missing;
  }

  /** Higher for a row that is more likely the header; 0 when it names no column. */
  public int score() {
    return isComplete() ? Integer.MAX_VALUE : header.found();
  }

  /** Records what is wrong with the header, and says whether rows can be read under it. */
  boolean report(String file, Problems problems) {
    String origin = TableRow.origin(file, 0);
    if (!isComplete()) {
      problems.error(
          table.name(),
          "missing column",
          "no column " + String.join(", ", missing) + "; the columns are " + header + origin);
    }
    for (String name : header.doubled()) {
      problems.error(table.name(), "column twice", "two columns are named " + name + origin);
    }
    for (int i = timeColumns; i < positions.length; i++) {
      String name = table.columns().get(i).name();
      if (positions[i] != ABSENT || !table.columns().get(i).optional()) {
        continue;
      }
      for (int unused : header.unused()) {
        if (resembles(Header.fold(header.name(unused)), name)) {
          String ignored = Cells.shown(header.name(unused));
          problems.warn(
              table.name(),
              "column ignored",
              "column " + ignored + " is ignored; rename it if it is " + name + origin);
        }
      }
    }
    return isComplete() && header.doubled().isEmpty();
  }

  /** A misspelt optional column would otherwise be read as absent without a word. */
  private static boolean resembles(String found, String name) {
    String wanted = Header.fold(name);
    return found.contains(wanted)
        || Arrays.stream(name.split("_", -1))
            .anyMatch(word -> word.length() > 2 && found.contains(word))
        || (found.length() >= SHORTEST_TYPO
            && (wanted.startsWith(found) || NEARLY.apply(found, wanted) >= 0));
  }

  Table table() {
    return table;
  }

  Header header() {
    return header;
  }

  @Nullable TimeColumns time() {
    return time;
  }

  int position(int column) {
    return positions[column];
  }

  boolean isPeriod(int column) {
    return column == 1 && timeColumns == 2;
  }

  boolean isHourEnding(int column) {
    return hourEnding[column];
  }

  /** Of the columns of one type, apart from the row's own time. */
  List<Integer> positions(Column.Type type) {
    return IntStream.range(timeColumns, positions.length)
        .filter(i -> table.columns().get(i).type() == type)
        .mapToObj(i -> positions[i])
        .toList();
  }

  /** Of every column that has a say in the row's day and its hour or interval. */
  List<Integer> timePositions() {
    if (time == null) {
      return List.of();
    }
    int end = time.form() == TimeColumns.Form.START ? header.find(TimeColumns.ends()) : ABSENT;
    return Stream.of(time.day(), time.time(), time.quarter(), time.flag(), end)
        .filter(position -> position != ABSENT)
        .toList();
  }
}
