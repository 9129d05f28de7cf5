package backcast.files.text;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.TRADES;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.Category;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RowParserTest {
  private static final LocalDate DAY = LocalDate.of(2006, 7, 18);
  private final Problems problems = new Problems(10);

  private String parse(Table table, Object... cells) {
    Months july = new Months(YearMonth.of(2006, 7), YearMonth.of(2006, 7));
    List<String> header = table.columnNames().subList(0, cells.length);
    TableRow row = RowParser.of(table, header, "t.parquet", july, problems).parse(cells, 0);
    return row == null ? null : Csv.text(row);
  }

  @Test
  void roundsEachClassOfNumberThroughItsDecimalForm() {
    assertThat(parse(ENERGY_PRICES, DAY, 1L, 7.0, 0.1f)).isEqualTo("2006-07-18 1 7 0.1");
    assertThat(parse(ENERGY_PRICES, DAY, 1.0, "N", 1234.56f)).endsWith(" 1234.56");
    assertThat(parse(ENERGY_PRICES, DAY, 1, "N", 1.0000005)).endsWith(" 1.000001");
    assertThat(parse(ENERGY_PRICES, DAY, 1, "N", new BigDecimal("-0.0000005")))
        .endsWith(" -0.000001");
    assertThat(parse(RPRS_PRICES, DAY, 1, "DA", "N", -0.0000004)).endsWith(" 0");
    assertThat(problems.errors()).isEmpty();
  }

  @Test
  void textRoundsAsBigDecimalDoes() {
    RowParser parser =
        RowParser.of(ENERGY_PRICES, ENERGY_PRICES.columnNames(), "", Months.ALL, problems);
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 20_000; i++) {
      BigDecimal value =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(14));
      BigDecimal rounded = value.setScale(6, RoundingMode.HALF_UP);
      TableRow row = parser.parse(new Object[] {DAY, 1, "N", value.toPlainString()}, 0);
      assertThat(row == null ? null : row.decimal("mcpe"))
          .isEqualTo(rounded.precision() > 18 ? null : rounded);
    }
  }

  @Test
  void givesAFastPathTheNamesThatItWouldRead() {
    Column market = Column.key("market");
    assertThat(List.of("DA", "da", "AP1", "AP1 ", "", "a\nb"))
        .map(name -> RowParser.name(market, name))
        .containsExactly("DA", "DA", "AP1", "AP1", null, null);
  }

  @Test
  void takesMidnightInUtcOrTexasAsADate() {
    for (Object midnight :
        List.of(
            DAY.atStartOfDay(),
            Instant.parse("2006-07-18T00:00:00Z"),
            Instant.parse("2006-07-18T05:00:00Z"))) {
      assertThat(parse(ENERGY_PRICES, midnight, 1, "N", 1)).startsWith("2006-07-18 ");
    }
    assertThat(parse(ENERGY_PRICES, DAY.atTime(3, 0), 1, "N", 1)).isNull();
    assertThat(problems.errors()).singleElement().asString().contains("has a time of day");
  }

  @Test
  void reportsEveryBadCellWithItsKey() {
    parse(RPRS_PRICES, DAY, 25, "DA", " ", -1);
    parse(ENERGY_PRICES, DAY, 97, "N", Double.NaN);
    assertThat(problems.errors())
        .containsExactlyInAnyOrder(
            "rprs_prices: operating_hour \"25\" is not an hour of 2006-07-18, which has 24, for operating_day 2006-07-18, market DA (t.parquet).",
            "rprs_prices: zone is empty, for operating_day 2006-07-18, market DA (t.parquet).",
            "rprs_prices: mcpc \"-1\" must not be negative, for operating_day 2006-07-18, market DA (t.parquet).",
            "energy_prices: settlement_interval \"97\" is not an interval of 2006-07-18, which has 96, for operating_day 2006-07-18, zone N (t.parquet).",
            "energy_prices: mcpe \"NaN\" is not a number, for operating_day 2006-07-18, zone N (t.parquet).");
  }

  @Test
  void checksAnInstruction() {
    parse(OOMC_INSTRUCTIONS, DAY, "U", 1, 25, "ZONAL", 0.0000004, true);
    parse(OOMC_INSTRUCTIONS, DAY, "U", 9, 8, "LOCAL", 1, true);
    assertThat(String.join("\n", problems.errors()))
        .contains(
            "last_hour \"25\" is not an hour of 2006-07-18",
            "purpose \"ZONAL\" is not one of CAPACITY, LOCAL",
            "mw \"0.0000004\" must be above zero",
            "last_hour 8 is before first_hour 9");
  }

  @Test
  void skipsOtherMonthsAndChecksOnlyTheRampOfTheDayBefore() {
    assertThat(parse(METERED_LOAD, "2006-06-29", 1, "Q", "N", 1)).isNull();
    assertThat(parse(METERED_LOAD, "2006-08-01", 999, "Q", "N", "x")).isNull();
    assertThat(parse(METERED_LOAD, "2006-06-30", 1, "Q", "N", "x")).isNull();
    assertThat(parse(ENERGY_PRICES, "2006-06-30", 96, "N", 1)).isEqualTo("2006-06-30 96 N 1");
    assertThat(problems.errors()).isEmpty();
    parse(ENERGY_PRICES, "2006-06-30", 96, "N", "x");
    assertThat(problems.errorCount()).isOne();
  }

  @Test
  void onlyValidityMayHaveAnyDate() {
    String category = Category.NUC.name();
    assertThat(parse(RESOURCES, "U", "1900-01-01", "9999-12-31", "Q", "N", category, 2, 1))
        .startsWith("U 1900-01-01 9999-12-31");
    parse(ENERGY_PRICES, "0006-07-18", 1, "N", 1);
    assertThat(problems.errors())
        .singleElement()
        .asString()
        .contains("is not between 1970-01-01 and 2199-12-31");
  }

  @Test
  void namesThatTheRulesKnowKeepTheirMeaningInAnyCase() {
    assertThat(parse(TRADES, DAY, 1, "da", "North ", "q", "Ercot", 1, 0))
        .isEqualTo("2006-07-18 1 DA North q ERCOT 1 0");
  }

  @Test
  void hour25InAStreamSaysWhatToRename() {
    RowParser parser =
        RowParser.of(
            RPRS_PRICES,
            List.of("date", "hour_ending", "market", "zone", "mcpc"),
            "",
            Months.ALL,
            problems);
    assertThat(parser.parse(new Object[] {"2006-10-29", 25, "DA", "N", 1}, 0)).isNull();
    assertThat(problems.errors())
        .singleElement()
        .asString()
        .contains("name the column operating_hour");
  }
}
