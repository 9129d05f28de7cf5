package backcast.files.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows of cells. Univocity, which Spark uses, lets a stray quote swallow the rows
 * after it without a word; this refuses it, and knows the line on which each row began.
 */
final class CsvLines implements Rows {
  private static final int END = -1;

  private final Reader text;
  private final char separator;
  private final char[] buffer = new char[1 << 15];
  private final StringBuilder cell = new StringBuilder();
  private final List<String> cells = new ArrayList<>();
  private int position;
  private int filled;
  private long passed;
  private long rowStart;
  private long line;
  private long nextLine = 1;

  CsvLines(Reader text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    line = nextLine;
    rowStart = passed + position;
    // A byte-order mark starts a file, or a file joined on; 0x1A ends one from DOS.
    while (peek() == '\ufeff' || peek() == 0x1a) {
      position++;
    }
    if (peek() == END) {
      return null;
    }
    cells.clear();
    int after;
    do {
      if (cells.size() == Limits.COLUMNS) {
        throw overLimit(Limits.COLUMNS, "cells");
      }
      while (peek() == ' ') {
        position++;
      }
      cells.add(peek() == '"' ? quoted() : bare());
      after = take();
    } while (after == separator);
    checkLength();
    if (after == '\r' && peek() == '\n') {
      position++;
    }
    nextLine++;
    return cells.toArray();
  }

  private String bare() throws IOException {
    cell.setLength(0);
    while (peek() != END) {
      int start = position;
      int end = start;
      while (end < filled && !endsCell(buffer[end])) {
        end++;
      }
      position = end;
      if (end < filled && cell.isEmpty()) {
        return new String(buffer, start, end - start);
      }
      cell.append(buffer, start, end - start);
      if (end < filled) {
        break;
      }
    }
    return cell.toString();
  }

  private String quoted() throws IOException {
    cell.setLength(0);
    position++;
    for (int c = take(); c != '"' || peek() == '"'; c = take()) {
      if (c == END) {
        throw new BadFile("a quote opens and is never closed", line);
      }
      if (c == '"') {
        position++;
      } else if (c == '\n' || (c == '\r' && peek() != '\n')) {
        nextLine++;
      }
      cell.append((char) c);
    }
    String inside = cell.toString();
    String rest = bare();
    if (rest.isBlank()) {
      return inside;
    }
    if (nextLine > line) {
      throw new BadFile("a quote opens and is not closed at the end of a cell", line);
    }
    return '"' + inside + '"' + rest;
  }

  private boolean endsCell(char c) {
    return c == separator || c == '\n' || c == '\r';
  }

  private int take() throws IOException {
    int c = peek();
    position += c == END ? 0 : 1;
    return c;
  }

  private int peek() throws IOException {
    if (position == filled) {
      checkLength();
      passed += filled;
      position = 0;
      filled = Math.max(0, text.read(buffer));
    }
    return position == filled ? END : buffer[position];
  }

  private void checkLength() throws BadFile {
    if (passed + position - rowStart > Limits.LINE_LENGTH + 1) {
      throw overLimit(Limits.LINE_LENGTH, "characters, or a quote that is never closed");
    }
  }

  private BadFile overLimit(int limit, String what) {
    return new BadFile(
        String.format(Locale.US, "a row has more than the limit of %,d %s", limit, what), line);
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
