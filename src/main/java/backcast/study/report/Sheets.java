package backcast.study.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Writes tables into a workbook: numbers as numbers, and text that stays text. */
final class Sheets {
  private static final int CHARACTER = 256;
  private static final int LONGEST_TEXT = 30_000;

  /** A spreadsheet reads _x0041_ as "A" unless its underscore is written the same way. */
  private static final Pattern CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  enum Format {
    TEXT("@", 22),
    PROSE("General", 110),
    MONEY("#,##0.00", 18),
    MWH("#,##0.000", 16),
    COUNT("#,##0", 10),
    PERCENT("0.00%", 12);

    private final String pattern;
    private final int width;

    Format(String pattern, int width) {
      this.pattern = pattern;
      this.width = width;
    }
  }

  record Heading(String name, Format format) {}

  private final Workbook book;
  private final int mostRows;
  private final String printedHeader;
  private final Map<Format, CellStyle> styles = new EnumMap<>(Format.class);
  private final CellStyle headerStyle;

  /** {@code mostRows} counts the header. {@code printedHeader} tops every printed page. */
  Sheets(Workbook book, int mostRows, String printedHeader) {
    this.book = book;
    this.mostRows = mostRows;
    this.printedHeader = printedHeader;
    for (Format format : Format.values()) {
      CellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(format.pattern));
      style.setWrapText(format == Format.PROSE);
      style.setVerticalAlignment(VerticalAlignment.TOP);
      // Editing such a cell must not turn a name that starts with "=" into a formula.
      style.setQuotePrefixed(format == Format.TEXT || format == Format.PROSE);
      styles.put(format, style);
    }
    Font bold = book.createFont();
    bold.setBold(true);
    headerStyle = book.createCellStyle();
    headerStyle.setFont(bold);
    headerStyle.setQuotePrefixed(true);
    headerStyle.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
    headerStyle.setFillPattern(FillPatternType.SOLID_FOREGROUND);
  }

  /** One table. Past the last row of a sheet it goes on in "name (2)". */
  final class Writer implements AutoCloseable {
    private final String name;
    private final List<Heading> headings;
    private Sheet sheet;
    private int sheets;
    private int rows;

    private Writer(String name, List<Heading> headings) {
      this.name = name;
      this.headings = headings;
      sheet = nextSheet();
    }

    private Sheet nextSheet() {
      sheets++;
      Sheet next = book.createSheet(sheets == 1 ? name : name + " (" + sheets + ")");
      Row header = next.createRow(0);
      for (int c = 0; c < headings.size(); c++) {
        Heading heading = headings.get(c);
        fill(header.createCell(c), heading.name(), headerStyle);
        next.setColumnWidth(
            c,
            CHARACTER
                * Math.min(
                    Format.PROSE.width,
                    Math.max(heading.format().width, heading.name().length() + 4)));
      }
      next.createFreezePane(0, 1);
      next.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
      next.getHeader().setCenter(printedHeader);
      next.getPrintSetup().setLandscape(true);
      next.getPrintSetup().setFitHeight((short) 0);
      next.setFitToPage(true);
      rows = 1;
      return next;
    }

    void add(List<? extends @Nullable Object> values) {
      if (rows == mostRows) {
        close();
        sheet = nextSheet();
      }
      Row row = sheet.createRow(rows++);
      for (int c = 0; c < values.size(); c++) {
        Object value = values.get(c);
        if (value != null) {
          fill(
              row.createCell(c),
              value,
              Objects.requireNonNull(styles.get(headings.get(c).format())));
        }
      }
    }

    @Override
    public void close() {
      sheet.setAutoFilter(new CellRangeAddress(0, rows - 1, 0, headings.size() - 1));
    }
  }

  Writer open(String name, List<Heading> headings) {
    return new Writer(name, headings);
  }

  private static void fill(Cell cell, Object value, CellStyle style) {
    cell.setCellStyle(style);
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else {
      String text = CODE.matcher(value.toString()).replaceAll("_x005F_");
      cell.setCellValue(
          text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text);
    }
  }
}
