package backcast.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class SubmitJarIT {
  @Test
  void everyClassLiesUnderBackcastAndNoneIsSparksOrATestLibrarys() throws IOException {
    try (ZipFile jar = new ZipFile(Distribution.SUBMIT_JAR.toFile())) {
      List<String> names = jar.stream().map(ZipEntry::getName).toList();
      assertThat(
              names.stream()
                  .filter(name -> name.endsWith(".class") && !name.startsWith("backcast/")))
          .isEmpty();
      assertThat(
              names.stream()
                  .filter(
                      name ->
                          name.matches("(?i).*(duckdb|junit|selenium|org/apache/spark/|scala/).*")))
          .isEmpty();
      assertThat(names.stream().filter(name -> name.endsWith("/dist/echarts.min.js"))).hasSize(1);
    }
  }

  /** The parent loader has the ordinary POI, as a cluster might. */
  @Test
  void theRelocatedPoiReadsAndWritesWorkbooksBesideAnotherPoi() throws Exception {
    ByteArrayOutputStream original = new ByteArrayOutputStream();
    try (Workbook book = new XSSFWorkbook()) {
      book.createSheet("load").createRow(0).createCell(0).setCellValue("NORTH");
      book.write(original);
    }

    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {Distribution.SUBMIT_JAR.toUri().toURL()}, getClass().getClassLoader())) {
      Object book =
          loader
              .loadClass("backcast.shaded.org.apache.poi.ss.usermodel.WorkbookFactory")
              .getMethod("create", InputStream.class)
              .invoke(null, new ByteArrayInputStream(original.toByteArray()));
      book.getClass().getMethod("createSheet", String.class).invoke(book, "added");
      book.getClass().getMethod("write", OutputStream.class).invoke(book, copy);
    }

    try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(copy.toByteArray()))) {
      assertThat(book.getSheet("load").getRow(0).getCell(0).getStringCellValue())
          .isEqualTo("NORTH");
      assertThat(book.getSheetName(1)).isEqualTo("added");
    }
  }
}
