package backcast.input.text;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A header and the rows under it, in a CSV file or a workbook.
 *
 * @param score how well the header fits what was sought; 0 when no row did, and it is the first
 */
public record Sheet(
    List<String> header, long headerLine, int score, Dialect dialect, Rows.Source all) {
  private static final char[] SEPARATORS = {',', ';', '\t', '|'};

  /** Finds the separator and the header. Null when there is nothing but blanks. */
  public static @Nullable Sheet ofCsv(Bytes content, ToIntFunction<List<String>> scorer)
      throws IOException {
    Sheet best = null;
    BadFile failure = null;
    for (char separator : SEPARATORS) {
      try {
        Rows.Source rows = () -> new CsvLines(DecodedText.of(content), separator);
        Sheet sheet = find(rows, Dialect.of(separator), scorer);
        if (sheet != null && (best == null || sheet.beats(best))) {
          best = sheet;
        }
      } catch (BadFile e) {
        failure = failure == null ? e : failure;
      }
      if (best != null && best.score == Integer.MAX_VALUE) {
        return best;
      }
    }
    if (failure != null && (best == null || best.score == 0)) {
      throw failure;
    }
    return best;
  }

  private boolean beats(Sheet other) {
    return score > other.score || (score == other.score && header.size() > other.header.size());
  }

  /**
   * Takes the first of the best-scoring rows near the top as the header. A score of {@code
   * Integer.MAX_VALUE} ends the search. Null when there is nothing but blanks.
   */
  public static @Nullable Sheet find(
      Rows.Source source, Dialect dialect, ToIntFunction<List<String>> scorer) throws IOException {
    Sheet best = null;
    try (Rows rows = source.open()) {
      for (int i = 0; i <= Limits.TITLE_ROWS; i++) {
        @Nullable Object[] cells = rows.next();
        if (cells == null) {
          break;
        }
        if (!Cells.allEmpty(cells)) {
          List<String> names = Cells.texts(cells);
          int score = scorer.applyAsInt(names);
          if (best == null || score > best.score) {
            best = new Sheet(names, rows.line(), score, dialect, source);
          }
          if (score == Integer.MAX_VALUE) {
            break;
          }
        }
      }
    }
    return best;
  }

  /** The rows under the header, without empty ones and copies of the header. */
  public Rows open() throws IOException {
    Rows rows = all.open();
    return new Rows() {
      @Override
      public @Nullable Object @Nullable [] next() throws IOException {
        @Nullable Object[] cells;
        do {
          cells = rows.next();
        } while (cells != null && isPadding(cells, rows.line()));
        return cells;
      }

      @Override
      public long line() {
        return rows.line();
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }

  private boolean isPadding(@Nullable Object[] cells, long line) {
    return (line > 0 && line <= headerLine)
        || Cells.allEmpty(cells)
        || (cells.length == header.size()
            && header.get(0).equals(cells[0])
            && header.equals(Cells.texts(cells)));
  }

  /** Throws {@link BadValue} for a row whose cells cannot be lined up with the header. */
  public void checkFit(@Nullable Object[] cells) {
    for (int i = header.size(); i < cells.length; i++) {
      if (Cells.at(cells, i) != null) {
        throw new BadValue(
            "row too long",
            "a row has "
                + cells.length
                + " cells under a header of "
                + header.size()
                + "; a number or name with the separator in it needs quotes");
      }
    }
  }
}
