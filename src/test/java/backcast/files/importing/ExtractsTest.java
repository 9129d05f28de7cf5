package backcast.files.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Invented extracts that follow ERCOT's Settlements.xsd, and the zonal tables' columns. */
class ExtractsTest {
  private static final String INTS =
      IntStream.rangeClosed(1, 100).mapToObj("INT%03d"::formatted).collect(Collectors.joining(","));
  private static final String HEADERS =
      "UIDDAIOUTPUTHEADER,SAVERECORDER,SAVECHANNEL,UIDBILLDETERMINANT,QSECODE,UIDSETLPOINT,UIDRESOURCE,RUCID\n";
  private static final String CUTS =
      "UIDDAIOUTPUTINTERVAL,UIDDAIOUTPUTHEADER,STARTTIME,SPI,INTERVALCOUNT,LSTIME," + INTS + "\n";
  private static final String POINTS = "UIDSETLPOINT,SETLPOINTCODE\n7,LZ_NORTH\n";

  @TempDir Path folder;
  private Desk desk;

  @BeforeEach
  void sitDown() {
    desk = new Desk(folder);
  }

  /** Interval n holds base + n. */
  private static String values(int count, int base) {
    return IntStream.rangeClosed(1, 100)
            .mapToObj(n -> n <= count ? "" + (base + n) : "")
            .collect(Collectors.joining(","))
        + "\n";
  }

  private static String cut(int header, String day, int seconds, int count, int base) {
    return "1,%d,%s 00:00:00,%d,%d,,".formatted(header, day, seconds, count) + values(count, base);
  }

  private String summed(String table, String names, String value) throws SQLException {
    return String.join(
        "; ",
        Desk.sql(
            "select operating_day, %s, count(*), sum(%s) from '%s/*.parquet' group by all order by all"
                .formatted(names, value, desk.into().resolve(table))));
  }

  @Test
  void joinsANodalExtractInAnyOrderAndTakesEachDaysLatestChannel() throws Exception {
    String intervals =
        desk.file(
            "a.csv",
            CUTS
                + cut(2, "11/03/2024", 900, 100, 1000)
                + cut(1, "11/03/2024", 900, 100, 0)
                + cut(1, "03/10/2024", 900, 92, 0)
                + cut(3, "03/10/2024", 300, 100, 0));
    String rest =
        desk.file(
            "b.zip",
            Desk.zip(
                Map.of(
                    "h.csv",
                        (HEADERS + "1,R1,1,50,QA,7,,\n2,R1,2,50,QA,7,,\n3,R3,1,51,QA,,,\n")
                            .getBytes(UTF_8),
                    "d.csv",
                        "UIDBILLDETERMINANT,BILLDETERMCODE,IDENTIFIER\n50,900,RTAML\n51,901,AVGBP\n"
                            .getBytes(UTF_8),
                    "p.csv", POINTS.getBytes(UTF_8))));
    assertThat(desk.imports(intervals, rest))
        .contains("unmapped AVGBP", "a later one replaces: 1 (R1 on 2024-11-03)");
    assertThat(summed("metered_load", "qse, zone", "mwh"))
        .isEqualTo("2024-03-10 QA LZ_NORTH 92 4278; 2024-11-03 QA LZ_NORTH 100 105050");
    assertThat(desk.imports(rest, intervals)).contains("0 rows added, 192 already there");
    assertThat(desk.into().toFile().list((parent, name) -> !name.startsWith(".")))
        .containsExactly("metered_load");
  }

  @Test
  void anIdWithAPointIsTheSameId() throws Exception {
    desk.file("x/h.csv", HEADERS + "1.0,R1,1.0,50.0,QA,7.0,,\n");
    desk.file("x/i.csv", CUTS + cut(1, "07/01/2024", 900, 96, 0));
    desk.file("x/d.csv", "UIDBILLDETERMINANT,BILLDETERMCODE\n50,RTAML\n");
    desk.file("x/p.csv", POINTS);
    desk.imports(folder.resolve("x").toString());
    assertThat(summed("metered_load", "qse, zone", "mwh"))
        .isEqualTo("2024-07-01 QA LZ_NORTH 96 4656");
  }

  @Test
  void readsTheSameTablesAsXml() throws Exception {
    desk.file(
        "x/h.xml",
        """
        <?xml version="1.0"?>
        <MKTINPUTHEADER_DATA><MKTINPUTHEADER num="1"><UIDMKTINPUTHEADER>1</UIDMKTINPUTHEADER><SAVERECORDER>RTMG_X</SAVERECORDER>
        <SAVECHANNEL>1</SAVECHANNEL><UIDBILLDETERMINANT>9</UIDBILLDETERMINANT><UIDRESOURCE>4</UIDRESOURCE></MKTINPUTHEADER></MKTINPUTHEADER_DATA>
        """);
    desk.file(
        "x/i.xml",
        """
        <MKTINPUTINTERVAL_DATA xmlns="urn:x"><MKTINPUTINTERVAL><UIDMKTINPUTHEADER>1</UIDMKTINPUTHEADER><STARTTIME>2024-07-01T00:00:00-05:00</STARTTIME>
        <SPI>900</SPI><INTERVALCOUNT>96</INTERVALCOUNT><INT002>-.5</INT002><INT096>7</INT096></MKTINPUTINTERVAL></MKTINPUTINTERVAL_DATA>
        """);
    String extract = folder.resolve("x").toString();
    assertThat(desk.refuses(extract))
        .contains("RTMG is for resource 4", "no RESOURCENODAL row names");
    desk.file(
        "x/r.xml",
        "<RESOURCENODAL_DATA><RESOURCENODAL><UIDRESOURCE>4</UIDRESOURCE><RESOURCECODE>G1</RESOURCECODE></RESOURCENODAL></RESOURCENODAL_DATA>");
    assertThat(desk.imports(extract)).contains("blank values: 94");
    assertThat(desk.rows("metered_generation"))
        .containsExactly("2024-07-01 2 G1 -0.5", "2024-07-01 96 G1 7");
  }

