package backcast.files.text;

import backcast.files.lake.Hadoop;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Reads a CSV file of one table, however a spreadsheet saved it. */
public final class CsvRows {

  private CsvRows() {}

  /**
   * Streams the file's checked rows, and records its problems.
   *
   * @param file the name to use in messages
   * @param folderValues the key=value parts of a partitioned folder's path, which act as columns
   * @throws IOException only when the storage fails
   */
  public static void read(
      Table table,
      Path path,
      Configuration hadoop,
      String file,
      Map<String, String> folderValues,
      Months months,
      Problems problems,
      Consumer<TableRow> rows)
      throws IOException {
    try (CsvFile csv = new CsvFile(table, path, hadoop, file, folderValues, problems)) {
      RowParser parser = csv.open(CsvPiece.WHOLE, months);
      if (parser != null) {
        csv.read(
            Long.MAX_VALUE,
            (cells, line) -> {
              TableRow row = parser.parse(cells, line);
              if (row != null) {
                rows.accept(row);
              }
            });
      }
    }
  }

  /** All the rows of a small file that an option names. The caller throws its problems. */
  public static List<TableRow> small(
      Table table, String location, Configuration hadoop, Problems problems) throws IOException {
    Path path = Hadoop.qualified(location, hadoop);
    FileSystem files = path.getFileSystem(hadoop);
    if (!files.exists(path) || files.getFileStatus(path).isDirectory()) {
      throw new Refusal("There is no " + table + " file " + Hadoop.shown(path) + ".");
    }
    List<TableRow> rows = new ArrayList<>();
    read(table, path, hadoop, path.getName(), Map.of(), Months.ALL, problems, rows::add);
    return rows;
  }
}
