package backcast.files.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.Arrays;

/**
 * Makes a row of FastCSV's fields. Text met lately gives the same String again, so that the days
 * and names of a large file are neither made nor hashed anew for each row.
 */
final class CsvCells extends AbstractBaseCsvCallbackHandler<Object[]> {
  private static final int REMEMBERED = 1 << 12;

  private final String[] recent = new String[REMEMBERED];
  private Object[] cells = new Object[1];
  private int characters;

  CsvCells() {
    Arrays.fill(recent, "");
  }

  long line() {
    return getStartingLineNumber();
  }

  @Override
  protected void handleBegin(long line) {
    characters = 0;
    cells = new Object[cells.length];
  }

  @Override
  protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
    characters += length;
    if (index >= Limits.COLUMNS || characters > Limits.LINE_LENGTH) {
      throw new CsvParseException("Too long a row at line " + line());
    }
    if (index == cells.length) {
      cells = Arrays.copyOf(cells, 2 * index);
    }
    cells[index] = string(text, offset, length);
  }

  private String string(char[] text, int offset, int length) {
    int hash = 0;
    for (int i = offset; i < offset + length; i++) {
      // A number seldom comes again, and would only push a name out.
      if (text[i] == '.') {
        return new String(text, offset, length);
      }
      hash = 31 * hash + text[i];
    }
    int slot = (hash ^ (hash >> 12)) & (REMEMBERED - 1);
    String known = recent[slot];
    boolean same = known.length() == length;
    for (int i = 0; same && i < length; i++) {
      same = known.charAt(i) == text[offset + i];
    }
    if (!same) {
      recent[slot] = new String(text, offset, length);
    }
    return recent[slot];
  }

  @Override
  protected void handleEmpty() {
    cells[0] = "";
  }

  @Override
  protected Object[] buildRecord() {
    int count = Math.max(1, getFieldCount());
    if (count != cells.length) {
      cells = Arrays.copyOf(cells, count);
    }
    return cells;
  }
}
