package backcast.files.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.cli.ImportCommand;
import backcast.model.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import picocli.CommandLine;

/** An analyst's folder: makes files in it, imports them, and reads the tables with DuckDB. */
record Desk(Path folder) {
  Path into() {
    return folder.resolve("my input");
  }

  String file(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  String file(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), content).toString();
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (var member : new TreeMap<>(members).entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Numbers are shown with no decimals, so a reader that takes the displayed text loses them. */
  static void sheet(Workbook book, String name, List<List<Object>> rows) {
    CellStyle date = book.createCellStyle();
    date.setDataFormat(book.createDataFormat().getFormat("m/d/yy h:mm"));
    CellStyle rounded = book.createCellStyle();
    rounded.setDataFormat(book.createDataFormat().getFormat("#,##0"));
    Sheet sheet = book.createSheet(name);
    for (int r = 0; r < rows.size(); r++) {
      Row row = sheet.createRow(r);
      for (int c = 0; c < rows.get(r).size(); c++) {
        Object value = rows.get(r).get(c);
        if (value.equals("")) {
          continue;
        }
        Cell cell = row.createCell(c);
        if (value instanceof LocalDateTime time) {
          cell.setCellValue(time);
          cell.setCellStyle(date);
        } else if (value instanceof Number number) {
          cell.setCellValue(number.doubleValue());
          cell.setCellStyle(rounded);
        } else {
          cell.setCellValue(value.toString());
        }
      }
    }
  }

  String save(String name, Workbook book) throws IOException {
    try (book;
        OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      book.write(out);
    }
    return folder.resolve(name).toString();
  }

  private String run(int status, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    CommandLine command = new CommandLine(new ImportCommand()).setOut(out).setErr(out);
    command.setExecutionExceptionHandler(
        (e, line, parsed) -> {
          if (!(e instanceof Refusal)) {
            throw e;
          }
          out.println(e.getMessage());
          return 2;
        });
    int exit =
        command.execute(
            Stream.concat(Arrays.stream(arguments), Stream.of("--into", into().toString()))
                .toArray(String[]::new));
    assertThat(exit).as(text.toString()).isEqualTo(status);
    return text.toString();
  }

  /** The report of an import that succeeds. */
  String imports(String... arguments) {
    return run(0, arguments);
  }

  /** The message of an import that is refused, and leaves every file as it was. */
  String refuses(String... arguments) throws IOException {
    Map<Path, Integer> before = contents();
    String message = run(2, arguments);
    assertThat(contents()).isEqualTo(before);
    return message;
  }

  Map<Path, Integer> contents() throws IOException {
    Map<Path, Integer> contents = new TreeMap<>();
    if (Files.exists(into())) {
      try (Stream<Path> all = Files.walk(into())) {
        for (Path path : all.toList()) {
          contents.put(
              path, Files.isDirectory(path) ? 0 : Arrays.hashCode(Files.readAllBytes(path)));
        }
      }
    }
    return contents;
  }

  /** A Parquet table's rows in key order, such as "2006-07-18 17 NORTH 1.5". */
  List<String> rows(String table) throws SQLException {
    return sql("from '" + into().resolve(table) + "/*.parquet' order by all");
  }

  static List<String> sql(String query) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      if (statement.execute(query)) {
        ResultSet result = statement.getResultSet();
        while (result.next()) {
          StringJoiner row = new StringJoiner(" ");
          for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
            Object value = result.getObject(i);
            row.add(
                value instanceof BigDecimal number
                    ? number.stripTrailingZeros().toPlainString()
                    : String.valueOf(value));
          }
          rows.add(row.toString());
        }
      }
    }
    return rows;
  }
}
