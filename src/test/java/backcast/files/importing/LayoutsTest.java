package backcast.files.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.text.Csv;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Invented files in each layout. Where a value counts 1, 2, 3, it is the row's elapsed time. */
class LayoutsTest {
  private static final String PRICES =
      "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,SettlementPointPrice,DSTFlag\n";
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private static List<String> counting(Object day, int periods, String names) {
    return IntStream.rangeClosed(1, periods)
        .mapToObj(i -> day + " " + i + " " + names + " " + i)
        .toList();
  }

  /** The hours ending of a day, as ERCOT lists them; {@code skipped} is the one spring lacks. */
  private static List<Integer> endings(int hours, int skipped) {
    List<Integer> endings = new ArrayList<>(IntStream.rangeClosed(1, 24).boxed().toList());
    if (hours == 23) {
      endings.remove(skipped - 1);
    } else if (hours == 25) {
      endings.add(1, 2);
    }
    return endings;
  }

  @ParameterizedTest
  @CsvSource({"2006-04-02,23", "2006-10-29,25", "2024-03-10,23", "2024-11-03,25"})
  void hourlyAndPriceFilesAcrossAClockChange(LocalDate day, int hours) throws Exception {
    StringBuilder load = new StringBuilder("OperDay,HourEnding,NORTH,TOTAL,DSTFlag\n");
    StringBuilder services =
        new StringBuilder(
            "Delivery Date,Hour Ending,Repeated Hour Flag,REGDN,REGUP ,RRS,NSPIN,ECRS\n");
    StringBuilder prices = new StringBuilder(PRICES);
    StringBuilder generation =
        new StringBuilder("Interval Time,Interval Number,Resource Code,Interval Value\n");
    String date = String.format(Locale.US, "%1$tm/%1$td/%1$tY", day);
    int hour = 0;
    for (int ending : endings(hours, 3)) {
      String flag = ++hour == 3 && ending == 2 ? "Y" : "N";
      load.append(String.format(Locale.US, "%s,%02d:00,%d,99,%s\n", date, ending, hour, flag));
      services.append(
          String.format(Locale.US, "%s,%02d:00,%s,0.1,%d,0.3,0.4,9\n", date, ending, flag, hour));
      for (int quarter = 1; quarter <= 4; quarter++) {
        int interval = 4 * hour - 4 + quarter;
        prices.append(
            String.format(
                Locale.US, "%s,%d,%d,HB_WEST,HU,%d,%s\n", date, ending, quarter, interval, flag));
        generation.append(
            String.format(
                Locale.US,
                "%s %02d:%02d:59,%d,U,%d\n",
                date,
                ending - 1,
                15 * quarter - 1,
                interval,
                interval));
      }
    }
    byte[] daily = Desk.zip(Map.of("a.csv", load.toString().getBytes(UTF_8)));
    String report =
        desk.imports(
            desk.file(
                "a.dat",
                Desk.zip(
                    Map.of(
                        "day.zip",
                        daily,
                        "notes.pdf",
                        "%PDF-\"".getBytes(UTF_8),
                        "__MACOSX/._a",
                        new byte[9]))),
            desk.file("b", services.toString()),
            desk.file("c", Csv.gzip(prices.toString().getBytes(UTF_8))),
            desk.file("d", generation.toString()));
    assertThat(desk.rows("zone_load")).isEqualTo(counting(day, hours, "NORTH"));
    assertThat(desk.rows("energy_prices")).isEqualTo(counting(day, 4 * hours, "WEST"));
    assertThat(desk.rows("metered_generation")).isEqualTo(counting(day, 4 * hours, "U"));
    assertThat(desk.rows("ancillary_prices"))
        .hasSize(4 * hours)
        .containsAll(counting(day, hours, "DA REG_UP"))
        .contains(
            day + " 1 DA REG_DOWN 0.1", day + " 1 DA RESPONSIVE 0.3", day + " 1 DA NON_SPIN 0.4");
    assertThat(report)
        .contains("totals: " + hours + " (TOTAL)", "(ECRS)", "a.dat > notes.pdf")
        .doesNotContain("partial");
  }

