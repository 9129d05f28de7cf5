package backcast.files.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  private static final String GAS = "Date,Price\n2006-07-18,6\n";
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | bad: it is empty
      a,b~1,2 | bad: it is in no layout that import knows (see --table and --column); its columns are a, b
      "a";"b"~"1";"2" | its columns are a, b
      DeliveryDate,HourEnding,SettlementPoint,SettlementPointPrice~1/1/2024,01:00,HB_WEST,1 | hourly prices, as the day-ahead market
      DeliveryDate,HourEnding,North,South,West,Houston,SystemTotal~1/1/2024,01:00,1,1,1,1,4 | the columns of ERCOT's load forecast
      Date,Price~2006-01-15,1~2006-02-15,1~2006-03-15,1~2006-04-15,1 | so they are averages
      OperDay,HourEnding,NORTH,North~1/1/2024,01:00,1,2 | two columns are named NORTH
      1/1/2024,01:00,1~OperDay,HourEnding,NORTH | bad: there are rows of data above the header (line 2)
      OperDay,NORTH~1/1/2024,1 | having no column operating_hour (or hour_ending)
      OperDay,HourEnding,NORTH~1/1/2024,01:00,n/a | mw "n/a" is not a number, for operating_day 2024-01-01, operating_hour 1, zone NORTH (bad line 2)
      OperDay,HourEnding,NORTH~1/1/2024,01:00,1,200 | a row has 4 cells under a header of 3
      OperDay,HourEnding,NORTH~11/3/2024,02:00,1~11/3/2024,02:00,2 | has two values, mw 1 (bad line 2) and mw 2 (bad line 3)
      Hour_End,COAST~10/29/2006 3:00,1~10/29/2006 2:00,2~10/29/2006 2:00,3 | has two values
      Interval Time,Interval Number,Resource Code,Interval Value~2/16/2018 00:14:59,2,U,1 | do not name the same quarter hour (bad line 2)
      Interval Time,Interval Number,Resource Code,Interval Value~2/16/2018 00:14:59,1,U,1~2/16/2018 00:29:59,2,u,1 | resource "U" (bad line 2) and "u" (bad line 3) differ only by case or spaces
      Interval Start,Interval End,Location,SPP~2024-01-01T06:00Z,2024-01-01T07:00Z,HB_WEST,1 | is not 15 minutes after the start
      """)
  void oneBadFileStopsTheGoodOneToo(String file, String message) throws Exception {
    assertThat(desk.refuses(desk.file("good.csv", GAS), desk.file("bad", file.replace('~', '\n'))))
        .contains(message);
  }

  @Test
  void badUsage() throws Exception {
    String gas = desk.file("gas.csv", GAS);
    assertThat(desk.refuses(gas + "x")).contains("there is no such file or folder");
    assertThat(desk.refuses(gas, "--table", "gas"))
        .contains("There is no input table gas", "fuel_prices");
    assertThat(desk.refuses(gas, "--table", "fuel_prices", "--set", "cost=1"))
        .contains("Its columns are price_date, price");
    assertThat(desk.refuses(gas, "--set", "price=1")).contains("need --table");
    assertThat(desk.refuses(gas, "--keep", "--replace")).contains("not both");
    assertThat(
            desk.refuses(gas, "--zone-map", desk.file("m.csv", "from_zone,to_zone,weight\nA,B,1")))
        .contains("no file holds any");
    assertThat(desk.refuses(desk.file("none.csv", "Date,Price\n")))
        .contains("No file had a row to import");
  }

  @Test
  void filesCutShort() throws Exception {
    for (Workbook book : List.of(new HSSFWorkbook(), new XSSFWorkbook())) {
      Desk.sheet(book, "gas", List.of(List.of("Date", "Price"), List.of("2006-07-18", 6)));
      byte[] whole = Files.readAllBytes(Path.of(desk.save("book", book)));
      assertThat(desk.refuses(desk.file("book", Arrays.copyOf(whole, whole.length / 2))))
          .contains("book: the", "is damaged");
    }
    assertThat(desk.refuses(desk.file("p", "PAR1 and no more")))
        .contains("p: the Parquet file is damaged or cut short");
  }

  @Test
  void aMemberThatFailsItsChecksum() throws Exception {
    byte[] zip = Desk.zip(Map.of("a.csv", GAS.getBytes(UTF_8)));
    int endRecord = 22;
    int directoryEntry = 46 + "a.csv".length();
    zip[zip.length - endRecord - directoryEntry + 16] ^= 1;
    assertThat(desk.refuses(desk.file("z.zip", zip)))
        .contains("a.csv does not match its size or checksum");
  }

  @Test
  void limitsOnArchives() throws Exception {
    byte[] nested = GAS.getBytes(UTF_8);
    for (int depth = 0; depth < 4; depth++) {
      nested = Desk.zip(Map.of("in", nested));
    }
    assertThat(desk.refuses(desk.file("five.zip", Desk.zip(Map.of("in", nested)))))
        .contains("nested deeper than the limit of 4");
    assertThat(desk.refuses(desk.file("big.zip", Desk.zip(Map.of("zeros", new byte[65 << 20])))))
        .contains("over 64 MB and over 200 times its size");
    byte[] workbook =
        Desk.zip(
            Map.of("xl/workbook.xml", new byte[1], "xl/sharedStrings.xml", new byte[33 << 20]));
    assertThat(desk.refuses(desk.file("big.xlsx", workbook)))
        .contains("sharedStrings.xml is over the limit of 32 MB");
    assertThat(desk.imports(desk.file("four.zip", nested))).contains("1 row added");
  }
}