  @Test
  void joinsAZonalExtractThroughTheUsersMap() throws Exception {
    desk.file(
        "z/MARKET_INTERVAL_HEADER.csv",
        "INTERVAL_DATA_ID,RECORDER,MARKET_INTERVAL,SECONDS_PER_INTERVAL\n1,MCPEL_N06,1,900\n2,MCPEL_N06,1,900\n3,SL_QA_NORTH,1,900\n4,JUNK_1,1,900\n");
    desk.file(
        "z/MARKET_INTERVAL_DATA.csv",
        "INTERVAL_DATA_ID,TRANSACTION_DATE,TRADE_DATE,"
            + INTS
            + "\n2,07/21/2006 09:00:00,07/18/2006,"
            + values(96, 100)
            + "1,07/20/2006 09:00:00,07/18/2006,"
            + values(96, 0)
            + "3,,07/18/2006,"
            + values(96, 0)
            + "4,,07/18/2006,"
            + values(96, 0));
    String map =
        desk.file(
            "map.csv",
            Cli.succeed("import", "--print-determinants").out()
                + "SL_{qse}_{zone},scheduled_load,market=DA,\njunk,,,\n");
    assertThat(desk.imports(folder.resolve("z").toString(), "--determinants", map))
        .doesNotContain("unmapped");
    assertThat(summed("energy_prices", "zone", "mcpe")).isEqualTo("2006-07-18 NORTH 96 14256");
    assertThat(summed("scheduled_load", "market, qse, zone", "mwh"))
        .isEqualTo("2006-07-18 DA QA NORTH 96 4656");
  }

  @Test
  void addsUpSeriesThatHaveAFactorAndHoldsAnHoursMegawatts() throws Exception {
    desk.file("x/h.csv", HEADERS + "1,BUY_1,1,,QA,,,88\n2,SELL_1,1,,QA,,,88\n");
    desk.file(
        "x/i.csv", CUTS + cut(1, "07/01/2024", 3600, 24, 30) + cut(2, "07/01/2024", 3600, 24, 0));
    String map =
        desk.file(
            "map.csv",
            "determinant,table,set,factor\nBUY,ruc_capacity,component=CAPACITY_TRADES,1\nSELL,ruc_capacity,component=CAPACITY_TRADES,-1\n");
    desk.imports(folder.resolve("x").toString(), "--determinants", map);
    assertThat(summed("ruc_capacity", "snapshot, qse, component, mw", "mw"))
        .isEqualTo("2024-07-01 88 QA CAPACITY_TRADES 30 96 2880");
  }

  @Test
  void refusesWhatDoesNotPairOrFit() throws Exception {
    String points = desk.file("p.csv", POINTS);
    String headers = desk.file("h.csv", HEADERS + "1,RTAML_1,1,,QA,7,,\n2,RTAML_2,1,,,7,,\n");
    assertThat(desk.refuses(headers)).contains("headers and no interval rows");
    Map<String, String> refused =
        Map.of(
            cut(9, "07/01/2024", 900, 96, 0),
            "no header has the id 9 (i.csv line 2)",
            cut(2, "07/01/2024", 900, 96, 0),
            "names no qse",
            cut(1, "07/01/2024", 3600, 24, 0),
            "3600 seconds, where 900 are needed",
            cut(1, "03/10/2024", 900, 96, 0),
            "counts 96 intervals, and the day has 92",
            cut(1, "07/01/2024", 900, 97, 0).replace(",900,97,", ",900,96,"),
            "values after the day's 96",
            cut(1, "07/01/2024", 900, 96, 0).replace(" 00:00", " 06:00"),
            "not at midnight",
            cut(1, "07/01/2024", 900, 96, 0) + cut(1, "07/01/2024", 900, 96, 1),
            "two sets of values");
    for (Map.Entry<String, String> bad : refused.entrySet()) {
      assertThat(desk.refuses(headers, points, desk.file("i.csv", CUTS + bad.getKey())))
          .contains(bad.getValue());
    }
    assertThat(
            desk.refuses(
                headers,
                "--determinants",
                desk.file("m.csv", "determinant,table\nX,trades\nY,nowhere\n")))
        .contains("set all but one (m.csv line 2)", "no input table nowhere");
  }
}
