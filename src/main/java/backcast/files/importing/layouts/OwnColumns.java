package backcast.files.importing.layouts;

import backcast.files.text.Header;
import backcast.model.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file that already has a row for each of the table's rows. */
record OwnColumns(Table table, List<String> header, Kept kept, List<String> constants)
    implements Layout {
  /** Null when the file lacks a column that the user named. */
  static @Nullable Layout match(Header header, Mapping mapping) {
    if (!mapping.columns().values().stream().allMatch(header::has)) {
      return null;
    }
    Kept kept = Kept.of(header, IntStream.range(0, header.names().size()).boxed().toList());
    List<String> names = new ArrayList<>(header.names());
    // Added, not renamed, so that one column of the file can fill two of the table.
    List<Integer> positions = new ArrayList<>(kept.positions());
    Header sources = new Header(List.copyOf(mapping.columns().values()));
    names.replaceAll(name -> mapping.supplies(name) || sources.has(name) ? "" : name);
    for (Map.Entry<String, String> column : mapping.columns().entrySet()) {
      names.add(column.getKey());
      positions.add(header.find(column.getValue()));
    }
    names.addAll(mapping.constants().keySet());
    return new OwnColumns(
        mapping.table(),
        names,
        Kept.of(header, positions),
        List.copyOf(mapping.constants().values()));
  }

  @Override
  public String name() {
    return "rows of " + table;
  }

  @Override
  public Reshaper start(Output out) {
    Object[] added = constants.toArray();
    return cells -> out.row(kept.row(cells, added));
  }
}
