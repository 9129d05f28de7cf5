package backcast.files.text;

import org.jspecify.annotations.Nullable;

/** The row being read. It remembers the last cell taken, so that an error can name it. */
final class Cursor {
  private final Header header;
  private @Nullable Object[] cells = {};
  private int position;
  private long line;

  Cursor(Header header) {
    this.header = header;
  }

  void moveTo(@Nullable Object[] row, long rowLine) {
    cells = row;
    line = rowLine;
  }

  long line() {
    return line;
  }

  @Nullable Object optional(int column) {
    if (column == Header.ABSENT) {
      return null;
    }
    position = column;
    return Cells.at(cells, column);
  }

  Object required(int column) {
    return Cells.required(optional(column));
  }

  /** Whether a flag is there and true. */
  boolean isSet(int column) {
    Object flag = optional(column);
    return flag != null && Cells.flag(flag);
  }

  /** Such as: mwh "12x" is not a number. */
  String describe(BadValue bad) {
    Object cell = Cells.at(cells, position);
    String value = cell == null ? "" : " \"" + Cells.shown(cell) + "\"";
    return Cells.shown(header.name(position)) + value + " " + bad.reason();
  }
}
