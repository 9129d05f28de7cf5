package backcast.files.text;

import backcast.files.lake.Hadoop;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file of one table, however a spreadsheet saved it. */
public final class CsvRows {
  /** How Spark and Hive name the folder of an empty value. */
  private static final String EMPTY_PARTITION = "__HIVE_DEFAULT_PARTITION__";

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
    try {
      Sheet sheet =
          Sheet.ofCsv(
              text(() -> path.getFileSystem(hadoop).open(path)),
              names -> new ColumnMatch(table, withFolders(names, folderValues)).score());
      if (sheet == null) {
        throw new BadFile("the file is empty; a table with no rows still needs its header", 0);
      }
      List<String> header = withFolders(sheet.header(), folderValues);
      Lookahead lookahead = Lookahead.over(sheet::open);
      RowParser parser =
          RowParser.of(table, header, file, months, problems, sheet.dialect(), lookahead);
      if (parser == null) {
        return;
      }
      RowParser trial = RowParser.trial(table, header);
      sheet.checkTitles(
          cells -> trial.parse(withFolders(cells, sheet, header, folderValues), 0) != null);
      try (Rows lines = sheet.open()) {
        for (@Nullable Object[] cells = lines.next(); cells != null; cells = lines.next()) {
          try {
            sheet.checkFit(cells);
          } catch (BadValue bad) {
            problems.error(
                table.name(), bad.kind(), bad.reason() + TableRow.origin(file, lines.line()));
            continue;
          }
          TableRow row =
              parser.parse(withFolders(cells, sheet, header, folderValues), lines.line());
          if (row != null) {
            rows.accept(row);
          }
        }
      }
      sheet.warnOfEncoding(table.name(), file, problems);
    } catch (BadFile e) {
      problems.error(table.name(), "unreadable file", e.reason() + TableRow.origin(file, e.line()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static Bytes text(Bytes content) throws IOException {
    Bytes unpacked = content.kind() == Bytes.Kind.GZIP ? content.gunzipped() : content;
    if (ApiReplies.isJson(unpacked)) {
      throw new BadFile(
          "the file is JSON, not CSV: `backcast import` reads ERCOT's API replies", 0);
    }
    return switch (unpacked.kind()) {
      case TEXT, EMPTY -> unpacked;
      case PARQUET -> throw new BadFile("the file is Parquet, not CSV: rename it", 0);
      case ZIP, XLS, GZIP ->
          throw new BadFile(
              "the file is a workbook or an archive, not CSV: use `backcast import` on it", 0);
    };
  }

  private static List<String> withFolders(List<String> names, Map<String, String> folderValues) {
    Header own = new Header(names);
    List<String> all = new ArrayList<>(names);
    folderValues.keySet().stream().filter(name -> !own.has(name)).sorted().forEach(all::add);
    return all;
  }

  private static @Nullable Object[] withFolders(
      @Nullable Object[] cells,
      Sheet sheet,
      List<String> header,
      Map<String, String> folderValues) {
    int own = sheet.header().size();
    @Nullable Object[] all = own == header.size() ? cells : Arrays.copyOf(cells, header.size());
    for (int i = own; i < header.size(); i++) {
      String value = folderValues.get(header.get(i));
      all[i] = EMPTY_PARTITION.equals(value) ? null : value;
    }
    return all;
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
