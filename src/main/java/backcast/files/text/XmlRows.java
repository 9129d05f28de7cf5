package backcast.files.text;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table as ERCOT's extracts write it in XML: NAME_DATA holds a NAME for each row, and that an
 * element for each cell.
 */
public final class XmlRows implements Rows {
  private final XmlFile xml;
  private final Map<String, Integer> columns;
  private long line;

  private XmlRows(Bytes content, Map<String, Integer> columns) throws IOException {
    xml = new XmlFile(content);
    this.columns = columns;
  }

  /** Null unless the XML is of a table whose name is wanted. */
  public static @Nullable Sheet sheet(Bytes content, Predicate<String> wanted) throws IOException {
    try (XmlFile start = new XmlFile(content)) {
      if (!start.root().endsWith("_DATA")
          || !wanted.test(start.root().replaceFirst("_DATA$", ""))) {
        return null;
      }
    } catch (BadFile someOtherDocument) {
      return null;
    }
    // An empty cell is left out, so no one row shows every column.
    Map<String, Integer> columns = new LinkedHashMap<>();
    try (XmlFile xml = new XmlFile(content)) {
      for (XmlElement row = xml.next(); row != null; row = xml.next()) {
        row.children().forEach(cell -> columns.putIfAbsent(cell.name(), columns.size()));
        if (columns.size() > Limits.COLUMNS) {
          throw new BadFile(
              "it has more than the limit of " + Limits.COLUMNS + " columns", row.line());
        }
      }
    }
    return Sheet.of(List.copyOf(columns.keySet()), () -> new XmlRows(content, columns));
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    XmlElement row = xml.next();
    if (row == null) {
      return null;
    }
    line = row.line();
    @Nullable Object[] cells = new Object[columns.size()];
    for (XmlElement cell : row.children()) {
      int position = Objects.requireNonNull(columns.get(cell.name()));
      if (cells[position] != null) {
        throw new BadFile("a row has " + cell.name() + " twice", cell.line());
      }
      cells[position] = cell.text();
    }
    return cells;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