  @ParameterizedTest
  @CsvSource({"2006-04-02,23,xls", "2006-10-29,25,xls", "2015-03-08,23,xlsx", "2015-11-01,25,xlsx"})
  void nativeLoadWithStampsThatFallShort(LocalDate day, int hours, String format) throws Exception {
    List<List<Object>> rows = new ArrayList<>(List.of(List.of("Hour_End", "COAST", "ERCOT")));
    for (int ending : endings(hours, 2)) {
      rows.add(
          List.of(day.atStartOfDay().plusHours(ending).minusNanos(3_000_000), rows.size(), 99));
    }
    Workbook book = format.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
    Desk.sheet(book, "load", rows);
    assertThat(desk.imports(desk.save("native", book)))
        .contains("weather zones are not the market's");
    assertThat(desk.rows("zone_load")).isEqualTo(counting(day, hours, "COAST"));
  }

  @Test
  void laterNativeLoadHasTextStampsAndShorterNames() throws Exception {
    XSSFWorkbook book = new XSSFWorkbook();
    Desk.sheet(
        book,
        "load",
        List.of(
            List.of("Hour Ending", "FWEST", "SOUTH", "ERCOT"),
            List.of("11/05/2017 02:00", 1.25, "", 9),
            List.of("11/05/2017 02:00 DST", 2.25, "", 9),
            List.of("11/05/2017 24:00", "", 3.25, 9)));
    assertThat(desk.imports(desk.save("native.xlsx", book)))
        .contains("blank values: 3", "partial  1 day: 2017-11-05");
    assertThat(desk.rows("zone_load"))
        .containsExactly(
            "2017-11-05 2 FAR_WEST 1.25",
            "2017-11-05 3 FAR_WEST 2.25",
            "2017-11-05 25 SOUTHERN 3.25");
  }

  @Test
  void aPriceWorkbookHasASheetForEachMonthAndMayCountFrom1904() throws Exception {
    XSSFWorkbook book = new XSSFWorkbook();
    book.getCTWorkbook().getWorkbookPr().setDate1904(true);
    List<Object> header =
        List.of(
            "Delivery Date",
            "Delivery Hour",
            "Delivery Interval",
            "Repeated Hour Flag",
            "Settlement Point Name",
            "Settlement Point Type",
            "Settlement Point Price");
    Desk.sheet(
        book,
        "Mar",
        List.of(
            header,
            List.of(LocalDateTime.of(2025, 3, 9, 0, 0), 4, 1, "N", "HB_NORTH", "HU", 20.55)));
    Desk.sheet(
        book, "Apr", List.of(header, List.of("04/01/2025", 24, 4, "N", "HB_NORTH", "HU", -1.5)));
    desk.imports(desk.save("rtm.xlsx", book));
    assertThat(desk.rows("energy_prices"))
        .containsExactly("2025-03-09 9 NORTH 20.55", "2025-04-01 96 NORTH -1.5");
  }

  @ParameterizedTest
  @CsvSource({"hubs,1", "load-zones,2", "weighted-load-zones,3"})
  void theUserPicksThePoints(String points, String price) throws Exception {
    String file =
        PRICES
            + List.of(
                    "LZ_WEST,LZEW,3",
                    "HB_WEST,HU,1",
                    "LZ_WEST,LZ,2",
                    "HB_HUBAVG,AH,4",
                    "UNIT_RN,RN,x")
                .stream()
                .map(row -> "04/10/2025,1,1," + row + ",N\n")
                .collect(Collectors.joining());
    desk.imports(desk.file("p.csv", file), "--prices", points);
    assertThat(desk.rows("energy_prices")).containsExactly("2025-04-10 1 WEST " + price);
  }

