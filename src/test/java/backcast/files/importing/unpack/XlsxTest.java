package backcast.files.importing.unpack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.text.Rows;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.BrokenInputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"Types].xml", "workbook.xml", "sharedStrings.xml", "styles.xml", "sheet1.xml"})
  void aFailingDiskIsNotADamagedWorkbook(String part, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      book.createSheet().createRow(0).createCell(0).setCellValue("a");
      book.write(out);
    }
    IOException failure = new IOException("Input/output error");
    try (ZipFile zip =
        new ZipFile(file.toFile()) {
          @Override
          public InputStream getInputStream(ZipEntry entry) throws IOException {
            return entry.getName().endsWith(part)
                ? new BrokenInputStream(failure)
                : super.getInputStream(entry);
          }
        }) {
      Workbooks.SheetVisitor reader =
          (name, sheet) -> {
            try (Rows rows = sheet.open()) {
              assertThat(rows.next()).containsExactly("a");
            }
          };
      assertThatThrownBy(() -> Xlsx.sheets(zip, reader)).isSameAs(failure);
    }
  }
}
