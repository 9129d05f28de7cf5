package backcast.files.importing;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;
import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_CONFIGURATIONS;
import static backcast.subjects.ruc.RucTables.RUC_OFFERS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.testing.Market;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ERCOT's 60-day files, invented under their real headings. */
class DisclosuresTest {
  private static final String DAY = "01/15/2026";
  private static final String PLAN =
      "Delivery Date,QSE Name,Resource Name,Hour Ending,Status,High Sustained Limit,Low Sustained Limit,Reg Up,Reg Down,RRS,NSPIN\n";
  private static final String DAM =
      "Delivery Date,Hour Ending,Resource Name,Resource Type,Start Up Hot,Start Up Inter,Start Up Cold,Min Gen Cost,Settlement Point Name,Energy Settlement Point Price,RegUp MCPC\n";
  private static final String SCED =
      "SCED Time Stamp,Repeated Hour Flag,QSE,Resource Name,Resource Type,HSL,LSL,Telemetered Resource Status,Start Up Cold Offer,Start Up Hot Offer,Start Up Inter Offer,Min Gen Cost\n";

  private final Desk desk;

  DisclosuresTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  /** The statuses are of hours 1, 2 and so on. */
  private static String plan(String resource, String limits, String... statuses) {
    return IntStream.range(0, statuses.length)
        .mapToObj(
            i ->
                DAY
                    + ",QG,"
                    + resource
                    + ",0"
                    + (i + 1)
                    + ":00,"
                    + statuses[i]
                    + ","
                    + limits
                    + ",0,0,0,0\n")
        .collect(Collectors.joining());
  }

  private List<String> select(String columns, String table) throws SQLException {
    return Desk.sql(
        "select " + columns + " from '" + desk.into().resolve(table) + "/*.parquet' order by all");
  }

  @Test
  void estimatesEachUnitsAmounts() throws IOException, SQLException {
    StringBuilder meters =
        new StringBuilder("Interval Time,Interval Number,Resource Code,Interval Value\n");
    StringBuilder prices =
        new StringBuilder(
            "DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,SettlementPointPrice,DSTFlag\n");
    for (int j = 5; j <= 12; j++) {
      String end =
          String.format(
              Locale.ROOT, "%s %02d:%02d:59,%d,", DAY, (j - 1) / 4, (j - 1) % 4 * 15 + 14, j);
      meters.append(end + "LAKE_ST1,25\n" + end + "PLANT_CC1,50\n");
      for (String point :
          List.of("LAKE_RN,RN,19", "PLANT_CC1,LCCRN,100", "HB_NORTH,HU,5", "DC_E,LZ_DC,5")) {
        prices.append(
            DAY + "," + OperatingDay.hourOf(j) + "," + ((j - 1) % 4 + 1) + "," + point + ",N\n");
      }
    }
    desk.file(
        "in/60d_COP_Adjustment_Period_Snapshot-16-MAR-26.csv",
        PLAN
            + plan("LAKE_ST1", "400,100", "OFF", "ONRUC", "ONRUC", "ONOPTOUT")
            + plan("PLANT_CC1_1", "250,100", "ON", "OFF", "ON")
            + plan("PLANT_CC1_2", "450,200", "OFF", "ONRUC", "OFF")
            + plan("CELL_ESR1", "50,0", "OFF", "ONRUC")
            + plan("OTHER", "90,10", "ON", "ON"));
    desk.file(
        "in/60d_DAM_Gen_Resource_Data-16-MAR-26.csv",
        DAM
            + DAY
            + ",2,LAKE_ST1,GSREH,1000,1500,2800,28,LAKE_RN,20,1\n"
            + DAY
            + ",3,LAKE_ST1,GSREH,1000,1500,2800,28,LAKE_RN,20,1\n"
            + DAY
            + ",2,PLANT_CC1_2,CCGT90,,,,,PLANT_CC1,20,1\n"
            + DAY
            + ",2,CELL_ESR1,PWRSTR,,,,,CELL_RN,20,1\n");
    desk.file(
        "in/60d_SCED_Gen_Resource_Data-16-MAR-26.csv",
        SCED
            + DAY
            + " 01:05:11,N,QG,LAKE_ST1,GSREH,400,100,ONRUC,9,9,9,9\n"
            + DAY
            + " 01:00:14,N,QG,LAKE_ST1,GSREH,400,100,ONRUC,2500,900,1200,25\n"
            + DAY
            + " 02:00:14,N,QG,LAKE_ST1,GSREH,400,100,ONRUC,0,0,0,0\n"
            + DAY
            + " 01:00:14,N,QG,OTHER,SCLE90,90,10,ONRUC,,,,\n");
    desk.file("in/meters.csv", meters.toString());
    desk.file("in/prices.csv", prices.toString());
    desk.file("in/gas.csv", "Date,Price\n2026-01-14,2\n");
    String folder = desk.folder().resolve("in").toString();

    assertThat(desk.imports(folder, "--prices", "nodes"))
        .contains(
            "days of storage",
            "ONRUC in the telemetry but not in the plan: 1 (OTHER)",
            "PLANT_CC1 is a train",
            "ruc-units-only");
    Map<Path, Integer> once = desk.contents();
    desk.imports(folder, "--prices", "nodes");
    assertThat(desk.contents()).isEqualTo(once);

    assertThat(select("distinct zone", "energy_prices")).containsExactly("LAKE_RN", "PLANT_CC1");
    assertThat(
            select(
                "resource, operating_hour, start_type, bought_back, configuration, configuration_before, configuration_after",
                "ruc_commitments"))
        .containsExactly(
            "LAKE_ST1 2 COLD false null null null",
            "LAKE_ST1 3 null false null null null",
            "LAKE_ST1 4 null true null null null",
            "PLANT_CC1 2 null false PLANT_CC1_2 PLANT_CC1_1 PLANT_CC1_1");
    assertThat(select("operating_hour, cold, hot, minimum_energy, day_ahead", "ruc_offers"))
        .containsExactly("2 2500 900 25 true", "3 2800 1000 28 true");

    Path csv = Files.createDirectory(desk.folder().resolve("csv"));
    for (Table table :
        List.of(
            RESOURCES,
            METERED_GENERATION,
            ENERGY_PRICES,
            FUEL_PRICES,
            RUC_COMMITMENTS,
            RUC_OFFERS,
            RUC_CONFIGURATIONS)) {
      Desk.sql(
          "copy (from '"
              + desk.into().resolve(table.name())
              + "/*.parquet') to '"
              + csv.resolve(table + ".csv")
              + "'");
    }
    Market market = Market.read(csv);
    // 2,500 + 100 x (25 + 28) less 200 x 19; and 200 x (100 - 8 x 2), with steps between equal
    // caps.
    assertThat(
            market.settle(RuleFiles.load(List.of("ruc-units-only"))).stream()
                .filter(row -> row.table().equals(RUC_RESOURCE_HOURLY))
                .map(
                    row ->
                        row.text("resource")
                            + " "
                            + row.decimal("make_whole")
                            + " "
                            + row.decimal("clawback")))
        .containsExactly(
            "LAKE_ST1 -2000.00 0.00", "PLANT_CC1 0.00 16800.00", "LAKE_ST1 -2000.00 0.00");
    assertThat(market.problems().errors()).isEmpty();
    assertThat(market.problems().warnings())
        .singleElement()
        .matches(Problems::isCaution)
        .asString()
        .contains("estimates");
    market.settle(RuleFiles.load(List.of("ruc")));
    assertThat(market.problems().errors())
        .singleElement()
        .asString()
        .contains("Use --rules ruc-units-only");
  }

