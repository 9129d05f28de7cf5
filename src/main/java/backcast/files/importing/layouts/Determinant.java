package backcast.files.importing.layouts;

import backcast.model.Refusal;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the values of one bill determinant go.
 *
 * @param pattern a determinant or recorder, with * for anything and {column} for a name in it
 * @param captured the columns that those braces name, in order
 * @param value the column that takes the values
 * @param factor if given, it multiplies the values, and series with one key add up
 */
record Determinant(
    Pattern pattern,
    List<String> captured,
    Table table,
    Map<String, String> constants,
    String value,
    @Nullable BigDecimal factor) {
  private static final Pattern PART = Pattern.compile("\\{(\\w+)}|\\*|.");
  private static final int MOST_BLANKS = 4;

  /** Throws {@link Refusal} for a row that cannot be used. */
  static Determinant of(TableRow row) {
    Map<String, String> constants = new LinkedHashMap<>();
    for (String pair : row.has("set") ? row.text("set").split("[ ;]+", -1) : new String[0]) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || constants.put(sides[0], sides[1]) != null) {
        throw new Refusal("set takes COLUMN=VALUE pairs with spaces between, each column once.");
      }
    }
    StringBuilder pattern = new StringBuilder();
    List<String> captured = new ArrayList<>();
    Map<String, String> given = new LinkedHashMap<>();
    int blanks = 0;
    for (Matcher part = PART.matcher(row.text("determinant")); part.find(); ) {
      boolean blank = part.group(1) != null || part.group().equals("*");
      if (blank && ++blanks > MOST_BLANKS) {
        throw new Refusal("A determinant has at most " + MOST_BLANKS + " of * and {column}.");
      }
      if (part.group(1) != null) {
        captured.add(part.group(1));
        given.put(part.group(1), "");
      }
      pattern.append(part.group(1) != null ? "(.+?)" : blank ? ".*" : Pattern.quote(part.group()));
    }
    Table table = Objects.requireNonNull(Mapping.of(row.text("table"), given, constants)).table();
    List<String> values =
        table.columns().stream()
            .filter(
                column ->
                    column.type() == Column.Type.NUMBER
                        && !column.optional()
                        && !constants.containsKey(column.name()))
            .map(Column::name)
            .toList();
    if (!(table.isByInterval() || table.isByHour()) || values.size() != 1) {
      throw new Refusal(
          "A determinant fills one number of a table by interval or hour, and "
              + table
              + (values.size() > 1
                  ? " has " + String.join(", ", values) + ": set all but one."
                  : " has none to fill."));
    }
    return new Determinant(
        Pattern.compile(pattern.toString(), Pattern.CASE_INSENSITIVE),
        captured,
        table,
        constants,
        values.get(0),
        row.decimalOrNull("factor"));
  }

  /** The columns that the map and this name give; null if it is not this determinant. */
  @Nullable Map<String, String> names(String name) {
    Matcher parts = pattern.matcher(name);
    if (!parts.matches()) {
      return null;
    }
    Map<String, String> names = new LinkedHashMap<>(constants);
    for (int i = 0; i < captured.size(); i++) {
      names.put(captured.get(i), parts.group(i + 1));
    }
    return names;
  }
}
