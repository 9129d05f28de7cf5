package backcast.files.importing.layouts;

import backcast.files.text.Header;
import backcast.files.text.TimeColumns;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a file in no published layout.
 *
 * @param columns for a column of the table, the file's name for it
 * @param constants for a column that the file lacks, the value of every row
 */
public record Mapping(Table table, Map<String, String> columns, Map<String, String> constants) {
  public Mapping {
    for (String name :
        Stream.concat(columns.keySet().stream(), constants.keySet().stream()).toList()) {
      if (!table.has(name) && !(table.isByDay() && TimeColumns.isTime(name))) {
        throw new Refusal(
            table
                + " has no column "
                + name
                + ". Its columns are "
                + String.join(", ", table.columnNames())
                + ".");
      }
      if (columns.containsKey(name) && constants.containsKey(name)) {
        throw new Refusal("Give " + name + " to --column or to --set, not to both.");
      }
    }
  }

  /** Null when the user named no table. */
  public static @Nullable Mapping of(
      @Nullable String table, Map<String, String> columns, Map<String, String> constants) {
    if (table == null) {
      if (!columns.isEmpty() || !constants.isEmpty()) {
        throw new Refusal("--column and --set need --table, to name the table that they describe.");
      }
      return null;
    }
    List<String> names = Catalog.INPUTS.stream().map(Table::name).toList();
    return new Mapping(
        Catalog.input(table)
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no input table "
                            + table
                            + ". The tables are "
                            + String.join(", ", names)
                            + ".")),
        columns,
        constants);
  }

  /** The file's column names, with the mapped ones under the table's. */
  List<String> renamed(Header header) {
    List<String> names = new ArrayList<>(header.names());
    names.replaceAll(name -> supplies(name) ? "" : name);
    columns.forEach(
        (own, theirs) -> {
          int position = header.find(theirs);
          if (position != Header.ABSENT) {
            names.set(position, own);
          }
        });
    return names;
  }

  /** Whether the user's word overrides the file's own column of this name. */
  boolean supplies(String name) {
    Header column = new Header(List.of(name));
    return Stream.concat(columns.keySet().stream(), constants.keySet().stream())
        .anyMatch(column::has);
  }
}