  @Test
  void theRepeatedHourAndTheDayBeforeDecideAStart() throws IOException, SQLException {
    String plans =
        desk.file(
            "plans.csv",
            PLAN
                + """
        11/02/2024,QG,U,24:00,OFF,400,100,0,0,0,0
        11/03/2024,QG,U,01:00,ONRUC,400,100,0,0,0,0
        11/03/2024,QG,U,02:00,OFF,400,100,0,0,0,0
        11/03/2024,QG,U,02:00,ONRUC,400,100,0,0,0,0
        11/03/2024,QG,U,03:00,ONRUC,400,100,0,0,0,0
        11/03/2024,QG,V,01:00,ONRUC,400,100,0,0,0,0
        """);
    String offers =
        desk.file(
            "sced.csv",
            SCED
                + "11/03/2024 01:30:00,N,QG,U,GSREH,400,100,OFF,1,1,1,1\n11/03/2024 01:30:00,Y,QG,U,GSREH,400,100,ONRUC,2,2,2,2\n");
    assertThat(desk.imports(plans, offers))
        .contains("V has no plan for the hour before hour 1", "U has no type and node");
    assertThat(select("resource, operating_hour, start_type", "ruc_commitments"))
        .containsExactly("U 1 COLD", "U 3 COLD", "U 4 null", "V 1 null");
    assertThat(select("operating_hour, cold, day_ahead", "ruc_offers"))
        .containsExactly("2 1 false", "3 2 false");
  }

  @Test
  void aBlankOrGarbledStatusIsNamedAndATypeMayBeInAnyCase() throws IOException, SQLException {
    assertThat(
            desk.imports(
                desk.file("plans.csv", PLAN + plan("U", "400,100", "", "ONRUC", "ONRUC.")),
                desk.file("dam.csv", DAM + DAY + ",2,U,gsreh,1,1,1,1,U_RN,20,1\n")))
        .contains("U has no plan for the hour before hour 2", "planned status \"ONRUC.\"");
    assertThat(select("operating_hour, start_type", "ruc_commitments")).containsExactly("2 null");
    assertThat(select("category", "resources")).containsExactly("GSREH");
  }

  @Test
  void refusesWhatItCannotPlace() throws IOException {
    assertThat(
            desk.refuses(
                desk.file(
                    "twice.csv",
                    PLAN + plan("U", "400,100", "ONRUC") + plan("U", "400,100", "OFF"))))
        .contains("is given twice, with different values", "twice.csv line 3");
    assertThat(
            desk.refuses(
                desk.file(
                    "updates.csv",
                    PLAN.strip()
                        + ",Update Time\n"
                        + plan("U", "400,100", "ONRUC").strip()
                        + ",x\n")))
        .contains("every update of the operating plans");
    assertThat(desk.refuses(desk.file("sced.csv", SCED + "soon,N,QG,U,GSREH,400,100,ON,1,1,1,1\n")))
        .contains("SCED Time Stamp \"soon\"", "sced.csv line 2");
    assertThat(desk.refuses(desk.file("dam.csv", DAM + DAY + ",2,U,GSREH,1,1,1,1,U_RN,20,1\n")))
        .contains("60d_COP_Adjustment_Period_Snapshot");
  }
}
