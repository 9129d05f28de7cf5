package backcast.study.explain;

import backcast.model.steps.Words;
import backcast.model.steps.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lines of text, wrapped for a terminal. */
final class TextPage {
  private static final int WIDTH = 100;
  private static final int MOST_ROWS = 40;

  /** A control character in a name could rewrite the screen, or forge a line. */
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private static final Pattern NUMBER = Pattern.compile("-?[0-9][0-9.]*|" + Words.ABSENT);

  private final StringBuilder text = new StringBuilder();

  TextPage blank() {
    return add("");
  }

  TextPage line(String indent, String words) {
    return hanging(indent, "", words);
  }

  /** Wraps at spaces, with later lines starting under the first word after the label. */
  TextPage hanging(String indent, String label, String words) {
    StringBuilder line = new StringBuilder(indent + label);
    int margin = line.length();
    for (String word : words.split(" ", -1)) {
      if (line.length() > margin && line.length() + word.length() > WIDTH) {
        add(line.toString());
        line = new StringBuilder(indent + " ".repeat(label.length()));
      }
      line.append(word).append(' ');
    }
    return add(line.toString());
  }

  /** One text at each end of the line. */
  void ends(String indent, String left, String right) {
    int room = WIDTH - indent.length() - left.length() - right.length();
    add(indent + left + " ".repeat(Math.max(2, room)) + right);
  }

  /** Names on the left, amounts on the right. */
  void pairs(String indent, List<List<String>> rows) {
    int width = width(rows, 0) + 2 + width(rows, 1);
    for (List<String> row : rows) {
      add(
          indent
              + row.get(0)
              + " ".repeat(width - row.get(0).length() - row.get(1).length())
              + row.get(1));
    }
  }

  /** Columns of numbers are aligned at their decimal points. */
  void grid(String indent, Working grid) {
    List<List<String>> shown = new ArrayList<>();
    List<String> marks = new ArrayList<>(List.of(""));
    for (int r = 0; r < grid.rows().size(); r++) {
      if (r < MOST_ROWS || grid.maximum().get(r)) {
        shown.add(grid.rows().get(r));
        marks.add(grid.maximum().get(r) ? "<- maximum" : "");
      }
    }
    List<List<String>> columns = new ArrayList<>();
    for (int c = 0; c < grid.columns().size(); c++) {
      int index = c;
      columns.add(align(grid.columns().get(c), shown.stream().map(row -> row.get(index)).toList()));
    }
    for (int r = 0; r < marks.size(); r++) {
      StringBuilder line = new StringBuilder(indent);
      for (List<String> column : columns) {
        line.append(column.get(r)).append("  ");
      }
      add(line + marks.get(r));
    }
    if (shown.size() < grid.rows().size()) {
      add(indent + "and " + (grid.rows().size() - shown.size()) + " more; --json has them all");
    }
  }

  private static List<String> align(String header, List<String> cells) {
    boolean numbers = cells.stream().allMatch(cell -> NUMBER.matcher(cell).matches());
    int decimals = numbers ? cells.stream().mapToInt(TextPage::fraction).max().orElse(0) : 0;
    List<String> all = new ArrayList<>(List.of(header));
    for (String cell : cells) {
      boolean padded = numbers && !cell.equals(Words.ABSENT);
      all.add(padded ? cell + " ".repeat(decimals - fraction(cell)) : cell);
    }
    int width = all.stream().mapToInt(String::length).max().orElseThrow();
    all.replaceAll(
        cell ->
            numbers
                ? " ".repeat(width - cell.length()) + cell
                : cell + " ".repeat(width - cell.length()));
    return all;
  }

  private static int fraction(String number) {
    return number.contains(".") ? number.length() - number.indexOf('.') : 0;
  }

  private static int width(List<List<String>> rows, int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }

  private TextPage add(String line) {
    text.append(CONTROL.matcher(line).replaceAll("?").stripTrailing()).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
