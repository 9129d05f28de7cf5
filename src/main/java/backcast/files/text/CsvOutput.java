package backcast.files.text;

import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows as CSV. Numbers are never in scientific form. */
public final class CsvOutput {
  /** How text that a spreadsheet would run as a formula is written. */
  public enum Text {
    AS_IS,
    SPREADSHEET_SAFE;

    /** An apostrophe goes before such text; numbers are never touched. */
    public String cell(String text) {
      String start = text.stripLeading();
      boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
      return this == SPREADSHEET_SAFE && (formula || text.startsWith("\t") || text.startsWith("\r"))
          ? "'" + text
          : text;
    }
  }

  private final CsvWriter writer;
  private final Text text;

  public CsvOutput(Writer out, Text text) {
    CsvWriterSettings settings = new CsvWriterSettings();
    settings.getFormat().setLineSeparator("\n");
    settings.getFormat().setComment('\0');
    settings.trimValues(false);
    settings.setQuoteEscapingEnabled(true);
    settings.setQuotationTriggers('\r');
    settings.setNormalizeLineEndingsWithinQuotes(false);

    writer = new CsvWriter(out, settings);
    this.text = text;
  }

  public void add(List<? extends @Nullable Object> row) {
    @Nullable String[] cells = new String[row.size()];
    for (int i = 0; i < cells.length; i++) {
      Object value = row.get(i);
      if (value instanceof String name) {
        cells[i] = text.cell(name);
      } else if (value != null) {
        cells[i] = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
      }
    }
    writer.writeRow(cells);
  }

  /** Returns how many rows have been written. */
  public long flush() {
    writer.flush();
    return writer.getRecordCount();
  }
}
