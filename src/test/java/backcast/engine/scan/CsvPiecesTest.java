package backcast.engine.scan;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.text.CsvBlock;
import backcast.files.text.CsvFile;
import backcast.files.text.CsvPiece;
import backcast.files.text.RowParser;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.testing.Spark;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that is read in pieces gives what it gives when read whole. */
class CsvPiecesTest {
  private static final Configuration HADOOP = new Configuration(false);
  private static final String HEADER = "operating_day,settlement_interval,qse,zone,mwh,note\n";
  private static final List<String> NOTES =
      List.of(
          "",
          "12\" pipe",
          "\"a,b\"",
          "\"\"",
          " \"x\ny\" ",
          "\"say \"\"\n\"\"\"",
          "\"\r\n\r\"",
          "caf\u00e9",
          "a;\"b",
          "\"\n2006-07-18,1,HIDDEN,N,9,\n\"");

  @TempDir Path folder;

  private record Read(int pieces, List<String> rows, List<String> errors, List<String> warnings) {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void quotedLineBreaksEncodingsAndLineNumbersStayRight(int seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("Load report\n\n" + HEADER);
    for (int interval = 1; interval <= 96; interval++) {
      text.append(
              "2006-07-18,"
                  + interval
                  + ",Pe\u00f1a,N,"
                  + (interval % 40 == 0 ? "x" : interval + ".5")
                  + ",")
          .append(NOTES.get(random.nextInt(NOTES.size())))
          .append(List.of("\n", "\r\n", "\r", "\n\n").get(random.nextInt(4)));
    }
    byte[] content =
        text.toString().getBytes(seed % 2 == 0 ? UTF_8 : Charset.forName("windows-1252"));
    Read whole = read(content, content.length);
    Read cut = read(content, 1 + random.nextInt(90));

    assertThat(whole.rows).hasSize(94).allMatch(row -> row.contains("Pe\u00f1a"));
    assertThat(whole.errors).hasSize(2);
    assertThat(whole.warnings).hasSize(seed % 2);
    assertThat(cut.pieces).isGreaterThan(20);
    assertThat(cut).usingRecursiveComparison().ignoringFields("pieces").isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      2006-07-18,2,Q,N,1.5,  | 2006-07-18,4,Q,N,"1,5", | has a decimal comma, but other numbers
      7/18/2006,2,Q,N,1,     | 18.7.2006,4,Q,N,1,      | both day.month.year and month/day/year
      2006-07-18,2,Q,N,1,    | 2006-07-18,4,Q,N,1,"a   | a quote opens and is never closed
      """)
  void aLaterPieceIsHeldToTheEarlierRows(String early, String late, String error)
      throws IOException {
    String text =
        HEADER + String.join("\n", "2006-07-18,1,Q,N,1,", early, "2006-07-18,3,Q,N,1,", late);
    Read cut = read(text.getBytes(UTF_8), 1);
    assertThat(cut.pieces).isEqualTo(5);
    assertThat(cut.errors).singleElement().asString().contains(error, "line 5");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,2", "UTF-16,1"})
  void aLargeFileIsSharedAmongTasksAndADuplicateNamesItsLine(String encoding, int leastTasks)
      throws IOException {
    StringBuilder text = new StringBuilder(HEADER);
    int rows = 96 * 50;
    for (int row = 0; row <= rows; row++) {
      text.append(
          "2006-07-18,"
              + (1 + row % 96)
              + ",Q"
              + row % rows / 96
              + ",N,1.5,\"a note\n"
              + "of two lines ".repeat(70)
              + "\"\n");
    }
    Files.writeString(folder.resolve("metered_load.csv"), text, Charset.forName(encoding));
    TableSource source =
        new InputFolder(folder.toString(), HADOOP)
            .sources(METERED_LOAD, Months.ALL, new Problems())
            .get(0);
    int cores = Spark.session().sparkContext().defaultParallelism();
    assertThat(source.scan(Spark.session(), Months.ALL, 1).get(0).getNumPartitions())
        .isGreaterThanOrEqualTo(Math.min(cores, leastTasks));

    Scanned read = Scanned.of(folder);
    assertThat(read.values(METERED_LOAD)).hasSize(rows).allMatch(row -> row.endsWith(" 1.5"));
    assertThat(read.errors()).singleElement().asString().contains("Q0", "line " + (2 + 2 * rows));
  }

  private Read read(byte[] content, int block) throws IOException {
    var path = new org.apache.hadoop.fs.Path(Files.write(folder.resolve("t.csv"), content).toUri());
    List<CsvBlock> blocks = new ArrayList<>();
    try (FSDataInputStream in = path.getFileSystem(HADOOP).open(path)) {
      for (int from = 0; from < content.length; from += block) {
        blocks.add(CsvBlock.survey(in, content.length, from, block, ','));
      }
    }
    List<CsvPiece> pieces = CsvBlock.join(blocks, content.length, 1);
    List<String> rows = new ArrayList<>();
    Problems all = new Problems();
    for (CsvPiece piece : pieces) {
      Problems problems = new Problems();
      try (CsvFile csv = new CsvFile(METERED_LOAD, path, HADOOP, "t.csv", Map.of(), problems)) {
        RowParser parser = csv.open(piece, Months.ALL);
        csv.read(
            Long.MAX_VALUE,
            (cells, line) ->
                Optional.ofNullable(parser.parse(cells, line))
                    .ifPresent(row -> rows.add(row + row.origin())));
      }
      all.addAllOfPiece(problems);
    }
    return new Read(pieces.size(), rows, all.errors(), all.warnings());
  }
}