  @Test
  void gridstatusGivesALoadZoneTwoPricesAndNothingToTellThemApart() throws Exception {
    String file = desk.folder().resolve("g.parquet").toString();
    Desk.sql(
        "copy (select timestamptz '2024-11-03 07:00:00+00' \"Interval Start\", [1] nested, 'REAL_TIME_15_MIN' Market, Location, SPP::double SPP"
            + " from (values ('HB_WEST', 1.1), ('LZ_WEST', 2.2), ('LZ_WEST', 3.3)) t(Location, SPP)) to '"
            + file
            + "'");
    assertThat(desk.refuses(file, "--prices", "load-zones"))
        .contains(
            "zone WEST has two values, mcpe 2.2 (g.parquet) and mcpe 3.3",
            "--prices hubs",
            "--duplicates first");
    desk.imports(file);
    assertThat(desk.rows("energy_prices")).containsExactly("2024-11-03 9 WEST 1.1");
    desk.imports(file, "--prices", "load-zones", "--duplicates", "last", "--replace");
    assertThat(desk.rows("energy_prices")).containsExactly("2024-11-03 9 WEST 3.3");
  }

  @Test
  void nanosecondTimestampsAreRead() throws Exception {
    String file = desk.folder().resolve("g.parquet").toString();
    Desk.sql(
        "copy (select timestamp_ns '2006-04-02 03:00:00' interval_start, 'HB_WEST' Location, 1.25 SPP) to '"
            + file
            + "'");
    desk.imports(file);
    assertThat(desk.rows("energy_prices")).containsExactly("2006-04-02 9 WEST 1.25");
  }

  @Test
  void gasFromTheWorkbookAndTheCsvSkipsBlanksAndShowsGaps() throws Exception {
    Workbook book = new HSSFWorkbook();
    Desk.sheet(book, "Contents", List.of(List.of("Workbook Contents")));
    Desk.sheet(
        book,
        "Data 1",
        List.of(
            List.of("Sourcekey", "X"),
            List.of("Date", "Henry Hub Natural Gas Spot Price (Dollars per Million Btu)"),
            List.of(LocalDateTime.of(2005, 9, 22, 0, 0), 14.25)));
    String report =
        desk.imports(
            desk.save("gas.xls", book),
            desk.file("daily.csv", "Date,Price\n2005-10-06,\n2005-10-07,13.5\n"));
    assertThat(desk.rows("fuel_prices")).containsExactly("2005-09-22 14.25", "2005-10-07 13.5");
    assertThat(report)
        .contains(
            "blank values: 1 (2005-10-06)",
            "14 days: 2005-09-23 to 2005-10-06",
            "gas.xls [Contents]");
  }

  @Test
  void theDailyAncillaryFileHasARowForEachService() throws Exception {
    desk.imports(
        desk.file(
            "a.csv",
            "DeliveryDate,HourEnding,AncillaryType,MCPC,DSTFlag\n11/03/2024,02:00,RRS,4.5,Y\n11/03/2024,02:00,ECRS,1,Y\n"));
    assertThat(desk.rows("ancillary_prices")).containsExactly("2024-11-03 3 DA RESPONSIVE 4.5");
  }

