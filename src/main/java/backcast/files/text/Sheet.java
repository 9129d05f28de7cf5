package backcast.files.text;

import backcast.model.Problems;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A header and the rows under it, in a CSV file, a workbook or a Parquet file. */
public final class Sheet {
  private static final char[] SEPARATORS = {',', ';', '\t', '|'};
  private static final Pattern CUT_NUMBER =
      Pattern.compile("(^|,)-?[1-9]\\d{0,2},\\d{3}(\\.\\d*)?(,|$)");

  private final List<String> header;
  private final List<@Nullable Object[]> above;
  private final long headerLine;
  private final int score;
  private final Dialect dialect;
  private final Rows.Source all;
  private final int named;
  private @Nullable Boolean hasEvenRows;

  /** Only in text can a separator within a value push the cells after it along. */
  private boolean isText;

  private char separator;

  private AtomicBoolean windows = new AtomicBoolean();

  private Sheet(
      List<String> header,
      List<@Nullable Object[]> above,
      long headerLine,
      int score,
      Dialect dialect,
      Rows.Source all) {
    this.header = header;
    this.above = above;
    this.headerLine = headerLine;
    this.score = score;
    this.dialect = dialect;
    this.all = all;
    int last = header.size();
    while (last > 0 && header.get(last - 1).isEmpty()) {
      last--;
    }
    named = last;
  }

  /** For a source that keeps its column names apart from its rows. */
  public static Sheet of(List<String> header, Rows.Source rows) {
    return new Sheet(header, List.of(), 0, 0, Dialect.US, rows);
  }

  /** The first row, when none looked like the header sought. */
  public List<String> header() {
    return header;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Call it once the rows are read: a file does not say which code page it is in. */
  public void warnOfEncoding(String table, String file, Problems problems) {
    if (windows.get()) {
      problems.warn(
          table,
          "not UTF-8",
          "the file is not UTF-8, so it is read as Windows-1252" + TableRow.origin(file, 0));
    }
  }

  /** A sort can leave the header among the rows, and those above it must not pass for titles. */
  public void checkTitles(Predicate<@Nullable Object[]> isData) throws BadFile {
    if (above.stream().anyMatch(isData)) {
      throw new BadFile("there are rows of data above the header", headerLine);
    }
  }

  /** Finds the separator and the header. Null when there is nothing but blanks. */
  public static @Nullable Sheet ofCsv(Bytes content, ToIntFunction<List<String>> scorer)
      throws IOException {
    Sheet best = null;
    BadFile failure = null;
    AtomicBoolean windows = new AtomicBoolean();
    for (char separator : SEPARATORS) {
      try {
        Rows.Source rows =
            () -> new CsvLines(DecodedText.of(content, () -> windows.set(true)), separator, 0);
        Sheet sheet = find(rows, Dialect.of(separator), scorer);
        if (sheet != null && (best == null || sheet.beats(best))) {
          best = sheet;
          best.isText = true;
          best.separator = separator;
          best.windows = windows;
        }
      } catch (BadFile e) {
        failure = failure == null ? e : failure;
      }
      if (best != null && best.score == Integer.MAX_VALUE) {
        return best;
      }
    }
    // Quoted cells fail under every separator but their own.
    if (failure != null && (best == null || (best.score == 0 && best.named <= 1))) {
      throw failure;
    }
    return best;
  }

  /** So that a refusal lists the columns, and not the title above them. */
  private boolean isTitleOf(List<String> row) {
    return score == 0 && named == 1 && row.stream().filter(name -> !name.isEmpty()).count() > 1;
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
    List<@Nullable Object[]> above = new ArrayList<>();
    try (Rows rows = source.open()) {
      for (int i = 0; i <= Limits.TITLE_ROWS; i++) {
        @Nullable Object[] cells = rows.next();
        if (cells == null) {
          break;
        }
        if (!Cells.allEmpty(cells)) {
          List<String> names = Cells.texts(cells);
          int score = scorer.applyAsInt(names);
          if (best == null || score > best.score || best.isTitleOf(names)) {
            best = new Sheet(names, List.copyOf(above), rows.line(), score, dialect, source);
          }
          above.add(cells);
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
    return withoutPadding(all.open());
  }

  /** The same, for a piece of a CSV file. */
  Rows open(InputStream piece, long linesBefore) {
    return withoutPadding(
        new CsvLines(DecodedText.ofBytes(piece, () -> windows.set(true)), separator, linesBefore));
  }

  char separator() {
    return separator;
  }

  private Rows withoutPadding(Rows rows) {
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
            && header.get(0).equals(Objects.requireNonNullElse(Cells.at(cells, 0), ""))
            && header.equals(Cells.texts(cells)));
  }

  /** Throws {@link BadValue} for a row whose cells cannot be lined up with the header. */
  public void checkFit(@Nullable Object[] cells) {
    if (cells.length <= named || !isText) {
      return;
    }
    boolean unnamed = false;
    for (int i = named; i < cells.length; i++) {
      if (Cells.at(cells, i) != null) {
        if (i >= header.size()) {
          throw tooLong(cells.length);
        }
        unnamed = true;
      }
    }
    // Blanks at the end of a row, or a column with no name, can hide an unquoted 1,234.
    if (dialect == Dialect.US
        && (unnamed || (cells.length > header.size() && hasEvenRows()))
        && CUT_NUMBER.matcher(String.join(",", Cells.texts(cells))).find()) {
      throw tooLong(cells.length);
    }
  }

  private boolean hasEvenRows() {
    if (hasEvenRows == null) {
      hasEvenRows = Lookahead.over(this::open).anyRow(cells -> cells.length == header.size());
    }
    return hasEvenRows;
  }

  private BadValue tooLong(int cells) {
    return new BadValue(
        "row too long",
        "a row has "
            + cells
            + " cells under a header of "
            + named
            + "; a number or name with the separator in it needs quotes");
  }
}
