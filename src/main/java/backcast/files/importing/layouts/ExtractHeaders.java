package backcast.files.importing.layouts;

import static backcast.files.importing.layouts.ExtractSheet.DETERMINANTS;
import static backcast.files.importing.layouts.ExtractSheet.HEADERS;
import static backcast.files.importing.layouts.ExtractSheet.NAMES;
import static backcast.files.importing.layouts.ExtractSheet.POINTS;
import static backcast.files.importing.layouts.ExtractSheet.RESOURCES;

import backcast.files.text.Cells;
import backcast.model.Problems;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What each header of an extract stands for, through the reference tables and the map. */
final class ExtractHeaders {
  /** A header that the map has a table for, with the names that its rows take. */
  record MappedHeader(TableRow header, Determinant determinant, Map<String, String> names) {}

  private static final int LONGEST_RECORDER = 128;

  private final Determinants determinants;
  private final Problems problems;
  private final Map<List<@Nullable Object>, TableRow> headers;
  private final Map<List<@Nullable Object>, TableRow> references;
  private final Map<TableRow, Optional<MappedHeader>> resolved = new HashMap<>();
  private final Set<String> unmapped = new TreeSet<>();

  ExtractHeaders(Determinants determinants, Join.Workbench bench) throws IOException {
    this.determinants = determinants;
    problems = bench.problems();
    headers = byId(bench.rows(HEADERS));
    references = byId(bench.rows(NAMES));
  }

  /** Each day's extract repeats the headers that it uses. */
  private Map<List<@Nullable Object>, TableRow> byId(List<TableRow> rows) {
    Map<List<@Nullable Object>, TableRow> found = new HashMap<>();
    for (TableRow row : rows) {
      TableRow first = found.putIfAbsent(row.key(), row);
      if (first != null && !first.equals(row)) {
        problems.error(
            row.table().name(),
            "id twice",
            "id " + row.value(1) + " stands for two things" + first.origin() + row.origin());
      }
    }
    return found;
  }

  boolean isEmpty() {
    return headers.isEmpty();
  }

  Set<String> unmapped() {
    return unmapped;
  }

  /** Null for a cut that is left out, or whose problem has been recorded. */
  @Nullable MappedHeader of(TableRow cut) {
    TableRow header = headers.get(List.of(cut.text("family"), cut.text("header_id")));
    if (header == null) {
      problems.error(
          cut.table().name(),
          "no header",
          "no header has the id "
              + cut.text("header_id")
              + cut.origin()
              + "; import the header and interval files together");
      return null;
    }
    return resolved
        .computeIfAbsent(header, absent -> Optional.ofNullable(resolve(header)))
        .orElse(null);
  }

  private @Nullable MappedHeader resolve(TableRow header) {
    String recorder = StringUtils.truncate(header.text("recorder"), LONGEST_RECORDER);
    TableRow known = references.get(Arrays.asList(DETERMINANTS, header.textOrNull("determinant")));
    // Without the reference table, a recorder starts with its determinant.
    String name = known == null ? StringUtils.substringBefore(recorder, "_") : known.text("name");
    String alias = known != null && known.has("alias") ? known.text("alias") : name;
    if (Stream.of(name, alias, recorder).anyMatch(determinants::ignores)) {
      return null;
    }
    for (Determinant determinant : determinants.mapped()) {
      for (String candidate : List.of(name, alias, recorder)) {
        Map<String, String> names =
            determinant.names(StringUtils.truncate(candidate, LONGEST_RECORDER));
        if (names != null) {
          return fill(names, header, determinant.table(), alias)
              ? new MappedHeader(header, determinant, names)
              : null;
        }
      }
    }
    unmapped.add(Cells.shown(alias));
    return null;
  }

  /**
   * Adds the names that the header has. False, with the problem recorded, if the table needs
   * another.
   */
  private boolean fill(
      Map<String, String> names, TableRow header, Table table, String determinant) {
    for (Column column : table.columns()) {
      String name = column.name();
      if (column.type() != Column.Type.TEXT || column.optional() || names.containsKey(name)) {
        continue;
      }
      String own = name.equals("zone") ? "point" : name.equals("snapshot") ? "ruc" : name;
      String value =
          List.of("qse", "point", "resource", "ruc").contains(own) ? header.textOrNull(own) : null;
      if (value == null) {
        problems.error(
            table.name(),
            "name lacking",
            "the header of "
                + determinant
                + " names no "
                + name
                + header.origin()
                + "; in --determinants, set it or take it from the recorder with {"
                + name
                + "}");
        return false;
      }
      String family = own.equals("point") ? POINTS : own.equals("resource") ? RESOURCES : null;
      TableRow reference = references.get(Arrays.asList(family, value));
      if (family != null && reference == null) {
        problems.error(
            table.name(),
            "unknown id",
            determinant
                + " is for "
                + own
                + " "
                + value
                + header.origin()
                + ", which no "
                + family
                + " row names; import that reference table with the extract");
        return false;
      }
      names.put(name, reference == null ? value : reference.text("name"));
    }
    return true;
  }
}
