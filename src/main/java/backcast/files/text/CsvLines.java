package backcast.files.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Rows of cells, split by FastCSV, which refuses a stray quote that would swallow rows. */
final class CsvLines implements Rows {
  private static final Pattern LINE = Pattern.compile("line (\\d+)");

  private final Reader text;
  private final Iterator<Object[]> records;
  private final CsvCells cells = new CsvCells();
  private final long linesBefore;
  private long line;

  CsvLines(Reader text, char separator, long linesBefore) {
    this.text = text;
    this.linesBefore = linesBefore;
    records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .maxBufferSize(2 * Limits.LINE_LENGTH)
            .build(cells, text)
            .iterator();
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    try {
      if (!records.hasNext()) {
        return null;
      }
      line = cells.line();
      return records.next();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      String cause = ExceptionUtils.getRootCauseMessage(e);
      Matcher at = LINE.matcher(e.getMessage() + cause);
      throw new BadFile(
          reason(cause), linesBefore + (at.find() ? Long.parseLong(at.group(1)) : line + 1));
    }
  }

  private static String reason(String cause) {
    if (cause.contains("Unclosed quote")) {
      return "a quote opens and is never closed";
    }
    if (cause.contains("closing quote")) {
      return "a quote opens and is not closed at the end of a cell";
    }
    return String.format(
        Locale.US,
        "a row passes the limit of %,d cells or the limit of %,d characters, or never closes a quote",
        Limits.COLUMNS,
        Limits.LINE_LENGTH);
  }

  @Override
  public long line() {
    return linesBefore + line;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
