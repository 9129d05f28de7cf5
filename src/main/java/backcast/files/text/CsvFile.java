package backcast.files.text;

import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a CSV file of a table, or of a piece of it. What is wrong with the file is
 * recorded as a problem; only a failure of the storage is thrown.
 */
public final class CsvFile implements Closeable {
  /** How Spark and Hive name the folder of an empty value. */
  private static final String EMPTY_PARTITION = "__HIVE_DEFAULT_PARTITION__";

  private final Table table;
  private final Path path;
  private final Configuration hadoop;
  private final String name;
  private final Map<String, String> folderValues;
  private final Problems problems;
  private List<String> header = List.of();
  private @Nullable Sheet sheet;
  private @Nullable Rows lines;

  /**
   * Opens nothing yet.
   *
   * @param name the name to use in messages
   * @param folderValues the key=value parts of a partitioned folder's path, which act as columns
   */
  public CsvFile(
      Table table,
      Path path,
      Configuration hadoop,
      String name,
      Map<String, String> folderValues,
      Problems problems) {
    this.table = table;
    this.path = path;
    this.hadoop = hadoop;
    this.name = name;
    this.folderValues = folderValues;
    this.problems = problems;
  }

  /**
   * Its separator, if it can be cut at a byte: not if it is gzip or UTF-16, or has no usable
   * header.
   */
  public Optional<Character> separatorToCutBy() throws IOException {
    Bytes content = this::bytes;
    try {
      if (content.kind() != Bytes.Kind.TEXT || DecodedText.wideCharset(content) != null) {
        return Optional.empty();
      }
      Sheet found = findSheet();
      return new ColumnMatch(table, withFolders(found.header())).report(name, new Problems())
          ? Optional.of(found.separator())
          : Optional.empty();
    } catch (BadFile reportedWhenRead) {
      return Optional.empty();
    }
  }

  /** Returns the parser for the cells that {@link #read} gives, or null if there will be none. */
  public @Nullable RowParser open(CsvPiece piece, Months months) throws IOException {
    try {
      Sheet found = findSheet();
      header = withFolders(found.header());
      Lookahead lookahead = Lookahead.over(found::open, piece.linesBefore());
      RowParser parser =
          RowParser.of(table, header, name, months, problems, found.dialect(), lookahead);
      if (parser == null) {
        return null;
      }
      if (piece.start() == 0) {
        RowParser trial = RowParser.trial(table, header);
        found.checkTitles(cells -> trial.parse(withFolders(cells, found), 0) != null);
      }
      sheet = found;
      lines =
          piece.equals(CsvPiece.WHOLE)
              ? found.open()
              : found.open(bytes(piece), piece.linesBefore());
      return parser;
    } catch (BadFile e) {
      report(e);
      return null;
    }
  }

  /** Gives the cells and line of so many rows at most, and says whether there may be more. */
  public boolean read(long most, ObjLongConsumer<@Nullable Object[]> rows) throws IOException {
    Sheet found = Objects.requireNonNull(sheet);
    Rows open = Objects.requireNonNull(lines);
    try {
      for (long count = 0; count < most; count++) {
        @Nullable Object[] cells = open.next();
        if (cells == null) {
          found.warnOfEncoding(table.name(), name, problems);
          return false;
        }
        if (fits(found, cells, open.line())) {
          rows.accept(withFolders(cells, found), open.line());
        }
      }
      return true;
    } catch (BadFile e) {
      report(e);
      return false;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private boolean fits(Sheet found, @Nullable Object[] cells, long line) {
    try {
      found.checkFit(cells);
      return true;
    } catch (BadValue bad) {
      problems.error(table.name(), bad.kind(), bad.reason() + TableRow.origin(name, line));
      return false;
    }
  }

  private void report(BadFile bad) {
    problems.error(
        table.name(), "unreadable file", bad.reason() + TableRow.origin(name, bad.line()));
  }

  private FSDataInputStream bytes() throws IOException {
    return path.getFileSystem(hadoop).open(path);
  }

  private InputStream bytes(CsvPiece piece) throws IOException {
    FSDataInputStream in = bytes();
    try {
      in.seek(piece.start());
    } catch (IOException e) {
      in.close();
      throw e;
    }
    return BoundedInputStream.builder()
        .setInputStream(in)
        .setMaxCount(piece.end() - piece.start())
        .get();
  }

  private Sheet findSheet() throws IOException {
    Sheet found =
        Sheet.ofCsv(text(this::bytes), names -> new ColumnMatch(table, withFolders(names)).score());
    if (found == null) {
      throw new BadFile("the file is empty; a table with no rows still needs its header", 0);
    }
    return found;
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

  private List<String> withFolders(List<String> names) {
    Header own = new Header(names);
    List<String> all = new ArrayList<>(names);
    folderValues.keySet().stream().filter(key -> !own.has(key)).sorted().forEach(all::add);
    return all;
  }

  private @Nullable Object[] withFolders(@Nullable Object[] cells, Sheet found) {
    int own = found.header().size();
    @Nullable Object[] all = own == header.size() ? cells : Arrays.copyOf(cells, header.size());
    for (int i = own; i < header.size(); i++) {
      String value = folderValues.get(header.get(i));
      all[i] = EMPTY_PARTITION.equals(value) ? null : value;
    }
    return all;
  }

  @Override
  public void close() throws IOException {
    if (lines != null) {
      lines.close();
    }
  }
}
