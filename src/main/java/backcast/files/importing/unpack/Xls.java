package backcast.files.importing.unpack;

import backcast.files.importing.unpack.Workbooks.Epoch;
import backcast.files.text.Rows;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an Excel 97 workbook. Formulas give their saved values. */
final class Xls implements Rows {
  private final Iterator<Row> rows;
  private final Epoch epoch;
  private long line;

  private Xls(Sheet sheet, Epoch epoch) {
    this.rows = sheet.rowIterator();
    this.epoch = epoch;
  }

  static void sheets(Path file, Workbooks.SheetVisitor visitor) throws IOException {
    Allowance.checkHeld("the workbook", Files.size(file), Allowance.WORKBOOK_BYTES);
    try (HSSFWorkbook book = parse(Files.readAllBytes(file))) {
      Epoch epoch =
          book.getInternalWorkbook().isUsing1904DateWindowing() ? Epoch.OF_1904 : Epoch.OF_1900;
      for (Sheet sheet : book) {
        visitor.accept(sheet.getSheetName(), () -> new Xls(sheet, epoch));
      }
    }
  }

  private static HSSFWorkbook parse(byte[] content) throws IOException {
    try {
      return new HSSFWorkbook(new ByteArrayInputStream(content));
    } catch (IOException | RuntimeException e) {
      throw Workbooks.damaged(e);
    }
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    if (!rows.hasNext()) {
      return null;
    }
    try {
      Row row = rows.next();
      line = row.getRowNum() + 1L;
      @Nullable Object[] cells = new Object[Math.max(0, row.getLastCellNum())];
      for (Cell cell : row) {
        cells[cell.getColumnIndex()] = value(cell);
      }
      return cells;
    } catch (RuntimeException e) {
      throw Workbooks.damaged(e);
    }
  }

  private @Nullable Object value(Cell cell) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue();
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell)
              ? Workbooks.moment(cell.getNumericCellValue(), epoch)
              : (Object) cell.getNumericCellValue();
      case ERROR -> "#ERROR";
      default -> null;
    };
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void close() {}
}
