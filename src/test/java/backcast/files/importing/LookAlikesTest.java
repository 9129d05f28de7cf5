package backcast.files.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that resemble a published layout: each gives the right rows, or says what it is. */
class LookAlikesTest {
  private static final String PRICES = fault("price-correction/prices.csv");
  private static final String CORRECTION = fault("price-correction/correction.csv");
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  static String fault(String name) {
    return "src/test/resources/faults/" + name;
  }

  private String file(String rows) throws Exception {
    return desk.file("x.csv", rows.replace('~', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Date,Hour Ending,Coast,East~6/1/2025,1,78,75 | look like temperatures
      OperDay;HourEnding;Coast;East~2025-06-01;1;78,5;75 | look like temperatures
      Hour Ending,Coast,East,ERCOT~6/1/2025 01:00,78,75,76 | do not add up to the total
      Date,Hour Ending,North,South,West,Houston,ERCOT~6/1/2006,1,50,51,52,53,51.5 | do not add up to the total
      Date,Hour Ending,North,South,West,Houston,Total~6/1/2006,1,50,51,52,53,900 | do not add up to the total
      Interval Start,Publish Time,Coast,East~2025-06-01T05:00Z,x,780,750 | a forecast, not actual load, having the column Publish Time
      interval_start_utc,publish_time_utc,north,system_total~2025-06-01T05:00Z,x,780,780 | having the column publish_time_utc
      postedDatetime,operatingDay,hourEnding,north,total~x,2025-06-01,1,780,780 | having the column postedDatetime
      IntervalEnding,Coast,SystemTotal,Model,InUseFlag~6/1/2025 01:00,900,900,A,Y | having the column Model
      DeliveryDate,HourEnding,Coast,East,SystemTotal,DSTFlag~6/1/2025,01:00,900,900,1800,N | load forecast
      DeliveryDate,HourEnding,Coast,East,DSTFlag~6/1/2025,01:00,900,900,N | a DeliveryDate and no total
      Interval Start,Panhandle,Coastal,South,West,North,Total~2025-06-01T05:00Z,1,1,1,1,1,5 | by wind or solar region
      Interval Start,CenterWest,FarWest,System Total~2025-06-01T05:00Z,900,900,1800 | by wind or solar region
      DELIVERY_DATE,HOUR_ENDING,SYSTEM_WIDE_GEN,STWPF_SYSTEM_WIDE~6/1/2025,1,9,9 | a wind or solar report
      DeliveryDate,DeliveryHour,SettlementPoint,SPPOriginal,SPPCorrected~6/1/2025,1,HB_WEST,1,2 | hourly prices
      RTDTimestamp,IntervalEnding,SettlementPoint,LMP~x,6/1/2025 01:00,HB_WEST,1 | LMPs or indicative prices
      RTD Timestamp,Interval Start,Location,SPP~x,2025-06-01T05:00Z,HB_WEST,1 | LMPs or indicative prices
      SCEDTimestamp,SettlementPointName,LMPOriginal,LMPCorrected~x,HB_WEST,1,2 | LMPs or indicative prices
      Interval Start,Location,SPP~6/1/2025 0:00,HB_WEST,1~6/1/2025 1:00,HB_WEST,1~6/1/2025 2:00,HB_WEST,1 | every price starts on the hour
      Interval Start,Interval End,Location,SPP Corrected~6/1/2025 0:00,6/1/2025 1:00,HB_WEST,1 | is not 15 minutes after
      Interval Start,Location,Market,SPP~6/1/2025 0:00,HB_WEST,REAL_TIME_5_MIN,1 | other than the 15-minute real-time one: 1 (REAL_TIME_5_MIN)
      DeliveryDate,DeliveryHour,DeliveryInterval,ASType,MCPCCorrected~6/1/2025,1,1,RRS,2 | real-time or supplemental
      RUCTimestamp,DeliveryDate,HourEnding,ASType,MCPC~x,6/1/2025,1,RRS,2 | real-time or supplemental
      DeliveryDate,HourEnding,AncillaryType,Quantity~6/1/2025,1,RRS,2300 | quantities, not prices
      Delivery Date,Hour Ending,QSE,REGDN,REGUP,RRS,NSPIN~6/1/2025,1,Q,1,2,3,4 | quantities, not prices
      DeliveryDate,HourEnding,AncillaryType,MCPC~6/1/2025,1,RPRS,2~6/1/2025,1,RRS,2 | the service "RPRS" is not REGDN
      Week of,Price~3/1/2024,1.5 | averages, and daily prices are needed
      Date,Weekly Henry Hub Natural Gas Spot Price (Dollars per Million Btu)~3/1/2024,1.5 | averages, and daily prices are needed
      Date,Price~Mar 2024,1.5 | is a month, where a day is needed
      A title~a,b~1,2 | its columns are a, b
      OperDay,HourEnding,NORTH~11/3/2024,02:00,1~11/3/2024,02:00,2 | the clocks go back that day
      Hour_End,COAST~4/2/2006 2:00,900~4/2/2006 3:00,900 | 2006-04-02 has 23 hours
      """)
  void isRefusedForWhatItIs(String rows, String message) throws Exception {
    assertThat(desk.refuses(file(rows))).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      temperatures-as-load/weather.csv | temperature forecast
      skipped-hour-message/as.csv | 2026-03-08 has 23 hours, as the clocks go forward, so hours ending 02:00 and 03:00 are one hour
      wrong-hints/monthly.csv | averages, and daily prices are needed; its columns are Month, Henry
      wrong-hints/power.csv | 15-minute power prices take --table energy_prices
      """)
  void theRefusalPointsTheRightWay(String name, String message) throws Exception {
    assertThat(desk.refuses(fault(name)))
        .contains(message)
        .doesNotContain("fuel_prices", "--duplicates");
  }

  @Test
  void namingTheTableDoesNotMakeTemperaturesLoad() throws Exception {
    assertThat(desk.refuses(fault("temperatures-as-load/weather.csv"), "--table", "zone_load"))
        .contains("temperature forecast");
  }

  @Test
  void aSystemTotalIsActualLoadUnlessTheNameSaysForecast() throws Exception {
    desk.imports(fault("system-total/load.csv"));
    assertThat(
            Desk.sql(
                "select count(*), sum(mw), max(operating_hour) from '"
                    + desk.into()
                    + "/zone_load/*.parquet'"))
        .containsExactly("8 49700 1");
    String rows =
        "Interval Start,North,South,West,Houston,System Total\n2025-07-01T05:00Z,1,2,3,4,10";
    String named = desk.file("load forecast.csv", rows);
    assertThat(desk.refuses(named)).contains("its name says that it is a forecast");
    assertThat(desk.imports(desk.file("load_by_forecast_zone.csv", rows))).contains("4 rows added");
    assertThat(desk.imports(named, "--table", "zone_load")).contains("4 already there");
  }

  @Test
  void anHourBeginningMayBeAWholeNumber() throws Exception {
    assertThat(desk.imports(fault("hour-beginning-integer/load.csv")))
        .contains("no total column confirms");
    assertThat(desk.rows("zone_load"))
        .hasSize(8)
        .allMatch(row -> row.startsWith("2019-06-05 1 "))
        .contains("2019-06-05 1 COAST 9000");
  }

  @Test
  void aCorrectionReplacesThePriceInTheTable() throws Exception {
    desk.imports(PRICES);
    assertThat(desk.refuses(CORRECTION)).contains("mcpe 40 in the table and mcpe 55", "--replace");
    assertThat(desk.imports(CORRECTION, "--replace")).contains("corrections to real-time");
    assertThat(desk.rows("energy_prices")).containsExactly("2025-07-09 37 NORTH 55");
  }

  @Test
  void aCorrectionWinsOverTheOriginalBesideItInEitherOrder() throws Exception {
    assertThat(desk.imports(CORRECTION, PRICES, "--duplicates", "last"))
        .contains("1 taken from a correction");
    assertThat(desk.imports(PRICES, CORRECTION)).contains("1 already there");
    assertThat(desk.rows("energy_prices")).containsExactly("2025-07-09 37 NORTH 55");
  }

  @Test
  void aZoneUnderAnotherNameIsPointedOut() throws Exception {
    desk.imports(PRICES);
    assertThat(
            desk.imports(
                CORRECTION,
                "--replace",
                "--table",
                "energy_prices",
                "--column",
                "mcpe=SPPCorrected",
                "--column",
                "zone=SettlementPointName"))
        .contains("HB_NORTH is a new zone on 2025-07-09, beside NORTH, and replaces nothing");
  }

  @Test
  void servicesGoByTheirZonalNamesTooAndTakeCorrections() throws Exception {
    String correction =
        "DeliveryDate,DeliveryHour,ASType,MCPCOriginal,MCPCCorrected~12/04/2025,1,RRS,3,7";
    assertThat(desk.imports(fault("urs-drs-skipped/as.csv"), file(correction)))
        .doesNotContain("skipped ");
    assertThat(desk.imports(file("Date,Hour Ending,DRS,URS,RRS,NSRS,Note~12/05/2025,1,1,2,3,4,x")))
        .contains("name no service that import knows: 1 (Note)");
    assertThat(desk.rows("ancillary_prices"))
        .containsExactly(
            "2025-12-04 1 DA REG_DOWN 1",
            "2025-12-04 1 DA REG_UP 2",
            "2025-12-04 1 DA RESPONSIVE 7",
            "2025-12-05 1 DA NON_SPIN 4",
            "2025-12-05 1 DA REG_DOWN 1",
            "2025-12-05 1 DA REG_UP 2",
            "2025-12-05 1 DA RESPONSIVE 3");
  }
}
