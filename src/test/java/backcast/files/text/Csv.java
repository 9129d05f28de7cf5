package backcast.files.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.conf.Configuration;

/** The outcome of reading one CSV file. */
public record Csv(List<TableRow> rows, Problems problems) {
  private static final Configuration HADOOP = new Configuration(false);

  static Csv read(Path folder, Table table, String text) throws IOException {
    return read(folder, table, text.getBytes(UTF_8), Map.of());
  }

  static Csv read(Path folder, Table table, byte[] content, Map<String, String> folderValues)
      throws IOException {
    Path file = Files.write(folder.resolve("t.csv"), content);
    Csv csv = new Csv(new ArrayList<>(), new Problems());
    CsvRows.read(
        table,
        new org.apache.hadoop.fs.Path(file.toUri()),
        HADOOP,
        "t.csv",
        folderValues,
        Months.ALL,
        csv.problems,
        csv.rows::add);
    return csv;
  }

  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Such as "2006-07-18 17 NORTH 1.5". */
  public static String text(TableRow row) {
    return IntStream.range(0, row.table().columns().size())
        .mapToObj(i -> row.value(i) == null ? "-" : Cells.plain(row.value(i)))
        .collect(Collectors.joining(" "));
  }

  /** The rows of a file that has no errors. */
  List<String> clean() {
    problems.throwIfErrors();
    return rows.stream().map(Csv::text).toList();
  }
}