  private static String wide(String keys, String row, int filled, String padding) {
    return keys
        + IntStream.rangeClosed(1, 100)
            .mapToObj(i -> String.format(Locale.US, ",INT%03d", i))
            .collect(Collectors.joining())
        + "\n"
        + row
        + IntStream.rangeClosed(1, 100)
            .mapToObj(i -> "," + (i <= filled ? i : padding))
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "2006-04-02,92,''",
    "2006-10-29,100,''",
    "2007-03-11,92,0.0",
    "2007-11-04,100,''",
    "2006-07-18,96,0"
  })
  void aWideExtractIsInElapsedOrder(String day, int intervals, String padding) throws Exception {
    String file =
        desk.file(
            "x.csv",
            wide("TRADE_DATE,QSE_CODE,qse,Zone", day + ",Q1,ignored,N", intervals, padding));
    desk.imports(
        file, "--table", "scheduled_load", "--column", "qse=QSE_CODE", "--set", "market=DA");
    assertThat(desk.rows("scheduled_load")).isEqualTo(counting(day, intervals, "DA Q1 N"));
  }

  @Test
  void aWideExtractIsRefusedUntilItIsClear() throws Exception {
    String file = desk.file("x.csv", wide("day,qse,zone", "2006-04-02,Q,N", 93, ""));
    assertThat(desk.refuses(file)).contains("it is a wide extract", "--table");
    assertThat(desk.refuses(file, "--table", "scheduled_load"))
        .contains("no column market (see --column and --set)");
    assertThat(desk.refuses(file, "--table", "metered_load", "--column", "qse=NAME"))
        .contains("no column NAME, which --column names");
    assertThat(desk.refuses(file, "--table", "metered_load"))
        .contains("\"93\" is not an interval of 2006-04-02, which has 92", "x.csv line 2");
    assertThat(desk.refuses(file, "--table", "zone_load"))
        .contains("zone_load is not a table by interval");
  }

  @Test
  void wideTradesNeedBothSides() throws Exception {
    String file =
        desk.file("x.csv", wide("day,market,zone,buyer,seller", "2006-07-18,DA,N,Q,ERCOT", 1, ""));
    assertThat(desk.refuses(file, "--table", "trades")).contains("--set seller_mw=0");
    desk.imports(file, "--table", "trades", "--set", "seller_mw=0");
    desk.imports(
        file,
        "--table",
        "trades",
        "--set",
        "seller=S",
        "--column",
        "buyer_mw=INT",
        "--column",
        "seller_mw=INT");
    assertThat(desk.rows("trades"))
        .containsExactly("2006-07-18 1 DA N Q ERCOT 1 0", "2006-07-18 1 DA N Q S 1 1");
  }

  @Test
  void aTableInItsOwnColumnsIsKnownByNameOrByTheUsersWord() throws Exception {
    String rows = "operating_day,settlement_interval,qse,zone,mwh\n2006-07-18,1,Q,N,5\n";
    assertThat(desk.refuses(desk.file("x.csv", rows)))
        .contains("it has the columns of metered_load: name its table with --table");
    desk.imports(desk.file("Metered Load 2006.csv", rows));
    desk.imports(
        desk.file("y.csv", "When,HE,Q,Who,AML\n7/18/2006,2,1,Q,6\n"),
        "--table",
        "metered_load",
        "--column",
        "operating_day=When",
        "--column",
        "interval=Q",
        "--column",
        "qse=Who",
        "--column",
        "mwh=AML",
        "--set",
        "zone=N");
    assertThat(desk.rows("metered_load"))
        .containsExactly("2006-07-18 1 Q N 5", "2006-07-18 5 Q N 6");
  }

  @Test
  void aZoneMapSharesLoadExactlyAndNeverCountsABlankAsZero() throws Exception {
    String load =
        desk.file(
            "l.csv", "Hour_End,COAST,FWEST,ERCOT\n7/18/2006 1:00,1,10,11\n7/18/2006 2:00,3,,3\n");
    String map = "from_zone,to_zone,weight\nCoast,A,0.333\nCoast,B,0.333\nCoast,C,0.333\n";
    assertThat(desk.refuses(load, "--zone-map", desk.file("m.csv", map)))
        .contains("the zone map has no row for FAR_WEST");
    assertThat(desk.refuses(load, "--zone-map", desk.file("m.csv", map + "Far West,C,0.9")))
        .contains("the weights of FAR_WEST add up to 0.9, not 1");
    assertThat(desk.refuses(load, "--zone-map", desk.file("m.csv", map + "Far West,c,1")))
        .contains("differ only by case or spaces");
    desk.imports(load, "--zone-map", desk.file("m.csv", map + "Far West,C,1"));
    assertThat(desk.rows("zone_load"))
        .containsExactly(
            "2006-07-18 1 A 0.333334",
            "2006-07-18 1 B 0.333333",
            "2006-07-18 1 C 10.333333",
            "2006-07-18 2 A 1",
            "2006-07-18 2 B 1");
  }
}
